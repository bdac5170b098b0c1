//! embedded-hal drivers for MAX7219/7221, MAX6950/6951 and HCMS-39xx serial LED displays.
//!
//! Give a driver its bus, say how the LEDs are arranged, draw, and flush:
//!
//! ```
//! use ledchain::pixels::{Layout, Wiring};
//! use ledchain::{max7219::Max7219, prelude::*};
//! # let (spi, celsius) = (ledchain::sim::MaxModel::max7219(4), 21);
//!
//! let mut panel = Max7219::<_, 4>::new(spi).matrix(Layout::row(Wiring::FC16));
//! panel.print((celsius, "°C")).ok(); // a number that does not fit shows as dashes
//! panel.flush()?; // or: panel.flush_async().await?
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Drawing changes RAM only. A flush sends what differs from what the chips hold, and after an
//! error, a cancelled flush or a [`refresh`](Driver::refresh) it sends everything.
//!
//! | For | See |
//! |---|---|
//! | A driver | [`max7219`], [`max695x`], [`hcms39xx`], [`MixedChain`] |
//! | Brightness, power and flushing | [`Driver`], [`Flush`], [`FlushAsync`] |
//! | Text and numbers on any display | [`Surface`], [`Number`], [`Field`], [`Join`], [`marquee`] |
//! | Seven-segment displays | [`digits`] |
//! | Matrices and HCMS characters | [`pixels`], [`font`] |
//! | Single commands, with no picture in RAM | [`chain`], [`hcms39xx::Cascade`] |
//! | A bus on three plain pins | [`bitbang`] |
//! | Current and heat | [`power`], and the `power` module of each family |
//! | Tests on a host | [`sim`] |
//!
//! # Features
//!
//! | Feature | Adds |
//! |---|---|
//! | `max7219`, `max695x`, `hcms39xx` | That family. All three are on by default. |
//! | `async` | `flush_async` and the other `_async` methods |
//! | `graphics` | embedded-graphics' `DrawTarget` on matrices and HCMS |
//! | `defmt` | `defmt::Format` on the public types |
//! | `sim` | Models of the chips. It alone needs `std`. |

#![no_std]
#![forbid(unsafe_code)]
// Each family uses only a part of the shared code.
#![cfg_attr(
    not(all(feature = "max7219", feature = "max695x", feature = "hcms39xx")),
    allow(dead_code)
)]
// The docs link to items of every feature.
#![cfg_attr(
    not(all(
        feature = "max7219",
        feature = "max695x",
        feature = "hcms39xx",
        feature = "async",
        feature = "sim"
    )),
    allow(rustdoc::broken_intra_doc_links)
)]

#[cfg(feature = "sim")]
extern crate std;

mod aligned;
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
mod lines;
pub mod marquee;
#[cfg(feature = "max695x")]
pub mod max695x;
#[cfg(feature = "max7219")]
pub mod max7219;
mod mistakes;
#[cfg(all(feature = "max7219", feature = "max695x"))]
mod mixed;
pub mod pixels;
pub mod power;
mod range;
mod segments;
pub mod sign;
#[cfg(feature = "sim")]
pub mod sim;
mod surface;
mod text;
pub mod timing;

pub use brightness::Brightness;
#[cfg(feature = "async")]
pub use driver::FlushAsync;
pub use driver::{Connected, Driver, Flush};
pub use error::{Error, OutOfRange, Overflow};
pub use lines::Remap;
#[cfg(all(feature = "max7219", feature = "max695x"))]
pub use mixed::MixedChain;
pub use segments::{Digit, Segments};
pub use surface::{Field, Join, Stack, Surface, View, Writer};
pub use text::face::Align;
pub use text::style::VerticalAlign;
pub use text::{Number, Picture, Str, Text};

/// The traits, for a glob import.
pub mod prelude {
    #[cfg(feature = "async")]
    pub use crate::FlushAsync;
    pub use crate::digits::DigitSurface;
    pub use crate::marquee::Step as _;
    pub use crate::pixels::PixelSurface;
    pub use crate::{Driver, Flush, Surface};

    #[cfg(feature = "async")]
    #[doc(hidden)]
    pub use crate::mistakes::FlushAsync as _;
    #[doc(hidden)]
    pub use crate::mistakes::{
        DigitSurface as _, Flush as _, PixelSurface as _, Step as _, Surface as _,
    };
}

/// Compiles the code in the README and the manual.
#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../README.md")]
    mod readme {}
    #[doc = include_str!("../docs/hcms39xx.md")]
    mod hcms39xx {}
    #[doc = include_str!("../docs/layouts.md")]
    mod layouts {}
    #[doc = include_str!("../docs/max695x.md")]
    mod max695x {}
    #[doc = include_str!("../docs/max7219.md")]
    mod max7219 {}
    #[doc = include_str!("../docs/migrating.md")]
    mod migrating {}
    #[doc = include_str!("../docs/power.md")]
    mod power {}
    #[doc = include_str!("../docs/testing.md")]
    mod testing {}
    #[doc = include_str!("../docs/text.md")]
    mod text {}
    #[doc = include_str!("../docs/troubleshooting.md")]
    mod troubleshooting {}
}
