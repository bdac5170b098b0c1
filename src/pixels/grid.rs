//! A layout worked out for one chain: which bit of which chip is which pixel.

use core::fmt;

use super::layout::{Corner, Layout, Path, Rotation};
use crate::canvas::Block;

/// How a module's LEDs lie in the picture. LED n is bit n % 8 of digit n / 8.
#[derive(Clone, Copy, Debug)]
pub struct Orientation {
    /// 8 if x chooses the digit and y the bit, and 1 if it is the other way round.
    x_stride: usize,
    /// The LED at the module's top left.
    origin: usize,
}

impl Orientation {
    /// The digit and the bit of a pixel, and of those below it.
    #[inline(always)]
    pub fn leds(self, x: usize, y: usize) -> impl Iterator<Item = (usize, usize)> {
        let y_stride = 9 - self.x_stride;
        let mut place = x % 8 * self.x_stride + y % 8 * y_stride;
        core::iter::repeat_with(move || {
            let led = place ^ self.origin;
            place += y_stride;
            (led / 8 % 8, led % 8)
        })
    }

    /// Whether the digits are columns of the picture, and whether they count backwards.
    pub fn digits(self) -> (bool, bool) {
        (self.x_stride == 8, self.origin & 0o70 != 0)
    }

    /// A block of the picture as the registers hold it: byte d is digit d.
    #[inline(never)]
    pub fn wire(self, mut block: Block) -> Block {
        if block == Block::EMPTY || block == Block::FULL {
            return block;
        }
        // Only the order of bytes is cheap to reverse, so the bits get their turn as bytes.
        let (upright, backwards) = self.digits();
        if upright {
            block = block.transposed();
        }
        if self.origin & 0o07 != 0 {
            block = block.mirrored();
        }
        block = block.transposed();
        if backwards { block.mirrored() } else { block }
    }

    /// The orientation that takes the registers back to the picture.
    pub fn inverse(self) -> Self {
        let origin = match self.x_stride {
            8 => self.origin,
            _ => self.origin << 3 | self.origin >> 3,
        };
        Self { origin, ..self }
    }
}

/// Which rows of a snake run back, and how; none of a zigzag.
#[derive(Clone, Copy)]
struct Snake(u8);

bitflags::bitflags! {
    impl Snake: u8 {
        /// Those at an even place in the picture, or those at an odd one.
        const EVEN = 1;
        const ODD = 2;
        /// They are columns of the picture.
        const SIDEWAYS = 4;
        /// Their modules are upside down.
        const TURNED = 8;
    }
}

#[derive(Clone, Copy)]
pub struct Grid<M> {
    /// What it was worked out from.
    pub(super) layout: Layout<M>,
    /// The size of the picture in modules.
    across: u16,
    down: u16,
    /// As a zigzag: the chip at the top left, and what a step right and a step down add, wrapping.
    first: u16,
    right_step: u16,
    down_step: u16,
    x_stride: u8,
    origin: u8,
    snake: Snake,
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
        let (x_stride, y_stride) = if layout.wiring.swap_axes {
            (8, 1)
        } else {
            (1, 8)
        };
        let origin = 7 * x_stride * (layout.wiring.reverse_x ^ mirror_x) as u8
            + 7 * y_stride * (layout.wiring.reverse_y ^ mirror_y) as u8;
        let rows = if upward && down % 2 == 0 {
            Snake::EVEN
        } else {
            Snake::ODD
        };
        let snake = match layout.path {
            Path::Zigzag => Snake::empty(),
            Path::Snake => rows.union(Snake::TURNED),
            Path::SnakeUpright => rows,
        };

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
            snake,
            wind: if snake.is_empty() {
                None
            } else {
                Some(Self::snake)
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
            snake: self.snake.union(Snake::SIDEWAYS),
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
        let (line, place, length) = if self.snake.contains(Snake::SIDEWAYS) {
            (column, &mut row, self.down)
        } else {
            (row, &mut column, self.across)
        };
        let runs_back = self.snake.contains(if line % 2 == 0 {
            Snake::EVEN
        } else {
            Snake::ODD
        });
        if runs_back {
            *place = length - 1 - *place;
        }
        let turned = runs_back && self.snake.contains(Snake::TURNED);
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
