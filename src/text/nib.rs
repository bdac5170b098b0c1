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
    /// Takes up to eight rows of ink, column by column. Says whether any is below the bottom.
    fn stamp(&mut self, x: isize, y: isize, columns: &[u8]) -> bool;

    /// Hears of each glyph or picture: its columns, and bytes that stand for its look.
    fn note_glyph(&mut self, left: isize, right: isize, look: &[u8]);
}

/// With its paper last, it can be handed to code that is not generic.
#[derive(Debug)]
pub struct Nib<F, W: ?Sized> {
    pub(crate) cursor: Cursor,
    pub(crate) ruling: Ruling,
    /// Whether any ink was below the bottom.
    pub(crate) cut: bool,
    /// Whether a number was cut so, or was no number.
    pub(crate) spoiled: bool,
    /// Where the last number ends.
    pub(crate) number_end: isize,
    pub(crate) headroom: Headroom,
    /// How far the next glyph may reach back.
    pub(crate) slack: isize,
    pub(crate) face: F,
    pub(crate) paper: W,
}

impl<F, W: Paper + ?Sized> Nib<F, W> {
    #[inline(always)]
    pub(crate) fn stamp(&mut self, x: isize, y: isize, columns: &[u8]) {
        self.cut |= self.paper.stamp(x, y, columns);
    }

    /// Moves past something at `x` that ends `extent` further right.
    #[inline(always)]
    pub(crate) fn pass(&mut self, x: isize, (extent, advance): (isize, isize), look: &[u8]) {
        (self.cursor.x, self.cursor.end) = ((x + advance).min(FAR), x + extent);
        self.paper.note_glyph(x, x + extent, look);
    }
}
