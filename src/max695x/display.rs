//! The buffered driver.

use core::slice;

use embedded_hal::spi::{ErrorType, SpiDevice};

use super::chip::Chip;
use super::command::{BlinkRate, Hex, Plane};
use crate::brightness::Brightness;
use crate::chain::flush::{self, buffer};
use crate::driver::{Connected, Driver, Flush, Sealed};
use crate::error::{Error, OutOfRange};
use crate::max_registers::controls::Control;
use crate::max_registers::digit_set::DigitSet;
use crate::segments::{Digit, Segments, coded};

/// The MAX6950, which drives five digits.
///
#[doc = include_str!("example.md")]
pub type Max6950<SPI> = Max695x<SPI, 5>;

/// The MAX6951, which drives eight digits.
///
#[doc = include_str!("example.md")]
pub type Max6951<SPI> = Max695x<SPI, 8>;

/// A [`Max6950`] or a [`Max6951`], alone on its chip select.
///
#[doc = include_str!("example.md")]
///
/// The display starts blank and switched on, at brightness 7, with all its digits scanned.
/// [The manual](crate::manual::max695x) shows the wiring.
///
/// Any other number of digits does not compile:
///
/// ```compile_fail,E0080
/// let chip = ledchain::max695x::Max695x::<_, 6>::new(());
/// ```
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Max695x<SPI, const DIGITS: usize> {
    spi: SPI,
    pub(crate) chip: Chip,
}

impl<SPI, const DIGITS: usize> Max695x<SPI, DIGITS> {
    /// Creates a driver on `spi`. It sends nothing until the first flush.
    pub const fn new(spi: SPI) -> Self {
        const {
            assert!(
                DIGITS == 5 || DIGITS == 8,
                "a MAX6950 has 5 digits and a MAX6951 has 8; set fewer in the DigitLayout"
            );
        }
        Self {
            spi,
            chip: Chip::new(DIGITS as u8),
        }
    }

    /// Returns the SPI device. The chip keeps its picture.
    pub fn release(self) -> SPI {
        self.spi
    }

    /// Scans the digits from 0 to `last`. With fewer digits, each is brighter. A MAX6950 may scan
    /// more digits than it has, to match the brightness of another chip.
    pub fn set_scan_limit(&mut self, last: Digit) {
        self.chip.controls.set(Control::ScanLimit, last as u8);
    }

    /// The last digit that is scanned.
    pub fn scan_limit(&self) -> Digit {
        self.chip.controls.scan_limit()
    }

    /// Lights every LED at about half brightness, even after `set_power(false)`. The picture is
    /// kept.
    pub fn set_test(&mut self, on: bool) {
        self.chip.controls.set(Control::DisplayTest, on.into());
    }

    /// Whether the chip is in display test.
    pub fn is_testing(&self) -> bool {
        self.chip.controls.is_testing()
    }

    /// Sets how fast the chip alternates between the planes. With `None`, it shows only P0.
    ///
    /// If you have not called this, the chip starts to blink slowly as soon as you make something
    /// blink, or draw on only one plane.
    pub fn set_blink_rate(&mut self, rate: Option<BlinkRate>) {
        self.chip.set_blink_rate(rate);
    }

    /// How fast the chip alternates between the planes, or `None` if blinking is off.
    pub fn blink_rate(&self) -> Option<BlinkRate> {
        self.chip.blink_rate()
    }

    /// Restarts the blink period with the last word of the next flush.
    ///
    /// To make several chips blink together, call it on each, and then flush them one after
    /// another. They stay synchronised only if they share a clock. If the same flush shuts the chip
    /// down, clears it or stops the blinking, the configuration register may be sent twice.
    pub fn sync_blink(&mut self) {
        self.chip.sync_blink = true;
    }

    /// Shows raw segments on a digit, and turns its decoding off.
    ///
    /// # Errors
    /// If the chip has no such digit.
    pub fn set_segments(
        &mut self,
        plane: Plane,
        digit: Digit,
        segments: Segments,
    ) -> Result<(), OutOfRange> {
        OutOfRange::check(digit as usize, DIGITS)?;
        let Planes { chip, plane } = Planes::new(&mut self.chip, plane);
        for registers in chip.draw_on(plane, DigitSet::only(digit as usize)) {
            registers.0[digit as usize] = segments.bits();
        }
        Ok(())
    }

    /// The segments that are set on a digit. For a decoded digit, these are the segments of its
    /// character. [`Plane::Both`] reads P0.
    ///
    /// # Errors
    /// If the chip has no such digit.
    pub fn segments(&self, plane: Plane, digit: Digit) -> Result<Segments, OutOfRange> {
        OutOfRange::check(digit as usize, DIGITS)?;
        let lit = self.chip.lit(plane);
        Ok(Segments::from_bits_retain(lit.0[digit as usize]))
    }

    /// Shows a character of the chip's own font on a digit, and turns its decoding on.
    ///
    /// The planes share the decode mode. So when the decoding of a digit changes, its other plane
    /// is set to zero. If you later draw on the digit, its decoding is turned off and it starts
    /// blank. The data and the decode mode are sent in separate words, so a digit looks wrong for a
    /// moment when its decoding changes.
    ///
    /// # Errors
    /// If the chip has no such digit.
    pub fn set_hex(
        &mut self,
        plane: Plane,
        digit: Digit,
        character: Hex,
        point: bool,
    ) -> Result<(), OutOfRange> {
        OutOfRange::check(digit as usize, DIGITS)?;
        let Planes { chip, plane } = Planes::new(&mut self.chip, plane);
        chip.set_coded(plane, digit as usize, coded(character.0, point));
        Ok(())
    }
}

impl<SPI, const DIGITS: usize> Sealed for Max695x<SPI, DIGITS> {}

impl<SPI, const DIGITS: usize> Driver for Max695x<SPI, DIGITS> {
    fn set_brightness(&mut self, brightness: Brightness) {
        self.chip.controls.set_brightness(brightness);
    }

    fn set_power(&mut self, on: bool) {
        self.chip.controls.set(Control::Shutdown, on.into());
    }

    fn brightness(&self) -> Brightness {
        self.chip.controls.brightness()
    }

    fn is_on(&self) -> bool {
        self.chip.controls.is_on()
    }

    fn refresh(&mut self) {
        self.chip.controls.refresh();
    }
}

impl<SPI: ErrorType, const DIGITS: usize> Connected for Max695x<SPI, DIGITS> {
    type Error = Error<SPI::Error>;
}

#[diagnostic::do_not_recommend]
impl<SPI: SpiDevice, const DIGITS: usize> Flush for Max695x<SPI, DIGITS> {
    fn flush(&mut self) -> Result<(), Self::Error> {
        let chips = slice::from_mut(&mut self.chip);
        flush::flush(&mut self.spi, chips, &mut buffer::<1>())
    }
}

#[cfg(feature = "async")]
#[diagnostic::do_not_recommend]
impl<SPI: embedded_hal_async::spi::SpiDevice, const DIGITS: usize> crate::driver::FlushAsync
    for Max695x<SPI, DIGITS>
{
    async fn flush_async(&mut self) -> Result<(), Self::Error> {
        let chips = slice::from_mut(&mut self.chip);
        flush::flush_async(&mut self.spi, chips, &mut buffer::<1>()).await
    }
}

/// One or both planes of a [`Max695x`]. The surface that [`plane`](crate::View::plane) returns
/// draws on them.
///
/// ```
/// use ledchain::max695x::{BlinkRate, Max6951, Plane};
/// use ledchain::{digits::DigitLayout, prelude::*};
/// # let spi = ledchain::sim::MaxModel::max6951();
///
/// let mut board = Max6951::new(spi).digits(DigitLayout::LEFT_TO_RIGHT);
/// board.plane(Plane::P0).print("DOOR")?;
/// board.plane(Plane::P1).print("OPEN")?;
/// board.driver_mut().set_blink_rate(Some(BlinkRate::Slow)); // the chip shows them in turn
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Planes<'a> {
    pub(crate) chip: &'a mut Chip,
    pub(crate) plane: Plane,
}

impl<'a> Planes<'a> {
    pub(crate) fn new(chip: &'a mut Chip, plane: Plane) -> Self {
        if plane != Plane::Both {
            chip.want_blink();
        }
        Self { chip, plane }
    }
}
