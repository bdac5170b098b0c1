//! A picture that crosses the surface, with the new text behind it and the old one ahead.

use super::{Frame, Mechanism};
use crate::canvas::{Block, near};
use crate::sign::effect::Effect;
use crate::sign::stage::{Role, Scene};
use crate::sign::stencil::Stencil;
use crate::text::Picture;

pub const SPRITE: Mechanism = Mechanism {
    steps: |effect, scene, _| scene.all.right + width(effect, scene),
    draw: sprite,
};

/// That of the widest frame.
fn width(effect: &Effect, scene: &Scene) -> isize {
    let widths = effect.sprite.iter().map(|picture| near(picture.extent().0));
    match scene.has_rows() {
        true => widths.max().unwrap_or(0),
        false => 1,
    }
}

fn sprite(frame: &mut Frame<'_>) {
    let (all, width) = (frame.scene.all, width(frame.effect, frame.scene));
    let (x, before, after) = match frame.effect.direction(frame.scene) {
        (-1, _) | (0, -1) => (all.right - frame.step, Role::Old, Role::New),
        _ => (frame.step - width, Role::New, Role::Old),
    };
    frame.part(before, frame.columns(0, x));
    frame.part(after, frame.columns(x + width, all.right));

    let frames = frame.effect.sprite;
    let turn = (frame.step as usize - 1).checked_rem(frames.len());
    if !frame.scene.has_rows() {
        frame.part(Role::Light, frame.columns(x, x + width));
    } else if let Some(&picture) = turn.and_then(|turn| frames.get(turn)) {
        let y = (all.bottom - near(picture.extent().1)).max(0) >> 1;
        (frame.stage).draw(Role::Light, (0, 0), &mut Placed { picture, x, y });
    }
}

struct Placed {
    picture: Picture<'static>,
    x: isize,
    y: isize,
}

impl Stencil for Placed {
    fn opening(&self, x: isize, y: isize) -> Block {
        let (mut opening, x, y) = (Block::EMPTY, self.x - x, self.y - y);
        if x < 8 && y < 8 {
            self.picture.for_each_block(|left, top, bits, _| {
                opening = opening | bits.moved(x + near(left), y + near(top));
            });
        }
        opening
    }
}
