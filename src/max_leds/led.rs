//! One LED, by the register bit that drives it.

use crate::max_registers::digit_set::DigitRegisters;
use crate::segments::Segments;

/// One LED on a MAX7219 or MAX695x. The map of a [`CustomMatrix`](crate::pixels::CustomMatrix) or of
/// [`CustomDigits`](crate::digits::CustomDigits) returns it.
///
/// Chip 0 is nearest the MCU. Digit 0 is the line DIG 0. If the chip, the digit or the bit does not
/// exist, there is no such LED, and drawing on it does nothing.
///
/// | Bit | 7 | 6 | 5 | 4 | 3 | 2 | 1 | 0 |
/// |---|---|---|---|---|---|---|---|---|
/// | SEG line | DP | A | B | C | D | E | F | G |
///
/// ```
/// use ledchain::pixels::Wiring;
/// use ledchain::{Led, Segments};
///
/// // Three names for the LED between DIG 2 and SEG A of chip 0.
/// let led = Led::new(0, 2, 6);
/// assert_eq!(led, Led::segment(0, 2, Segments::A));
/// assert_eq!(led, Wiring::FC16.led(0, 1, 2));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Led {
    chip: usize,
    digit: usize,
    bit: usize,
}

impl Led {
    /// The LED of one bit in the register of a digit. Digits and bits count from 0 to 7.
    pub const fn new(chip: usize, digit: usize, bit: usize) -> Self {
        Self { chip, digit, bit }
    }

    /// The LED on one SEG line of a digit. If `segment` is not exactly one segment, there is no such LED.
    pub const fn segment(chip: usize, digit: usize, segment: Segments) -> Self {
        const NO_BIT: usize = 8;
        let bits = segment.bits();
        if bits.is_power_of_two() {
            Self::new(chip, digit, bits.trailing_zeros() as usize)
        } else {
            Self::new(chip, digit, NO_BIT)
        }
    }

    /// The chip that drives the LED.
    pub const fn chip(self) -> usize {
        self.chip
    }

    /// The digit of that chip that the LED is on.
    pub const fn digit(self) -> usize {
        self.digit
    }

    /// The bit of the LED in the register of that digit.
    pub const fn bit(self) -> usize {
        self.bit
    }

    /// Whether the LED is on in the registers of its chip. The LED must exist.
    pub(crate) fn is_on_in(self, registers: &DigitRegisters) -> bool {
        registers.0[self.digit % 8] & self.mask() != 0
    }

    /// Turns the LED on or off in the registers of its chip. The LED must exist.
    pub(crate) fn set_in(self, registers: &mut DigitRegisters, on: bool) {
        let data = &mut registers.0[self.digit % 8];
        if on {
            *data |= self.mask();
        } else {
            *data &= !self.mask();
        }
    }

    fn mask(self) -> u8 {
        1 << (self.bit % 8)
    }
}
