//! `no_std` embedded-hal 1.0 drivers for three families of serial LED displays.
//!
//! | Module | Parts | The datasheet that it follows |
//! |---|---|---|
//! | [`max7219`] | MAX7219, MAX7221 | Maxim, MAX7219/MAX7221 |
//! | [`max695x`] | MAX6950, MAX6951 | Maxim, MAX6950/MAX6951 |
//! | [`hcms39xx`] | HCMS-3906, 3907, 3916, 3917, 3966, 3967, 3976 and 3977, and the 5 V [HCMS-29xx](manual::hcms39xx) | Avago, HCMS-39x6 and HCMS-39x7 |
//!
//! # Two levels
//!
//! A **driver** keeps the picture in RAM. Give it a bus, say how the LEDs are arranged, draw, and flush:
//!
//! ```
//! use embedded_hal_bus::spi::ExclusiveDevice;
//! use ledchain::pixels::{Layout, Wiring};
//! use ledchain::{max7219::Max7219, prelude::*, timing::Paced};
//! # let model = ledchain::sim::MaxModel::max7219(4);
//! # let (bus, cs, delay) = (model.bus(), model.cs(), embedded_hal_mock::eh1::delay::NoopDelay::new());
//!
//! // `bus` is your HAL's SPI in mode 0, `cs` is a GPIO, and `delay` is a `DelayNs`.
//! // `Paced` keeps a fast MCU from switching chip select too quickly.
//! let spi = ExclusiveDevice::new_no_delay(bus, Paced::new(cs, delay))?;
//! // FC-16 is the name of the common board with four 8×8 modules.
//! let mut panel = Max7219::<_, 4>::new(spi).matrix(Layout::row(Wiring::FC16));
//! panel.print((21, "°C")).ok(); // a number that does not fit shows as dashes
//! panel.flush()?; // or: panel.flush_async().await?
//! # assert_eq!(model.pixels(Layout::row(Wiring::FC16)).text(), "21°C");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! There is no `init`, and a flush sends only what has changed. The first flush sends everything. So does
//! the next one after an error, a cancelled flush or a [`refresh`](Driver::refresh).
//!
//! **[Commands](manual::commands)** are the datasheet's registers as typed values, with no picture in
//! RAM. A [`Chain`](chain::Chain) sends them to MAX chips, and a [`Cascade`](hcms39xx::Cascade) to an HCMS:
//!
//! ```
//! use ledchain::chain::{Chain, Frame};
//! use ledchain::{Brightness, Digit, font, max7219::Command};
//! # let spi = ledchain::sim::MaxModel::max7219(1);
//! # let model = spi.clone();
//!
//! let mut chain = Chain::<_, Command, 1>::new(spi);
//! for command in Command::start_up(Brightness::new(3), Digit::D7) {
//!     chain.send(Frame::all(command))?; // a frame has one command for each chip
//! }
//! let h = font::segments('H').unwrap_or_default();
//! chain.send(Frame::all(Command::digit(Digit::D0, h)))?;
//! # assert_eq!(model.lit()[0][0].bits(), 0x37);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Both levels work on any `SpiDevice`. There is no heap, and no `unsafe` except to read AVR's program
//! memory. Unused fonts and effects take no flash. Nothing has been tried on hardware.
//!
//! # Start from your display
//!
//! A surface is a driver that knows how its LEDs are arranged. Its page lists all that it can draw.
//!
//! | Display | Driver | Surface |
//! |---|---|---|
//! | 8×8 modules | [`Max7219`](max7219::Max7219) | [`Matrix`](pixels::Matrix) |
//! | Seven-segment digits | [`Max7219`](max7219::Max7219), [`Max6950`](max695x::Max6950), [`Max6951`](max695x::Max6951) | [`Digits`](digits::Digits) |
//! | HCMS characters | [`Hcms39xx`](hcms39xx::Hcms39xx) | [`Characters`](pixels::Characters) |
//!
//! **[The manual](manual)** has [a first program](manual::getting_started), the wiring, guides by topic, and
//! [help for a display that stays dark](manual::troubleshooting).
//!
//! # Other topics
//!
//! | For | API | Manual |
//! |---|---|---|
//! | Text and numbers | [`Surface::print`], [`Number`], [`Field`], [`Text`], [`InFont`], [`Visible`] | [Text](manual::text) |
//! | Several lines, and right-to-left text | [`Paragraph`], [`Page`], [`RightToLeft`] | [Text](manual::text#several-lines) |
//! | Other alphabets, and fonts of your own | [`font`], [`glyphs!`], [`bdf!`], [`glyph_table!`], [`shapes!`] | [Fonts](manual::fonts) |
//! | Scrolling, and signs: texts that enter and leave with effects | [`Marquee`](marquee::Marquee), [`Ticker`](marquee::Ticker), [`Sign`](sign::Sign), [`Preset`](sign::Preset), [`Pace`](marquee::Pace) | [Motion](manual::motion) |
//! | Pixels and pictures, or segments | [`PixelSurface`](pixels::PixelSurface), [`Picture`], [`Columns`], [`DigitSurface`](digits::DigitSurface) | [Graphics](manual::graphics) |
//! | How the LEDs are wired and mounted | [`Layout`](pixels::Layout), [`DigitLayout`](digits::DigitLayout), [`Remap`] | [Layouts](manual::layouts) |
//! | Any other board | [`CustomMatrix`](pixels::CustomMatrix), [`CustomDigits`](digits::CustomDigits), [`Led`] | [Custom boards](manual::custom_boards) |
//! | Several displays as one | [`Join`], [`Stack`], [`MixedChain`] | [Layouts](manual::layouts#join-and-stack) |
//! | Brightness, power and flushing | [`Driver`], [`Flush`], [`FlushAsync`] | |
//! | A bus on three GPIO pins, and chip-select times | [`bitbang`], [`timing`] | [Boards](manual::boards) |
//! | Current and heat | [`power`], and the `power` module of each family | [Power](manual::power) |
//! | Tests on a host | [`sim`] | [Testing](manual::testing) |
//!
//! # Features
//!
//! | Feature | Adds |
//! |---|---|
//! | `max7219`, `max695x`, `hcms39xx` | That family. All three are on by default. |
//! | `async` | `flush_async` and the other `_async` methods |
//! | `graphics` | embedded-graphics' `DrawTarget` on matrices and HCMS |
//! | `defmt` | `defmt::Format` on the public types |
//! | `sim` | Models of the chips. Only this feature needs `std`. |

#![no_std]
// AVR needs `unsafe` and assembly to keep fonts in program memory: see `support::rom`.
#![cfg_attr(not(target_arch = "avr"), forbid(unsafe_code))]
#![cfg_attr(target_arch = "avr", feature(asm_experimental_arch))]
#![cfg_attr(docsrs, feature(doc_cfg))]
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

// These come first, because the docs list methods in the order of their modules.
#[cfg(feature = "hcms39xx")]
pub mod hcms39xx;
#[cfg(feature = "max695x")]
pub mod max695x;
#[cfg(feature = "max7219")]
pub mod max7219;
mod surface;

pub mod bitbang;
mod brightness;
mod canvas;
pub mod chain;
pub mod digits;
mod driver;
mod error;
pub mod font;
mod frame_format;
#[cfg(doc)]
#[path = "manual/internal.rs"]
pub mod internal;
#[cfg(any(doc, doctest))]
pub mod manual;
pub mod marquee;
mod max_leds;
mod max_registers;
#[cfg(all(feature = "max7219", feature = "max695x"))]
mod mixed;
mod pace;
mod paragraph;
pub mod pixels;
pub mod power;
mod right_to_left;
mod segments;
pub mod sign;
#[cfg(feature = "sim")]
pub mod sim;
mod support;
mod text;
mod tick;
pub mod timing;

pub use brightness::Brightness;
#[cfg(feature = "async")]
pub use driver::FlushAsync;
pub use driver::{Connected, Driver, Flush};
pub use error::{Error, OutOfRange, Overflow};
pub use max_leds::{Led, Remap};
#[cfg(all(feature = "max7219", feature = "max695x"))]
pub use mixed::MixedChain;
pub use paragraph::Paragraph;
pub use right_to_left::RightToLeft;
pub use segments::{Digit, Segments};
pub use surface::{Field, Join, Page, Stack, Surface, View, Writer};
pub use text::{
    Align, Bytes, Codes, Columns, InFont, Number, Picture, Printer, Str, Text, VerticalAlign,
    Visible,
};

/// The traits that have `print`, `set_pixel`, `flush` and the rest: `use ledchain::prelude::*`.
pub mod prelude {
    #[cfg(feature = "async")]
    pub use crate::FlushAsync;
    pub use crate::digits::DigitSurface;
    pub use crate::marquee::Step as _;
    pub use crate::pixels::PixelSurface;
    pub use crate::{Driver, Flush, Surface};
}
