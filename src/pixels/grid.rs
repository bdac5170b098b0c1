//! A layout worked out for one chain: which bit of which chip is which pixel.

use super::layout::{Corner, Layout, Path, Rotation};

/// How a module's registers lie in the picture.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Orientation {
    /// Whether each digit register is a column of the picture, not a row.
    upright: bool,
    /// 7 where the axis is reversed, else 0: to XOR with a coordinate.
    flip_x: u8,
    flip_y: u8,
}

impl Orientation {
    /// The digit register and the bit of a pixel.
    pub fn pixel(self, x: usize, y: usize) -> (usize, usize) {
        let x = (x ^ usize::from(self.flip_x)) % 8;
        let y = (y ^ usize::from(self.flip_y)) % 8;
        if self.upright { (x, y) } else { (y, x) }
    }
}

#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Grid {
    /// Modules in each row of the chain, and the number of such rows.
    length: u16,
    rows: u16,
    /// Whether the chain's rows are columns of the picture.
    sideways: bool,
    /// Whether the first row, and the order of the rows, run against the picture's axes.
    reverse_length: bool,
    reverse_rows: bool,
    path: Path,
    orientation: Orientation,
}

impl Grid {
    pub const fn new(layout: Layout, chips: usize) -> Self {
        let (sideways, mirror_x, mirror_y) = match layout.rotation {
            Rotation::Deg0 => (false, false, false),
            Rotation::Deg90 => (true, true, false),
            Rotation::Deg180 => (false, true, true),
            Rotation::Deg270 => (true, false, true),
        };
        let from_right = matches!(layout.entry, Corner::TopRight | Corner::BottomRight);
        let from_bottom = matches!(layout.entry, Corner::BottomLeft | Corner::BottomRight);
        let flip_x = 7 * (layout.wiring.reverse_x ^ mirror_x) as u8;
        let flip_y = 7 * (layout.wiring.reverse_y ^ mirror_y) as u8;

        let chips = if chips < u16::MAX as usize {
            chips as u16
        } else {
            u16::MAX
        };
        let length = if chips < layout.modules_across {
            chips
        } else {
            layout.modules_across
        };
        Self {
            length,
            rows: match chips.checked_div(length) {
                Some(rows) => rows,
                None => 0,
            },
            sideways,
            reverse_length: from_right ^ mirror_x,
            reverse_rows: from_bottom ^ mirror_y,
            path: layout.path,
            orientation: Orientation {
                upright: layout.wiring.swap_axes ^ sideways,
                flip_x: if sideways { flip_y } else { flip_x },
                flip_y: if sideways { flip_x } else { flip_y },
            },
        }
    }

    /// How many chips are in the picture, from chip 0.
    pub fn chips(&self) -> usize {
        usize::from(self.length) * usize::from(self.rows)
    }

    /// The width and the height in pixels.
    pub fn extent(&self) -> (usize, usize) {
        let (length, rows) = (8 * usize::from(self.length), 8 * usize::from(self.rows));
        if self.sideways {
            (rows, length)
        } else {
            (length, rows)
        }
    }

    /// The chip that holds a pixel, and how it lies.
    pub fn module(&self, x: usize, y: usize) -> Option<(usize, Orientation)> {
        let (place, row) = if self.sideways {
            (y / 8, x / 8)
        } else {
            (x / 8, y / 8)
        };
        let (length, rows) = (usize::from(self.length), usize::from(self.rows));
        if place >= length || row >= rows {
            return None;
        }
        let row = if self.reverse_rows {
            rows - 1 - row
        } else {
            row
        };
        let (mut reversed, mut orientation) = (self.reverse_length, self.orientation);
        if row % 2 == 1 && self.path != Path::Zigzag {
            reversed = !reversed;
            if self.path == Path::Snake {
                orientation.flip_x ^= 7;
                orientation.flip_y ^= 7;
            }
        }
        let place = if reversed { length - 1 - place } else { place };
        Some((row * length + place, orientation))
    }
}
