//! Text that moves: as a whole, in two combs, or a column at a time.

use crate::canvas::Block;
use crate::sign::transition::{Animation, Layer, Transition};

pub const SLIDE: Animation = Animation {
    steps: |transition| match transition.direction {
        // Only as far as the edge that the text crosses.
        (right, 0) => transition.steps_across(match (right < 0) == transition.is_leaving() {
            true => transition.covered.right,
            false => transition.all.right - transition.covered.left,
        }),
        _ => transition.all.bottom,
    },
    draw: |transition| slide(transition, transition.subject()),
};

pub const PUSH: Animation = Animation {
    steps: |transition| match transition.direction {
        (_, 0) => transition.steps_across(transition.all.right),
        _ => transition.line_feed(),
    },
    draw: |transition| {
        slide(transition, Layer::Old);
        slide(transition, Layer::New);
    },
};

fn slide(transition: &mut Transition<'_, '_>, layer: Layer) {
    let ((right, down), steps) = (transition.direction, transition.travelled(layer));
    transition.draw(
        layer,
        (right * steps * transition.pitch(), down * steps),
        None,
    );
}

pub const MESH: Animation = Animation {
    steps: |transition| transition.all.bottom.max(2),
    draw: mesh,
};

fn mesh(transition: &mut Transition<'_, '_>) {
    const EVEN: Block = Block::from_columns([0xFF, 0, 0xFF, 0, 0xFF, 0, 0xFF, 0]);
    for layer in [Layer::Old, Layer::New] {
        let steps = transition.travelled(layer);
        let (even, odd) = match (transition.has_rows(), layer) {
            (true, _) => (steps, -steps),
            // Without rows, a digit is in its place or not at all.
            (false, Layer::New) => (0, steps),
            (false, _) => (1, steps - 1),
        };
        for (down, comb) in [(even, EVEN), (odd, !EVEN)] {
            if down.abs() < transition.all.bottom {
                transition.draw(layer, (0, down), Some(&comb));
            }
        }
    }
}

/// The steps of one column's flight.
const HOPS: isize = 4;

pub const SLICE: Animation = Animation {
    steps: |transition| HOPS * transition.covered.width(),
    draw: slice,
};

fn slice(transition: &mut Transition<'_, '_>) {
    let (width, subject) = (transition.all.right, transition.subject());
    let x = transition.covered.left + (transition.step - 1) / HOPS;
    let hop = (transition.step - 1) % HOPS + 1;
    let (landed, right) = match transition.is_leaving() {
        true => (transition.columns(x + 1, width), -((x + 1) * hop / HOPS)),
        false => (transition.columns(0, x), (width - x) * (HOPS - hop) / HOPS),
    };
    transition.draw_part(subject, landed);
    let flying = transition.columns(x + right, x + right + 1);
    transition.draw(subject, (right, 0), Some(&flying));
}
