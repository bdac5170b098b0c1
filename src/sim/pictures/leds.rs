//! What the two kinds of picture have in common: a grid of lights.

use core::fmt::Display;
use std::vec::Vec;

/// A [`PixelPicture`](crate::sim::PixelPicture) or a [`DigitPicture`](crate::sim::DigitPicture).
/// Only this crate can implement it.
///
/// ```
/// use ledchain::sim::{HcmsModel, Picture};
///
/// fn is_dark(picture: impl Picture) -> bool {
///     !picture.to_string().contains(['#', '_', '|'])
/// }
///
/// assert!(is_dark(HcmsModel::new(4).pixels()));
/// ```
pub trait Picture: Display + Sealed {}

pub trait Sealed {
    // It takes no `self`, so that it cannot hide a method of a user's trait. The bound allows `dyn`.
    fn leds_of(picture: &Self) -> Leds
    where
        Self: Sized;
}

impl<P: Picture> Picture for &P {}

impl<P: Picture> Sealed for &P {
    fn leds_of(picture: &Self) -> Leds {
        P::leds_of(picture)
    }
}

/// How the lights are shaped and spaced.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Look {
    Dots,
    /// Characters of five columns of dots, with a gap after each.
    Cells,
    /// Seven-segment digits, each laid out as [`DIGIT`].
    Digits,
}

/// The places of a digit's segments on the grid.
pub const DIGIT: [&str; 9] = [
    " AAA   ", "F   B  ", "F   B  ", "F   B  ", " GGG   ", "E   C  ", "E   C  ", "E   C  ",
    " DDD . ",
];

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Leds {
    pub(super) look: Look,
    pub(super) width: usize,
    pub(super) height: usize,
    /// Whether the LED in each place is lit, row by row. A place with no LED has `None`.
    places: Vec<Option<bool>>,
}

impl Leds {
    /// A grid of this size. `led` says whether the LED at (x, y) is lit, if there is one.
    pub(super) fn new(
        look: Look,
        (width, height): (usize, usize),
        led: impl Fn(usize, usize) -> Option<bool>,
    ) -> Self {
        let places = (0..width * height).map(|at| led(at % width, at / width));
        Self {
            look,
            width,
            height,
            places: places.collect(),
        }
    }

    /// How many LEDs are lit.
    pub(super) fn lit(&self) -> usize {
        self.places.iter().filter(|&&led| led == Some(true)).count()
    }

    /// Whether the LED at (`x`, `y`) is lit, if there is one.
    pub(super) fn at(&self, x: usize, y: usize) -> Option<bool> {
        if x >= self.width || y >= self.height {
            return None;
        }
        self.places[y * self.width + x]
    }
}
