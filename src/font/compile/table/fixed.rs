//! Takes glyphs off a table in which all have one size.

use super::super::refusal::{Refusal, refuse};
use super::Columns;
use crate::font::table::{FirstBit, Order, Table};

/// A flat array, or one with inner arrays of `INNER` bytes.
pub(super) struct Fixed<'a, const INNER: usize> {
    flat: &'a [u8],
    nested: &'a [[u8; INNER]],
    table: Table,
    order: Order,
    /// How many columns or rows a glyph has, and how many dots and bytes each of those.
    lines: usize,
    length: usize,
    line_size: usize,
}

impl<'a, const INNER: usize> Fixed<'a, INNER> {
    /// One of `flat` and `nested` is empty.
    pub const fn new(
        flat: &'a [u8],
        nested: &'a [[u8; INNER]],
        table: Table,
        order: Order,
    ) -> Self {
        let (width, height) = (table.width as usize, table.height as usize);
        let (lines, length) = match order {
            Order::Rows => (height, width),
            Order::Columns | Order::Bands => (width, height),
        };
        Self {
            flat,
            nested,
            table,
            order,
            lines,
            length,
            line_size: (table.skip as usize + length).div_ceil(8),
        }
    }

    pub const fn next(&mut self) -> Result<Option<Columns>, Refusal<'static>> {
        let size = self.lines * self.line_size;
        let bytes: &[u8] = match (self.nested, self.flat.split_at_checked(size)) {
            ([_, ..], _) if INNER != size => {
                return refuse(
                    "an inner array of the table is not one glyph; check its width and height",
                    b"",
                );
            }
            ([glyph, rest @ ..], _) => {
                self.nested = rest;
                glyph
            }
            ([], Some((glyph, rest))) => {
                self.flat = rest;
                glyph
            }
            ([], None) if self.flat.is_empty() => return Ok(None),
            ([], None) => {
                return refuse(
                    "the table ends within a glyph; check its width and height",
                    b"",
                );
            }
        };
        Ok(Some(attempt!(self.decode(bytes))))
    }

    const fn decode(&self, mut bytes: &[u8]) -> Result<Columns, Refusal<'static>> {
        let (mut glyph, mut index) = (Columns::blank(self.table.width), 0);
        while let [byte, rest @ ..] = bytes {
            let (line, part) = match self.order {
                Order::Bands => (index % self.lines, index / self.lines),
                Order::Columns | Order::Rows => (index / self.line_size, index % self.line_size),
            };
            let mut bits = match self.table.first_bit {
                FirstBit::Low => *byte,
                FirstBit::High => byte.reverse_bits(),
            };
            // Unused bits come first, and are counted below 0.
            let mut dot = 8 * part as isize - self.table.skip as isize;
            while bits != 0 {
                match self.order {
                    _ if bits & 1 == 0 => {}
                    _ if dot < 0 || dot as usize >= self.length => {
                        return refuse(
                            "the table has dots outside its glyphs; check its size and its first bit",
                            b"",
                        );
                    }
                    Order::Rows => glyph.dots[dot as usize] |= 1 << line,
                    Order::Columns | Order::Bands => glyph.dots[line] |= 1 << dot,
                }
                (bits, dot) = (bits >> 1, dot + 1);
            }
            (bytes, index) = (rest, index + 1);
        }
        Ok(glyph)
    }
}
