//! Digits whose segments are not where the chip expects them.

use core::fmt;
use core::hash::{Hash, Hasher};

use crate::max_leds::{Remap, Routing};
use crate::max_registers::digit_set::DigitRegisters;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Rewiring {
    pub map: Remap,
    pub upside_down: bool,
    pub mirrored: bool,
}

impl Rewiring {
    pub const STRAIGHT: Self = Self {
        map: Remap::STRAIGHT,
        upside_down: false,
        mirrored: false,
    };

    /// Sets the segments of `mask` on one digit to `bits`, and returns what they all were.
    fn blend(&self, registers: &mut DigitRegisters, digit: usize, bits: u8, mask: u8) -> u8 {
        // A map lists A to G, and then the point. This undoes itself.
        let listed = |bits: u8| bits.reverse_bits().rotate_right(1);
        let bits = listed(self.mounted(bits));
        let mask = listed(self.mounted(mask));
        let old = self.map.blend_digit(registers, digit, bits, mask);
        self.mounted(listed(old))
    }

    /// Turns the segments of the board into those that are seen, or the other way round. A is bit 6, and
    /// G bit 0.
    fn mounted(&self, mut bits: u8) -> u8 {
        if self.upside_down {
            // A B C change places with D E F.
            bits = bits & 0x81 | (bits & 0x70) >> 3 | (bits & 0x0E) << 3;
        }
        if self.mirrored {
            // B C change places with F E.
            bits = bits & 0xC9 | (bits & 0x36).reverse_bits() >> 1;
        }
        bits
    }
}

/// A pointer to [`Rewiring::blend`], so that a program with straight boards does not link it. There is
/// no other value, so all are equal.
#[derive(Clone, Copy)]
pub struct RewiredBlend(pub fn(&Rewiring, &mut DigitRegisters, usize, u8, u8) -> u8);

impl RewiredBlend {
    pub const LINKED: Self = Self(Rewiring::blend);
}

impl PartialEq for RewiredBlend {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for RewiredBlend {}

impl Hash for RewiredBlend {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

impl fmt::Debug for RewiredBlend {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for RewiredBlend {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "..");
    }
}
