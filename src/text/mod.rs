//! The middle layer of drawing: content that has a size, and can be drawn at any offset.

pub(crate) mod dots;
pub(crate) mod face;
mod kinds;
pub(crate) mod letters;
pub(crate) mod line;
mod lookalike;
pub(crate) mod nib;
mod number;
pub(crate) mod pen;
mod picture;
pub(crate) mod pieces;
mod sheet;
pub(crate) mod style;

pub use kinds::{Bytes, Str};
pub use number::Number;
pub use picture::Picture;

use crate::error::Overflow;
use face::Page;
use pen::Pen;

/// What [`print`](crate::Surface::print) takes.
///
/// | Type | Shows |
/// |---|---|
/// | `&str`, `char`, [`Str`] | Text |
/// | `&[u8]`, `b"…"`, `[u8; N]`, [`Bytes`] | Text: UTF-8 where that is valid, else Latin-1 |
/// | An integer of up to 64 bits, [`Number`] | A number, which is never cut |
/// | [`Picture`] | Itself, on dots |
/// | [`Segments`](crate::Segments) | Themselves, on a digit; a box on dots |
/// | `format_args!` | As `format!`. It alone links `core::fmt`. |
/// | An `Option` of these | Nothing for `None` |
/// | A tuple of up to six of these | Each after the other |
///
/// Only this crate can implement it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be printed as it is",
    note = "for a float, use `Number::float(value, places)`; for a string type, `as_str()` or `Str(string)`; for a buffer, `&buffer[..]` or `Bytes(buffer)`; for anything else that has `Display`, `write!`"
)]
pub trait Text {
    #[doc(hidden)]
    const HAS_NUMBER: bool = false;

    #[doc(hidden)]
    fn set<P: Page>(&self, pen: &mut Pen<'_, P>);

    /// Tells a measuring pen its size, by a shorter way if it has one.
    #[doc(hidden)]
    #[inline(always)]
    fn size<P: Page>(&self, pen: &mut Pen<'_, P>) {
        self.set(pen);
    }

    #[doc(hidden)]
    fn print_on<P: Page>(&self, page: &mut P) -> Result<(), Overflow> {
        line::print(page, self)
    }

    /// Sets it, and says whether a number of it starts left of column 0 and ends right of that.
    #[doc(hidden)]
    fn has_number_across_0<P: Page>(&self, pen: &mut Pen<'_, P>) -> bool {
        let start = pen.cursor.x;
        self.set(pen);
        Self::HAS_NUMBER && start < 0 && pen.cursor.end > 0
    }

    /// Its bytes, if it is a string, which can be set from the middle.
    #[doc(hidden)]
    fn string(&self) -> Option<&[u8]> {
        None
    }
}
