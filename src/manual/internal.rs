//! The internal types and traits that appear in the signatures of surfaces and models.
//!
//! No program needs them, and none can import them: this module exists only in the documentation.
//!
//! | To | Write |
//! |---|---|
//! | Take any display or field | `&mut impl Surface`, or `PixelSurface` or `DigitSurface` |
//! | Flush it too | `D: Surface + Flush` |
//! | Keep one in a struct | `Matrix<Max7219<SPI, 4>>`, `CustomMatrix<Max7219<SPI, 4>>`, `Digits<Max6951<SPI>>` or `Characters<Hcms39xx<SPI, RS, 8>>` |

pub use crate::canvas::HasCanvas;
pub use crate::driver::Sealed;
pub use crate::max_leds::{MaxChips, Routing};
pub use crate::pixels::grid::Grid;
#[cfg(feature = "hcms39xx")]
pub use crate::pixels::mounting::Mounting;
#[cfg(feature = "sim")]
pub use crate::sim::chips::{hcms::HcmsChip, max::MaxChip};
pub use crate::surface::custom::{Custom, Map};
pub use crate::text::dots::{DotFace, Dots};
pub use crate::text::face::{Face, TextCanvas};
pub use crate::text::seven_segment::SevenSegment;
