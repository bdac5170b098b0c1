//! The settings of one IC.

use super::control::{PeakCurrent, Word0};
use super::registers::Stale;
use crate::brightness::{Brightness, Fading};
use crate::driver::{Driver, Sealed};

/// One IC of an [`Hcms39xx`](super::Hcms39xx): four characters.
///
/// In an 8-character display, the left IC seems to supply the clock of the right IC. So switch both
/// on or off together. A refresh always covers the whole cascade.
///
/// ```
/// use ledchain::{Brightness, hcms39xx::Hcms39xx, prelude::*};
/// # let spi = ledchain::sim::HcmsModel::new(8);
/// # let rs = spi.rs();
///
/// let mut driver = Hcms39xx::<_, _, 8>::new(spi, rs);
/// driver.chip(0)?.set_brightness(Brightness::new(3)); // the four rightmost characters
/// driver.flush()?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Chip<'a> {
    pub(super) word: &'a mut Word0,
    pub(super) faded_by: &'a mut u8,
    pub(super) stale: &'a mut Stale,
}

impl Chip<'_> {
    /// Sets the current through a lit pixel.
    pub fn set_peak_current(&mut self, current: PeakCurrent) {
        self.word.set_peak_current(current);
    }

    /// The current through a lit pixel.
    pub fn peak_current(&self) -> PeakCurrent {
        self.word.peak_current()
    }

    pub(crate) fn fade(&mut self, fading: Fading) {
        let (shown, faded_by) = fading.apply(self.brightness());
        self.word.set_brightness(shown);
        *self.faded_by = faded_by;
    }
}

impl Sealed for Chip<'_> {}

impl Driver for Chip<'_> {
    fn set_brightness(&mut self, brightness: Brightness) {
        self.word.set_brightness(brightness);
        *self.faded_by = 0;
    }

    fn set_power(&mut self, on: bool) {
        self.word.set_awake(on);
    }

    fn brightness(&self) -> Brightness {
        Brightness::new(self.word.brightness().level() + *self.faded_by)
    }

    fn is_on(&self) -> bool {
        self.word.is_awake()
    }

    fn refresh(&mut self) {
        *self.stale |= Stale::REFRESH;
    }
}
