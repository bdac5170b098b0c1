//! Dot displays: MAX7219 matrix modules and HCMS characters.
//!
//! `Max7219::matrix` takes a [`Layout`] and gives a [`Matrix`]; `Hcms39xx::characters` gives
//! [`Characters`]. Both take text and pixels, and with the `graphics` feature they are
//! embedded-graphics `DrawTarget`s of `BinaryColor`.
//!
//! ```
//! use ledchain::pixels::{Layout, Wiring};
//! use ledchain::{max7219::Max7219, prelude::*};
//! # let spi = ledchain::sim::MaxModel::max7219(4);
//!
//! let mut panel = Max7219::<_, 4>::new(spi).matrix(Layout::row(Wiring::FC16));
//! panel.field(6..).print("Go")?;
//! panel.set_bitmap(0, 2, 3, &[0b100_00000, 0b111_00000, 0b100_00000]);
//! panel.set_pixel(31, 7, true);
//! panel.flush()?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#[cfg(feature = "hcms39xx")]
mod characters;
pub(crate) mod face;
#[cfg(feature = "graphics")]
mod graphics;
mod grid;
mod layout;
#[cfg(feature = "max7219")]
mod matrix;
mod surface;

#[cfg(feature = "hcms39xx")]
pub use characters::Characters;
pub use layout::{Corner, Layout, Path, Rotation, Wiring};
#[cfg(feature = "max7219")]
pub use matrix::Matrix;
pub use surface::PixelSurface;
