//! Matrices on MAX7219s.

use super::custom::CustomMatrix;
use super::grid::Grid;
use super::layout::Layout;
use super::matrix::Matrix;
use crate::max_leds::Led;
use crate::max7219::{Chips, Max7219};
use crate::surface::custom::Custom;
use crate::text::dots::Proportional;

impl<SPI, const N: usize> Max7219<SPI, N> {
    /// Uses the chain as a panel of 8×8 modules.
    pub const fn matrix<M: Copy>(self, layout: Layout<M>) -> Matrix<Self, M> {
        Matrix::new(self, Grid::new(layout, N), Proportional::NEW)
    }

    /// Uses the chain as `width` × `height` pixels. `map(x, y)` returns the LED of each pixel.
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

impl Chips<'_> {
    /// Uses these chips as a panel of 8×8 modules.
    pub const fn matrix<M: Copy>(self, layout: Layout<M>) -> Matrix<Self, M> {
        let grid = Grid::new(layout, self.0.len());
        Matrix::new(self, grid, Proportional::NEW)
    }

    /// Uses these chips as `width` × `height` pixels. `map(x, y)` returns the LED of each pixel. In the
    /// map, chip 0 is the first chip of this range.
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
