//! Digits whose segments are not where the chip expects them.

use core::fmt;
use core::hash::{Hash, Hasher};

use super::layout::DigitLayout;
use crate::lines::{Registers, Routing};

impl DigitLayout {
    /// Sets the segments of `mask` on one digit to `bits`, and returns what they all were.
    #[inline(always)]
    pub(super) fn blend(&self, registers: &mut Registers, digit: usize, bits: u8, mask: u8) -> u8 {
        match self.code {
            Some(Code(blend)) => blend(self, registers, digit, bits, mask),
            None => ().blend_digit(registers, digit, bits, mask),
        }
    }

    fn blend_rewired(&self, registers: &mut Registers, digit: usize, bits: u8, mask: u8) -> u8 {
        // Half a turn exchanges A B C, bits 6 to 4, with D E F. Both steps undo themselves.
        let turn = |bits: u8| match self.turned {
            true => bits & 0x81 | (bits & 0x70) >> 3 | (bits & 0x0E) << 3,
            false => bits,
        };
        // A map counts from A to G, and then the point.
        let count = |bits: u8| bits.reverse_bits().rotate_right(1);
        let old = (self.map).blend_digit(registers, digit, count(turn(bits)), count(turn(mask)));
        turn(count(old))
    }
}

/// Points to [`DigitLayout::blend_rewired`], so that a program with straight boards does not link it.
/// There is no other, so all are equal.
#[derive(Clone, Copy)]
pub struct Code(fn(&DigitLayout, &mut Registers, usize, u8, u8) -> u8);

impl Code {
    pub const REWIRED: Self = Self(DigitLayout::blend_rewired);
}

impl PartialEq for Code {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for Code {}

impl Hash for Code {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

impl fmt::Debug for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Code {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "..");
    }
}
