//! Dot displays: matrices on either MAX family, and HCMS characters.
//!
//! The `matrix` method of a MAX driver takes a [`Layout`] and returns a [`Matrix`]. For a board that no
//! `Layout` describes, use a [`CustomMatrix`]. `Hcms39xx::characters` returns [`Characters`].
//!
//! You can draw text and pixels on all three. With the `graphics` feature, they are also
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
mod custom;
#[cfg(feature = "graphics")]
mod graphics;
pub(crate) mod grid;
mod layout;
mod matrix;
#[cfg(feature = "max695x")]
mod max695x;
#[cfg(feature = "max7219")]
mod max7219;
#[cfg(feature = "hcms39xx")]
pub(crate) mod mounting;
mod orientation;
mod surface;

#[cfg(feature = "hcms39xx")]
pub use characters::Characters;
pub use custom::CustomMatrix;
pub use layout::{Corner, Layout, Path, Rotation, RowOrder, Wiring};
pub use matrix::Matrix;
#[cfg(feature = "hcms39xx")]
pub use mounting::Flipped;
pub use surface::PixelSurface;

#[cfg(feature = "max695x")]
pub use crate::max_leds::BlinkMask;
