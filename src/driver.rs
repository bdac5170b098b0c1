//! What every display does, whatever its family.

use crate::brightness::Brightness;
use crate::error::{OutOfRange, Overflow};
use crate::power::BeyondLimit;

/// Keeps the traits below closed, so that they can grow.
pub trait Sealed {}

/// The settings that all families share, on drivers and on the views that hold them.
///
/// Like drawing, these change RAM only; the next flush sends them. Only this crate can implement it.
pub trait Driver: Sealed {
    /// Sets the brightness.
    fn set_brightness(&mut self, brightness: Brightness);

    /// Lights the display, or puts it into shutdown or sleep. The picture is kept. On by default.
    fn set_power(&mut self, on: bool);

    /// Makes the next flush rewrite every register, without a flicker.
    ///
    /// The chips cannot be read back, so this is how to heal what noise or a dip in their supply
    /// did to them. Call it every few seconds, and after switching the display's supply on. It is
    /// not needed after a failed or cancelled flush.
    fn refresh(&mut self);
}

/// A display that has a bus. This names the error that [`Flush`] and [`FlushAsync`] share.
pub trait Connected: Driver {
    /// An [`Error`](crate::Error) that holds the HAL's own.
    type Error: core::error::Error + From<Overflow> + From<OutOfRange> + From<BeyondLimit>;
}

/// Sends what changed over a blocking `SpiDevice`.
pub trait Flush: Connected {
    /// Sends the difference between what was drawn and what the chips hold.
    ///
    /// The first flush writes every register, so there is no set-up call.
    ///
    /// # Errors
    /// If the bus or a pin fails. Nothing drawn is lost: the next flush rewrites every register.
    fn flush(&mut self) -> Result<(), Self::Error>;
}

/// Sends what changed over an async `SpiDevice`. Needs the `async` feature.
#[cfg(feature = "async")]
pub trait FlushAsync: Connected {
    /// Sends the same bytes as [`Flush::flush`].
    ///
    /// The future may be dropped at any point: the next flush then rewrites every register.
    ///
    /// # Errors
    /// As for [`Flush::flush`].
    fn flush_async(&mut self) -> impl Future<Output = Result<(), Self::Error>>;
}
