//! The registers of one chip, and what drawing does to them.

use core::fmt;

use super::command::CODE_B_FONT;
use crate::max_registers::controls::{Control, Controls};
use crate::max_registers::digit_set::{BLANK, DigitRegisters, DigitSet};
use crate::max_registers::summary::Summary;
use crate::segments::decoded;

#[derive(Clone, Copy)]
pub struct Chip {
    pub(crate) controls: Controls,
    /// The first digit that may be stale. This saves a flush from searching all digits for every word.
    pub(super) next_digit: u8,
    pub(super) digits: DigitRegisters,
    pub(super) sent_digits: DigitRegisters,
}

const _: () = assert!(size_of::<Chip>() <= 32);

impl Chip {
    pub(super) const NEW: Self = Self {
        controls: Controls::NEW,
        next_digit: 0,
        digits: BLANK,
        sent_digits: BLANK,
    };

    /// The segments that each digit lights.
    pub(crate) fn lit(&self) -> DigitRegisters {
        let mut lit = self.digits;
        let decoded_digits = self.controls.decoded();
        decoded_digits.update(&mut lit, |data| decoded(&CODE_B_FONT, data));
        lit
    }

    /// The digit registers, to draw on `digits`. Decoded ones among these turn blank and undecoded.
    #[inline] // Drawing calls it for every block, and it usually does very little.
    pub(crate) fn draw_on(&mut self, digits: DigitSet) -> &mut DigitRegisters {
        if !self.controls.decoded().is_empty() {
            self.stop_decoding(digits);
        }
        self.next_digit = 0;
        &mut self.digits
    }

    #[cold] // Few programs decode. Inlined, this would slow down all drawing.
    fn stop_decoding(&mut self, digits: DigitSet) {
        let decoded = self.controls.decoded();
        (decoded & digits).update(&mut self.digits, |_| 0);
        let still_decoded = decoded.without(digits);
        self.controls.set(Control::DecodeMode, still_decoded.0);
    }

    /// Gives a digit Code B data, and decodes it.
    pub(super) fn set_coded(&mut self, digit: usize, data: u8) {
        let decoded = self.controls.decoded() | DigitSet::only(digit);
        self.controls.set(Control::DecodeMode, decoded.0);
        self.digits.0[digit % 8] = data;
        self.next_digit = 0;
    }
}

impl fmt::Debug for Chip {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Summary::new(&self.controls, self.digits.0).fmt(f)
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Chip {
    fn format(&self, f: defmt::Formatter<'_>) {
        Summary::new(&self.controls, self.digits.0).format(f);
    }
}
