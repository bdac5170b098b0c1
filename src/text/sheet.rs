//! Takes a pen's columns of ink to a page.

use super::face::{Face, Page};
use super::nib::Paper;
use crate::aligned::Aligned;
use crate::canvas::Block;

/// Ink turns pixels on, or off for inverse text, and leaves the others alone.
#[derive(Debug)]
#[repr(C)]
pub struct Sheet<'a, P> {
    /// Where the block goes that is being gathered, on the grid of the modules.
    place: (isize, isize),
    /// A matrix turns each block into its wiring, so columns gather here until one is complete.
    ink: Aligned<[u8; 8]>,
    /// `None` while measuring.
    pub(super) page: Option<&'a mut P>,
}

impl<P: Page> Sheet<'_, P> {
    #[inline(always)]
    pub(super) const fn new() -> Self {
        Self {
            place: (-8, -8),
            ink: Aligned::new([0; 8]),
            page: None,
        }
    }

    /// Writes what has gathered.
    #[inline(always)]
    pub(super) fn lift(&mut self) {
        if P::Face::IN_BLOCKS {
            self.write();
        }
    }

    #[inline(never)]
    fn write(&mut self) {
        let ink = Block::from_columns(core::mem::take(&mut self.ink.0));
        if let (Some(page), false) = (&mut self.page, ink == Block::EMPTY) {
            let on = Block::filled(!page.face().is_inverse());
            page.write_block(self.place.0 - page.grid_phase(), self.place.1, on, ink);
        }
    }

    /// Adds columns to the blocks that they fall in.
    #[inline(never)]
    fn gather(&mut self, x: isize, y: isize, columns: &[u8]) {
        if self.place != (x & !7, y) {
            self.write();
            self.place = (x & !7, y);
        }
        let mut at = x as usize % 8;
        for &column in columns {
            self.ink.0[at % 8] |= column;
            at += 1;
            if at == 8 {
                self.write();
                (self.place.0, at) = (self.place.0 + 8, 0);
            }
        }
    }
}

impl<P: Page> Paper for Sheet<'_, P> {
    fn stamp(&mut self, mut x: isize, y: isize, columns: &[u8]) {
        match &mut self.page {
            None => {}
            Some(page) if P::Face::IN_BLOCKS => {
                let x = x + page.grid_phase();
                self.gather(x, y, columns);
            }
            Some(page) => {
                let on = Block::filled(!page.face().is_inverse()).first();
                for &column in columns {
                    page.write_column(x, y, on, column);
                    x += 1;
                }
            }
        }
    }

    fn note_glyph(&mut self, left: isize, right: isize, look: &[u8]) {
        if let Some(page) = &mut self.page {
            page.note_glyph(left, right, look);
        }
    }
}
