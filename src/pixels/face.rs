//! The two ways to space the dot font.

use crate::canvas::Face;
use crate::font::{self, Glyphs, Spelling};

/// A face that draws with the glyphs of a font.
pub trait DotFace: Face {
    fn with_font(font: &'static [Glyphs]) -> Self;
}

/// Each glyph as wide as its ink, but digits as drawn, so that a clock does not jitter.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Proportional(pub(crate) &'static [Glyphs]);

impl Face for Proportional {
    const GAP: usize = 1;

    fn glyph(self, character: char) -> Option<&'static [u8]> {
        let mut columns = font::glyph(self.0, character)?.dots;
        if !character.is_ascii_digit() {
            while let [0, rest @ ..] | [rest @ .., 0] = columns {
                columns = rest;
            }
        }
        Some(if columns.is_empty() { &[0; 2] } else { columns })
    }

    fn spell(self, character: char) -> Option<Spelling> {
        font::spell(self.0, character)
    }
}

impl DotFace for Proportional {
    fn with_font(font: &'static [Glyphs]) -> Self {
        Self(font)
    }
}

/// Each glyph in a cell of five columns, or in as many cells as it needs.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Cells(pub(crate) &'static [Glyphs]);

impl Face for Cells {
    const PITCH: usize = 5;

    // A Cortex-M0 has no divide. 205 / 2^10 is near enough to a fifth for the widest glyph.
    fn advance(width: usize) -> usize {
        (((width + 4) * 205) >> 10) * 5
    }

    // And 52,429 / 2^18 is, for as long as the product fits.
    fn steps(columns: usize) -> usize {
        (((columns as u32).min(81_919) * 52_429) >> 18) as usize
    }

    fn glyph(self, character: char) -> Option<&'static [u8]> {
        Some(font::glyph(self.0, character)?.dots)
    }

    fn spell(self, character: char) -> Option<Spelling> {
        font::spell(self.0, character)
    }
}

impl DotFace for Cells {
    fn with_font(font: &'static [Glyphs]) -> Self {
        Self(font)
    }
}
