//! Single LEDs on a MAX695x, which can blink.

use super::custom::CustomMatrix;
use super::grid::Grid;
use super::layout::Layout;
use super::matrix::Matrix;
use crate::max_leds::{BlinkMask, Led};
use crate::max695x::{Max695x, Plane, Planes};
use crate::surface::custom::Custom;
use crate::text::dots::Proportional;

impl<SPI, const DIGITS: usize> Max695x<SPI, DIGITS> {
    /// Uses the chip as 64 single LEDs, or 40 on a MAX6950. Those 40 are 8 wide and 5 high if the digits
    /// are rows, and 5 wide and 8 high if the digits are columns.
    ///
    /// The LEDs must be wired like digits (Table 1 of the datasheet), so a packaged 8×8 matrix does not work.
    pub const fn matrix<M: Copy>(self, layout: Layout<M>) -> Matrix<Self, M> {
        Matrix::new(self, Grid::new(layout, 1), Proportional::NEW)
    }

    /// Uses the chip as `width` × `height` pixels. `map(x, y)` returns the LED of each pixel, on chip 0.
    pub const fn custom_matrix<M>(
        self,
        width: usize,
        height: usize,
        map: M,
    ) -> CustomMatrix<Self, M>
    where
        M: Fn(usize, usize) -> Option<Led>,
    {
        CustomMatrix::new(self, Custom::matrix(width, height, map), Proportional::NEW)
    }
}

impl<SPI, M: Copy, const DIGITS: usize> Matrix<Max695x<SPI, DIGITS>, M> {
    /// On a MAX695x: a surface that selects the blinking pixels. A pixel that is on here blinks whenever
    /// it is lit. The chip does the blinking. Drawing on the display or erasing it does not change the mask.
    ///
    /// ```
    /// use ledchain::pixels::{Layout, Wiring};
    /// use ledchain::{max695x::Max6951, prelude::*};
    /// # let spi = ledchain::sim::MaxModel::max6951();
    ///
    /// let mut leds = Max6951::new(spi).matrix(Layout::row(Wiring::FC16));
    /// leds.area(..3, ..).fill(true);
    /// leds.blink_mask().set_pixel(2, 0, true);
    /// leds.flush()?;
    /// leds.blink_mask().erase(); // all steady again
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn blink_mask(&mut self) -> Matrix<BlinkMask<'_>, M> {
        Matrix::new(BlinkMask(&mut self.driver.chip), self.geometry, self.face)
    }

    /// On a MAX695x: one plane as a surface of its own. The chip shows the two planes in turn.
    /// Drawing on the whole display sets both.
    pub fn plane(&mut self, plane: Plane) -> Matrix<Planes<'_>, M> {
        let planes = Planes::new(&mut self.driver.chip, plane);
        Matrix::new(planes, self.geometry, self.face)
    }
}

impl<SPI, M, const DIGITS: usize> CustomMatrix<Max695x<SPI, DIGITS>, M> {
    /// On a MAX695x: the pixels that blink whenever they are lit,
    /// [as on a `Matrix`](Matrix#method.blink_mask).
    pub fn blink_mask(&mut self) -> CustomMatrix<BlinkMask<'_>, &M> {
        let mask = BlinkMask(&mut self.driver.chip);
        CustomMatrix::new(mask, self.geometry.by_ref(), self.face)
    }

    /// On a MAX695x: one plane as a surface of its own, [as on a `Matrix`](Matrix#method.plane).
    pub fn plane(&mut self, plane: Plane) -> CustomMatrix<Planes<'_>, &M> {
        let planes = Planes::new(&mut self.driver.chip, plane);
        CustomMatrix::new(planes, self.geometry.by_ref(), self.face)
    }
}
