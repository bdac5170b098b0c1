//! Pictures that print like text.

use super::style::Kind;
use super::{Printer, Text};
use crate::canvas::{Block, FAR, index_coordinate};
use crate::font::FALLBACK;
use crate::support::rom::Rom;

/// A picture that you can [`print`](crate::Surface::print), scroll or animate, alone or in a tuple.
///
/// Its top is at the top of the line. It is as wide as you say, blank columns included. It uses the
/// scale and the spacing of the text. On HCMS it takes whole characters. A seven-segment digit
/// shows three bars in its place.
///
/// ```
/// use ledchain::{Picture, prelude::*};
/// # use ledchain::{max7219::Max7219, pixels::{Layout, Wiring}};
/// # let mut panel = Max7219::<_, 4>::new(()).matrix(Layout::row(Wiring::FC16));
///
/// const DROP: Picture = Picture::new(5, &[0x20, 0x20, 0x70, 0xF8, 0xF8, 0xF8, 0x70]);
/// panel.print((DROP, 55, '%'))?;
///
/// // XBM files, font8x8 tables and most matrix editors put bit 0 on the left.
/// const ARROW: Picture = Picture::new(3, &[0b001, 0b011, 0b111, 0b011, 0b001]).lsb_first();
/// panel.print_at(29, 1, ARROW);
/// # Ok::<(), ledchain::Overflow>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Picture<'a> {
    rows: &'a [u8],
    width: usize,
    lsb_first: bool,
}

impl<'a> Picture<'a> {
    /// A picture `width` pixels wide. Each row starts a new byte, with bit 7 on the left, so binary
    /// literals look like the picture. If the last row is too short, its missing pixels are off.
    pub const fn new(width: usize, rows: &'a [u8]) -> Self {
        Self {
            rows,
            width,
            lsb_first: false,
        }
    }

    /// The same bytes, read with bit 0 on the left.
    #[must_use]
    pub const fn lsb_first(mut self) -> Self {
        self.lsb_first = true;
        self
    }

    /// The width and the height.
    pub(crate) fn size(&self) -> (usize, usize) {
        let mut height = 0;
        let mut start = 0_usize;
        // Counted, as a Cortex-M0 has no divide.
        while self.width > 0 && start < self.rows.len() {
            height += 1;
            start = start.saturating_add(self.stride());
        }
        (self.width, height)
    }

    /// The bytes of a row.
    fn stride(&self) -> usize {
        self.width.div_ceil(8)
    }

    /// Visits the tiles that have bytes, in reading order.
    pub(crate) fn for_each_tile(&self, mut visit: impl FnMut(&Tile)) {
        let bytes_per_band = 8 * self.stride().min(usize::MAX / 8);
        let mut start = 0;
        let mut top = 0;
        while self.width > 0 && start < self.rows.len() {
            for byte in 0..self.stride().min(self.rows.len() - start) {
                visit(&self.tile(start + byte, 8 * byte, top));
            }
            start = start.saturating_add(bytes_per_band);
            top += 8;
        }
    }

    /// The tile at (`left`, `top`), whose first row is this `byte` of the picture.
    fn tile(&self, mut byte: usize, left: usize, top: usize) -> Tile {
        let mut rows = 0_u64;
        let mut height = 0;
        for _ in 0..8 {
            rows >>= 8;
            if let Some(&bits) = self.rows.get(byte) {
                rows |= u64::from(bits) << 56;
                height += 1;
            }
            byte = byte.saturating_add(self.stride());
        }
        let mut pixels = Block(rows).transposed();
        if !self.lsb_first {
            pixels = pixels.mirrored();
        }
        let width = (self.width - left).min(8) as isize;
        let covered = Block::FULL.moved(width - 8, height - 8);
        Tile {
            left,
            top,
            pixels: pixels & covered,
            covered,
        }
    }
}

/// Eight by eight pixels of a picture.
pub(crate) struct Tile {
    /// The column of the picture at which the tile starts.
    pub left: usize,
    /// The row of the picture at which the tile starts.
    pub top: usize,
    /// The pixels that are on.
    pub pixels: Block,
    /// The pixels that the picture has, on or off.
    pub covered: Block,
}

impl Text for Picture<'_> {
    #[cfg_attr(target_arch = "avr", inline(never))] // See "Lost products" in docs/avr.md.
    fn print_to(&self, printer: &mut Printer<'_>) {
        if let Some(x) = make_room(printer, self.size(), self.rows) {
            self.for_each_tile(|tile| {
                put_tile(printer, x, (tile.left, tile.top), &tile.pixels.columns());
            });
        }
    }
}

/// A picture of eight rows, with a byte for each column from the left, and bit 0 on top.
///
/// It prints, scrolls and scales as a [`Picture`] does. The bytes may be in RAM, so you can use it for
/// glyphs that you load at run time.
///
/// An HCMS has only seven rows. Keep bit 7 clear there, or `print` returns `Overflow`.
///
/// ```
/// use ledchain::{Columns, prelude::*};
/// # use ledchain::{max7219::Max7219, pixels::{Layout, Wiring}};
/// # let mut panel = Max7219::<_, 4>::new(()).matrix(Layout::row(Wiring::FC16));
///
/// const HEART: Columns = Columns::new(&[0x0C, 0x1E, 0x3C, 0x1E, 0x0C]);
/// panel.print((HEART, 72))?;
/// assert_eq!(panel.column(2), 0x3C);
/// # Ok::<(), ledchain::Overflow>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Columns<'a>(&'a [u8]);

impl<'a> Columns<'a> {
    /// A picture that is as wide as there are `columns`, blank ones included.
    pub const fn new(columns: &'a [u8]) -> Self {
        Self(columns)
    }
}

impl Text for Columns<'_> {
    #[cfg_attr(target_arch = "avr", inline(never))] // See "Lost products" in docs/avr.md.
    fn print_to(&self, printer: &mut Printer<'_>) {
        if let Some(x) = make_room(printer, (self.0.len(), 8), self.0) {
            for (index, columns) in self.0.chunks(8).enumerate() {
                put_tile(printer, x, (8 * index, 0), columns);
            }
        }
    }
}

/// Moves past a picture of this size, and returns the column where it starts. It gives `None` if
/// there is nothing to draw: the picture is empty, or a digit shows the fallback in its place.
#[cfg_attr(target_arch = "avr", inline(never))] // See "Lost products" in docs/avr.md.
fn make_room(
    printer: &mut Printer<'_>,
    (width, height): (usize, usize),
    bytes: &[u8],
) -> Option<isize> {
    if printer.style.kind == Kind::Segments {
        printer.put_glyph(FALLBACK);
        return None;
    }
    if width == 0 {
        return None;
    }
    let (across, down) = printer.style.scale();
    let metrics = &mut printer.metrics;
    metrics.picture_height = metrics.picture_height.max(scaled(height, down));
    let (extent, advance) = printer.style.spaced(scaled(width, across));
    Some(printer.move_past(Rom::new(bytes), extent.min(FAR), advance.min(FAR)))
}

/// Draws the tile at (`left`, `top`) of a picture that starts in column `x`.
#[cfg_attr(target_arch = "avr", inline(never))] // See "Lost products" in docs/avr.md.
fn put_tile(printer: &mut Printer<'_>, x: isize, (left, top): (usize, usize), columns: &[u8]) {
    let (across, down) = printer.style.scale();
    let x = x + scaled(left, across);
    let y = printer.rows.top + scaled(top, down);
    printer.put_band(x.min(FAR), y.min(FAR), Rom::new(columns));
}

/// So many of a picture's columns or rows, in pixels.
fn scaled(length: usize, scale: u8) -> isize {
    index_coordinate(length.saturating_mul(scale.into()))
}
