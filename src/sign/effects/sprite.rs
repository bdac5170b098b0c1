//! A picture that crosses the surface, with the new text behind it and the old one ahead.

use crate::canvas::{Block, index_coordinate};
use crate::sign::transition::{Animation, Layer, Transition};
use crate::text::Picture;

pub const SPRITE: Animation = Animation {
    steps: |transition| transition.all.right + width(transition),
    draw: sprite,
};

/// The width of the sprite, which is that of its widest picture. On digits, it is one digit.
fn width(transition: &Transition<'_, '_>) -> isize {
    if !transition.has_rows() {
        return 1;
    }
    let pictures = transition.options.sprite.iter();
    let widest = pictures.map(|picture| picture.size().0).max();
    index_coordinate(widest.unwrap_or(0))
}

fn sprite(transition: &mut Transition<'_, '_>) {
    let all = transition.all;
    let width = width(transition);
    // The sprite's column, and the layers on its left and on its right.
    let (x, before, after) = match transition.direction {
        (-1, _) | (0, -1) => (all.right - transition.step, Layer::Old, Layer::New),
        _ => (transition.step - width, Layer::New, Layer::Old),
    };
    transition.draw_part(before, transition.columns(0, x));
    transition.draw_part(after, transition.columns(x + width, all.right));

    let pictures = transition.options.sprite;
    let turn = (transition.step as usize - 1).checked_rem(pictures.len());
    if !transition.has_rows() {
        transition.draw_part(Layer::Lit, transition.columns(x, x + width));
    } else if let Some(picture) = turn.and_then(|turn| pictures.get(turn)) {
        let y = (all.bottom - index_coordinate(picture.size().1)).max(0) >> 1;
        let clip = |left: isize, top: isize| in_block(picture, x - left, y - top);
        transition.draw(Layer::Lit, (0, 0), Some(&clip));
    }
}

/// What a block shows of a picture whose corner is at (`x`, `y`) of it.
fn in_block(picture: &Picture<'_>, x: isize, y: isize) -> Block {
    let mut block = Block::EMPTY;
    if x < 8 && y < 8 {
        picture.for_each_tile(|tile| {
            let right = x + index_coordinate(tile.left);
            let down = y + index_coordinate(tile.top);
            block = block | tile.pixels.moved(right, down);
        });
    }
    block
}
