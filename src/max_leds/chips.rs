//! What a layout needs of a MAX driver.

use crate::brightness::Fading;
use crate::max_registers::digit_set::{DigitRegisters, DigitSet};

/// A run of MAX chips to draw on: a driver, or a part of one.
pub trait MaxChips {
    #[doc(hidden)]
    fn chip_count(&self) -> usize;

    /// How many digits each chip has.
    #[doc(hidden)]
    fn digit_count(&self) -> u8 {
        8
    }

    /// What a chip lights.
    #[doc(hidden)]
    fn lit(&self, chip: usize) -> Option<DigitRegisters>;

    /// The planes of a chip, to draw on `digits`; none if there is no such chip.
    #[doc(hidden)]
    fn draw_on(&mut self, chip: usize, digits: DigitSet) -> &mut [DigitRegisters];

    /// Whether it draws on all that its chips light.
    #[doc(hidden)]
    fn has_all_planes(&self) -> bool {
        true
    }

    /// Changes the brightness of a chip.
    #[doc(hidden)]
    fn fade(&mut self, chip: usize, fading: Fading);
}
