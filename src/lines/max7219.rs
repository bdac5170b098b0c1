//! The lines of MAX7219s.

use super::{MaxChips, Registers};
use crate::brightness::Brightness;
use crate::max7219::chip::{Bank, Chip};

impl<B: Bank> MaxChips for B {
    fn chip_count(&self) -> usize {
        self.bank().len()
    }

    fn lit(&self, chip: usize) -> Option<Registers> {
        self.bank().get(chip).map(Chip::lit)
    }

    #[inline(always)]
    fn draw_on(&mut self, chip: usize, digits: u8) -> &mut [Registers] {
        match self.bank_mut().get_mut(chip) {
            Some(chip) => core::slice::from_mut(chip.draw_on(digits)),
            None => &mut [],
        }
    }

    fn dim(&mut self, chip: usize, brightness: Brightness) {
        if let Some(chip) = self.bank_mut().get_mut(chip) {
            chip.set_brightness(brightness);
        }
    }
}
