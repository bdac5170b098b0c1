//! The way from a surface to its canvas.

use super::Canvas;

/// A type that has LEDs to draw on. No other crate can name this trait, which seals the traits that are
/// built on it.
// A method of a supertrait would hide a user's method of the same name in generic code. So these
// functions take no `self`, and `Canvas` itself is no supertrait.
// With `Sized`, the compiler says that `dyn Surface` cannot be, and does not ask for a hidden type.
pub trait HasCanvas: Sized {
    #[doc(hidden)]
    type LedCanvas: Canvas;

    #[doc(hidden)]
    fn canvas_of(surface: &Self) -> &Self::LedCanvas;

    #[doc(hidden)]
    fn canvas_of_mut(surface: &mut Self) -> &mut Self::LedCanvas;
}

impl<S: HasCanvas> HasCanvas for &mut S {
    type LedCanvas = S::LedCanvas;

    fn canvas_of(surface: &Self) -> &S::LedCanvas {
        S::canvas_of(surface)
    }

    fn canvas_of_mut(surface: &mut Self) -> &mut S::LedCanvas {
        S::canvas_of_mut(surface)
    }
}

pub fn of<S: HasCanvas>(surface: &S) -> &S::LedCanvas {
    S::canvas_of(surface)
}

pub fn of_mut<S: HasCanvas>(surface: &mut S) -> &mut S::LedCanvas {
    S::canvas_of_mut(surface)
}
