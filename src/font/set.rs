//! A compiled set of glyphs, and how a glyph is found in it.

use core::fmt;

use super::Spelling;

/// One character as drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Glyph {
    /// Bands of eight rows, the top one first. Each is `width` columns, with bit 0 on top.
    pub dots: &'static [u8],
    /// At least 1.
    pub width: u8,
    /// Columns from the cursor to the first column.
    pub left: i8,
    /// Rows from the first row down to the baseline.
    pub ascent: i8,
    /// How far the font's author moves the cursor. Without it, the text code spaces the glyph.
    pub advance: Option<u8>,
    /// Whether it loses its blank sides on a matrix.
    pub trimmed: bool,
}

/// How much room the glyphs of a set take on a matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Widths {
    /// That of their ink, but for digits, which are as drawn so that a clock does not jitter.
    Trimmed,
    /// All their columns, blank ones too.
    AsDrawn,
    /// The advances that the font gives them, which include the gap.
    Advances,
}

/// Glyphs of one shape for consecutive code points, whose dots follow each other.
#[derive(Clone, Copy, Debug)]
pub struct Run {
    /// The first code point, above eight bits that count the glyphs.
    pub(super) span: u32,
    /// Where the dots start, above eight bits that count the bands.
    pub(super) place: u32,
    pub(super) width: u8,
    pub(super) left: i8,
    pub(super) ascent: i8,
    pub(super) advance: u8,
}

/// A letter, a combining mark, and the character that they make.
pub type Pair = [u16; 3];

type Compose = fn(&Glyphs, char, char) -> Option<char>;

/// A set of glyphs: a built-in one, or your own from [`glyphs!`](crate::glyphs),
/// [`bdf!`](crate::bdf) or [`glyph_table!`](crate::glyph_table).
#[derive(Clone, Copy)]
pub struct Glyphs {
    /// The [`page`] of every glyph, which spares most other characters the search.
    pub(super) pages: u32,
    /// In the order of their code points.
    pub(super) runs: &'static [Run],
    pub(super) dots: &'static [u8],
    pub(super) ascent: u8,
    pub(super) descent: u8,
    pub(super) widths: Widths,
    /// Whether every glyph is set as a built-in one is: one band, at the top, with no advance.
    pub(crate) plain: bool,
    /// The ways to compose the characters of this set.
    pub(super) pairs: &'static [Pair],
    // Pointers, so that a program links only the code that its sets need.
    pub(super) find: fn(&Self, char) -> Option<Glyph>,
    pub(super) compose: Option<Compose>,
    /// Spells characters that the set lacks with others.
    pub(super) spell: Option<fn(char) -> Option<Spelling>>,
}

/// One bit for each 128 code points. The bits repeat every 4,096.
pub(super) const fn page(code: u32) -> u32 {
    1 << (code >> 7 & 31)
}

impl Glyphs {
    /// The most rows that a glyph has above the baseline.
    pub(crate) const fn ascent(&self) -> u8 {
        self.ascent
    }

    /// The most rows that a glyph lights below the baseline.
    pub(crate) const fn descent(&self) -> u8 {
        self.descent
    }

    pub(super) fn search(&self, character: char) -> Option<Glyph> {
        let last_span = u32::from(character) << 8 | 0xFF;
        let mut runs = self.runs;
        while runs.len() > 1 {
            // Either half is as long as the upper one, which saves a branch.
            let high = runs.get(runs.len() / 2..)?;
            runs = match high.first()?.span <= last_span {
                true => high,
                false => runs.get(..high.len())?,
            };
        }
        let run = runs.first()?;
        let index = u32::from(character).wrapping_sub(run.span >> 8);
        if index >= run.span & 0xFF {
            return None;
        }
        let size = usize::from(run.width) * usize::from(run.place as u8);
        let start = (run.place >> 8) as usize + index as usize * size;
        Some(Glyph {
            dots: self.dots.get(start..)?.get(..size)?,
            width: run.width,
            left: run.left,
            ascent: run.ascent,
            advance: (self.widths == Widths::Advances).then_some(run.advance),
            trimmed: self.widths == Widths::Trimmed,
        })
    }

    pub(super) fn search_pairs(&self, letter: char, mark: char) -> Option<char> {
        let wanted =
            |pair: &&Pair| u32::from(pair[0]) == letter as u32 && u32::from(pair[1]) == mark as u32;
        char::from_u32(self.pairs.iter().find(wanted)?[2].into())
    }

    /// Every character that has a glyph, in order.
    pub(super) fn characters(&self) -> impl Iterator<Item = char> {
        let codes = |run: &Run| run.span >> 8..(run.span >> 8) + (run.span & 0xFF);
        self.runs.iter().flat_map(codes).filter_map(char::from_u32)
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
