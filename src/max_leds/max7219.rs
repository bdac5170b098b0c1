//! MAX7219s to draw on: a whole chain, or some of its chips.

use core::slice;

use super::chips::MaxChips;
use crate::brightness::Fading;
use crate::max_registers::digit_set::{DigitRegisters, DigitSet};
use crate::max7219::chip::Chip;
use crate::max7219::{Chips, Max7219};

impl<SPI, const N: usize> MaxChips for Max7219<SPI, N> {
    fn chip_count(&self) -> usize {
        N
    }

    fn lit(&self, chip: usize) -> Option<DigitRegisters> {
        self.chips.get(chip).map(Chip::lit)
    }

    fn draw_on(&mut self, chip: usize, digits: DigitSet) -> &mut [DigitRegisters] {
        draw_on(self.chips.get_mut(chip), digits)
    }

    fn fade(&mut self, chip: usize, fading: Fading) {
        Chips(&mut self.chips).fade(chip, fading);
    }
}

impl MaxChips for Chips<'_> {
    fn chip_count(&self) -> usize {
        self.0.len()
    }

    fn lit(&self, chip: usize) -> Option<DigitRegisters> {
        self.0.get(chip).map(Chip::lit)
    }

    fn draw_on(&mut self, chip: usize, digits: DigitSet) -> &mut [DigitRegisters] {
        draw_on(self.0.get_mut(chip), digits)
    }

    fn fade(&mut self, chip: usize, fading: Fading) {
        if let Some(chip) = self.0.get_mut(chip) {
            chip.controls.fade(fading);
        }
    }
}

/// The one plane of a MAX7219, to draw on `digits`; none if there is no chip.
#[inline] // Every block passes here, and without LTO nothing else inlines it into the user's crate.
fn draw_on(chip: Option<&mut Chip>, digits: DigitSet) -> &mut [DigitRegisters] {
    chip.map_or(&mut [], |chip| slice::from_mut(chip.draw_on(digits)))
}
