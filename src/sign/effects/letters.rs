//! Effects that tell one character from the next.

use super::slide::travelled;
use super::{Frame, Mechanism};
use crate::canvas::{self, Block};
use crate::sign::stage::{Role, Scene, Stage};
use crate::sign::stencil::{Listener, Stencil};

pub const TYPEWRITER: Mechanism = Mechanism {
    steps: |_, scene, stage| typed(scene, stage, isize::MAX).0,
    draw: |frame| {
        let (_, edge) = typed(frame.scene, frame.stage, frame.step);
        let shown = match frame.scene.leaving {
            true => frame.columns(edge, frame.scene.all.right),
            false => frame.columns(0, edge),
        };
        frame.part(frame.scene.subject(), shown);
    },
};

/// Counts up to `most` of the characters in view, and returns where the last of them ends.
fn typed(scene: &Scene, stage: &mut dyn Stage, most: isize) -> (isize, isize) {
    let (mut count, mut edge) = (0, 0);
    let mut listener = Listener(|left: isize, right: isize, _: &[u8]| {
        // A point that joins its digit does not end any further right.
        if count < most && right > edge && left < scene.all.right {
            (count, edge) = (count + 1, right);
        }
    });
    stage.draw(scene.subject(), (0, 0), &mut listener);
    (count, edge)
}

pub const ROLL: Mechanism = Mechanism {
    steps: |_, scene, _| scene.line_feed().max(2),
    draw: roll,
};

/// The two texts are compared in strips of so many columns.
const STRIP: usize = 32;

fn roll(frame: &mut Frame<'_>) {
    let (_, down) = frame.effect.direction(frame.scene);
    for left in (0..frame.scene.all.right).step_by(STRIP) {
        let changed = match frame.scene.replacing {
            true => changed_columns(frame.stage, left),
            // All, for the ground of inverse text.
            false => u32::MAX,
        };
        let columns = |lit: u32| Columns { left, lit };
        frame.stage.draw(Role::New, (0, 0), &mut columns(!changed));
        for role in [Role::Old, Role::New] {
            // Without rows, a character is in its place or not at all.
            let steps = travelled(frame, role);
            if steps.abs() < frame.scene.all.bottom {
                (frame.stage).draw(role, (0, down * steps), &mut columns(changed));
            }
        }
    }
}

/// Bit n is set if the two texts differ in the glyph that covers column `first + n`.
fn changed_columns(stage: &mut dyn Stage, first: isize) -> u32 {
    let mut unlike = [0_u32; STRIP];
    let mut listener = Listener(|left: isize, right: isize, look: &[u8]| {
        // FNV-1a of the glyph and its place. The same in both texts cancels out.
        let mix = |hash: u32, byte: u32| (hash ^ byte).wrapping_mul(0x0100_0193);
        let start = mix(0x811C_9DC5, left as u32);
        let hash = look
            .iter()
            .fold(start, |hash, &byte| mix(hash, byte.into()));
        for (x, column) in (first..).zip(&mut unlike) {
            if (left..right).contains(&x) {
                *column ^= hash;
            }
        }
    });
    stage.draw(Role::Old, (0, 0), &mut listener);
    stage.draw(Role::New, (0, 0), &mut listener);
    let from_right = unlike.iter().rev();
    from_right.fold(0, |changed, &hash| changed << 1 | u32::from(hash != 0))
}

/// Some of the columns of a strip.
struct Columns {
    left: isize,
    lit: u32,
}

impl Stencil for Columns {
    fn opening(&self, x: isize, _: isize) -> Block {
        canvas::read_columns(x - self.left, |column| {
            let bit = u32::try_from(column)
                .ok()
                .and_then(|column| self.lit.checked_shr(column));
            Block::filled(bit.is_some_and(|bit| bit & 1 == 1)).first()
        })
    }
}
