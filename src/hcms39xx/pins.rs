//! RS, and the pins that a board may strap instead.

use core::convert::Infallible;
use core::fmt;

use embedded_hal::digital::{OutputPin, PinState};

/// The pins of a display that has more than RS wired to the MCU.
///
/// ```
/// use ledchain::hcms39xx::{Hcms39xx, Pins, Strapped};
/// # let spi = ledchain::sim::HcmsModel::new(8);
/// # let (rs, blank) = (spi.rs(), spi.blank());
///
/// let pins = Pins { rs, reset: Strapped, blank, sel: Strapped };
/// let mut display = Hcms39xx::<_, _, 8>::new(spi, pins);
/// display.set_blank(true);
/// ```
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Pins<RS, RESET = Strapped, BLANK = Strapped, SEL = Strapped> {
    /// Register select.
    pub rs: RS,
    /// RESET, or [`Strapped`] if the board drives it. In that case, it is best wired to the board's
    /// power-on reset; otherwise tie it high. A flush sets this pin high, and
    /// [`reset`](super::Hcms39xx::reset) pulses it.
    ///
    /// **Wait until a power-on reset has ended before the first flush.** A flush while RESET is low is
    /// lost, with no error. The display then stays dark until you call
    /// [`refresh`](crate::Driver::refresh) and flush again. [The manual](crate::manual::hcms39xx#reset)
    /// says how long to wait.
    pub reset: RESET,
    /// BLANK, or [`Strapped`] if the board ties it low.
    pub blank: BLANK,
    /// SEL, or [`Strapped`] if the board ties it to a level. High selects the internal oscillator.
    pub sel: SEL,
}

/// Takes the place of a pin that is not wired to the MCU. The board drives that pin, or ties it to
/// a fixed level.
///
/// ```
/// use ledchain::hcms39xx::{Pins, Strapped};
/// # let model = ledchain::sim::HcmsModel::new(8);
/// # let (rs, reset) = (model.rs(), model.reset());
///
/// // Only RS and RESET are wired to the MCU.
/// let pins = Pins { rs, reset, blank: Strapped, sel: Strapped };
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Strapped;

/// The clock source of the display, which the SEL pin selects.
///
/// ```
/// use ledchain::hcms39xx::{Hcms39xx, Oscillator, Pins, Strapped};
/// # let spi = ledchain::sim::HcmsModel::new(8);
/// # let (rs, sel) = (spi.rs(), spi.sel());
///
/// let pins = Pins { rs, reset: Strapped, blank: Strapped, sel };
/// let mut driver = Hcms39xx::<_, _, 8>::new(spi, pins);
/// driver.set_oscillator(Oscillator::External);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Oscillator {
    /// The display's own oscillator. The clock is also output on the OSC pin, so this display can
    /// be the master of others.
    Internal,
    /// A clock that comes in on the OSC pin, for example from a master display.
    External,
}

/// Which of the [`Pins`] failed, with the HAL's own error.
///
/// ```
/// use ledchain::hcms39xx::{Hcms39xx, PinError, Pins, Strapped};
/// use ledchain::{Error, prelude::*, sim::HcmsModel};
///
/// let model = HcmsModel::new(8);
/// let pins = Pins { rs: model.rs(), reset: model.reset(), blank: Strapped, sel: Strapped };
/// let mut driver = Hcms39xx::<_, _, 8>::new(model.clone(), pins);
///
/// model.fail_pin(0);
/// assert!(matches!(driver.flush(), Err(Error::Pin(PinError::Reset(_)))));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum PinError<RS, RESET = Infallible, BLANK = Infallible, SEL = Infallible> {
    /// RS.
    Rs(RS),
    /// RESET.
    Reset(RESET),
    /// BLANK.
    Blank(BLANK),
    /// SEL.
    Sel(SEL),
}

impl<RS: fmt::Debug, RESET: fmt::Debug, BLANK: fmt::Debug, SEL: fmt::Debug> fmt::Display
    for PinError<RS, RESET, BLANK, SEL>
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Rs(error) => write!(f, "RS failed: {error:?}"),
            Self::Reset(error) => write!(f, "RESET failed: {error:?}"),
            Self::Blank(error) => write!(f, "BLANK failed: {error:?}"),
            Self::Sel(error) => write!(f, "SEL failed: {error:?}"),
        }
    }
}

impl<RS: fmt::Debug, RESET: fmt::Debug, BLANK: fmt::Debug, SEL: fmt::Debug> core::error::Error
    for PinError<RS, RESET, BLANK, SEL>
{
}

/// A pin and the level it is to have. No other crate can name it, which seals the traits below.
#[derive(Clone, Copy, Debug)]
pub enum Drive {
    Rs(PinState),
    Reset(PinState),
    Blank(PinState),
    Sel(PinState),
}

/// An `OutputPin`, or [`Strapped`]. Only this crate can implement it.
///
/// ```
/// use ledchain::hcms39xx::{OptionalPin, Pins, Strapped};
///
/// // Works for boards with and without a wire to RESET.
/// fn pins<RS, RESET: OptionalPin>(rs: RS, reset: RESET) -> Pins<RS, RESET> {
///     Pins { rs, reset, blank: Strapped, sel: Strapped }
/// }
/// ```
pub trait OptionalPin {
    /// The pin's own error.
    type Error: fmt::Debug;

    // It takes no `self`, so that it cannot hide a method of a user's trait. The bound allows `dyn`.
    #[doc(hidden)]
    fn drive_optional_pin(pin: &mut Self, drive: Drive) -> Result<(), Self::Error>
    where
        Self: Sized;
}

impl<P: OutputPin> OptionalPin for P {
    type Error = P::Error;

    fn drive_optional_pin(pin: &mut Self, drive: Drive) -> Result<(), P::Error> {
        let (Drive::Rs(level) | Drive::Reset(level) | Drive::Blank(level) | Drive::Sel(level)) =
            drive;
        pin.set_state(level)
    }
}

impl OptionalPin for Strapped {
    type Error = Infallible;

    fn drive_optional_pin(_: &mut Self, _: Drive) -> Result<(), Infallible> {
        Ok(())
    }
}

/// The pins of a display: an `OutputPin` for RS alone, or [`Pins`]. Only this crate can
/// implement it.
///
/// ```
/// use embedded_hal::spi::SpiDevice;
/// use ledchain::hcms39xx::{ControlPins, Hcms39xx};
/// use ledchain::{Error, prelude::*};
///
/// fn greet<S: SpiDevice, P: ControlPins>(spi: S, pins: P) -> Result<(), Error<S::Error, P::Error>> {
///     let mut display = Hcms39xx::<_, _, 8>::new(spi, pins).characters();
///     display.print("Hello")?;
///     display.flush()
/// }
/// ```
pub trait ControlPins {
    /// The error of RS alone, or a [`PinError`].
    type Error: fmt::Debug;

    // It takes no `self`, so that it cannot hide a method of a user's trait. The bound allows `dyn`.
    #[doc(hidden)]
    fn drive_control_pin(pins: &mut Self, drive: Drive) -> Result<(), Self::Error>
    where
        Self: Sized;
}

impl<RS: OutputPin> ControlPins for RS {
    type Error = RS::Error;

    fn drive_control_pin(pins: &mut Self, drive: Drive) -> Result<(), RS::Error> {
        match drive {
            Drive::Rs(level) => pins.set_state(level),
            _ => Ok(()),
        }
    }
}

impl<RS: OutputPin, RESET: OptionalPin, BLANK: OptionalPin, SEL: OptionalPin> ControlPins
    for Pins<RS, RESET, BLANK, SEL>
{
    type Error = PinError<RS::Error, RESET::Error, BLANK::Error, SEL::Error>;

    fn drive_control_pin(pins: &mut Self, drive: Drive) -> Result<(), Self::Error> {
        match drive {
            Drive::Rs(level) => pins.rs.set_state(level).map_err(PinError::Rs),
            Drive::Reset(_) => {
                RESET::drive_optional_pin(&mut pins.reset, drive).map_err(PinError::Reset)
            }
            Drive::Blank(_) => {
                BLANK::drive_optional_pin(&mut pins.blank, drive).map_err(PinError::Blank)
            }
            Drive::Sel(_) => SEL::drive_optional_pin(&mut pins.sel, drive).map_err(PinError::Sel),
        }
    }
}
