//! The buffered driver.

use embedded_hal::digital::{OutputPin, PinState};
use embedded_hal::spi::{ErrorType, SpiDevice};

use super::control::{
    self, AWAKE, DataOut, PEAK_CURRENT, PRESCALER, PWM, PeakCurrent, Prescaler, SIMULTANEOUS,
};
use super::pins::{ControlPins, Drive, Levels, Oscillator, Pins};
use super::registers::{Due, Registers};
use crate::brightness::Brightness;
use crate::driver::{Connected, Driver, Flush, Sealed};
use crate::error::{Error, OutOfRange};

/// A cascade of `CHARS` characters. `PINS` is the RS pin, or [`Pins`].
///
/// Turn it into a surface with [`characters`](Self::characters). It starts blank and on, at
/// brightness 12 and 9.3 mA: a third of full brightness.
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

    /// Sets what an external oscillator is divided by.
    pub fn set_prescaler(&mut self, prescaler: Prescaler) {
        self.registers.set_word1(PRESCALER, prescaler as u8);
    }

    /// Sets how the ICs pass control words on. In simultaneous mode a setting for the whole cascade
    /// costs one byte; for settings that differ, the driver passes through serial mode by itself.
    pub fn set_data_out(&mut self, data_out: DataOut) {
        self.registers.set_word1(SIMULTANEOUS, data_out as u8);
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
}

impl<SPI, RS, RESET, BLANK, SEL: OutputPin, const CHARS: usize>
    Hcms39xx<SPI, Pins<RS, RESET, BLANK, SEL>, CHARS>
{
    /// Chooses the oscillator by the SEL pin, at the next flush. Internal by default.
    pub fn set_oscillator(&mut self, oscillator: Oscillator) {
        let external = oscillator == Oscillator::External;
        self.registers.set_level(Levels::EXTERNAL_CLOCK, external);
    }
}

impl<SPI, PINS: ControlPins, const CHARS: usize> Hcms39xx<SPI, PINS, CHARS> {
    /// Starts a flush and returns its steps. BLANK takes light away, so it rises first.
    fn begin(&mut self) -> Result<Due, PINS::Error> {
        let (due, levels) = (self.registers.due, self.registers.levels);
        // If this flush does not finish, a torn frame may have latched any brightness.
        self.registers.due = Due::REFRESH | Due::EARLY;
        if due.contains(Due::PINS) {
            if levels.contains(Levels::BLANK) {
                self.pins.drive(Drive::Blank(PinState::High))?;
            }
            let internal = !levels.contains(Levels::EXTERNAL_CLOCK);
            self.pins.drive(Drive::Sel(internal.into()))?;
            self.pins.drive(Drive::Reset(PinState::High))?;
        }
        Ok(self.registers.plan(due))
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

    fn refresh(&mut self) {
        self.registers.due |= Due::REFRESH;
    }
}

impl<SPI: ErrorType, PINS: ControlPins, const CHARS: usize> Connected
    for Hcms39xx<SPI, PINS, CHARS>
{
    type Error = Error<SPI::Error, PINS::Error>;
}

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

/// One IC of an [`Hcms39xx`]: four characters.
///
/// In an 8-character part the left IC seems to clock the right one, so switch the power of both
/// together. A refresh always covers the whole cascade.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Chip<'a> {
    word: &'a mut u8,
    due: &'a mut Due,
}

impl Chip<'_> {
    /// Sets the current through a lit pixel.
    pub fn set_peak_current(&mut self, current: PeakCurrent) {
        self.set(PEAK_CURRENT, current as u8);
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

    fn refresh(&mut self) {
        *self.due |= Due::REFRESH;
    }
}
