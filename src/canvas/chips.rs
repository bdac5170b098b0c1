//! The brightness of a canvas. A chip has one for all its LEDs.

use super::{Canvas, Rect};
use crate::brightness::Brightness;

/// The little that a fade needs of a canvas, so that a program has one copy of [`dim`].
pub trait Dim {
    /// As [`Canvas::dim_chip`].
    fn dim(&mut self, x: isize, y: isize, brightness: Option<Brightness>) -> Option<Rect>;
}

impl<C: Canvas> Dim for C {
    fn dim(&mut self, x: isize, y: isize, brightness: Option<Brightness>) -> Option<Rect> {
        self.dim_chip(x, y, brightness)
    }
}

/// Gives any brightness to each chip in `all` of a canvas, until one also lights LEDs outside it. Says
/// whether none does.
pub fn dim(canvas: &mut dyn Dim, all: Rect, brightness: Option<Brightness>) -> bool {
    let mut y = 0;
    while y < all.bottom {
        let (mut x, mut below) = (0, all.bottom);
        while x < all.right {
            let no_led = Rect::new(x, y, x + 1, y + 1);
            let chip = canvas.dim(x, y, brightness).unwrap_or(no_led);
            if chip.within(all) != chip {
                return false;
            }
            (x, below) = (chip.right, below.min(chip.bottom));
        }
        y = below;
    }
    true
}
