//! A canvas whose type is erased.

use super::{Block, Canvas};

/// The little that text and motion need of a canvas. They call it as a `dyn`, so a program has one
/// copy of them for all its surfaces, and a vtable links nothing else.
pub trait Paint {
    /// Turns some `pixels` of a block on or off, as [`Canvas::paint_block`] does.
    fn paint(&mut self, x: isize, y: isize, pixels: Block, on: bool);

    /// Turns every pixel on or off, as [`Canvas::fill_all`] does.
    fn paint_all(&mut self, on: bool);
}

impl<C: Canvas> Paint for C {
    fn paint(&mut self, x: isize, y: isize, pixels: Block, on: bool) {
        self.paint_block(x, y, pixels, on);
    }

    fn paint_all(&mut self, on: bool) {
        self.fill_all(on);
    }
}

/// A canvas with no LEDs, for text that is only measured.
pub struct Nowhere;

impl Paint for Nowhere {
    fn paint(&mut self, _: isize, _: isize, _: Block, _: bool) {}

    fn paint_all(&mut self, _: bool) {}
}
