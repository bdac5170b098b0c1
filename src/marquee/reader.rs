//! What a marquee remembers of its text between steps.

use core::ops::Range;

use super::axis::Axis;
use super::bookmark::Bookmark;
use crate::text::Printer;
use crate::text::headroom::StringHeadroom;
use crate::text::printer::Mode;

/// The column that stands for any column left of the surface, where the exact one is not known.
const LEFT_OF_SURFACE: isize = -1;

type BackUp = fn(&mut Bookmark, &mut Printer<'_>, &[u8], isize);

/// The direction in which a marquee reads its text, and what lets it read little of a string.
#[derive(Clone, Debug)]
pub struct Reader {
    rightward: bool,
    /// [`Bookmark::back_up`], if the text ever moves right. As a pointer, it is not linked otherwise.
    back_up: Option<BackUp>,
    /// The letter at which drawing starts, just out of view. It is kept at its offset.
    bookmark: Option<Bookmark>,
    headroom: StringHeadroom,
}

impl Reader {
    pub const NEW: Self = Self {
        rightward: false,
        back_up: None,
        bookmark: None,
        headroom: StringHeadroom::NEW,
    };

    /// Whether the right end of the text is its head.
    pub fn is_rightward(&self) -> bool {
        self.rightward
    }

    pub const fn set_rightward(&mut self) {
        self.rightward = true;
        self.allow_moving_right();
    }

    pub const fn allow_moving_right(&mut self) {
        self.back_up = Some(Bookmark::back_up);
    }

    /// Makes the next step read the same text from its head, for a new pass.
    pub fn forget_pass(&mut self) {
        self.bookmark = None;
        self.headroom.forget_pass();
    }

    /// Makes the next step read a new text from its head, in the same pass.
    pub fn forget_text(&mut self) {
        self.bookmark = None;
        self.headroom.forget_text();
    }

    /// Draws the part of one copy of `string` that is in view, and returns the columns of its ends.
    /// For an end that is out of view, it returns any column out of view on that side.
    ///
    /// Only the copy that `leads` uses the kept bookmark. One that follows is read from its head.
    pub fn draw_string(
        &mut self,
        string: &[u8],
        printer: &mut Printer<'_>,
        axis: Axis,
        leads: bool,
    ) -> Range<isize> {
        self.headroom.align_rows(string, printer);
        let overhang = printer.style().overhang();
        let view = -overhang..printer.width() + overhang;

        let head_byte = if self.rightward { string.len() } else { 0 };
        let kept = if leads { &mut self.bookmark } else { &mut None };
        axis.in_columns(kept.get_or_insert(Bookmark::at(head_byte)), |bookmark| {
            if let Some(back_up) = self.back_up {
                back_up(bookmark, printer, string, view.start);
            }
            let left_column = bookmark.string_start().unwrap_or(LEFT_OF_SURFACE);
            let right_column = bookmark.print(printer, Mode::Draw, string, view);
            left_column..right_column
        })
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Reader {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(
            f,
            "Reader {{ rightward: {}, bookmark: {}, .. }}",
            self.rightward,
            self.bookmark
        );
    }
}
