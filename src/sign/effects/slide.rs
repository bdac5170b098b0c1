//! Text that moves: as a whole, in two combs, or a column at a time.

use crate::canvas::Block;
use crate::sign::transition::{Animation, Layer, Transition};

pub const SLIDE: Animation = Animation {
    steps: slide_steps,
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

/// The steps of a slide, which goes only as far as the edge that the text crosses.
fn slide_steps(transition: &Transition<'_, '_>) -> isize {
    let (right, down) = transition.direction;
    if down != 0 {
        return transition.all.bottom;
    }
    let crosses_left_edge = (right < 0) == transition.is_leaving();
    let columns = if crosses_left_edge {
        transition.covered.right
    } else {
        transition.all.right - transition.covered.left
    };
    transition.steps_across(columns)
}

fn slide(transition: &mut Transition<'_, '_>, layer: Layer) {
    let (right, down) = transition.direction;
    let steps = transition.travelled(layer);
    let offset = (right * steps * transition.pitch(), down * steps);
    transition.draw(layer, offset, None);
}

pub const MESH: Animation = Animation {
    steps: |transition| transition.all.bottom.max(2),
    draw: mesh,
};

fn mesh(transition: &mut Transition<'_, '_>) {
    const EVEN: Block = Block::from_columns([0xFF, 0, 0xFF, 0, 0xFF, 0, 0xFF, 0]);
    for layer in [Layer::Old, Layer::New] {
        let steps = transition.travelled(layer);
        // How far down the even and the odd columns are.
        let (even, odd) = match layer {
            _ if transition.has_rows() => (steps, -steps),
            // Without rows, a digit is in its place or not at all.
            Layer::New => (0, steps),
            Layer::Old | Layer::Lit => (1, steps - 1),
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
    let width = transition.all.right;
    let subject = transition.subject();
    // The column that flies, and how far it has come.
    let x = transition.covered.left + (transition.step - 1) / HOPS;
    let hop = (transition.step - 1) % HOPS + 1;
    let standing;
    let right;
    if transition.is_leaving() {
        standing = transition.columns(x + 1, width);
        right = -((x + 1) * hop / HOPS);
    } else {
        standing = transition.columns(0, x);
        right = (width - x) * (HOPS - hop) / HOPS;
    }
    transition.draw_part(subject, standing);
    let flying = transition.columns(x + right, x + right + 1);
    transition.draw(subject, (right, 0), Some(&flying));
}
