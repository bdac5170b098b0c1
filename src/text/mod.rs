//! The middle layer of drawing: text, which has a size and can be drawn at any offset.
//!
//! A [`Text`] hands its characters to a [`Printer`]. That has the surface's face put each glyph, and
//! takes the ink to the canvas. `line` places a whole text: its alignment, and the overflow mark.

pub(crate) mod cursor;
pub(crate) mod dots;
pub(crate) mod face;
pub(crate) mod last_letters;
pub(crate) mod letters;
pub(crate) mod line;
mod number;
mod picture;
pub(crate) mod printer;
pub(crate) mod seven_segment;
pub(crate) mod strings;
pub(crate) mod style;
mod tuples;

pub use number::Number;
pub use picture::Picture;
pub use printer::{Printer, Text};
pub use strings::{Bytes, Str};
pub use style::{Align, VerticalAlign};
