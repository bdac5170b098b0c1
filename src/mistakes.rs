//! Compiler messages for calls of a method that a display does not have.
//!
//! For those, rustc says "no method named `print`", and leaves out the cure that the trait's
//! `on_unimplemented` names. So each display derefs to a [`Lacking`], where the search for a method
//! comes last and so shadows nothing. There it finds a stand-in that requires the real trait, and
//! that failure is reported with the cure. No program that builds calls any of this.
//!
//! The stand-ins are in traits that only the prelude brings in. So where an import is all that is
//! missing, rustc still says that.

use core::marker::PhantomData;
use core::ops::Deref;

/// Where the search for a method of `T` ends.
#[derive(Debug)]
pub struct Lacking<T>(PhantomData<T>);

macro_rules! lacking {
    ($($(#[$gate:meta])* [$($generics:tt)*] $display:ty => $subject:ty;)+) => {$(
        $(#[$gate])*
        #[doc(hidden)]
        impl<$($generics)*> Deref for $display {
            type Target = Lacking<$subject>;

            fn deref(&self) -> &Self::Target {
                &Lacking(PhantomData)
            }
        }
    )+};
}

lacking! {
    #[cfg(feature = "max7219")]
    [SPI, const N: usize] crate::max7219::Max7219<SPI, N> => Self;
    #[cfg(feature = "max7219")]
    [] crate::max7219::Chips<'_> => Self;
    #[cfg(feature = "max695x")]
    [SPI, const N: usize] crate::max695x::Max695x<SPI, N> => Self;
    #[cfg(feature = "hcms39xx")]
    [SPI, PINS, const N: usize] crate::hcms39xx::Hcms39xx<SPI, PINS, N> => Self;
    #[cfg(all(feature = "max7219", feature = "max695x"))]
    [SPI, H, T] crate::MixedChain<SPI, H, T> => Self;
    [D, G, F] crate::View<D, G, F> => Self;
    [S: crate::Surface] crate::Field<'_, S> => Self;
    [L, R] crate::Join<L, R> => Self;
    [T, B] crate::Stack<T, B> => Self;
}

/// The text of a marquee, which has stand-ins of its own.
#[derive(Debug)]
pub struct Scrolled<T>(PhantomData<T>);

#[doc(hidden)]
impl<T> Deref for crate::marquee::Marquee<T> {
    type Target = Scrolled<T>;

    fn deref(&self) -> &Scrolled<T> {
        &Scrolled(PhantomData)
    }
}

// Any argument and any result fit a stand-in, so that the cure is the only error.
macro_rules! stand_ins {
    ($name:ident for $end:ident: $real:path; $($method:ident($($argument:ident),*))+) => {
        #[doc(hidden)]
        pub trait $name<T> {$(
            fn $method<R>(&self, $($argument: impl Sized),*) -> R
            where
                T: $real,
            {
                $(let _ = $argument;)*
                // Reached only where a name of the user's hides the real trait of the prelude.
                const { panic!(concat!("add `use ledchain::prelude::", stringify!($name), " as _;`")) }
            }
        )+}

        impl<T> $name<T> for $end<T> {}
    };
}

stand_ins!(Flush for Lacking: crate::Flush; flush());
#[cfg(feature = "async")]
stand_ins!(FlushAsync for Lacking: crate::FlushAsync; flush_async());
stand_ins!(Step for Scrolled: crate::Text; step(surface));
stand_ins! {
    Surface for Lacking: crate::Surface;
    print(text) write_fmt(text) writer() erase() set_align(align) align() width() measure(text)
    field(range) line(index)
}
stand_ins! {
    DigitSurface for Lacking: crate::digits::DigitSurface;
    set_shapes(shapes) shapes() digit(position) set_digit(position, segments)
    set_leds(position, leds, on) set_bar(bar, length)
}
stand_ins! {
    PixelSurface for Lacking: crate::pixels::PixelSurface;
    columns() rows() set_font(font) font() set_scale(across, down) scale() set_spacing(columns)
    spacing() set_vertical_align(align) vertical_align() set_inverse(inverse) is_inverse()
    print_at(x, y, text) area(x, y) pixel(x, y) set_pixel(x, y, on) column(x) set_column(x, bits)
    bitmap(x, y, width, rows) set_bitmap(x, y, width, rows) fill(on) invert() shift(right, down)
    shift_wrapping(right, down)
}
