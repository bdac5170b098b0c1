//! How each type that prints is set.

use core::fmt;

use super::face::{Face, Page};
use super::pen::Pen;
use super::pieces::Pieces;
use super::{Number, Text};
use crate::error::Overflow;
use crate::segments::Segments;

/// Makes [`Text`] of a string that you own, such as a `heapless::String`, so that a tuple or a
/// [`Sign`](crate::sign::Sign) can hold it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Str<T>(pub T);

impl<T: AsRef<str>> Text for Str<T> {
    fn set<P: Page>(&self, pen: &mut Pen<'_, P>) {
        self.0.as_ref().set(pen);
    }

    fn string(&self) -> Option<&[u8]> {
        self.0.as_ref().string()
    }
}

/// Makes [`Text`] of bytes that you own, such as a `heapless::Vec` from a serial port.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Bytes<T>(pub T);

impl<T: AsRef<[u8]>> Text for Bytes<T> {
    fn set<P: Page>(&self, pen: &mut Pen<'_, P>) {
        self.0.as_ref().set(pen);
    }

    fn string(&self) -> Option<&[u8]> {
        Some(self.0.as_ref())
    }
}

impl<T: Text + ?Sized> Text for &T {
    const HAS_NUMBER: bool = T::HAS_NUMBER;

    fn has_number_across_0<P: Page>(&self, pen: &mut Pen<'_, P>) -> bool {
        T::has_number_across_0(self, pen)
    }

    fn set<P: Page>(&self, pen: &mut Pen<'_, P>) {
        T::set(self, pen);
    }

    fn string(&self) -> Option<&[u8]> {
        T::string(self)
    }
}

impl<T: Text> Text for Option<T> {
    const HAS_NUMBER: bool = T::HAS_NUMBER;

    fn has_number_across_0<P: Page>(&self, pen: &mut Pen<'_, P>) -> bool {
        self.as_ref()
            .is_some_and(|text| text.has_number_across_0(pen))
    }

    fn set<P: Page>(&self, pen: &mut Pen<'_, P>) {
        if let Some(text) = self {
            text.set(pen);
        }
    }

    fn string(&self) -> Option<&[u8]> {
        self.as_ref()?.string()
    }
}

impl Text for char {
    // Inlined, a literal such as ':' links no look-alikes.
    #[inline(always)]
    fn set<P: Page>(&self, pen: &mut Pen<'_, P>) {
        match self {
            ' '..='~' | '°' => pen.put_glyph(*self),
            _ => pen.put(*self),
        };
    }
}

impl Text for [u8] {
    fn set<P: Page>(&self, pen: &mut Pen<'_, P>) {
        let mut rest = self;
        while pen.put_next(&mut rest).is_some() {}
    }

    fn string(&self) -> Option<&[u8]> {
        Some(self)
    }
}

impl<const N: usize> Text for [u8; N] {
    fn set<P: Page>(&self, pen: &mut Pen<'_, P>) {
        self.as_slice().set(pen);
    }

    fn string(&self) -> Option<&[u8]> {
        Some(self)
    }
}

impl Text for str {
    fn set<P: Page>(&self, pen: &mut Pen<'_, P>) {
        self.as_bytes().set(pen);
    }

    fn string(&self) -> Option<&[u8]> {
        Some(self.as_bytes())
    }
}

impl Text for Segments {
    fn set<P: Page>(&self, pen: &mut Pen<'_, P>) {
        P::Face::put_segments(pen, self.bits());
    }
}

impl Text for Number {
    const HAS_NUMBER: bool = true;

    fn set<P: Page>(&self, pen: &mut Pen<'_, P>) {
        pen.put_number(|pen| {
            self.spell(|character| {
                pen.put_glyph(character);
            })
        });
    }

    fn size<P: Page>(&self, pen: &mut Pen<'_, P>) {
        match (self.whole_length()).and_then(|count| pen.face.width_of_digits(count)) {
            Some(width) => pen.cursor.end = width as isize,
            None => self.set(pen),
        }
    }
}

impl Text for fmt::Arguments<'_> {
    fn set<P: Page>(&self, pen: &mut Pen<'_, P>) {
        let mut pieces = Pieces { pen, held: None };
        let formatted = fmt::write(&mut pieces, *self);
        pieces.finish();
        // A value that fails to format cannot be shown, like a NaN.
        if formatted.is_err() {
            pen.put_number(|_| false);
        }
    }
}

macro_rules! integers {
    ($($integer:ty),+) => {$(
        impl Text for $integer {
            const HAS_NUMBER: bool = true;

            fn set<P: Page>(&self, pen: &mut Pen<'_, P>) {
                Number::from(*self).set(pen);
            }

            // Finds the digits once, for both measuring and drawing.
            fn print_on<P: Page>(&self, page: &mut P) -> Result<(), Overflow> {
                Number::from(*self).print_on(page)
            }
        }
    )+};
}

integers!(u8, u16, u32, u64, usize, i8, i16, i32, i64, isize);

macro_rules! tuple {
    ($($part:ident $index:tt),+) => {
        impl<$($part: Text),+> Text for ($($part,)+) {
            const HAS_NUMBER: bool = $($part::HAS_NUMBER)|+;

            fn has_number_across_0<P: Page>(&self, pen: &mut Pen<'_, P>) -> bool {
                $(self.$index.has_number_across_0(pen))|+
            }

            #[inline(always)]
            fn set<P: Page>(&self, pen: &mut Pen<'_, P>) {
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
