//! What a dot display looks like.

use core::fmt::{self, Write};
use std::string::String;
use std::vec;
use std::vec::Vec;

use super::leds::{Leds, Look, Picture, Sealed};
use super::{blocks, reading};
use crate::max_leds::Routing;
use crate::pixels::{Corner, Layout, Path, Rotation, RowOrder};
use crate::sim::hcms::HcmsModel;
use crate::sim::max::MaxModel;

/// The pixels of a [`MaxModel`] or an [`HcmsModel`], as seen from the front.
///
/// `{}` prints rows of `#` and `.`, with a space between HCMS characters. `{:#}` prints a picture
/// in terminal colours.
///
/// ```
/// # use ledchain::{max7219::Max7219, pixels::{Layout, Wiring}, prelude::*};
/// # let model = ledchain::sim::MaxModel::max7219(4);
/// # let mut panel = Max7219::<_, 4>::new(model.clone()).matrix(Layout::row(Wiring::FC16));
/// panel.print("Hi")?;
/// panel.flush()?;
///
/// let picture = model.pixels(Layout::row(Wiring::FC16));
/// assert_eq!(picture.text(), "Hi");
/// assert!(picture.pixel(0, 0));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct PixelPicture {
    /// Whether each LED is lit. A custom board may have places with none.
    rows: Vec<Vec<Option<bool>>>,
    in_cells: bool,
}

impl HcmsModel {
    /// What is lit now.
    pub fn pixels(&self) -> PixelPicture {
        let columns = self.lit();
        let row = |y: u8| {
            columns
                .iter()
                .map(|column| Some(column >> y & 1 == 1))
                .collect()
        };
        PixelPicture {
            rows: (0..7).map(row).collect(),
            in_cells: true,
        }
    }

    /// What is lit now, on a display that has two rows of characters.
    pub fn two_rows(&self, order: RowOrder) -> PixelPicture {
        let mut far = self.pixels();
        let split = |row: &mut Vec<Option<bool>>| row.split_off(row.len() / 2);
        let near: Vec<_> = far.rows.iter_mut().map(split).collect();
        let rows = match order {
            RowOrder::TopFirst => [near, far.rows].concat(),
            RowOrder::BottomFirst => [far.rows, near].concat(),
        };
        PixelPicture { rows, ..far }
    }
}

impl MaxModel {
    /// What is lit now, on matrix modules that are wired as `layout` says.
    ///
    /// A rotated panel is shown upright, and a mirrored panel as it looks in its mirror. A MAX6950
    /// has five rows or five columns.
    pub fn pixels<M: Routing>(&self, layout: Layout<M>) -> PixelPicture {
        let mut chips = self.lit();
        chips.truncate(layout.modules.into());
        let in_order = core::array::from_fn(|index| index);
        let [dig_lines, seg_bits] = match layout.routing.map() {
            Some(map) => map.lists(),
            None => [in_order, in_order],
        };
        let digit_count = match &self.board().chips[..] {
            [only] => only.state.digit_count(),
            _ => 8,
        };
        let across = chips.len().min(layout.modules_across.into());
        let down = chips.len().checked_div(across).unwrap_or(0);
        let (width, height) = if layout.wiring.swap_axes {
            (digit_count, 8)
        } else {
            (8, digit_count)
        };
        let mut rows = vec![vec![Some(false); width * across]; height * down];
        for (chip, digits) in chips.iter().take(across * down).enumerate() {
            for digit in 0..digit_count {
                let register = digits[dig_lines[digit]].bits();
                for (bit, seg_bit) in seg_bits.into_iter().enumerate() {
                    let (x, y) = place(layout, (across, down), (width, height), chip, digit, bit);
                    rows[y][x] = Some(register >> seg_bit & 1 == 1);
                }
            }
        }
        let mut picture = PixelPicture::of_dots(rows);
        let quarters = match layout.rotation {
            Rotation::Deg0 => 0,
            Rotation::Deg90 => 1,
            Rotation::Deg180 => 2,
            Rotation::Deg270 => 3,
        };
        for _ in 0..quarters {
            picture.turn_anticlockwise();
        }
        if layout.mirrored {
            picture = picture.mirrored();
        }
        picture
    }
}

/// Where an LED is on the panel. The drivers work this out the other way round, from the pixel.
fn place<M>(
    layout: Layout<M>,
    (across, down): (usize, usize),
    (width, height): (usize, usize),
    chip: usize,
    digit: usize,
    bit: usize,
) -> (usize, usize) {
    let from_right = matches!(layout.entry, Corner::TopRight | Corner::BottomRight);
    let from_bottom = matches!(layout.entry, Corner::BottomLeft | Corner::BottomRight);
    let row = chip / across;
    let column = chip % across;
    let runs_back = layout.path != Path::Zigzag && row % 2 == 1;
    let turned = runs_back && layout.path == Path::Snake;

    let left = 8 * from_start(column, across, from_right != runs_back);
    let top = 8 * from_start(row, down, from_bottom);
    let (x, y) = if layout.wiring.swap_axes {
        (digit, bit)
    } else {
        (bit, digit)
    };
    (
        left + from_start(x, width, layout.wiring.reverse_x != turned),
        top + from_start(y, height, layout.wiring.reverse_y != turned),
    )
}

/// The place of item `index` of `count`, in a row that may be numbered `backwards`.
fn from_start(index: usize, count: usize, backwards: bool) -> usize {
    if backwards { count - 1 - index } else { index }
}

impl PixelPicture {
    pub(super) fn of_dots(rows: Vec<Vec<Option<bool>>>) -> Self {
        let in_cells = false;
        Self { rows, in_cells }
    }

    /// The picture turned by 180°, as you see it on a display that is mounted upside down.
    #[must_use]
    pub fn upside_down(mut self) -> Self {
        self.rows.reverse();
        self.mirrored()
    }

    /// The picture with left and right swapped, as you see it in a mirror.
    #[must_use]
    pub fn mirrored(mut self) -> Self {
        for row in &mut self.rows {
            row.reverse();
        }
        self
    }

    /// How many columns there are.
    pub fn columns(&self) -> usize {
        self.rows.first().map_or(0, Vec::len)
    }

    /// How many rows there are.
    pub fn rows(&self) -> usize {
        self.rows.len()
    }

    /// Whether a pixel is lit. It is `false` outside the picture.
    pub fn pixel(&self, x: usize, y: usize) -> bool {
        self.led(x, y) == Some(true)
    }

    /// Reads the pixels as text. Every eight rows give one line, or every seven on HCMS. Blanks at
    /// the end of a line are left out.
    ///
    /// It knows the built-in font and [`font::ALL`](crate::font::ALL). For any other set of glyphs,
    /// compare the picture itself.
    ///
    /// A shape that several characters share is read as the Latin one. A shape that is unknown or
    /// cut off is read as `�`.
    pub fn text(&self) -> String {
        let height = if self.in_cells { 7 } else { 8 };
        let line = |top: usize| {
            let bit = |x: usize, y: usize| u8::from(self.pixel(x, top + y)) << y;
            let column = |x: usize| (0..height).map(|y| bit(x, y)).sum();
            let columns: Vec<u8> = (0..self.columns()).map(column).collect();
            let text = if self.in_cells {
                reading::cells(&columns)
            } else {
                reading::proportional(&columns)
            };
            String::from(text.trim_end())
        };
        let lines: Vec<String> = (0..self.rows()).step_by(height).map(line).collect();
        lines.join("\n")
    }

    fn led(&self, x: usize, y: usize) -> Option<bool> {
        *self.rows.get(y)?.get(x)?
    }

    fn turn_anticlockwise(&mut self) {
        let column = |x: usize| self.rows.iter().map(|row| row[x]).collect();
        self.rows = (0..self.columns()).rev().map(column).collect();
    }
}

impl Picture for PixelPicture {}

impl Sealed for PixelPicture {
    fn leds_of(picture: &Self) -> Leds {
        let columns = picture.columns();
        let rows = picture.rows();
        if !picture.in_cells {
            return Leds::new(Look::Dots, (columns, rows), |x, y| picture.led(x, y));
        }
        let gaps = columns.saturating_sub(1) / 5;
        let led = |x: usize, y: usize| {
            let is_gap = x % 6 == 5;
            let gaps_before = x / 6;
            if is_gap {
                None
            } else {
                picture.led(x - gaps_before, y)
            }
        };
        Leds::new(Look::Cells, (columns + gaps, rows), led)
    }
}

impl fmt::Display for PixelPicture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let leds = Self::leds_of(self);
        if f.alternate() {
            return f.write_str(&blocks::draw(&leds, true));
        }
        for y in 0..leds.height {
            if y > 0 {
                f.write_char('\n')?;
            }
            for x in 0..leds.width {
                f.write_char(match leds.at(x, y) {
                    Some(true) => '#',
                    Some(false) => '.',
                    None => ' ',
                })?;
            }
        }
        Ok(())
    }
}
