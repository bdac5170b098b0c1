//! The buffered driver.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{OutputPin, PinState};
use embedded_hal::spi::{ErrorType, SpiDevice};

use super::bus;
use super::chip::Chip;
use super::control::{self, DataOut, PeakCurrent, Prescaler, Word0};
use super::pins::{ControlPins, Drive, OptionalPin, Oscillator, Pins};
use super::registers::{Registers, Stale};
use crate::brightness::Brightness;
use crate::driver::{Connected, Driver, Flush, Sealed};
use crate::error::{Error, OutOfRange};

/// A cascade of `CHARS` characters. `PINS` is the RS pin, or [`Pins`].
///
/// To draw, turn it into a surface: [`characters`](Self::characters) and
/// [`two_rows`](Self::two_rows) give [`Characters`](crate::pixels::Characters). Its page lists all
/// its methods, such as [`print`](crate::Surface::print).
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
/// The display starts blank and switched on, at brightness 12 and 9.3 mA. That is a third of full
/// brightness. [The manual](crate::manual::hcms39xx) shows the wiring.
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
    /// Whether BLANK is to be high.
    pub(super) blanked: bool,
    /// The oscillator that SEL is to select.
    oscillator: Oscillator,
    pub(crate) registers: Registers<CHARS>,
}

impl<SPI, PINS, const CHARS: usize> Hcms39xx<SPI, PINS, CHARS> {
    /// Creates a driver on `spi` and `pins`. It sends nothing yet, and changes no pin.
    pub const fn new(spi: SPI, pins: PINS) -> Self {
        const { control::ics(CHARS) };
        Self {
            spi,
            pins,
            blanked: false,
            oscillator: Oscillator::Internal,
            registers: Registers::new(),
        }
    }

    /// Returns the SPI device and the pins. The display keeps its picture.
    pub fn release(self) -> (SPI, PINS) {
        (self.spi, self.pins)
    }

    /// Selects one IC, so that you can change its settings separately. IC 0 drives the four
    /// rightmost characters.
    ///
    /// # Errors
    /// If there is no such IC.
    pub fn chip(&mut self, index: usize) -> Result<Chip<'_>, OutOfRange> {
        OutOfRange::check(index, Registers::<CHARS>::ICS)?;
        Ok(Chip {
            word: &mut self.registers.word0[index],
            faded_by: &mut self.registers.faded_by[index],
            stale: &mut self.registers.stale,
        })
    }

    /// Sets the current through a lit pixel.
    pub fn set_peak_current(&mut self, current: PeakCurrent) {
        self.set_each(|word| word.set_peak_current(current));
    }

    /// The current through a lit pixel. If the ICs differ, this reads IC 0.
    pub fn peak_current(&self) -> PeakCurrent {
        self.registers.word0[0].peak_current()
    }

    /// Sets the divisor for the frequency of an external oscillator.
    pub fn set_prescaler(&mut self, prescaler: Prescaler) {
        self.registers.word1.prescaler = prescaler;
    }

    /// The divisor for the frequency of an external oscillator.
    pub fn prescaler(&self) -> Prescaler {
        self.registers.word1.prescaler
    }

    /// Sets how the ICs pass control words on. In simultaneous mode, a setting for the whole
    /// cascade needs only one byte. When the ICs have different settings, the driver switches to
    /// serial mode to send them, and then switches back.
    pub fn set_data_out(&mut self, data_out: DataOut) {
        self.registers.word1.data_out = data_out;
    }

    /// How the ICs pass control words on between flushes.
    pub fn data_out(&self) -> DataOut {
        self.registers.word1.data_out
    }

    fn set_each(&mut self, set: impl FnMut(&mut Word0)) {
        self.registers.word0[..Registers::<CHARS>::ICS]
            .iter_mut()
            .for_each(set);
    }
}

impl<SPI, RS, RESET, BLANK: OutputPin, SEL, const CHARS: usize>
    Hcms39xx<SPI, Pins<RS, RESET, BLANK, SEL>, CHARS>
{
    /// Makes the display dark with its BLANK pin, at the next flush. The picture is kept.
    pub fn set_blank(&mut self, blank: bool) {
        if self.blanked != blank {
            self.blanked = blank;
            self.registers.stale |= Stale::PINS;
        }
    }

    /// The last value given to [`set_blank`](Self::set_blank). It starts as `false`.
    pub fn is_blanked(&self) -> bool {
        self.blanked
    }
}

impl<SPI, RS, RESET, BLANK, SEL: OutputPin, const CHARS: usize>
    Hcms39xx<SPI, Pins<RS, RESET, BLANK, SEL>, CHARS>
{
    /// Chooses the oscillator with the SEL pin, at the next flush. The default is the internal one.
    pub fn set_oscillator(&mut self, oscillator: Oscillator) {
        if self.oscillator != oscillator {
            self.oscillator = oscillator;
            self.registers.stale |= Stale::PINS;
        }
    }

    /// The oscillator that the SEL pin chooses.
    pub fn oscillator(&self) -> Oscillator {
        self.oscillator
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
    /// Pulses RESET, which puts the display to sleep immediately and does not use the bus. The
    /// driver keeps its picture and settings, and the next flush restores them all.
    ///
    /// It does not compile if RESET is [`Strapped`](super::Strapped):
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
    /// If the pin fails. The next flush still sets RESET high and restores the display.
    pub fn reset(&mut self, mut delay: impl DelayNs) -> Result<(), <Self as Connected>::Error> {
        /// The least time that RESET is low (trstl, AC Timing Characteristics).
        const LOW_NS: u32 = 50;

        self.refresh();
        let mut drive = |level: PinState| {
            ControlPins::drive_control_pin(&mut self.pins, Drive::Reset(level)).map_err(Error::Pin)
        };
        drive(PinState::Low)?;
        delay.delay_ns(LOW_NS);
        drive(PinState::High)
    }
}

impl<SPI, PINS: ControlPins, const CHARS: usize> Hcms39xx<SPI, PINS, CHARS> {
    /// Starts a flush, and returns what it has to send. BLANK takes light away, so it rises first.
    fn begin(&mut self) -> Result<Stale, PINS::Error> {
        let stale = self.registers.begin();
        if stale.contains(Stale::PINS) {
            if self.blanked {
                ControlPins::drive_control_pin(&mut self.pins, Drive::Blank(PinState::High))?;
            }
            let internal = self.oscillator == Oscillator::Internal;
            ControlPins::drive_control_pin(&mut self.pins, Drive::Sel(internal.into()))?;
            ControlPins::drive_control_pin(&mut self.pins, Drive::Reset(PinState::High))?;
        }
        Ok(stale)
    }

    /// Ends a flush whose every frame went out. BLANK is released last, so that junk is never lit.
    fn finish(&mut self, stale: Stale) -> Result<(), PINS::Error> {
        if stale.contains(Stale::PINS) && !self.blanked {
            ControlPins::drive_control_pin(&mut self.pins, Drive::Blank(PinState::Low))?;
        }
        self.registers.finish();
        Ok(())
    }
}

impl<SPI, PINS, const CHARS: usize> Sealed for Hcms39xx<SPI, PINS, CHARS> {}

impl<SPI, PINS, const CHARS: usize> Driver for Hcms39xx<SPI, PINS, CHARS> {
    fn set_brightness(&mut self, brightness: Brightness) {
        self.set_each(|word| word.set_brightness(brightness));
        self.registers.faded_by = [0; CHARS];
    }

    fn set_power(&mut self, on: bool) {
        self.set_each(|word| word.set_awake(on));
    }

    fn brightness(&self) -> Brightness {
        let shown = self.registers.word0[0].brightness();
        Brightness::new(shown.level() + self.registers.faded_by[0])
    }

    fn is_on(&self) -> bool {
        self.registers.word0[0].is_awake()
    }

    fn refresh(&mut self) {
        self.registers.stale |= Stale::REFRESH;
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
        let mut stale = self.begin().map_err(Error::Pin)?;
        let mut buffer = [0; CHARS];
        while let Some((rs, bytes)) = self.registers.next_frame(&mut stale, &mut buffer) {
            bus::write(&mut self.spi, &mut self.pins, rs, bytes)?;
        }
        self.finish(stale).map_err(Error::Pin)
    }
}

#[cfg(feature = "async")]
#[diagnostic::do_not_recommend]
impl<SPI: embedded_hal_async::spi::SpiDevice, PINS: ControlPins, const CHARS: usize>
    crate::driver::FlushAsync for Hcms39xx<SPI, PINS, CHARS>
{
    async fn flush_async(&mut self) -> Result<(), Self::Error> {
        let mut stale = self.begin().map_err(Error::Pin)?;
        let mut buffer = [0; CHARS];
        while let Some((rs, bytes)) = self.registers.next_frame(&mut stale, &mut buffer) {
            bus::write_async(&mut self.spi, &mut self.pins, rs, bytes).await?;
        }
        self.finish(stale).map_err(Error::Pin)
    }
}
