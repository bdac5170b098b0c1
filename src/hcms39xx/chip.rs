//! The settings of one IC.

use super::control::{AWAKE, PEAK_CURRENT, PWM, PeakCurrent};
use super::registers::Due;
use crate::brightness::Brightness;
use crate::driver::{Driver, Sealed};

/// One IC of an [`Hcms39xx`](super::Hcms39xx): four characters.
///
/// In an 8-character part the left IC seems to clock the right one, so switch the power of both
/// together. A refresh always covers the whole cascade.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Chip<'a> {
    pub(super) word: &'a mut u8,
    pub(super) due: &'a mut Due,
}

impl Chip<'_> {
    /// Sets the current through a lit pixel.
    pub fn set_peak_current(&mut self, current: PeakCurrent) {
        self.set(PEAK_CURRENT, current as u8);
    }

    /// The current through a lit pixel.
    pub fn peak_current(&self) -> PeakCurrent {
        PeakCurrent::of(*self.word)
    }

    fn set(&mut self, field: u8, bits: u8) {
        *self.word = *self.word & !field | bits;
    }
}

impl Sealed for Chip<'_> {}

impl Driver for Chip<'_> {
    fn set_brightness(&mut self, brightness: Brightness) {
        self.set(PWM, brightness.level());
    }

    fn set_power(&mut self, on: bool) {
        self.set(AWAKE, if on { AWAKE } else { 0 });
    }

    fn brightness(&self) -> Brightness {
        Brightness::new(*self.word & PWM)
    }

    fn is_on(&self) -> bool {
        *self.word & AWAKE != 0
    }

    fn refresh(&mut self) {
        *self.due |= Due::REFRESH;
    }
}
