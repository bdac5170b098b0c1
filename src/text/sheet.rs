//! Takes a pen's columns of ink to a page.

use super::face::{Face, Page};
use super::nib::Paper;
use crate::aligned::Aligned;
use crate::canvas::Block;

/// Ink turns pixels on, or off for inverse text, and leaves the others alone.
#[derive(Debug)]
pub struct Sheet<'a, P> {
    /// `None` while measuring.
    pub(super) page: Option<&'a mut P>,
    height: isize,
    /// A matrix turns each block into its wiring, so columns gather here until one is complete.
    ink: Aligned<[u8; 8]>,
    /// Where that block goes.
    place: (isize, isize),
}

impl<P: Page> Sheet<'_, P> {
    #[inline(always)]
    pub(super) fn over(page: &P) -> Self {
        Self {
            page: None,
            height: page.extent().1 as isize,
            ink: Aligned::new([0; 8]),
            place: (0, 0),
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
            page.write_block(self.place.0, self.place.1, on, ink);
        }
    }

    /// Adds columns to the blocks that they fall in.
    #[inline(always)]
    fn gather(&mut self, mut x: isize, y: isize, columns: &[u8]) {
        let mut elsewhere = self.place != (x & !7, y);
        for &column in columns {
            if elsewhere {
                self.write();
                self.place = (x & !7, y);
            }
            self.ink.0[x as usize % 8] |= column;
            x += 1;
            elsewhere = x % 8 == 0;
        }
    }
}

impl<P: Page> Paper for Sheet<'_, P> {
    #[inline]
    fn stamp(&mut self, x: isize, y: isize, columns: &[u8]) -> bool {
        if P::Face::IN_BLOCKS && self.page.is_some() {
            self.gather(x, y, columns);
        } else if let Some(page) = &mut self.page {
            let on = Block::filled(!page.face().is_inverse()).first();
            for (x, &column) in (x..).zip(columns) {
                page.write_column(x, y, on, column);
            }
        }
        let room = self.height - y;
        P::Face::HAS_ROWS && room < 8 && columns.iter().any(|column| column >> room.max(0) != 0)
    }

    fn note_glyph(&mut self, left: isize, right: isize, look: &[u8]) {
        if let Some(page) = &mut self.page {
            page.note_glyph(left, right, look);
        }
    }
}
