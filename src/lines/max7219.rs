//! The lines of MAX7219s.

use super::{MaxChips, Registers};
use crate::brightness::Brightness;
use crate::max7219::chip::Bank;

impl<B: Bank> MaxChips for B {
    fn chip_count(&self) -> usize {
        self.count()
    }

    fn lit(&self, chip: usize) -> Option<Registers> {
        Bank::lit(self, chip)
    }

    #[inline(always)]
    fn draw_on(&mut self, chip: usize, digits: u8) -> &mut [Registers] {
        Bank::draw_on(self, chip, digits).map_or(&mut [], core::slice::from_mut)
    }

    fn dim(&mut self, chip: usize, brightness: Brightness) {
        if let Some(chip) = self.controls().get_mut(chip) {
            chip.set_brightness(brightness);
        }
    }
}
