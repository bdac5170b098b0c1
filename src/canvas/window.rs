//! A canvas, moved and clipped.

use super::{Block, Paint, Rect};

/// A mask that lets some pixels of a canvas through.
pub trait Clip {
    /// The pixels of the block at (`x`, `y`) that it lets through.
    fn block(&self, x: isize, y: isize) -> Block;
}

impl Clip for Rect {
    fn block(&self, x: isize, y: isize) -> Block {
        self.mask(x, y)
    }
}

/// A block as a clip is a pattern that repeats all over the canvas.
impl Clip for Block {
    fn block(&self, x: isize, y: isize) -> Block {
        let mut tiled = Block::EMPTY;
        Rect::of_block(x, y).for_each_block(|left, top| {
            tiled = tiled | self.moved(left - x, top - y);
        });
        tiled
    }
}

impl<F: Fn(isize, isize) -> Block> Clip for F {
    fn block(&self, x: isize, y: isize) -> Block {
        self(x, y)
    }
}

/// A canvas that moves each block by `offset` on its way to `canvas`, and then clips it.
pub struct Window<'a> {
    pub canvas: &'a mut dyn Paint,
    pub bounds: Rect,
    /// How far each block moves to the right, and how far down.
    pub offset: (isize, isize),
    pub clip: Option<&'a dyn Clip>,
    /// Whether the top row of the clip decides for a whole column, as it must for a digit.
    pub whole_columns: bool,
}

impl Paint for Window<'_> {
    fn paint(&mut self, x: isize, y: isize, mut pixels: Block, on: bool) {
        // What the bounds cut off never moves into view.
        if self.offset != (0, 0) {
            pixels = pixels & self.bounds.mask(x, y);
        }
        let x = x + self.offset.0;
        let y = y + self.offset.1;
        if let Some(clip) = self.clip {
            let mut open = clip.block(x, y);
            if self.whole_columns {
                open = open.top_row_repeated();
            }
            pixels = pixels & open;
        }
        self.canvas.paint(x, y, pixels, on);
    }

    fn paint_all(&mut self, on: bool) {
        let bounds = self.bounds;
        bounds.for_each_block(|x, y| self.paint(x, y, bounds.mask(x, y), on));
    }
}
