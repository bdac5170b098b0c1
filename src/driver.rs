//! What every display does, whatever its family.

use crate::brightness::Brightness;
use crate::error::{OutOfRange, Overflow};
use crate::power::BeyondLimit;

/// Keeps a trait closed to other crates, so that it can grow.
pub trait Sealed {}

/// The settings that all families share, on drivers and on the views that hold them.
///
/// Like drawing, these change RAM only; the next flush sends them. Only this crate can implement it.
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

    /// Lights the display, or puts it into shutdown or sleep. The picture is kept. On by default.
    fn set_power(&mut self, on: bool);

    /// The brightness that was set. Where chips differ, it is that of the first: the one nearest
    /// the MCU, or on the left or top display of two.
    ///
    /// ```
    /// use ledchain::{Brightness, prelude::*};
    ///
    /// fn one_step_brighter(display: &mut impl Driver) {
    ///     display.set_brightness(Brightness::new(display.brightness().level() + 1));
    /// }
    /// ```
    fn brightness(&self) -> Brightness;

    /// Whether the power is set on. Where chips differ, it is that of the first.
    fn is_on(&self) -> bool;

    /// Makes the next flush rewrite every register, without a flicker.
    ///
    /// The chips cannot be read back, so this is how to heal what noise or a dip in their supply
    /// did to them. Call it every few seconds, and after switching the display's supply on. It is
    /// not needed after a failed or cancelled flush. If the same flush dims an HCMS, that goes dark
    /// while its dots load.
    fn refresh(&mut self);
}

/// A display that has a bus. This names the error that [`Flush`] and [`FlushAsync`] share.
pub trait Connected: Driver {
    /// An [`Error`](crate::Error) that holds the HAL's own.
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
    /// The first flush writes every register, so there is no set-up call.
    ///
    /// # Errors
    /// If the bus or a pin fails. Nothing drawn is lost: the next flush rewrites every register.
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
    /// If the future is dropped, the next flush rewrites every register. **Flush again soon:** some
    /// buses, such as Embassy's shared one, latch the torn word. On a MAX7219 that can be display
    /// test, which draws 310 mA a chip until then; on a MAX695x, the factory-reserved address 06,
    /// which no flush rewrites. So let a flush finish, and put time-outs around the wait between
    /// two. See [A flush was cancelled](crate::manual::troubleshooting#a-flush-was-cancelled).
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
