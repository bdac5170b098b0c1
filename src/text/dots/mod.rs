//! The faces of dot displays: two ways to space the glyphs of a font.

mod styled;

use core::fmt;

use super::face::{Align, Face};
use super::nib::{Headroom, Nib, Paper, Ruling};
use super::style::Style;
use crate::font::{self, Glyphs, Spelling};
use styled::{Put, Styled};

/// A face that draws with the glyphs of a font.
pub trait DotFace: Face {
    /// The blank columns between two glyphs, until the user sets them.
    const SPACING: u8;

    fn style(&self) -> &Style;

    fn set_font(&mut self, font: &'static [Glyphs]);

    /// To change the spacing or the place of text.
    fn restyle(&mut self) -> &mut Style;

    fn set_scale(&mut self, across: u8, down: u8);

    fn set_inverse(&mut self, inverse: bool);

    /// The columns of a glyph of one band, as this face shows them.
    fn fitted(&self, character: char, columns: &'static [u8]) -> &'static [u8];
}

#[derive(Clone, Copy)]
pub struct Dots<const IN_CELLS: bool> {
    /// `None` while text is in the built-in font, as it comes.
    styled: Option<&'static Styled<IN_CELLS>>,
    style: Style,
}

/// Each glyph as wide as its ink, but digits as drawn, so that a clock does not jitter.
pub type Proportional = Dots<false>;

/// Each glyph in a cell of five columns, or in as many cells as it needs.
pub type Cells = Dots<true>;

impl<const IN_CELLS: bool> Dots<IN_CELLS> {
    pub const NEW: Self = Self {
        styled: None,
        style: Style::NEW,
    };

    fn need(&mut self, styled: &'static Styled<IN_CELLS>) {
        if self.styled.is_none_or(|own| own.rank < styled.rank) {
            self.styled = Some(styled);
        }
    }
}

impl<const IN_CELLS: bool> fmt::Debug for Dots<IN_CELLS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.style.fmt(f)
    }
}

#[cfg(feature = "defmt")]
impl<const IN_CELLS: bool> defmt::Format for Dots<IN_CELLS> {
    fn format(&self, f: defmt::Formatter<'_>) {
        self.style.format(f);
    }
}

impl<const IN_CELLS: bool> DotFace for Dots<IN_CELLS> {
    const SPACING: u8 = !IN_CELLS as u8;

    fn style(&self) -> &Style {
        &self.style
    }

    fn restyle(&mut self) -> &mut Style {
        self.need(Styled::ANY_SETS);
        &mut self.style
    }

    // Inlined, a font that is known to be plain links no more than it needs.
    #[inline(always)]
    fn set_font(&mut self, font: &'static [Glyphs]) {
        self.style.set_font(font);
        self.need(
            match font.iter().fold(true, |plain, set| plain & set.plain) {
                true => Styled::PLAIN_SETS,
                false => Styled::ANY_SETS,
            },
        );
    }

    fn set_scale(&mut self, across: u8, down: u8) {
        self.need(Styled::SCALED);
        self.style.set_scale(across, down);
    }

    fn set_inverse(&mut self, inverse: bool) {
        self.style.inverse = inverse;
    }

    /// On a matrix, a glyph loses the blank columns at its sides, and a space is two columns.
    #[inline(always)]
    fn fitted(&self, character: char, mut columns: &'static [u8]) -> &'static [u8] {
        if IN_CELLS || character.is_ascii_digit() {
            return columns;
        }
        while let [0, rest @ ..] | [rest @ .., 0] = columns {
            columns = rest;
        }
        if columns.is_empty() { &[0; 2] } else { columns }
    }
}

impl<const IN_CELLS: bool> Face for Dots<IN_CELLS> {
    const PITCH: usize = if IN_CELLS { 5 } else { 1 };
    const LINE: usize = if IN_CELLS { 7 } else { 8 };
    const IN_BLOCKS: bool = !IN_CELLS;

    fn align(&self) -> Align {
        self.style.align
    }

    fn set_align(&mut self, align: Align) {
        self.style.align = align;
    }

    fn put<W: Paper>(nib: &mut Nib<Self, W>, character: char) -> bool {
        let columns = match nib.face.styled.map(|styled| styled.put) {
            None => font::ascii(character).map(|columns| &columns[..]),
            Some(Put::Plain(columns)) => columns(nib.face.style.font, character),
            Some(Put::Any(put)) => return put(nib, character),
        };
        let Some(columns) = columns else {
            return false;
        };
        let (x, columns) = (nib.cursor.x, nib.face.fitted(character, columns));
        let width = Self::snap((columns.len() + Self::PITCH - 1) as isize);
        nib.pass(x, (width, width + isize::from(Self::SPACING)), columns);
        nib.stamp(x, nib.ruling.font, columns);
        true
    }

    fn put_band<W: Paper>(nib: &mut Nib<Self, W>, x: isize, y: isize, columns: &[u8]) {
        match nib.face.styled {
            Some(styled) => (styled.put_band)(nib, x, y, columns),
            None => nib.stamp(x, y, columns),
        }
    }

    fn space(&self, width: usize) -> (isize, isize) {
        let extent = self.style.across(width as isize);
        let gap = (self.style).across(self.style.spacing().unwrap_or(Self::SPACING).into());
        if IN_CELLS {
            let cells = Self::snap(extent + 4);
            (cells, Self::snap(cells + gap))
        } else {
            (extent, extent + gap)
        }
    }

    fn width_of_digits(&self, count: usize) -> Option<usize> {
        (IN_CELLS && self.styled.is_none()).then_some(count * Self::PITCH)
    }

    fn spell(&self, character: char) -> Option<Spelling> {
        (self.styled?.spell)(self.style.font, character)
    }

    fn join(&self, letter: char, rest: &mut &[u8]) -> char {
        let join = |styled: &Styled<IN_CELLS>| (styled.join)(self.style.font, letter, rest);
        self.styled.map_or(letter, join)
    }

    fn font(&self) -> &'static [Glyphs] {
        self.style.font
    }

    fn height(&self) -> isize {
        self.style.down(self.style.rows.1.into())
    }

    fn scale(&self) -> (u8, u8) {
        self.style.scale
    }

    fn is_inverse(&self) -> bool {
        self.style.inverse
    }

    fn rule(&self, height: usize, headroom: Headroom) -> Ruling {
        let rule = |styled: &Styled<IN_CELLS>| (styled.rule)(&self.style, height, headroom);
        self.styled.map_or(Ruling::default(), rule)
    }

    fn overhang(&self) -> isize {
        if self.needs_headroom() {
            self.style.across(8)
        } else {
            0
        }
    }

    fn is_short(&self) -> bool {
        self.style.is_short()
    }

    fn needs_headroom(&self) -> bool {
        self.styled
            .is_some_and(|styled| styled.rank > Styled::<IN_CELLS>::PLAIN_SETS.rank)
    }

    // A Cortex-M0 has no divide. 52,429 / 2^18 is near enough to a fifth while the product fits.
    fn steps(columns: usize) -> usize {
        match IN_CELLS {
            true => (((columns as u32).min(81_919) * 52_429) >> 18) as usize,
            false => columns,
        }
    }
}
