//! Room above a line, for glyphs that are higher than its font.
//!
//! A font takes the glyphs that it lacks from the built-in ones. An `H` among the digits of `SMALL` is
//! two rows higher than they are, so that whole line must stand two rows lower. A printer notes such a
//! glyph in [`Metrics::needs_headroom`]. This module is for lines that are printed a part at a time.

use super::cursor::Cursor;
use super::metrics::Metrics;
use super::printer::{Mode, Printer};
use super::style::Style;
use crate::font::{Glyphs, ascii};

/// Whether any text can need headroom in this style.
pub fn can_be_needed(style: &Style) -> bool {
    style.ascent < ascii::ASCENT
}

/// The headroom of a line. Once a part has needed it, it stays, because a line must not jump up.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Headroom {
    is_needed: bool,
}

impl Headroom {
    pub const NONE: Self = Self { is_needed: false };

    /// Adds what the glyphs need that `printer` has set since it was resumed.
    pub fn include(&mut self, printer: &Printer<'_>) {
        self.is_needed |= printer.metrics.needs_headroom;
    }

    /// Sets the rows of `printer` for a string with this headroom, where the style aligns it.
    pub fn align_rows(self, printer: &mut Printer<'_>) {
        let mut metrics = Metrics::EMPTY;
        metrics.needs_headroom = self.is_needed;
        metrics.include_font(&printer.style);
        printer.align_rows(&metrics);
    }
}

/// The headroom of a string that scrolls. Finding it takes the whole string, so that is done once.
#[derive(Clone, Copy, Debug)]
pub struct StringHeadroom {
    /// The headroom of all the strings that this pass has shown.
    of_pass: Headroom,
    of_string: Headroom,
    /// The font in which `of_string` was found, or `None` if it has yet to be found.
    searched_font: Option<&'static [Glyphs]>,
}

impl StringHeadroom {
    pub const NEW: Self = Self {
        of_pass: Headroom::NONE,
        of_string: Headroom::NONE,
        searched_font: None,
    };

    pub fn forget_pass(&mut self) {
        self.of_pass = Headroom::NONE;
    }

    pub fn forget_text(&mut self) {
        self.searched_font = None;
    }

    /// Sets the rows of `printer` for `string`, where the style aligns it.
    pub fn align_rows(&mut self, string: &[u8], printer: &mut Printer<'_>) {
        if can_be_needed(&printer.style) {
            self.search(string, printer);
            self.of_pass.is_needed |= self.of_string.is_needed;
        }
        self.of_pass.align_rows(printer);
    }

    /// Finds `of_string`, unless that is known for the printer's font.
    fn search(&mut self, mut string: &[u8], printer: &mut Printer<'_>) {
        let font = printer.style.font;
        if self
            .searched_font
            .is_some_and(|searched| core::ptr::eq(searched, font))
        {
            return;
        }
        printer.resume(Cursor::at(0), Mode::Measure);
        while !printer.metrics.needs_headroom && printer.put_next(&mut string).is_some() {}
        self.of_string.is_needed = printer.metrics.needs_headroom;
        self.searched_font = Some(font);
    }
}
