//! The middle layer of drawing: text, which has a size and can be drawn at any offset.
//!
//! A [`Text`] hands its characters to a [`Printer`]. The printer asks the surface's face to put each
//! glyph, and takes the ink to the canvas. `line` places a whole text, and `growing_line` places a
//! text that is still arriving.

pub(crate) mod cursor;
pub(crate) mod dots;
pub(crate) mod face;
pub(crate) mod growing_line;
pub(crate) mod headroom;
pub(crate) mod letters;
pub(crate) mod line;
mod metrics;
mod number;
mod parts;
mod picture;
pub(crate) mod printer;
mod put;
pub(crate) mod seven_segment;
mod strings;
pub(crate) mod style;
mod tuples;

pub use number::Number;
pub use parts::{InFont, Visible};
pub use picture::{Columns, Picture};
pub use printer::Printer;
pub use strings::{Bytes, Codes, Str};
pub use style::{Align, VerticalAlign};

/// Anything that you can [`print`](crate::Surface::print), scroll, or put on a sign.
///
/// | Type | Shows |
/// |---|---|
/// | `&str`, `char`, [`Str`] | Text |
/// | `&[u8]`, `b"…"`, `[u8; N]`, [`Bytes`] | Text: UTF-8 where that is valid, else Windows-1252 |
/// | [`Codes`] | Text in which each byte is the character with that code |
/// | An integer of up to 64 bits, [`Number`] | A number. `print` shows dashes if it does not fit. |
/// | [`Picture`], [`Columns`] | The picture, on a matrix or HCMS |
/// | [`Segments`](crate::Segments) | Those segments on a digit, or a box on a matrix or HCMS |
/// | `format_args!` | The same as `format!`. Only this type adds `core::fmt` to your program. |
/// | [`InFont`] | Any of these in a font of its own |
/// | [`Visible`] | Any of these, or a blank of the same width |
/// | An `Option` of these | Nothing for `None` |
/// | A tuple of up to 12 of these | One after the other |
///
/// To print a type of your own, print its parts:
///
/// ```
/// use ledchain::{Number, Printer, Text};
///
/// enum Message {
///     Temperature(i16),
///     Day(&'static str),
/// }
///
/// impl Text for Message {
///     fn print_to(&self, printer: &mut Printer<'_>) {
///         match *self {
///             Self::Temperature(tenths) => printer.print((Number::fixed(tenths, 1), "°C")),
///             Self::Day(name) => printer.print(name),
///         }
///     }
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be printed as it is",
    note = "for a float, use `Number::float(value, places)`; for a string type, `as_str()` or `Str(string)`; for a buffer, `&buffer[..]` or `Bytes(buffer)`; for anything else that has `Display`, `write!`; for a type of your own, implement `Text`"
)]
pub trait Text {
    /// Passes its parts to `printer`, from left to right.
    ///
    /// It may be called several times to measure and draw one frame, so it must print the same each
    /// time.
    fn print_to(&self, printer: &mut Printer<'_>);

    /// Its bytes, if it is a string: a marquee then reads only those in view.
    // A `&dyn Text` needs it, so it takes `self`. Its name keeps it clear of users' own methods.
    #[doc(hidden)]
    fn __ledchain_string(&self) -> Option<&[u8]> {
        None
    }

    /// Its magnitude and whether it is negative, if it is an integer of up to 32 bits.
    #[doc(hidden)]
    fn as_integer(_: &Self) -> Option<(u32, bool)>
    where
        Self: Sized,
    {
        None
    }
}
