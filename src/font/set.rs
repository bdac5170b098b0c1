//! A compiled set of glyphs, and how a glyph is found in it.

use core::fmt;

use super::spelling::Spelling;
use crate::support::rom::Rom;

/// One character as its font draws it.
#[derive(Clone, Copy, Debug)]
pub struct Glyph {
    /// The dots, in bands of eight rows, the top band first. Each band is `width` columns, with bit 0 on
    /// top.
    pub columns: Rom<'static>,
    /// How many columns each band has. It is at least 1.
    pub width: u8,
    /// Columns from the cursor to the first column.
    pub left: i8,
    /// Rows from the first row down to the baseline.
    pub ascent: i8,
    /// How far the font's author moves the cursor. It counts only with [`Widths::Advances`].
    pub advance: u8,
    pub widths: Widths,
}

/// How much room the glyphs of a set take on a matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Widths {
    /// Each glyph is as wide as its ink. But digits are as drawn, so that a clock does not jitter.
    Trimmed,
    /// Each glyph keeps all its columns, blank ones too.
    AsDrawn,
    /// Each glyph takes the advance that the font gives it, which includes the gap.
    Advances,
}

/// Glyphs of one size for consecutive code points, whose columns follow each other.
#[derive(Clone, Copy, Debug)]
pub struct Run {
    /// The first code point, above eight bits that count the glyphs.
    codes: u32,
    /// Where the columns start, above eight bits that count the bands.
    place: u32,
    width: u8,
    left: i8,
    ascent: i8,
    advance: u8,
}

impl Run {
    /// A run that has no glyph, and sorts last.
    pub const UNUSED: Self = Self::new((u32::MAX, 0), (0, 0), 0, 0, 0, 0);

    pub const fn new(
        (first, count): (u32, u8),
        (start, bands): (usize, u8),
        width: u8,
        left: i8,
        ascent: i8,
        advance: u8,
    ) -> Self {
        Self {
            codes: first << 8 | count as u32,
            place: (start as u32) << 8 | bands as u32,
            width,
            left,
            ascent,
            advance,
        }
    }

    fn codes(self) -> core::ops::Range<u32> {
        let first = self.codes >> 8;
        let count = self.codes & 0xFF;
        first..first + count
    }
}

/// A letter, a combining mark, and the character that they make.
pub type Pair = [u16; 3];

/// A set of glyphs: a built-in one, or your own from [`glyphs!`](crate::glyphs),
/// [`bdf!`](crate::bdf) or [`glyph_table!`](crate::glyph_table).
///
/// ```
/// use ledchain::font::{self, Glyphs};
///
/// const DOT: Glyphs = ledchain::glyphs!("•\n##\n##");
/// const FONT: &[Glyphs] = &[DOT, font::LATIN1]; // for `set_font`
/// ```
#[derive(Clone, Copy)]
pub struct Glyphs {
    /// The [`page`] of every glyph, which spares most other characters the search.
    pub(super) pages: u32,
    /// The runs of glyphs, in the order of their code points.
    pub(super) runs: Rom<'static, Run>,
    pub(super) columns: Rom<'static>,
    /// The ways to compose the characters of this set.
    pub(super) pairs: Rom<'static, Pair>,
    /// The function that spells characters which the set lacks with others, if there is one.
    pub(super) spell: Option<fn(char) -> Option<Spelling>>,
    /// The most rows that a glyph has above the baseline.
    pub(crate) ascent: u8,
    /// The most rows that a glyph lights below the baseline.
    pub(crate) descent: u8,
    pub(crate) widths: Widths,
}

/// The bit that stands for the page of a code point. A page has 128 code points, and the bits repeat
/// every 4,096.
pub(super) const fn page(code: u32) -> u32 {
    1 << (code >> 7 & 31)
}

impl Glyphs {
    pub(super) fn glyph(&self, character: char) -> Option<Glyph> {
        let code = u32::from(character);
        if self.pages & page(code) == 0 {
            return None;
        }
        // The last run that starts at or before the character.
        let mut low = 0;
        let mut high = self.runs.len();
        while high - low > 1 {
            let middle = (low + high) / 2;
            if self.runs.get(middle)?.codes().start <= code {
                low = middle;
            } else {
                high = middle;
            }
        }
        let run = self
            .runs
            .get(low)
            .filter(|run| run.codes().contains(&code))?;
        let bands = run.place as u8;
        let run_start = (run.place >> 8) as usize;
        let size = usize::from(run.width) * usize::from(bands);
        let start = run_start + (code - run.codes().start) as usize * size;
        Some(Glyph {
            columns: self.columns.slice(start..start + size)?,
            width: run.width,
            left: run.left,
            ascent: run.ascent,
            advance: run.advance,
            widths: self.widths,
        })
    }

    pub(super) fn compose(&self, letter: char, mark: char) -> Option<char> {
        let is_wanted = |&[first, second, _]: &Pair| {
            u32::from(first) == u32::from(letter) && u32::from(second) == u32::from(mark)
        };
        let [_, _, composed] = self.pairs.iter().find(is_wanted)?;
        char::from_u32(composed.into())
    }

    /// Every character that has a glyph, in order.
    pub(super) fn characters(&self) -> impl Iterator<Item = char> {
        let codes = self.runs.iter().flat_map(Run::codes);
        codes.filter_map(char::from_u32)
    }
}

impl fmt::Debug for Glyphs {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Glyphs({} characters)", self.characters().count())
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Glyphs {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Glyphs({} characters)", self.characters().count());
    }
}
