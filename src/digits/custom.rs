//! Digits on a board of any shape.

use super::surface::DigitSurface;
use crate::max_leds::{Led, MaxChips};
use crate::segments::Segments;
use crate::surface::View;
use crate::surface::custom::Custom;
use crate::text::seven_segment::SevenSegment;

/// Seven-segment digits that are wired in any way to a MAX7219 or MAX695x driver, from its
/// `custom_digits` method. You give it a function, the *map*, that returns the [`Led`] of one segment
/// of the digit at a position. Positions count from 0 at the left.
///
/// `M` is the type of the map. Leave it out if the map is a plain `fn`.
///
/// ```
/// use ledchain::digits::CustomDigits;
/// use ledchain::{Led, Segments, max7219::Max7219, prelude::*};
/// # use ledchain::sim::MaxModel as Spi;
/// # let spi = Spi::max7219(2);
///
/// /// Six digits on chip 0, and then four on chip 1.
/// fn map(position: usize, segment: Segments) -> Option<Led> {
///     Some(Led::segment(position / 6, position % 6, segment))
/// }
///
/// struct Meter {
///     digits: CustomDigits<Max7219<Spi, 2>>,
/// }
///
/// let mut meter = Meter { digits: Max7219::new(spi).custom_digits(10, map) };
/// meter.digits.print(1_234_567_890)?;
/// meter.digits.flush()?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
#[doc = include_str!("../surface/map.md")]
///
#[doc = include_str!("../surface/summary.md")]
#[doc = include_str!("summary.md")]
#[doc = include_str!("../surface/sending.md")]
pub type CustomDigits<D, M = fn(usize, Segments) -> Option<Led>> = View<D, Custom<M>, SevenSegment>;

#[diagnostic::do_not_recommend]
impl<D: MaxChips, M: Fn(usize, Segments) -> Option<Led>> DigitSurface for CustomDigits<D, M> {}
