//! Takes glyphs off a table in which all have one size.

use super::super::refusal::{Refusal, refuse};
use super::Columns;
use crate::font::table::{FirstBit, Order, Table};

/// A reader of a flat array, or of one with inner arrays of `INNER` bytes.
pub(super) struct Fixed<'a, const INNER: usize> {
    flat: &'a [u8],
    nested: &'a [[u8; INNER]],
    table: Table,
    order: Order,
    /// How many columns a glyph has, or with [`Order::Rows`] how many rows.
    stripes: usize,
    dots_per_stripe: usize,
    bytes_per_stripe: usize,
}

impl<'a, const INNER: usize> Fixed<'a, INNER> {
    /// A reader of `flat` or `nested`. The other is empty.
    pub const fn new(
        flat: &'a [u8],
        nested: &'a [[u8; INNER]],
        table: Table,
        order: Order,
    ) -> Self {
        let by_rows = matches!(order, Order::Rows);
        let stripes = if by_rows { table.height } else { table.width };
        let dots_per_stripe = if by_rows { table.width } else { table.height };
        Self {
            flat,
            nested,
            table,
            order,
            stripes: stripes as usize,
            dots_per_stripe: dots_per_stripe as usize,
            bytes_per_stripe: (table.skip as usize + dots_per_stripe as usize).div_ceil(8),
        }
    }

    pub const fn next(&mut self) -> Result<Option<Columns>, Refusal<'static>> {
        let size = self.stripes * self.bytes_per_stripe;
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
        let mut glyph = Columns::blank(self.table.width);
        let mut index = 0;
        while let [byte, rest @ ..] = bytes {
            let stripe = match self.order {
                Order::Bands => index % self.stripes,
                Order::Columns | Order::Rows => index / self.bytes_per_stripe,
            };
            let byte_in_stripe = match self.order {
                Order::Bands => index / self.stripes,
                Order::Columns | Order::Rows => index % self.bytes_per_stripe,
            };
            let mut bits = match self.table.first_bit {
                FirstBit::Low => *byte,
                FirstBit::High => byte.reverse_bits(),
            };
            // Unused bits come first, and are counted below 0.
            let mut dot = 8 * byte_in_stripe as isize - self.table.skip as isize;
            while bits != 0 {
                match self.order {
                    _ if bits & 1 == 0 => {}
                    _ if dot < 0 || dot as usize >= self.dots_per_stripe => {
                        return refuse(
                            "the table has dots outside its glyphs; check its size and its first bit",
                            b"",
                        );
                    }
                    Order::Rows => glyph.dots[dot as usize] |= 1 << stripe,
                    Order::Columns | Order::Bands => glyph.dots[stripe] |= 1 << dot,
                }
                bits >>= 1;
                dot += 1;
            }
            bytes = rest;
            index += 1;
        }
        Ok(glyph)
    }
}
