//! What a layout needs of a MAX driver.

use crate::brightness::Brightness;
use crate::chain::digit_set::{DigitRegisters, DigitSet};

/// A run of MAX chips to draw on: a driver, or a part of one.
pub trait MaxChips {
    fn chip_count(&self) -> usize;

    /// How many digits each chip has.
    fn digit_count(&self) -> u8 {
        8
    }

    /// What a chip lights.
    fn lit(&self, chip: usize) -> Option<DigitRegisters>;

    /// The planes of a chip, to draw on `digits`; none if there is no such chip.
    fn draw_on(&mut self, chip: usize, digits: DigitSet) -> &mut [DigitRegisters];

    /// Whether it draws on all that its chips light.
    fn has_all_planes(&self) -> bool {
        true
    }

    fn dim(&mut self, chip: usize, brightness: Brightness);
}
