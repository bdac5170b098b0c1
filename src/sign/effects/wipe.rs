//! Text that stands still, while edges or lines pass over it.

use super::{Frame, Mechanism};
use crate::canvas::{Block, Rect};
use crate::sign::effect::Effect;
use crate::sign::stage::{Role, Scene, Stage};
use crate::sign::stencil::Stencil;

pub const WIPE: Mechanism = Mechanism {
    steps: |effect, scene, _| length(effect, scene) + isize::from(effect.cursor),
    draw: |frame| {
        let passed = |step: isize| swept(frame.effect, frame.scene, step);
        let behind = passed(frame.step - isize::from(frame.effect.cursor));
        nest(frame, [Role::New, Role::Old], behind, passed(frame.step));
    },
};

pub const OPENING: Mechanism = Mechanism {
    steps: halves,
    draw: |frame| {
        let closed = frame.steps - frame.step;
        let outer = inset(frame, (closed - isize::from(frame.effect.cursor)).max(0));
        nest(frame, [Role::New, Role::Old], inset(frame, closed), outer);
    },
};

pub const CLOSING: Mechanism = Mechanism {
    steps: halves,
    draw: |frame| {
        let outer = inset(frame, frame.step - isize::from(frame.effect.cursor));
        nest(
            frame,
            [Role::Old, Role::New],
            inset(frame, frame.step),
            outer,
        );
    },
};

pub const SCAN: Mechanism = Mechanism {
    steps: line_steps,
    draw: |frame| scan(frame, |frame, role, line| frame.part(role, line)),
};

pub const DARK_SCAN: Mechanism = Mechanism {
    steps: line_steps,
    draw: |frame| {
        scan(frame, |frame, role, line| {
            between(frame, role, line, frame.scene.all)
        })
    },
};

/// The steps that an edge takes to cross the texts.
fn length(effect: &Effect, scene: &Scene) -> isize {
    let (right, down) = effect.direction(scene);
    let columns = scene.covered.right - scene.covered.left;
    (right.abs() * columns).max(down.abs() * scene.all.bottom)
}

fn halves(effect: &Effect, scene: &Scene, _: &mut dyn Stage) -> isize {
    ((scene.covered.right - scene.covered.left + 1) >> 1) + isize::from(effect.cursor)
}

fn line_steps(effect: &Effect, scene: &Scene, _: &mut dyn Stage) -> isize {
    length(effect, scene) + 1
}

/// The part of the texts that an edge has passed after so many steps.
fn swept(effect: &Effect, scene: &Scene, steps: isize) -> Rect {
    let ((right, down), covered) = (effect.direction(scene), scene.covered);
    let (width, height) = (covered.right - covered.left, covered.bottom);
    let short = |sign: isize, length: isize| sign * (steps - length).min(0);
    covered
        .moved(short(right, width), short(down, height))
        .within(covered)
}

/// The texts' columns, less so many at each side.
fn inset(frame: &Frame<'_>, columns: isize) -> Rect {
    let Rect { left, right, .. } = frame.scene.covered;
    frame.columns(left + columns, (right - columns).max(left + columns))
}

/// Draws one role in `inner`, light from there to `outer`, and the other role around that.
fn nest(frame: &mut Frame<'_>, [inside, outside]: [Role; 2], inner: Rect, outer: Rect) {
    frame.part(inside, inner);
    between(frame, Role::Light, inner, outer);
    between(frame, outside, outer, frame.scene.all);
}

/// Draws `role` in `outer`, but not in `inner`.
#[inline(never)]
fn between(frame: &mut Frame<'_>, role: Role, inner: Rect, outer: Rect) {
    if inner != outer {
        frame.stage.draw(role, (0, 0), &mut Ring { inner, outer });
    }
}

struct Ring {
    inner: Rect,
    outer: Rect,
}

impl Stencil for Ring {
    fn opening(&self, x: isize, y: isize) -> Block {
        self.outer.mask(x, y) & !self.inner.mask(x, y)
    }
}

fn scan(frame: &mut Frame<'_>, draw: impl Fn(&mut Frame<'_>, Role, Rect)) {
    // The leading row or column of what an edge has passed.
    let (right, down) = frame.effect.direction(frame.scene);
    let mut line = swept(frame.effect, frame.scene, frame.step);
    match (right, down) {
        (1, _) => line.left = line.right - 1,
        (-1, _) => line.right = line.left + 1,
        (_, 1) => line.top = line.bottom - 1,
        _ => line.bottom = line.top + 1,
    }
    draw(frame, frame.scene.subject(), line);
}
