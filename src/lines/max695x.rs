//! The lines of a MAX695x: both planes, one of them, or what blinks.

use super::{MaxChips, Registers};
use crate::brightness::Brightness;
use crate::max695x::chip::Chip;
use crate::max695x::{Max695x, Plane, Planes};

impl<SPI, const DIGITS: usize> MaxChips for Max695x<SPI, DIGITS> {
    fn chip_count(&self) -> usize {
        1
    }

    fn digit_count(&self) -> u8 {
        DIGITS as u8
    }

    fn lit(&self, _: usize) -> Option<Registers> {
        Some(self.chip.lit(Plane::Both))
    }

    #[inline(always)]
    fn draw_on(&mut self, _: usize, digits: u8) -> &mut [Registers] {
        self.chip.draw_on(Plane::Both, digits)
    }

    fn dim(&mut self, _: usize, brightness: Brightness) {
        self.chip.set_brightness(brightness);
    }
}

impl MaxChips for Planes<'_> {
    fn chip_count(&self) -> usize {
        1
    }

    fn digit_count(&self) -> u8 {
        self.chip.digits
    }

    fn lit(&self, _: usize) -> Option<Registers> {
        Some(self.chip.lit(self.plane))
    }

    fn draw_on(&mut self, _: usize, digits: u8) -> &mut [Registers] {
        self.chip.draw_on(self.plane, digits)
    }

    fn dim(&mut self, _: usize, brightness: Brightness) {
        self.chip.set_brightness(brightness);
    }
}

/// Which LEDs of a [`Max695x`] blink: what the surface from
/// [`blink_mask`](crate::pixels::Matrix#method.blink_mask) draws on.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct BlinkMask<'a>(pub(crate) &'a mut Chip);

impl MaxChips for BlinkMask<'_> {
    fn chip_count(&self) -> usize {
        1
    }

    fn digit_count(&self) -> u8 {
        self.0.digits
    }

    fn lit(&self, _: usize) -> Option<Registers> {
        Some(self.0.blinking())
    }

    fn draw_on(&mut self, _: usize, _: u8) -> &mut [Registers] {
        self.0.want_blink();
        core::slice::from_mut(self.0.blinking_mut())
    }

    fn dim(&mut self, _: usize, _: Brightness) {}
}
