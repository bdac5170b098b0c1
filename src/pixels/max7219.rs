//! Matrices on MAX7219s.

use super::grid::Grid;
use super::layout::Layout;
use super::matrix::Matrix;
use crate::max7219::{Chips, Max7219};
use crate::text::dots::Proportional;

impl<SPI, const N: usize> Max7219<SPI, N> {
    /// Uses the chain as a panel of 8×8 modules.
    pub const fn matrix<M: Copy>(self, layout: Layout<M>) -> Matrix<Self, M> {
        Matrix::new(self, Grid::new(layout, N), Proportional::NEW)
    }
}

impl Chips<'_> {
    /// Uses these chips as a panel of 8×8 modules.
    pub const fn matrix<M: Copy>(self, layout: Layout<M>) -> Matrix<Self, M> {
        let grid = Grid::new(layout, self.0.len());
        Matrix::new(self, grid, Proportional::NEW)
    }
}
