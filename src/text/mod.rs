//! What can be printed.

mod lookalike;
mod number;
pub(crate) mod pen;

use core::fmt;

pub use number::Number;

use crate::canvas::{Align, Canvas, Face, low_bits};
use crate::error::Overflow;
use pen::{Cursor, Pen};

/// What [`print`](crate::Surface::print) takes: `&str`, `char`, an integer of up to 64 bits, a
/// [`Number`], `format_args!`, or a tuple of up to six of these, which stand side by side.
///
/// Only `format_args!` links `core::fmt`. For a `String`, pass `as_str()`. Only this crate can
/// implement it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be printed as it is",
    note = "for a float, use `Number::float(value, places)`; for a string type, `as_str()`; for anything else that has `Display`, `write!`"
)]
pub trait Text {
    #[doc(hidden)]
    fn set<C: Canvas>(&self, pen: &mut Pen<'_, C>);

    #[doc(hidden)]
    fn columns<C: Canvas>(&self, face: C::Face) -> usize {
        measure::<C>(self, face)
    }

    #[doc(hidden)]
    fn print_on<C: Canvas>(&self, canvas: &mut C) -> Result<(), Overflow> {
        let (style, (width, height)) = (canvas.style(), canvas.extent());
        let indent = match style.align {
            Align::Left => 0,
            _ => style.indent(width.saturating_sub(self.columns::<C>(style.face))),
        };
        let mut pen = Pen::drawing(canvas, Cursor::at(indent as isize));
        self.set(&mut pen);

        if pen.number_end > width as isize {
            pen.strike_out(width as isize);
            return Err(Overflow);
        }
        let fits = pen.end() <= width as isize && pen.ink <= low_bits(height);
        if fits { Ok(()) } else { Err(Overflow) }
    }
}

fn measure<C: Canvas>(text: &(impl Text + ?Sized), face: C::Face) -> usize {
    let mut pen = Pen::<C>::measuring(face);
    text.set(&mut pen);
    pen.end().max(0) as usize
}

impl<T: Text + ?Sized> Text for &T {
    fn set<C: Canvas>(&self, pen: &mut Pen<'_, C>) {
        T::set(self, pen);
    }
}

impl Text for char {
    fn set<C: Canvas>(&self, pen: &mut Pen<'_, C>) {
        pen.put(*self);
    }
}

impl Text for str {
    fn set<C: Canvas>(&self, pen: &mut Pen<'_, C>) {
        self.chars().for_each(|character| pen.put(character));
    }
}

impl Text for Number {
    fn set<C: Canvas>(&self, pen: &mut Pen<'_, C>) {
        let valid = self.spell(|character| {
            pen.put_glyph(character);
        });
        pen.end_number(valid);
    }

    fn columns<C: Canvas>(&self, face: C::Face) -> usize {
        match C::Face::POINT {
            // On digits, every character but the point takes one.
            Some(_) => self.characters(),
            None => measure::<C>(self, face),
        }
    }
}

impl Text for fmt::Arguments<'_> {
    fn set<C: Canvas>(&self, pen: &mut Pen<'_, C>) {
        // A value that fails to format cannot be shown, like a NaN.
        if fmt::write(pen, *self).is_err() {
            pen.end_number(false);
        }
    }
}

impl<C: Canvas> fmt::Write for Pen<'_, C> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.set(self);
        Ok(())
    }
}

macro_rules! integers {
    ($($integer:ty),+) => {$(
        impl Text for $integer {
            fn set<C: Canvas>(&self, pen: &mut Pen<'_, C>) {
                Number::from(*self).set(pen);
            }

            // Finds the digits once, for both measuring and drawing.
            fn print_on<C: Canvas>(&self, canvas: &mut C) -> Result<(), Overflow> {
                Number::from(*self).print_on(canvas)
            }
        }
    )+};
}

integers!(u8, u16, u32, u64, usize, i8, i16, i32, i64, isize);

macro_rules! tuple {
    ($($part:ident $index:tt),+) => {
        impl<$($part: Text),+> Text for ($($part,)+) {
            fn set<C: Canvas>(&self, pen: &mut Pen<'_, C>) {
                $(self.$index.set(pen);)+
            }
        }
    };
}

tuple!(T0 0, T1 1);
tuple!(T0 0, T1 1, T2 2);
tuple!(T0 0, T1 1, T2 2, T3 3);
tuple!(T0 0, T1 1, T2 2, T3 3, T4 4);
tuple!(T0 0, T1 1, T2 2, T3 3, T4 4, T5 5);
