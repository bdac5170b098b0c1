//! A MAX695x to draw on: both planes, one of them, or what blinks.

use super::chips::MaxChips;
use crate::brightness::Fading;
use crate::max_registers::digit_set::{DigitRegisters, DigitSet};
use crate::max695x::chip::Chip;
use crate::max695x::{Max695x, Plane, Planes};

impl<SPI, const DIGITS: usize> MaxChips for Max695x<SPI, DIGITS> {
    fn chip_count(&self) -> usize {
        1
    }

    fn digit_count(&self) -> u8 {
        DIGITS as u8
    }

    fn lit(&self, _: usize) -> Option<DigitRegisters> {
        Some(self.chip.lit(Plane::Both))
    }

    fn draw_on(&mut self, _: usize, digits: DigitSet) -> &mut [DigitRegisters] {
        self.chip.draw_on(Plane::Both, digits)
    }

    fn fade(&mut self, _: usize, fading: Fading) {
        self.chip.controls.fade(fading);
    }
}

impl MaxChips for Planes<'_> {
    fn chip_count(&self) -> usize {
        1
    }

    fn digit_count(&self) -> u8 {
        self.chip.digit_count
    }

    fn lit(&self, _: usize) -> Option<DigitRegisters> {
        Some(self.chip.lit(self.plane))
    }

    fn draw_on(&mut self, _: usize, digits: DigitSet) -> &mut [DigitRegisters] {
        self.chip.draw_on(self.plane, digits)
    }

    fn has_all_planes(&self) -> bool {
        self.plane == Plane::Both
    }

    fn fade(&mut self, _: usize, fading: Fading) {
        self.chip.controls.fade(fading);
    }
}

/// The mask that selects which LEDs of a [`Max695x`] blink. The surface that
/// [`blink_mask`](crate::pixels::Matrix#method.blink_mask) returns draws on it.
///
/// ```
/// use ledchain::pixels::{Layout, Wiring};
/// use ledchain::{max695x::Max6951, prelude::*};
/// # let spi = ledchain::sim::MaxModel::max6951();
///
/// let mut leds = Max6951::new(spi).matrix(Layout::row(Wiring::FC16));
/// leds.blink_mask().area(.., ..1).fill(true); // whatever is lit in the top row blinks
/// ```
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct BlinkMask<'a>(pub(crate) &'a mut Chip);

impl MaxChips for BlinkMask<'_> {
    fn chip_count(&self) -> usize {
        1
    }

    fn digit_count(&self) -> u8 {
        self.0.digit_count
    }

    fn lit(&self, _: usize) -> Option<DigitRegisters> {
        Some(self.0.blinking)
    }

    fn draw_on(&mut self, _: usize, _: DigitSet) -> &mut [DigitRegisters] {
        self.0.want_blink();
        core::slice::from_mut(&mut self.0.blinking)
    }

    fn has_all_planes(&self) -> bool {
        false
    }

    fn fade(&mut self, _: usize, _: Fading) {}
}
