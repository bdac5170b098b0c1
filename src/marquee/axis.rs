//! The three ways in which a marquee counts sideways.
//!
//! | Name | Counts from | Grows towards | Used by |
//! |---|---|---|---|
//! | *place* | The edge that the text moves towards | The other edge | A `Position` |
//! | *column* | The left edge of the surface | The right | A `Printer` |
//! | *offset* | The head of the text | The right | A kept `Bookmark` |
//!
//! An [`Axis`] converts between them, for one copy of the text in one frame.

use core::ops::Range;

use super::bookmark::Bookmark;

/// Where one copy of the text stands on the surface, and which way it moves.
#[derive(Clone, Copy, Debug)]
pub struct Axis {
    rightward: bool,
    surface_width: isize,
    head_column: isize,
}

impl Axis {
    pub fn new(rightward: bool, surface_width: isize, head_place: isize) -> Self {
        // It wraps, as a string may be longer than an `isize`.
        let head_column = if rightward {
            surface_width.wrapping_sub(head_place)
        } else {
            head_place
        };
        Self {
            rightward,
            surface_width,
            head_column,
        }
    }

    /// The column of the left end of a text of this width.
    pub fn left_column(self, text_width: isize) -> isize {
        if self.rightward {
            self.head_column - text_width
        } else {
            self.head_column
        }
    }

    /// The place of the tail of a text that covers these columns.
    pub fn tail_place(self, columns: Range<isize>) -> i32 {
        if self.rightward {
            (self.surface_width - columns.start) as i32
        } else {
            columns.end as i32
        }
    }

    /// Lends a kept bookmark to `draw` at its column. It is then kept at its offset again, which stays
    /// right as the text moves.
    pub fn in_columns<R>(self, kept: &mut Bookmark, draw: impl FnOnce(&mut Bookmark) -> R) -> R {
        kept.move_by(self.head_column);
        let result = draw(kept);
        kept.move_by(self.head_column.wrapping_neg());
        result
    }
}
