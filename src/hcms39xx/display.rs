//! The buffered driver.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{OutputPin, PinState};
use embedded_hal::spi::{ErrorType, SpiDevice};

use super::chip::Chip;
use super::control::{self, DataOut, PRESCALER, PeakCurrent, Prescaler, SIMULTANEOUS};
use super::pins::{ControlPins, Drive, Levels, OptionalPin, Oscillator, Pins};
use super::registers::{Due, Registers};
use crate::brightness::Brightness;
use crate::driver::{Connected, Driver, Flush, Sealed};
use crate::error::{Error, OutOfRange};

/// A cascade of `CHARS` characters. `PINS` is the RS pin, or [`Pins`].
///
/// To draw, turn it into a surface: [`characters`](Self::characters) and
/// [`two_rows`](Self::two_rows) give [`Characters`](crate::pixels::Characters). Its page lists all
/// that it does, from [`print`](crate::Surface::print) on.
///
/// ```
/// use ledchain::{hcms39xx::Hcms39xx, prelude::*};
/// # let spi = ledchain::sim::HcmsModel::new(8);
/// # let rs = spi.rs();
///
/// let mut display = Hcms39xx::<_, _, 8>::new(spi, rs).characters();
/// display.print((1013, " hPa"))?;
/// display.flush()?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// It starts blank and on, at brightness 12 and 9.3 mA: a third of full brightness.
/// [The manual](crate::manual::hcms39xx) has the wiring.
///
/// A length that is not a multiple of 4 does not compile:
///
/// ```compile_fail,E0080
/// let display = ledchain::hcms39xx::Hcms39xx::<_, _, 6>::new((), ());
/// ```
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Hcms39xx<SPI, PINS, const CHARS: usize> {
    spi: SPI,
    pins: PINS,
    pub(crate) registers: Registers<CHARS>,
}

impl<SPI, PINS, const CHARS: usize> Hcms39xx<SPI, PINS, CHARS> {
    /// A driver on `spi` and `pins`. Touches no pin.
    pub const fn new(spi: SPI, pins: PINS) -> Self {
        const { control::ics(CHARS) };
        Self {
            spi,
            pins,
            registers: Registers::new(),
        }
    }

    /// Gives the SPI device and the pins back. The display keeps its picture.
    pub fn release(self) -> (SPI, PINS) {
        (self.spi, self.pins)
    }

    /// One IC, to set by itself. IC 0 drives the four rightmost characters.
    ///
    /// # Errors
    /// If there is no such IC.
    pub fn chip(&mut self, index: usize) -> Result<Chip<'_>, OutOfRange> {
        let (words, _) = self.registers.words0.wanted_and_sent();
        let due = &mut self.registers.due;
        let count = words.len();
        let word = words
            .iter_mut()
            .nth_back(index)
            .ok_or(OutOfRange { index, count })?;
        Ok(Chip { word, due })
    }

    /// Sets the current through a lit pixel.
    pub fn set_peak_current(&mut self, current: PeakCurrent) {
        self.each(|mut chip| chip.set_peak_current(current));
    }

    /// The current through a lit pixel; IC 0's, if the ICs differ.
    pub fn peak_current(&self) -> PeakCurrent {
        PeakCurrent::of(self.registers.words0.nearest())
    }

    /// Sets what an external oscillator is divided by.
    pub fn set_prescaler(&mut self, prescaler: Prescaler) {
        self.registers.set_word1(PRESCALER, prescaler as u8);
    }

    /// What an external oscillator is divided by.
    pub fn prescaler(&self) -> Prescaler {
        match self.registers.word1 & PRESCALER {
            0 => Prescaler::Div1,
            _ => Prescaler::Div8,
        }
    }

    /// Sets how the ICs pass control words on. In simultaneous mode a setting for the whole cascade
    /// costs one byte; for settings that differ, the driver passes through serial mode by itself.
    pub fn set_data_out(&mut self, data_out: DataOut) {
        self.registers.set_word1(SIMULTANEOUS, data_out as u8);
    }

    /// How the ICs pass control words on between flushes.
    pub fn data_out(&self) -> DataOut {
        match self.registers.word1 & SIMULTANEOUS {
            0 => DataOut::Serial,
            _ => DataOut::Simultaneous,
        }
    }

    fn each(&mut self, set: impl Fn(Chip<'_>)) {
        let (words, _) = self.registers.words0.wanted_and_sent();
        let due = &mut self.registers.due;
        for word in words {
            set(Chip { word, due });
        }
    }
}

impl<SPI, RS, RESET, BLANK: OutputPin, SEL, const CHARS: usize>
    Hcms39xx<SPI, Pins<RS, RESET, BLANK, SEL>, CHARS>
{
    /// Darkens the display by its BLANK pin, at the next flush. The picture is kept.
    pub fn set_blank(&mut self, blank: bool) {
        self.registers.set_level(Levels::BLANK, blank);
    }

    /// What [`set_blank`](Self::set_blank) last set; `false` at first.
    pub fn is_blanked(&self) -> bool {
        self.registers.levels.contains(Levels::BLANK)
    }
}

impl<SPI, RS, RESET, BLANK, SEL: OutputPin, const CHARS: usize>
    Hcms39xx<SPI, Pins<RS, RESET, BLANK, SEL>, CHARS>
{
    /// Chooses the oscillator by the SEL pin, at the next flush. Internal by default.
    pub fn set_oscillator(&mut self, oscillator: Oscillator) {
        let external = oscillator == Oscillator::External;
        self.registers.set_level(Levels::EXTERNAL_CLOCK, external);
    }

    /// The oscillator that the SEL pin chooses.
    pub fn oscillator(&self) -> Oscillator {
        match self.registers.levels.contains(Levels::EXTERNAL_CLOCK) {
            false => Oscillator::Internal,
            true => Oscillator::External,
        }
    }
}

impl<SPI, RS, RESET, BLANK, SEL, const CHARS: usize>
    Hcms39xx<SPI, Pins<RS, RESET, BLANK, SEL>, CHARS>
where
    SPI: ErrorType,
    RS: OutputPin,
    RESET: OutputPin,
    BLANK: OptionalPin,
    SEL: OptionalPin,
{
    /// Pulses RESET, which puts the display to sleep at once and needs no bus. The driver keeps its
    /// picture and settings, and the next flush restores them all.
    ///
    /// It does not compile where RESET is not a pin:
    ///
    /// ```compile_fail,E0599
    /// # use ledchain::hcms39xx::{Hcms39xx, Pins, Strapped};
    /// # let spi = ledchain::sim::HcmsModel::new(8);
    /// # let (rs, delay) = (spi.rs(), embedded_hal_mock::eh1::delay::NoopDelay::new());
    /// let pins = Pins { rs, reset: Strapped, blank: Strapped, sel: Strapped };
    /// Hcms39xx::<_, _, 8>::new(spi, pins).reset(delay);
    /// ```
    ///
    /// # Errors
    /// If the pin fails. The next flush raises it and restores the display all the same.
    pub fn reset(&mut self, mut delay: impl DelayNs) -> Result<(), <Self as Connected>::Error> {
        /// The least time that RESET is low (trstl, AC Timing Characteristics).
        const LOW_NS: u32 = 50;

        self.refresh();
        let mut drive = |level: PinState| self.pins.drive(Drive::Reset(level)).map_err(Error::Pin);
        drive(PinState::Low)?;
        delay.delay_ns(LOW_NS);
        drive(PinState::High)
    }
}

impl<SPI, PINS: ControlPins, const CHARS: usize> Hcms39xx<SPI, PINS, CHARS> {
    /// Starts a flush and returns its steps. BLANK takes light away, so it rises first.
    fn begin(&mut self) -> Result<Due, PINS::Error> {
        let (due, levels) = (self.registers.plan(), self.registers.levels);
        // If this flush does not finish, the next one starts over, and still owes its dimming.
        self.registers.due = Due::REFRESH | due & Due::EARLY;
        if due.contains(Due::PINS) {
            if levels.contains(Levels::BLANK) {
                self.pins.drive(Drive::Blank(PinState::High))?;
            }
            let internal = !levels.contains(Levels::EXTERNAL_CLOCK);
            self.pins.drive(Drive::Sel(internal.into()))?;
            self.pins.drive(Drive::Reset(PinState::High))?;
        }
        Ok(due)
    }

    /// BLANK is released last, so that junk is never lit.
    fn finish(&mut self, due: Due) -> Result<(), PINS::Error> {
        if due.contains(Due::PINS) && !self.registers.levels.contains(Levels::BLANK) {
            self.pins.drive(Drive::Blank(PinState::Low))?;
        }
        self.registers.due = Due::empty();
        Ok(())
    }
}

impl<SPI, PINS, const CHARS: usize> Sealed for Hcms39xx<SPI, PINS, CHARS> {}

impl<SPI, PINS, const CHARS: usize> Driver for Hcms39xx<SPI, PINS, CHARS> {
    fn set_brightness(&mut self, brightness: Brightness) {
        self.each(|mut chip| chip.set_brightness(brightness));
    }

    fn set_power(&mut self, on: bool) {
        self.each(|mut chip| chip.set_power(on));
    }

    fn brightness(&self) -> Brightness {
        Brightness::new(self.registers.words0.nearest() & control::PWM)
    }

    fn is_on(&self) -> bool {
        self.registers.words0.nearest() & control::AWAKE != 0
    }

    fn refresh(&mut self) {
        self.registers.due |= Due::REFRESH;
    }
}

impl<SPI: ErrorType, PINS: ControlPins, const CHARS: usize> Connected
    for Hcms39xx<SPI, PINS, CHARS>
{
    type Error = Error<SPI::Error, PINS::Error>;
}

#[diagnostic::do_not_recommend]
impl<SPI: SpiDevice, PINS: ControlPins, const CHARS: usize> Flush for Hcms39xx<SPI, PINS, CHARS> {
    fn flush(&mut self) -> Result<(), Self::Error> {
        let mut due = self.begin().map_err(Error::Pin)?;
        let mut room = [0; CHARS];
        while let Some((rs, bytes)) = self.registers.next_frame(&mut due, &mut room) {
            self.pins.drive(Drive::Rs(rs)).map_err(Error::Pin)?;
            self.spi.write(bytes).map_err(Error::Spi)?;
        }
        self.finish(due).map_err(Error::Pin)
    }
}

#[cfg(feature = "async")]
#[diagnostic::do_not_recommend]
impl<SPI: embedded_hal_async::spi::SpiDevice, PINS: ControlPins, const CHARS: usize>
    crate::driver::FlushAsync for Hcms39xx<SPI, PINS, CHARS>
{
    async fn flush_async(&mut self) -> Result<(), Self::Error> {
        let mut due = self.begin().map_err(Error::Pin)?;
        let mut room = [0; CHARS];
        while let Some((rs, bytes)) = self.registers.next_frame(&mut due, &mut room) {
            self.pins.drive(Drive::Rs(rs)).map_err(Error::Pin)?;
            self.spi.write(bytes).await.map_err(Error::Spi)?;
        }
        self.finish(due).map_err(Error::Pin)
    }
}
