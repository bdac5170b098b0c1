//! The buffered driver.

use core::ops::RangeBounds;

use embedded_hal::spi::{ErrorType, SpiDevice};

use super::chip::Chip;
use super::command::{CodeB, Command};
use crate::brightness::Brightness;
use crate::chain::flush::{self, buffer};
use crate::chain::word::check_chain;
use crate::driver::{Connected, Driver, Flush, Sealed};
use crate::error::{Error, OutOfRange};
use crate::max_registers::controls::Control;
use crate::max_registers::digit_set::DigitSet;
use crate::segments::{Digit, Segments, coded};
use crate::support::range::checked;

/// A chain of `N` MAX7219s or MAX7221s; chip 0 is nearest the MCU.
///
/// To draw, turn it into a surface: [`matrix`](Self::matrix) gives a
/// [`Matrix`](crate::pixels::Matrix), and [`digits`](Self::digits) gives
/// [`Digits`](crate::digits::Digits). Their pages list all their methods, such as
/// [`print`](crate::Surface::print).
///
/// ```
/// use ledchain::pixels::{Layout, Wiring};
/// use ledchain::{digits::DigitLayout, max7219::Max7219, prelude::*};
/// # let (spi_a, spi_b) = (ledchain::sim::MaxModel::max7219(4), ledchain::sim::MaxModel::max7219(1));
///
/// let mut panel = Max7219::<_, 4>::new(spi_a).matrix(Layout::row(Wiring::FC16));
/// panel.print("Hello")?;
/// panel.flush()?;
///
/// let mut board = Max7219::<_, 1>::new(spi_b).digits(DigitLayout::RIGHT_TO_LEFT);
/// board.print(1234)?;
/// board.flush()?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// The display starts blank and switched on, at brightness 3, with eight digits scanned.
/// [The manual](crate::manual::max7219) shows the wiring.
///
/// A chain of no chips does not compile:
///
/// ```compile_fail,E0080
/// let chain = ledchain::max7219::Max7219::<_, 0>::new(());
/// ```
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Max7219<SPI, const N: usize> {
    spi: SPI,
    pub(crate) chips: [Chip; N],
}

impl<SPI, const N: usize> Max7219<SPI, N> {
    /// Creates a driver on `spi`. It sends nothing until the first flush.
    pub const fn new(spi: SPI) -> Self {
        const { check_chain::<Command>(N) };
        Self {
            spi,
            chips: [Chip::NEW; N],
        }
    }

    /// Returns the SPI device. The chips keep their picture.
    pub fn release(self) -> SPI {
        self.spi
    }

    /// Selects one chip, so that you can change its settings or draw on it separately.
    ///
    /// # Errors
    /// If there is no such chip.
    pub fn chip(&mut self, index: usize) -> Result<Chips<'_>, OutOfRange> {
        self.chips(index..=index)
    }

    /// Selects a range of chips, so that you can change their settings or draw on them separately.
    /// Use it for a chain that has both digit boards and matrix modules.
    ///
    /// ```
    /// use ledchain::{digits::DigitLayout, max7219::Max7219, prelude::*};
    /// use ledchain::pixels::{Layout, Wiring};
    /// # let spi = ledchain::sim::MaxModel::max7219(5);
    ///
    /// let mut chain = Max7219::<_, 5>::new(spi);
    /// chain.chips(0..4)?.matrix(Layout::row(Wiring::FC16)).print("Lap")?;
    /// chain.chip(4)?.digits(DigitLayout::RIGHT_TO_LEFT).print("1.32.07")?;
    /// chain.flush()?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the range goes beyond the end of the chain.
    #[cfg_attr(target_arch = "avr", inline(never))] // See "Lost products" in docs/avr.md.
    pub fn chips(&mut self, range: impl RangeBounds<usize>) -> Result<Chips<'_>, OutOfRange> {
        let range = checked(range, N)?;
        Ok(Chips(self.chips.get_mut(range).unwrap_or_default()))
    }

    /// Sets the scan limit of the whole chain, as [`Chips::set_scan_limit`] does.
    pub fn set_scan_limit(&mut self, last: Digit) {
        Chips(&mut self.chips).set_scan_limit(last);
    }

    /// Starts or ends the display test of the whole chain, as [`Chips::set_test`] does.
    pub fn set_test(&mut self, on: bool) {
        Chips(&mut self.chips).set_test(on);
    }

    /// The last digit that chip 0 scans.
    pub fn scan_limit(&self) -> Digit {
        first(&self.chips).controls.scan_limit()
    }

    /// Whether chip 0 is in display test.
    pub fn is_testing(&self) -> bool {
        first(&self.chips).controls.is_testing()
    }

    /// The segments that are set on a digit of chip 0. For a decoded digit, these are the segments
    /// of its character.
    pub fn segments(&self, digit: Digit) -> Segments {
        Segments::from_bits_retain(first(&self.chips).lit().0[digit as usize])
    }
}

impl<SPI, const N: usize> Sealed for Max7219<SPI, N> {}

impl<SPI, const N: usize> Driver for Max7219<SPI, N> {
    fn set_brightness(&mut self, brightness: Brightness) {
        Chips(&mut self.chips).set_brightness(brightness);
    }

    fn set_power(&mut self, on: bool) {
        Chips(&mut self.chips).set_power(on);
    }

    fn brightness(&self) -> Brightness {
        first(&self.chips).controls.brightness()
    }

    fn is_on(&self) -> bool {
        first(&self.chips).controls.is_on()
    }

    fn refresh(&mut self) {
        Chips(&mut self.chips).refresh();
    }
}

impl<SPI: ErrorType, const N: usize> Connected for Max7219<SPI, N> {
    type Error = Error<SPI::Error>;
}

#[diagnostic::do_not_recommend]
impl<SPI: SpiDevice, const N: usize> Flush for Max7219<SPI, N> {
    fn flush(&mut self) -> Result<(), Self::Error> {
        flush::flush(&mut self.spi, &mut self.chips[..], &mut buffer::<N>())
    }
}

#[cfg(feature = "async")]
#[diagnostic::do_not_recommend]
impl<SPI: embedded_hal_async::spi::SpiDevice, const N: usize> crate::driver::FlushAsync
    for Max7219<SPI, N>
{
    async fn flush_async(&mut self) -> Result<(), Self::Error> {
        flush::flush_async(&mut self.spi, &mut self.chips[..], &mut buffer::<N>()).await
    }
}

/// Some of the chips of a [`Max7219`]. Every setter applies to each of them. Every getter reads the
/// first of them. If the range is empty, getters return the values of a new driver.
///
/// ```
/// use ledchain::{Brightness, max7219::Max7219, prelude::*};
/// # let spi = ledchain::sim::MaxModel::max7219(4);
///
/// let mut driver = Max7219::<_, 4>::new(spi);
/// driver.chips(2..)?.set_brightness(Brightness::MIN);
/// driver.flush()?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Chips<'a>(pub(crate) &'a mut [Chip]);

impl Chips<'_> {
    /// Scans the digits from 0 to `last`. With fewer digits, each is brighter. Fewer than four
    /// digits need a [lower current](super::power::max_segment_current_ua).
    pub fn set_scan_limit(&mut self, last: Digit) {
        self.set(Control::ScanLimit, last as u8);
    }

    /// Lights every LED at full brightness, even after `set_power(false)`. The picture is kept.
    pub fn set_test(&mut self, on: bool) {
        self.set(Control::DisplayTest, on.into());
    }

    /// Shows raw segments on a digit, and turns its decoding off.
    #[cfg_attr(target_arch = "avr", inline(never))] // See "Lost products" in docs/avr.md.
    pub fn set_segments(&mut self, digit: Digit, segments: Segments) {
        for chip in self.0.iter_mut() {
            chip.draw_on(DigitSet::only(digit as usize)).0[digit as usize] = segments.bits();
        }
    }

    /// Shows a character of the chip's own font on a digit, and turns its decoding on.
    ///
    /// If you later draw on that digit, its decoding is turned off and it starts blank. The data
    /// and the decode mode are sent in separate words, so a digit looks wrong for a moment when its
    /// decoding changes.
    #[cfg_attr(target_arch = "avr", inline(never))] // See "Lost products" in docs/avr.md.
    pub fn set_code_b(&mut self, digit: Digit, character: CodeB, point: bool) {
        for chip in self.0.iter_mut() {
            chip.set_coded(digit as usize, coded(character.0, point));
        }
    }

    /// The last digit that the first chip scans.
    pub fn scan_limit(&self) -> Digit {
        first(self.0).controls.scan_limit()
    }

    /// Whether the first chip is in display test.
    pub fn is_testing(&self) -> bool {
        first(self.0).controls.is_testing()
    }

    /// The segments that are set on a digit of the first chip. For a decoded digit, these are the
    /// segments of its character.
    pub fn segments(&self, digit: Digit) -> Segments {
        Segments::from_bits_retain(first(self.0).lit().0[digit as usize])
    }

    #[cfg_attr(target_arch = "avr", inline(never))] // See "Lost products" in docs/avr.md.
    fn set(&mut self, control: Control, data: u8) {
        for chip in self.0.iter_mut() {
            chip.controls.set(control, data);
        }
    }
}

/// The chip that getters read.
fn first(chips: &[Chip]) -> &Chip {
    chips.first().unwrap_or(&Chip::NEW)
}

impl Sealed for Chips<'_> {}

impl Driver for Chips<'_> {
    #[cfg_attr(target_arch = "avr", inline(never))] // See "Lost products" in docs/avr.md.
    fn set_brightness(&mut self, brightness: Brightness) {
        for chip in self.0.iter_mut() {
            chip.controls.set_brightness(brightness);
        }
    }

    fn set_power(&mut self, on: bool) {
        self.set(Control::Shutdown, on.into());
    }

    fn brightness(&self) -> Brightness {
        first(self.0).controls.brightness()
    }

    fn is_on(&self) -> bool {
        first(self.0).controls.is_on()
    }

    #[cfg_attr(target_arch = "avr", inline(never))] // See "Lost products" in docs/avr.md.
    fn refresh(&mut self) {
        for chip in self.0.iter_mut() {
            chip.controls.refresh();
        }
    }
}
