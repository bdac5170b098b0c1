//! A layout worked out for one chain: which bit of which chip is which pixel.

use core::fmt;

use super::layout::{Corner, Layout, Path, Rotation};
use super::orientation::Orientation;

#[derive(Clone, Copy)]
#[repr(C)]
pub struct Grid<M> {
    /// The size of the picture in modules.
    across: u16,
    down: u16,
    /// As a zigzag: the chip at the top left, and what a step right and a step down add, wrapping.
    first: u16,
    right_step: u16,
    down_step: u16,
    x_stride: u8,
    origin: u8,
    /// What it was worked out from.
    pub(super) layout: Layout<M>,
    /// A pointer, so that a program with no snake links none.
    wind: Option<Wind<M>>,
}

type Wind<M> = fn(&Grid<M>, u16, u16) -> (u16, u8);

impl<M: fmt::Debug> fmt::Debug for Grid<M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.layout.fmt(f)
    }
}

#[cfg(feature = "defmt")]
impl<M: defmt::Format> defmt::Format for Grid<M> {
    fn format(&self, f: defmt::Formatter<'_>) {
        self.layout.format(f);
    }
}

impl<M: Copy> Grid<M> {
    pub const fn new(layout: Layout<M>, chips: usize) -> Self {
        let chips = if chips < layout.modules as usize {
            chips as u16
        } else {
            layout.modules
        };
        let across = if chips < layout.modules_across {
            chips
        } else {
            layout.modules_across
        };
        let down = match chips.checked_div(across) {
            Some(down) => down,
            None => 0,
        };

        let wiring = layout.wiring();
        // A turn mirrors the panel's axes, and a quarter turn then swaps them.
        let (mirror_x, mirror_y) = match layout.rotation {
            Rotation::Deg0 => (false, false),
            Rotation::Deg90 => (true, false),
            Rotation::Deg180 => (true, true),
            Rotation::Deg270 => (false, true),
        };
        let leftward = mirror_x ^ matches!(layout.entry, Corner::TopRight | Corner::BottomRight);
        let upward = mirror_y ^ matches!(layout.entry, Corner::BottomLeft | Corner::BottomRight);
        let (first_place, right_step) = run(across, 1, leftward);
        let (first_row, down_step) = run(down, across, upward);
        let (x_stride, y_stride) = if wiring.swap_axes { (8, 1) } else { (1, 8) };
        let origin = 7 * x_stride * (wiring.reverse_x ^ mirror_x) as u8
            + 7 * y_stride * (wiring.reverse_y ^ mirror_y) as u8;

        let first = first_row + first_place;
        let grid = Self {
            layout,
            across,
            down,
            first,
            right_step,
            down_step,
            x_stride,
            origin,
            wind: match layout.path {
                Path::Zigzag => None,
                Path::Snake | Path::SnakeUpright => Some(Self::snake),
            },
        };
        if mirror_x == mirror_y {
            grid
        } else {
            grid.with_axes_swapped()
        }
    }

    const fn with_axes_swapped(self) -> Self {
        Self {
            across: self.down,
            down: self.across,
            right_step: self.down_step,
            down_step: self.right_step,
            x_stride: 9 - self.x_stride,
            ..self
        }
    }

    /// How many chips are in the picture, from chip 0.
    pub fn chips(&self) -> usize {
        usize::from(self.across) * usize::from(self.down)
    }

    /// The width and the height in pixels.
    pub fn extent(&self) -> (usize, usize) {
        (8 * usize::from(self.across), 8 * usize::from(self.down))
    }

    /// The chip that holds a pixel, and how it lies.
    pub fn module(&self, x: usize, y: usize) -> Option<(usize, Orientation)> {
        let (column, row) = (x / 8, y / 8);
        if column >= self.across.into() {
            return None;
        }
        if row >= self.down.into() {
            return None;
        }
        let (mut chip, mut origin) = (self.zigzag(column as u16, row as u16), self.origin);
        if let Some(wind) = self.wind {
            (chip, origin) = wind(self, column as u16, row as u16);
        }
        let orientation = Orientation {
            x_stride: self.x_stride.into(),
            origin: origin.into(),
        };
        Some((chip.into(), orientation))
    }

    fn zigzag(&self, column: u16, row: u16) -> u16 {
        let (right, down) = (
            self.right_step.wrapping_mul(column),
            self.down_step.wrapping_mul(row),
        );
        self.first.wrapping_add(right).wrapping_add(down)
    }

    /// The chip and the origin of a module in a snake.
    fn snake(&self, mut column: u16, mut row: u16) -> (u16, u8) {
        let (line, lines, step, place, places) = match self.layout.rotation {
            Rotation::Deg0 | Rotation::Deg180 => {
                (row, self.down, self.down_step, &mut column, self.across)
            }
            // The rows of the panel are columns of the picture.
            _ => (column, self.across, self.right_step, &mut row, self.down),
        };
        let in_chain = if step == places {
            line
        } else {
            lines - 1 - line
        };
        let runs_back = in_chain % 2 == 1;
        if runs_back {
            *place = places - 1 - *place;
        }
        let turned = runs_back && self.layout.path == Path::Snake;
        (
            self.zigzag(column, row),
            if turned {
                63 - self.origin
            } else {
                self.origin
            },
        )
    }
}

/// The start and the step of a run over `count` places that are `stride` chips apart.
const fn run(count: u16, stride: u16, backwards: bool) -> (u16, u16) {
    if backwards {
        (count.saturating_sub(1) * stride, stride.wrapping_neg())
    } else {
        (0, stride)
    }
}
