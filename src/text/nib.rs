//! The part of a pen that a face works with: where it is, and what it writes on.

use crate::canvas::FAR;

/// How far a line has come.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Cursor {
    /// Where the next glyph goes. Negative left of the canvas.
    pub x: isize,
    /// The right edge of the text so far.
    pub end: isize,
    pub after: After,
}

/// What a cursor follows, where that matters to the next glyph.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(usize)]
pub enum After {
    /// The start of the line, which no ink may reach back over.
    Nothing,
    /// A digit whose point is free.
    FreePoint,
    Glyph,
}

impl Cursor {
    pub const fn at(x: isize) -> Self {
        Self {
            x,
            end: x,
            after: After::Nothing,
        }
    }

    pub const fn moved(self, right: isize) -> Self {
        Self {
            x: self.x.wrapping_add(right),
            end: self.end.wrapping_add(right),
            after: self.after,
        }
    }
}

/// Where a line stands from top to bottom.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Ruling {
    /// Pictures hang from this row.
    pub top: isize,
    /// The top of the font: lower, if some glyphs rise above that.
    pub font: isize,
}

/// What a text needs beyond the rows of its font.
#[derive(Clone, Copy, Debug, Default)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Headroom {
    /// How far its glyphs rise above the font.
    pub rise: isize,
    /// The rows of its highest picture.
    pub picture: isize,
}

/// What a nib writes on.
pub trait Paper {
    /// Takes up to eight rows of ink, column by column.
    fn stamp(&mut self, x: isize, y: isize, columns: &[u8]);

    /// Hears of each glyph or picture: its columns, and bytes that stand for its look.
    fn note_glyph(&mut self, left: isize, right: isize, look: &[u8]);
}

/// With its paper last, it can be handed to code that is not generic. The order also keeps the fields
/// that start at zero apart: a longer run of them is cleared by a call, which a number cannot afford.
#[derive(Debug)]
#[repr(C)]
pub struct Nib<F, W: ?Sized> {
    pub(crate) cursor: Cursor,
    /// Where the last number ends.
    pub(crate) number_end: isize,
    /// The rows of the page.
    pub(crate) height: isize,
    /// Whether any ink was below the bottom.
    pub(crate) cut: bool,
    /// Whether a number was.
    pub(crate) spoiled: bool,
    pub(crate) ruling: Ruling,
    pub(crate) face: F,
    pub(crate) headroom: Headroom,
    pub(crate) paper: W,
}

impl<F, W: Paper + ?Sized> Nib<F, W> {
    #[inline(always)]
    pub(crate) fn stamp(&mut self, x: isize, y: isize, columns: &[u8]) {
        self.paper.stamp(x, y, columns);
        if let room @ ..8 = self.height - y {
            let ink = columns.iter().fold(0, |ink, column| ink | column);
            self.cut |= ink >> room.max(0) != 0;
        }
    }

    /// Moves past something at `x` that ends `extent` further right.
    #[inline(always)]
    pub(crate) fn pass(&mut self, x: isize, (extent, advance): (isize, isize), look: &[u8]) {
        (self.cursor.x, self.cursor.end) = (x + advance, x + extent);
        if isize::BITS < 32 {
            self.cursor.x = self.cursor.x.min(FAR);
        }
        self.paper.note_glyph(x, x + extent, look);
    }
}
