//! What text and graphics need of a display: columns of bits, and the face that its text has.
//!
//! No other crate can name these traits, which seals the public ones built on them. A row of digits
//! is a canvas too: each digit is a column of eight segments.

use core::ops::Range;

use crate::font::Spelling;

/// Where text stands on a surface that is wider than it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Align {
    /// At the left edge.
    #[default]
    Left,
    /// In the middle, or half a step left of it.
    Center,
    /// At the right edge.
    Right,
}

/// How a kind of display shapes and spaces its text.
pub trait Face: Copy {
    /// Blank columns between two glyphs.
    const GAP: usize = 0;
    /// Glyphs start at multiples of this column.
    const PITCH: usize = 1;
    /// A glyph of this column alone joins the glyph before it, if that has room.
    const POINT: Option<u8> = None;

    fn glyph(self, character: char) -> Option<&'static [u8]>;

    fn spell(self, _character: char) -> Option<Spelling> {
        None
    }

    /// How far a glyph of this width moves the text on.
    fn advance(width: usize) -> usize {
        width + Self::GAP
    }

    /// How many whole steps of the pitch there are in so many columns.
    fn steps(columns: usize) -> usize {
        columns
    }

    /// Rounds down to the pitch.
    fn snap(column: usize) -> usize {
        Self::steps(column) * Self::PITCH
    }
}

#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Style<F> {
    pub face: F,
    pub align: Align,
}

impl<F: Face> Style<F> {
    /// Where text starts that leaves so many columns spare.
    pub fn indent(self, spare: usize) -> usize {
        F::snap(match self.align {
            Align::Left => 0,
            Align::Center => spare / 2,
            Align::Right => spare,
        })
    }
}

/// A change to eight bits: some are cleared, then some are flipped.
#[derive(Clone, Copy, Debug)]
pub struct Blend {
    pub clear: u8,
    pub flip: u8,
}

impl Blend {
    pub const INVERT: Self = Self::flip(0xFF);

    pub const fn set(bits: u8) -> Self {
        Self {
            clear: 0xFF,
            flip: bits,
        }
    }

    pub const fn fill(on: bool) -> Self {
        Self::set(if on { 0xFF } else { 0 })
    }

    pub const fn flip(bits: u8) -> Self {
        Self {
            clear: 0,
            flip: bits,
        }
    }

    /// The same change to the bits of `mask` alone.
    pub const fn within(self, mask: u8) -> Self {
        Self {
            clear: self.clear & mask,
            flip: self.flip & mask,
        }
    }

    /// The same change, `places` bits higher; 7 at most.
    pub const fn shifted(self, places: usize) -> Self {
        Self {
            clear: self.clear << places,
            flip: self.flip << places,
        }
    }

    pub const fn apply(self, bits: &mut u8) {
        *bits = *bits & !self.clear ^ self.flip;
    }
}

/// The lowest `count` bits.
pub const fn low_bits(count: usize) -> u8 {
    if count < 8 { (1 << count) - 1 } else { 0xFF }
}

pub trait Canvas: Sized {
    type Face: Face;

    /// The width and the height.
    #[doc(hidden)]
    fn extent(&self) -> (usize, usize);

    #[doc(hidden)]
    fn style(&self) -> Style<Self::Face>;

    #[doc(hidden)]
    fn restyle(&mut self, style: Style<Self::Face>);

    /// The eight bits from (`x`, `y`) down, bit 0 first. Those outside the canvas are 0.
    #[doc(hidden)]
    fn peek(&self, x: usize, y: usize) -> u8;

    /// Changes the eight bits from (`x`, `y`) down, as far as they are on the canvas.
    #[doc(hidden)]
    fn blend(&mut self, x: usize, y: usize, blend: Blend);

    /// Sets one bit, if it is on the canvas.
    #[doc(hidden)]
    fn plot(&mut self, x: usize, y: usize, on: bool) {
        self.blend(x, y, Blend::fill(on).within(1));
    }

    /// Fills or inverts a rectangle that lies on the canvas.
    #[doc(hidden)]
    fn paint(&mut self, columns: Range<usize>, rows: Range<usize>, blend: Blend) {
        let mut y = rows.start;
        while y < rows.end {
            for x in columns.clone() {
                self.blend(x, y, blend.within(low_bits(rows.end - y)));
            }
            y += 8;
        }
    }

    /// Sets every bit.
    #[doc(hidden)]
    fn wipe(&mut self, on: bool) {
        let (width, height) = self.extent();
        self.paint(0..width, 0..height, Blend::fill(on));
    }
}
