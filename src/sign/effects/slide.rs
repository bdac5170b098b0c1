//! Text that moves: as a whole, in two combs, or a column at a time.

use super::{Frame, Mechanism};
use crate::canvas::{Block, Rect};
use crate::sign::effect::Effect;
use crate::sign::stage::{Role, Scene};
use crate::sign::stencil::{Open, Tiles};

pub const SLIDE: Mechanism = Mechanism {
    steps: |effect, scene, _| {
        let Rect { left, right, .. } = scene.covered;
        // Only as far as the edge that the text crosses.
        let over_the_left = (effect.direction(scene).0 < 0) == scene.leaving;
        let columns = if over_the_left {
            right
        } else {
            scene.all.right - left
        };
        steps(effect, scene, columns, scene.all.bottom)
    },
    draw: |frame| slide(frame, frame.scene.subject()),
};

pub const PUSH: Mechanism = Mechanism {
    steps: |effect, scene, _| steps(effect, scene, scene.all.right, scene.line_feed()),
    draw: |frame| {
        slide(frame, Role::Old);
        slide(frame, Role::New);
    },
};

/// The steps to move so many rows, or if the effect moves none, so many columns.
fn steps(effect: &Effect, scene: &Scene, columns: isize, rows: isize) -> isize {
    if effect.direction(scene).1 != 0 {
        return rows;
    }
    // Counted, as a Cortex-M0 has no divide.
    let mut steps = 0;
    while steps * scene.pitch < columns {
        steps += 1;
    }
    steps
}

/// How many steps past its place `role` is: the old text has left it, and the new one is short of it.
pub(super) fn travelled(frame: &Frame<'_>, role: Role) -> isize {
    frame.step - if role == Role::New { frame.steps } else { 0 }
}

fn slide(frame: &mut Frame<'_>, role: Role) {
    let ((right, down), steps) = (frame.effect.direction(frame.scene), travelled(frame, role));
    let offset = (right * steps * frame.scene.pitch, down * steps);
    frame.stage.draw(role, offset, &mut Open);
}

pub const MESH: Mechanism = Mechanism {
    steps: |_, scene, _| scene.all.bottom.max(2),
    draw: mesh,
};

fn mesh(frame: &mut Frame<'_>) {
    const EVEN: Block = Block::from_columns([0xFF, 0, 0xFF, 0, 0xFF, 0, 0xFF, 0]);
    for role in [Role::Old, Role::New] {
        let steps = travelled(frame, role);
        let (even, odd) = match (frame.scene.has_rows(), role) {
            (true, _) => (steps, -steps),
            // Without rows, a digit is in its place or not at all.
            (false, Role::New) => (0, steps),
            (false, _) => (1, steps - 1),
        };
        for (down, comb) in [(even, EVEN), (odd, !EVEN)] {
            if down.abs() < frame.scene.all.bottom {
                frame.stage.draw(role, (0, down), &mut Tiles(comb));
            }
        }
    }
}

/// The steps of one column's flight.
const HOPS: isize = 4;

pub const SLICE: Mechanism = Mechanism {
    steps: |_, scene, _| HOPS * (scene.covered.right - scene.covered.left),
    draw: slice,
};

fn slice(frame: &mut Frame<'_>) {
    let Scene { all, covered, .. } = *frame.scene;
    let (x, hop) = (
        covered.left + (frame.step - 1) / HOPS,
        (frame.step - 1) % HOPS + 1,
    );
    let (landed, right) = match frame.scene.leaving {
        true => (frame.columns(x + 1, all.right), -((x + 1) * hop / HOPS)),
        false => (frame.columns(0, x), (all.right - x) * (HOPS - hop) / HOPS),
    };
    let subject = frame.scene.subject();
    frame.part(subject, landed);
    let mut flying = frame.columns(x + right, x + right + 1);
    frame.stage.draw(subject, (right, 0), &mut flying);
}
