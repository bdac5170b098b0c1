//! Drivers for serial LED displays.

#![no_std]
#![forbid(unsafe_code)]
// Each family uses only a part of the shared code.
#![cfg_attr(
    not(all(feature = "max7219", feature = "max695x", feature = "hcms39xx")),
    allow(dead_code)
)]

#[cfg(feature = "sim")]
extern crate std;

pub mod bitbang;
mod brightness;
mod canvas;
pub mod chain;
pub mod digits;
mod driver;
mod error;
pub mod font;
#[cfg(feature = "hcms39xx")]
pub mod hcms39xx;
pub mod marquee;
#[cfg(feature = "max695x")]
pub mod max695x;
#[cfg(feature = "max7219")]
pub mod max7219;
#[cfg(all(feature = "max7219", feature = "max695x"))]
mod mixed;
pub mod pixels;
pub mod power;
mod segments;
#[cfg(feature = "sim")]
pub mod sim;
mod surface;
mod text;

pub use brightness::Brightness;
pub use canvas::Align;
#[cfg(feature = "async")]
pub use driver::FlushAsync;
pub use driver::{Driver, Flush};
pub use error::{Error, OutOfRange, Overflow};
#[cfg(all(feature = "max7219", feature = "max695x"))]
pub use mixed::MixedChain;
pub use segments::{Digit, Segments};
pub use surface::{Field, Join, Surface, View};
pub use text::{Number, Text};

/// The traits, for a glob import.
pub mod prelude {
    #[cfg(feature = "async")]
    pub use crate::FlushAsync;
    pub use crate::digits::DigitSurface;
    pub use crate::pixels::PixelSurface;
    pub use crate::{Driver, Flush, Surface};
}
