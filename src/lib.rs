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
pub mod chain;
mod driver;
mod error;
#[cfg(feature = "hcms39xx")]
pub mod hcms39xx;
#[cfg(feature = "max695x")]
pub mod max695x;
#[cfg(feature = "max7219")]
pub mod max7219;
pub mod power;
mod segments;
#[cfg(feature = "sim")]
pub mod sim;

pub use brightness::Brightness;
#[cfg(feature = "async")]
pub use driver::FlushAsync;
pub use driver::{Driver, Flush};
pub use error::{Error, OutOfRange, Overflow};
pub use segments::{Digit, Segments};

/// The traits, for a glob import.
pub mod prelude {
    #[cfg(feature = "async")]
    pub use crate::FlushAsync;
    pub use crate::{Driver, Flush};
}
