//! What can be printed.

mod lookalike;
mod number;
pub(crate) mod pen;

use core::fmt;

pub use number::Number;

use crate::canvas::Canvas;
use pen::Pen;

/// What [`print`](crate::Surface::print) takes: `&str`, `char`, an integer of up to 64 bits, a
/// [`Number`], `format_args!`, or a tuple of up to six of these, which stand side by side.
///
/// Only `format_args!` links `core::fmt`. For a `String`, pass `as_str()`.
pub trait Text {
    #[doc(hidden)]
    fn set<C: Canvas>(&self, pen: &mut Pen<'_, C>);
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
        let end = if valid { pen.end() } else { isize::MAX };
        pen.number_end = pen.number_end.max(end);
    }
}

impl Text for fmt::Arguments<'_> {
    fn set<C: Canvas>(&self, pen: &mut Pen<'_, C>) {
        // A value that fails to format cannot be shown, like a NaN.
        if fmt::write(pen, *self).is_err() {
            pen.number_end = isize::MAX;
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
