//! Gathers columns of ink into blocks, so that a matrix turns each block once.

use crate::aligned::Aligned;
use crate::canvas::{Block, Canvas};

#[derive(Debug)]
pub struct Brush {
    ink: Aligned<[u8; 8]>,
    /// Where the block goes.
    place: (isize, isize),
}

impl Brush {
    pub const NEW: Self = Self {
        ink: Aligned::new([0; 8]),
        place: (0, 0),
    };

    /// Adds a column. Its ink turns pixels `on`, or off, and leaves the others alone.
    #[inline(always)]
    pub fn add(&mut self, canvas: &mut impl Canvas, (x, y): (isize, isize), column: u8, on: bool) {
        if self.place != (x & !7, y) {
            self.lift(canvas, on);
            self.place = (x & !7, y);
        }
        self.ink.0[x as usize % 8] |= column;
    }

    /// Writes what it has gathered.
    #[inline(never)]
    pub fn lift(&mut self, canvas: &mut impl Canvas, on: bool) {
        let ink = Block::from_columns(core::mem::take(&mut self.ink.0));
        if ink != Block::EMPTY {
            canvas.write_block(self.place.0, self.place.1, Block::filled(on), ink);
        }
    }
}
