//! What a printer finds out about a line.

use super::style::Style;
use crate::canvas::FAR;
use crate::font::ascii;

#[derive(Clone, Copy, Debug)]
pub struct Metrics {
    /// Where the last number ends.
    pub number_end: isize,
    /// The rows of the highest picture.
    pub picture_height: isize,
    /// The most rows that the fonts of the line have above the baseline, before scaling.
    pub ascent: u8,
    /// The most rows that the fonts of the line have below the baseline, before scaling.
    pub descent: u8,
    /// Whether a part has a font of its own.
    pub changes_font: bool,
    /// Whether a built-in glyph is higher than the font. See [`headroom`](super::headroom).
    pub needs_headroom: bool,
    /// Whether any ink is cut at the bottom.
    pub cut: bool,
    /// Whether a number is cut at the bottom, or by the left edge.
    pub number_cut: bool,
    /// Whether a number starts left of the left edge.
    pub number_starts_outside: bool,
}

impl Metrics {
    pub const EMPTY: Self = Self {
        number_end: 0,
        picture_height: 0,
        ascent: 0,
        descent: 0,
        changes_font: false,
        needs_headroom: false,
        cut: false,
        number_cut: false,
        number_starts_outside: false,
    };

    /// Makes the line high enough for the font of `style`.
    pub fn include_font(&mut self, style: &Style) {
        self.ascent = self.ascent.max(style.ascent);
        self.descent = self.descent.max(style.descent);
    }

    /// The rows from the top of the line to its baseline, before scaling.
    pub fn above_baseline(&self) -> isize {
        let least = if self.needs_headroom {
            ascii::ASCENT
        } else {
            0
        };
        self.ascent.max(least).into()
    }

    pub fn line_height(&self, style: &Style) -> isize {
        let glyph_height = style.down(self.above_baseline() + isize::from(self.descent));
        glyph_height.max(self.picture_height)
    }

    /// Whether the line holds what is not a number, such as a NaN.
    pub fn has_invalid_number(&self) -> bool {
        self.number_end >= FAR
    }

    /// Whether a number is cut by an edge, or lies beyond the right edge of a surface of this `width`.
    pub fn has_cut_number(&self, width: isize) -> bool {
        self.number_cut || self.number_end > width
    }
}

/// The result of measuring one text.
pub struct Measure {
    /// The column where the text ends. That is its width, if it starts in column 0.
    pub end: isize,
    pub metrics: Metrics,
}
