//! What every display does, whatever its family.

use crate::brightness::Brightness;
use crate::error::{OutOfRange, Overflow};
use crate::power::BeyondLimit;

/// Keeps a trait closed to other crates, so that it can grow.
pub trait Sealed {}

/// The settings that all families share. Drivers have them, and so do the views that hold a driver.
///
/// Like drawing, these methods change only RAM. The next flush sends the changes. Only this crate
/// can implement this trait.
///
/// ```
/// use ledchain::prelude::*;
///
/// fn sleep<D: Driver + Flush>(display: &mut D) -> Result<(), D::Error> {
///     display.set_power(false); // the picture stays in the chips
///     display.flush()
/// }
/// ```
pub trait Driver: Sealed {
    /// Sets the brightness.
    fn set_brightness(&mut self, brightness: Brightness);

    /// Switches the display on, or puts it into shutdown or sleep. The picture is kept. The display
    /// is on by default.
    fn set_power(&mut self, on: bool);

    /// The brightness that was set. [`Effect::FADE`](crate::sign::Effect::FADE) does not change it.
    ///
    /// If the chips differ, this is the brightness of the first chip, which is nearest the MCU. Of
    /// two joined displays, the left or top one is read.
    ///
    /// ```
    /// use ledchain::{Brightness, prelude::*};
    ///
    /// fn one_step_brighter(display: &mut impl Driver) {
    ///     display.set_brightness(Brightness::new(display.brightness().level() + 1));
    /// }
    /// ```
    fn brightness(&self) -> Brightness;

    /// Whether the display is switched on. If the chips differ, this reads the first chip.
    fn is_on(&self) -> bool;

    /// Makes the next flush rewrite every register, without a flicker.
    ///
    /// Use it to fix registers that noise or a drop in the supply voltage has corrupted. The driver
    /// cannot detect that, because the chips cannot be read. Call it every few seconds, and after
    /// you switch the display's supply on. You do not need it after a failed or cancelled flush.
    ///
    /// If the same flush also dims an HCMS, that display is dark while its dots are loaded.
    fn refresh(&mut self);
}

/// A display that has a bus. This trait names the error type that [`Flush`] and [`FlushAsync`]
/// share.
///
/// ```
/// use ledchain::{Connected, prelude::*};
///
/// fn greet<D: Surface + Connected>(display: &mut D) -> Result<(), D::Error> {
///     display.print("Hi")?; // `Overflow` converts into `D::Error`
///     Ok(())
/// }
/// ```
pub trait Connected: Driver {
    /// The error of a flush: an [`Error`](crate::Error) that holds the HAL's own error.
    type Error: core::error::Error + From<Overflow> + From<OutOfRange> + From<BeyondLimit>;
}

/// Sends what changed over a blocking `SpiDevice`.
///
/// ```
/// use ledchain::prelude::*;
///
/// fn count<D: Surface + Flush>(display: &mut D, value: u32) -> Result<(), D::Error> {
///     display.print(value).ok();
///     display.flush()
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be flushed",
    label = "needs a blocking `SpiDevice`",
    note = "give a bare `SpiBus` its chip select with `ExclusiveDevice::new(bus, cs, delay)` of embedded-hal-bus; on an async `SpiDevice`, call `flush_async`",
    note = "HCMS also needs an `OutputPin` for RS, and a `Join` or `Stack` one error type for both buses",
    note = "for a field, a plane or some chips, flush the display that they are part of",
    note = "a `MixedChain` takes a `Max7219` and then a MAX695x, both made with `new(())`"
)]
pub trait Flush: Connected {
    /// Sends the difference between what was drawn and what the chips hold.
    ///
    /// The first flush writes every register, so you do not need to initialise the chips.
    ///
    /// # Errors
    /// If the bus or a pin fails. The picture is not lost: the next flush rewrites every register.
    fn flush(&mut self) -> Result<(), Self::Error>;
}

/// Sends what changed over an async `SpiDevice`.
///
/// ```
/// use ledchain::prelude::*;
///
/// async fn count<D: Surface + FlushAsync>(display: &mut D, value: u32) -> Result<(), D::Error> {
///     display.print(value).ok();
///     display.flush_async().await
/// }
/// ```
#[cfg(feature = "async")]
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be flushed asynchronously",
    label = "needs an `SpiDevice` of embedded-hal-async",
    note = "give a bare `SpiBus` its chip select with `ExclusiveDevice::new(bus, cs, delay)` of embedded-hal-bus, with its `async` feature; on a blocking `SpiDevice`, call `flush`",
    note = "HCMS also needs an `OutputPin` for RS, and a `Join` or `Stack` one error type for both buses",
    note = "for a field, a plane or some chips, flush the display that they are part of",
    note = "a `MixedChain` takes a `Max7219` and then a MAX695x, both made with `new(())`"
)]
pub trait FlushAsync: Connected {
    /// Sends the same bytes as [`Flush::flush`].
    ///
    /// If the future is dropped, the next flush rewrites every register. **Flush again soon.** With
    /// some buses, such as Embassy's shared bus, the chips latch the incomplete word. On a MAX7219,
    /// that word can start the display test, which draws 310 mA for each chip until the next flush.
    /// On a MAX695x, it can write to address 06, which is reserved for the factory and which no
    /// flush rewrites.
    ///
    /// So let each flush finish. Put a time-out around the wait between two flushes, not around a
    /// flush. See [A flush was cancelled](crate::manual::troubleshooting#a-flush-was-cancelled).
    ///
    /// # Errors
    /// As for [`Flush::flush`].
    fn flush_async(&mut self) -> impl Future<Output = Result<(), Self::Error>>;
}

impl<D: Sealed + ?Sized> Sealed for &mut D {}

impl<D: Driver + ?Sized> Driver for &mut D {
    fn set_brightness(&mut self, brightness: Brightness) {
        D::set_brightness(self, brightness);
    }

    fn set_power(&mut self, on: bool) {
        D::set_power(self, on);
    }

    fn brightness(&self) -> Brightness {
        D::brightness(self)
    }

    fn is_on(&self) -> bool {
        D::is_on(self)
    }

    fn refresh(&mut self) {
        D::refresh(self);
    }
}

impl<D: Connected + ?Sized> Connected for &mut D {
    type Error = D::Error;
}

#[diagnostic::do_not_recommend]
impl<D: Flush + ?Sized> Flush for &mut D {
    fn flush(&mut self) -> Result<(), D::Error> {
        D::flush(self)
    }
}

#[cfg(feature = "async")]
#[diagnostic::do_not_recommend]
impl<D: FlushAsync + ?Sized> FlushAsync for &mut D {
    fn flush_async(&mut self) -> impl Future<Output = Result<(), D::Error>> {
        D::flush_async(self)
    }
}
