//! Pixels on a board of any shape.

use super::surface::PixelSurface;
use crate::max_leds::{Led, MaxChips};
use crate::surface::View;
use crate::surface::custom::Custom;
use crate::text::dots::Proportional;

/// Pixels that are wired in any way to a MAX7219 or MAX695x driver, from its `custom_matrix` method.
/// You give it a function, the *map*, that returns the [`Led`] of the pixel (x, y).
///
/// `M` is the type of the map. Leave it out if the map is a plain `fn`.
///
/// ```
/// use ledchain::pixels::{CustomMatrix, Wiring};
/// use ledchain::{Led, max7219::Max7219, prelude::*};
/// # use ledchain::sim::MaxModel as Spi;
/// # let spi = Spi::max7219(3);
///
/// /// Three modules of 5×7 LEDs, with chip 0 on the right.
/// fn map(x: usize, y: usize) -> Option<Led> {
///     Some(Wiring::FC16.led(2 - x / 5, x % 5, y))
/// }
///
/// struct Badge {
///     panel: CustomMatrix<Max7219<Spi, 3>>,
/// }
///
/// let mut badge = Badge { panel: Max7219::new(spi).custom_matrix(15, 7, map) };
/// badge.panel.print("Hi")?;
/// badge.panel.flush()?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
#[doc = include_str!("../surface/map.md")]
///
#[doc = include_str!("../surface/summary.md")]
#[doc = include_str!("summary.md")]
#[doc = include_str!("../surface/sending.md")]
pub type CustomMatrix<D, M = fn(usize, usize) -> Option<Led>> = View<D, Custom<M>, Proportional>;

#[diagnostic::do_not_recommend]
impl<D: MaxChips, M: Fn(usize, usize) -> Option<Led>> PixelSurface for CustomMatrix<D, M> {}
