//! What a dot display looks like.

use core::fmt::{self, Write};
use std::string::String;
use std::vec;
use std::vec::Vec;

use super::leds::{Leds, Look, Picture, Sealed};
use super::{blocks, reading};
use crate::pixels::{Corner, Layout, Path, Rotation};
use crate::sim::hcms::HcmsModel;
use crate::sim::max::MaxModel;

/// The pixels of a [`MaxModel`] or an [`HcmsModel`] as someone in front of them sees them.
///
/// `{}` prints rows of `#` and `.`, with a space between HCMS characters, and `{:#}` a picture in
/// terminal colours.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct PixelPicture {
    rows: Vec<Vec<bool>>,
    in_cells: bool,
}

impl HcmsModel {
    /// What is lit now.
    pub fn pixels(&self) -> PixelPicture {
        let columns = self.lit();
        let row = |y: u8| columns.iter().map(|column| column >> y & 1 == 1).collect();
        PixelPicture {
            rows: (0..7).map(row).collect(),
            in_cells: true,
        }
    }
}

impl MaxModel {
    /// What is lit now, if the chips are on matrix modules that are wired as `layout` says, and
    /// the panel is mounted so that its rotation looks upright.
    pub fn pixels(&self, layout: Layout) -> PixelPicture {
        let chips = self.lit();
        let across = chips.len().min(layout.modules_across.into());
        let down = chips.len().checked_div(across).unwrap_or(0);
        let mut rows = vec![vec![false; 8 * across]; 8 * down];
        for (chip, digits) in chips.iter().take(across * down).enumerate() {
            for (digit, bit) in (0..64).map(|led| (led / 8, led % 8)) {
                let (x, y) = place(layout, (across, down), chip, digit, bit);
                rows[y][x] = digits[digit].bits() >> bit & 1 == 1;
            }
        }
        let mut picture = PixelPicture {
            rows,
            in_cells: false,
        };
        let quarters = match layout.rotation {
            Rotation::Deg0 => 0,
            Rotation::Deg90 => 1,
            Rotation::Deg180 => 2,
            Rotation::Deg270 => 3,
        };
        (0..quarters).for_each(|_| picture.turn_anticlockwise());
        picture
    }
}

/// Where an LED is on the panel. The drivers work this out the other way round, from the pixel.
fn place(
    layout: Layout,
    (across, down): (usize, usize),
    chip: usize,
    digit: usize,
    bit: usize,
) -> (usize, usize) {
    let count =
        |index: usize, of: usize, backwards: bool| if backwards { of - 1 - index } else { index };
    let from_right = matches!(layout.entry, Corner::TopRight | Corner::BottomRight);
    let from_bottom = matches!(layout.entry, Corner::BottomLeft | Corner::BottomRight);
    let runs_back = layout.path != Path::Zigzag && chip / across % 2 == 1;
    let turned = runs_back && layout.path == Path::Snake;

    let left = 8 * count(chip % across, across, from_right != runs_back);
    let top = 8 * count(chip / across, down, from_bottom);
    let (x, y) = if layout.wiring.swap_axes {
        (digit, bit)
    } else {
        (bit, digit)
    };
    (
        left + count(x, 8, layout.wiring.reverse_x != turned),
        top + count(y, 8, layout.wiring.reverse_y != turned),
    )
}

impl PixelPicture {
    /// How many columns there are.
    pub fn columns(&self) -> usize {
        self.rows.first().map_or(0, Vec::len)
    }

    /// How many rows there are.
    pub fn rows(&self) -> usize {
        self.rows.len()
    }

    /// Whether a pixel is lit. One outside the picture is not.
    pub fn pixel(&self, x: usize, y: usize) -> bool {
        self.led(x, y) == Some(true)
    }

    /// The pixels read as text in the built-in font: a line for every eight rows, without the
    /// blanks at its end.
    ///
    /// A shape that several characters share reads as the Latin one. One that is no character, or
    /// is cut off, reads as `�`.
    pub fn text(&self) -> String {
        let line = |top: usize| {
            let column = |x: usize| (0..8).map(|y| u8::from(self.pixel(x, top + y)) << y).sum();
            let columns: Vec<u8> = (0..self.columns()).map(column).collect();
            let read = if self.in_cells {
                reading::cells
            } else {
                reading::proportional
            };
            String::from(read(&columns).trim_end())
        };
        let lines: Vec<String> = (0..self.rows()).step_by(8).map(line).collect();
        lines.join("\n")
    }

    fn led(&self, x: usize, y: usize) -> Option<bool> {
        self.rows.get(y)?.get(x).copied()
    }

    fn turn_anticlockwise(&mut self) {
        let column = |x: usize| self.rows.iter().map(|row| row[x]).collect();
        self.rows = (0..self.columns()).rev().map(column).collect();
    }
}

impl Picture for PixelPicture {}

impl Sealed for PixelPicture {
    fn leds(&self) -> Leds {
        let (columns, rows) = (self.columns(), self.rows());
        if !self.in_cells {
            return Leds::new(Look::Dots, (columns, rows), |x, y| self.led(x, y));
        }
        let gaps = columns.saturating_sub(1) / 5;
        let led = |x: usize, y: usize| self.led(x - x / 6, y).filter(|_| x % 6 != 5);
        Leds::new(Look::Cells, (columns + gaps, rows), led)
    }
}

impl fmt::Display for PixelPicture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let leds = self.leds();
        if f.alternate() {
            return f.write_str(&blocks::draw(&leds, true));
        }
        for y in 0..leds.height {
            f.write_str(if y > 0 { "\n" } else { "" })?;
            for x in 0..leds.width {
                f.write_char(leds.at(x, y).map_or(' ', |lit| if lit { '#' } else { '.' }))?;
            }
        }
        Ok(())
    }
}
