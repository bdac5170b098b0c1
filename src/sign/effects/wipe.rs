//! Text that stands still, while edges or lines pass over it.

use crate::canvas::Rect;
use crate::sign::transition::{Animation, Layer, Transition};

pub const WIPE: Animation = Animation {
    steps: |transition| length(transition) + cursor(transition),
    draw: |transition| {
        let behind = swept(transition, transition.step - cursor(transition));
        let ahead = swept(transition, transition.step);
        nest(transition, [Layer::New, Layer::Old], behind, ahead);
    },
};

pub const OPENING: Animation = Animation {
    steps: half_length,
    draw: |transition| {
        let closed = transition.steps - transition.step;
        let outer = inset(transition, (closed - cursor(transition)).max(0));
        nest(
            transition,
            [Layer::New, Layer::Old],
            inset(transition, closed),
            outer,
        );
    },
};

pub const CLOSING: Animation = Animation {
    steps: half_length,
    draw: |transition| {
        let inner = inset(transition, transition.step);
        let outer = inset(transition, transition.step - cursor(transition));
        nest(transition, [Layer::Old, Layer::New], inner, outer);
    },
};

pub const SCAN: Animation = Animation {
    steps: |transition| length(transition) + 1,
    draw: |transition| transition.draw_part(transition.subject(), scan_line(transition)),
};

pub const DARK_SCAN: Animation = Animation {
    steps: SCAN.steps,
    draw: |transition| {
        between(
            transition,
            transition.subject(),
            scan_line(transition),
            transition.all,
        )
    },
};

/// The width of the lit line.
fn cursor(transition: &Transition<'_, '_>) -> isize {
    transition.options.cursor.into()
}

/// The steps that an edge takes to cross the texts.
fn length(transition: &Transition<'_, '_>) -> isize {
    let (right, down) = transition.direction;
    let covered = transition.covered;
    (right.abs() * covered.width()).max(down.abs() * covered.height())
}

fn half_length(transition: &Transition<'_, '_>) -> isize {
    ((transition.covered.width() + 1) >> 1) + cursor(transition)
}

/// The part of the texts that an edge has passed after so many steps.
fn swept(transition: &Transition<'_, '_>, steps: isize) -> Rect {
    let (right, down) = transition.direction;
    let covered = transition.covered;
    let short = |sign: isize, length: isize| sign * (steps - length).min(0);
    let moved = covered.moved(short(right, covered.width()), short(down, covered.height()));
    moved.intersection(covered)
}

/// The leading row or column of the part that is [`swept`] at this step.
fn scan_line(transition: &Transition<'_, '_>) -> Rect {
    let mut line = swept(transition, transition.step);
    match transition.direction {
        (1, _) => line.left = line.right - 1,
        (-1, _) => line.right = line.left + 1,
        (_, 1) => line.top = line.bottom - 1,
        _ => line.bottom = line.top + 1,
    }
    line
}

/// The texts' columns, less so many at each side.
fn inset(transition: &Transition<'_, '_>, columns: isize) -> Rect {
    let Rect { left, right, .. } = transition.covered;
    transition.columns(left + columns, (right - columns).max(left + columns))
}

/// Draws one layer in `inner`, lights all from there to `outer`, and draws the other around that.
fn nest(
    transition: &mut Transition<'_, '_>,
    [inside, outside]: [Layer; 2],
    inner: Rect,
    outer: Rect,
) {
    transition.draw_part(inside, inner);
    between(transition, Layer::Lit, inner, outer);
    between(transition, outside, outer, transition.all);
}

/// Draws a layer in `outer`, but not in `inner`.
fn between(transition: &mut Transition<'_, '_>, layer: Layer, inner: Rect, outer: Rect) {
    if inner != outer {
        let ring = |x: isize, y: isize| outer.mask(x, y) & !inner.mask(x, y);
        transition.draw(layer, (0, 0), Some(&ring));
    }
}
