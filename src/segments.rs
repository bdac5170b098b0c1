//! The digits of the seven-segment chips, and their segments.

use crate::error::OutOfRange;

/// A set of the eight LEDs of one digit, in the bit order of both MAX families.
///
/// ```text
///  AAA
/// F   B
///  GGG
/// E   C
///  DDD  DP
/// ```
///
/// ```
/// use ledchain::{Segments, prelude::*};
///
/// const EQUALS: Segments = Segments::G.union(Segments::D);
///
/// fn show(board: &mut impl DigitSurface) -> Result<(), ledchain::OutOfRange> {
///     board.set_digit(0, EQUALS | Segments::DP)
/// }
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Segments(u8);

// MAX7219 Table 6, MAX6950 Table 16.
bitflags::bitflags! {
    impl Segments: u8 {
        /// The decimal point.
        const DP = 0x80;
        /// Top.
        const A = 0x40;
        /// Upper right.
        const B = 0x20;
        /// Lower right.
        const C = 0x10;
        /// Bottom.
        const D = 0x08;
        /// Lower left.
        const E = 0x04;
        /// Upper left.
        const F = 0x02;
        /// Middle.
        const G = 0x01;
    }
}

/// One of the eight digit outputs of a chip. Its position on the display depends on how the board
/// is wired.
///
/// ```
/// use ledchain::{Digit, max7219::Max7219};
/// # let spi = ledchain::sim::MaxModel::max7219(1);
///
/// let mut driver = Max7219::<_, 1>::new(spi);
/// driver.set_scan_limit(Digit::D5); // a board with six digits
/// assert_eq!(Digit::new(5), Ok(Digit::D5));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Digit {
    /// Digit 0.
    D0,
    /// Digit 1.
    D1,
    /// Digit 2.
    D2,
    /// Digit 3.
    D3,
    /// Digit 4.
    D4,
    /// Digit 5.
    D5,
    /// Digit 6.
    D6,
    /// Digit 7.
    D7,
}

impl Digit {
    /// All eight digits, in order.
    pub const ALL: [Self; 8] = {
        use Digit::*;
        [D0, D1, D2, D3, D4, D5, D6, D7]
    };

    /// The digit with this number.
    ///
    /// # Errors
    /// If `index` is above 7.
    pub const fn new(index: usize) -> Result<Self, OutOfRange> {
        match OutOfRange::check(index, 8) {
            Ok(()) => Ok(Self::ALL[index]),
            Err(error) => Err(error),
        }
    }
}

/// The data byte of a decoded digit (MAX7219 Table 5, MAX6950 Table 15).
pub(crate) const fn coded(code: u8, point: bool) -> u8 {
    code | if point { Segments::DP.bits() } else { 0 }
}

/// What a chip lights for the data byte of a decoded digit.
pub(crate) const fn decoded(font: &[u8; 16], data: u8) -> u8 {
    font[(data & 0x0F) as usize] | (data & Segments::DP.bits())
}
