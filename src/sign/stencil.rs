//! The shapes through which an effect draws.

use crate::canvas::{Block, Rect};

/// Lets some pixels of a surface through.
pub trait Stencil {
    /// The pixels that it lets through, of the block at (`x`, `y`).
    fn opening(&self, x: isize, y: isize) -> Block;

    /// Hears of each glyph or picture: its columns, and bytes that stand for its look.
    fn note_glyph(&mut self, _left: isize, _right: isize, _look: &[u8]) {}
}

/// Lets everything through.
pub struct Open;

impl Stencil for Open {
    fn opening(&self, _: isize, _: isize) -> Block {
        Block::FULL
    }
}

impl Stencil for Rect {
    fn opening(&self, x: isize, y: isize) -> Block {
        self.mask(x, y)
    }
}

/// A block that repeats all over the surface.
pub struct Tiles(pub Block);

impl Stencil for Tiles {
    fn opening(&self, x: isize, y: isize) -> Block {
        let mut opening = Block::EMPTY;
        Rect::new(x, y, x + 8, y + 8).for_each_block(|left, top| {
            opening = opening | self.0.moved(left - x, top - y);
        });
        opening
    }
}

/// Lets nothing through, and hands each glyph to a function.
pub struct Listener<F>(pub F);

impl<F: FnMut(isize, isize, &[u8])> Stencil for Listener<F> {
    fn opening(&self, _: isize, _: isize) -> Block {
        Block::EMPTY
    }

    fn note_glyph(&mut self, left: isize, right: isize, look: &[u8]) {
        self.0(left, right, look);
    }
}
