//! Boards whose DIG and SEG lines are in another order.

use crate::segments::Segments;

/// The order of the DIG and SEG lines of a MAX7219 or MAX695x, on a board that you made.
///
/// List the chip's lines in the order in which you see their LEDs:
///
/// | | The DIG lines drive | The SEG lines drive |
/// |---|---|---|
/// | [Digits](crate::digits::DigitLayout::remapped) | digits 0, 1, 2… | segments A to G, then the point |
/// | Digits, [`exchanged`](Self::exchanged) | segments A to G, then the point | digits 0, 1, 2… |
/// | [A matrix](crate::pixels::Layout::remapped) | rows, from the top | columns, from the left |
/// | A matrix, `exchanged` | columns, from the left | rows, from the top |
///
/// ```
/// use ledchain::pixels::{Layout, Wiring};
/// use ledchain::{Remap, Segments as S};
///
/// // Columns on DIG 3 6 2 1 7 5 4 0, rows on SEG B F G D E C A DP.
/// const ROWS: [S; 8] = [S::B, S::F, S::G, S::D, S::E, S::C, S::A, S::DP];
/// const MAP: Remap = Remap::new(&[3, 6, 2, 1, 7, 5, 4, 0], &ROWS).unwrap().exchanged();
/// const PANEL: Layout<Remap> = Layout::row(Wiring::FC16).remapped(MAP);
/// ```
///
/// In a `const`, a map that names a line twice does not compile:
///
/// ```compile_fail,E0080
/// const MAP: ledchain::Remap = ledchain::Remap::new(&[0, 1, 1], &[]).unwrap();
/// ```
///
/// [The manual](crate::manual::layouts#finding-your-lines) shows how to find yours.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Remap {
    digits: Order,
    /// The order of the SEG lines, by their bits in a register.
    segments: Order,
    /// Whether the two kinds of line have changed jobs.
    pub(crate) exchanged: bool,
}

impl Remap {
    pub(crate) const STRAIGHT: Self = Self::new(&[], &[]).unwrap();

    /// A map of these DIG lines, by number, and these SEG lines. The lines that you do not list come
    /// after the listed ones, in their usual order. So an empty list means the usual order.
    ///
    /// It returns `None` if a line is named twice, a number is above 7, or an entry is not a single segment.
    pub const fn new(digits: &[u8], segments: &[Segments]) -> Option<Self> {
        if segments.len() > 8 {
            return None;
        }
        let mut bits = [0; 8];
        let mut place = 0;
        while place < segments.len() {
            if !segments[place].bits().is_power_of_two() {
                return None;
            }
            bits[place] = segments[place].bits().trailing_zeros() as u8;
            place += 1;
        }
        // MAX7219 Table 6, MAX6950 Table 16: A is bit 6, G bit 0, and the point bit 7.
        let segments = Order::new(bits.split_at(place).0, [6, 5, 4, 3, 2, 1, 0, 7]);
        match (Order::new(digits, [0, 1, 2, 3, 4, 5, 6, 7]), segments) {
            (Some(digits), Some(segments)) => Some(Self {
                digits,
                segments,
                exchanged: false,
            }),
            _ => None,
        }
    }

    /// Swaps the two kinds of line: the DIG lines drive segments or columns, and the SEG lines drive
    /// digits or rows.
    #[must_use]
    pub const fn exchanged(mut self) -> Self {
        self.exchanged = true;
        self
    }

    /// The LEDs of the first so many digits, in their registers.
    pub(crate) const fn leds(&self, digits: u8) -> [u8; 8] {
        let mut registers = [0; 8];
        let mut index = 0;
        while index < 8 * digits as usize {
            let (register, bit) = self.locate(index / 8, index % 8);
            registers[register] |= 1 << bit;
            index += 1;
        }
        registers
    }

    /// The register and the bit of one LED of a digit.
    pub(super) const fn locate(&self, digit: usize, led: usize) -> (usize, usize) {
        if self.exchanged {
            (self.digits.line(led), self.segments.line(digit))
        } else {
            (self.digits.line(digit), self.segments.line(led))
        }
    }

    /// The numbers of the DIG lines and the bits of the SEG lines, as listed.
    #[cfg(feature = "sim")]
    pub(crate) fn lists(&self) -> [[usize; 8]; 2] {
        [self.digits, self.segments].map(|order| core::array::from_fn(|place| order.line(place)))
    }
}

/// The numbers of eight DIG or SEG lines, of four bits each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
struct Order([u8; 4]);

impl Order {
    /// The order of the `named` lines, and then the rest of `usual`. It is `None` if a named line is
    /// repeated or above 7.
    const fn new(named: &[u8], usual: [u8; 8]) -> Option<Self> {
        let mut order = 0_u32;
        let mut used = 0_u8;
        let mut index = 0;
        while index < named.len() + usual.len() {
            let is_named = index < named.len();
            let line = if is_named {
                named[index]
            } else {
                usual[index - named.len()]
            };
            if line < 8 && used >> line & 1 == 0 {
                order = order >> 4 | (line as u32) << 28;
                used |= 1 << line;
            } else if is_named {
                return None;
            }
            index += 1;
        }
        Some(Self(order.to_le_bytes()))
    }

    const fn line(self, place: usize) -> usize {
        (self.0[place / 2 % 4] >> (4 * (place % 2))) as usize % 8
    }
}
