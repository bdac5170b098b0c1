//! Reads fixed-width tables of bytes.

use super::draft::{Draft, MAX_ROWS, Room, ink, is_space};
use super::refusal::{Refusal, refuse};
use super::scan::character;
use crate::font::table::{FirstBit, Order, Table};

/// A flat or a nested array. Each has a `read` of its own, since a `const fn` can call no trait.
#[derive(Debug)]
pub struct Bytes<'a, T>(pub &'a [T]);

impl Room {
    /// For an array of so many bytes, or of so many glyphs.
    pub const fn for_table(length: usize, table: Table) -> Self {
        Self::new(length, length.saturating_mul(table.width as usize))
    }
}

impl Bytes<'_, u8> {
    /// Reads what [`glyph_table!`](crate::glyph_table) takes.
    pub const fn read<const GLYPHS: usize, const COLUMNS: usize>(
        self,
        table: Table,
    ) -> Result<Draft<GLYPHS, COLUMNS>, Refusal<'static>> {
        let (mut reading, mut bytes) = (attempt!(Reading::new(table)), self.0);
        while let Some((glyph, rest)) = bytes.split_at_checked(reading.glyph_size()) {
            attempt!(reading.add(glyph));
            bytes = rest;
        }
        match bytes {
            [] => reading.finish(),
            _ => refuse(
                "the table ends within a glyph; check its width and height",
                b"",
            ),
        }
    }
}

impl<const SIZE: usize> Bytes<'_, [u8; SIZE]> {
    /// Reads what [`glyph_table!`](crate::glyph_table) takes.
    pub const fn read<const GLYPHS: usize, const COLUMNS: usize>(
        self,
        table: Table,
    ) -> Result<Draft<GLYPHS, COLUMNS>, Refusal<'static>> {
        let (mut reading, mut glyphs) = (attempt!(Reading::new(table)), self.0);
        if SIZE != reading.glyph_size() {
            return refuse(
                "an inner array of the table is not one glyph; check its width and height",
                b"",
            );
        }
        while let [glyph, rest @ ..] = glyphs {
            attempt!(reading.add(glyph));
            glyphs = rest;
        }
        reading.finish()
    }
}

struct Reading<const GLYPHS: usize, const COLUMNS: usize> {
    draft: Draft<GLYPHS, COLUMNS>,
    table: Table,
    /// How many columns or rows a glyph has, and how many dots each of those.
    lines: usize,
    length: usize,
    /// The next character of a run, or those that are left of a string.
    next: u32,
    listed: Option<&'static [u8]>,
}

impl<const GLYPHS: usize, const COLUMNS: usize> Reading<GLYPHS, COLUMNS> {
    const fn new(table: Table) -> Result<Self, Refusal<'static>> {
        let (width, height) = (table.width as usize, table.height as usize);
        if width == 0 || height == 0 || height > MAX_ROWS {
            return refuse("a glyph has 1 to 32 rows, and at least 1 column", b"");
        }
        if matches!(table.baseline, Some(rows) if rows > table.height) {
            return refuse("the baseline of the table lies below its last row", b"");
        }
        let (lines, length) = match table.order {
            Order::Rows => (height, width),
            Order::Columns | Order::Bands => (width, height),
        };
        let listed = match table.characters {
            Some(characters) => Some(characters.as_bytes()),
            None => None,
        };
        Ok(Self {
            draft: Draft::new(),
            table,
            lines,
            length,
            next: table.first as u32,
            listed,
        })
    }

    const fn line_size(&self) -> usize {
        (self.table.skip as usize + self.length).div_ceil(8)
    }

    const fn glyph_size(&self) -> usize {
        self.lines * self.line_size()
    }

    const fn add(&mut self, mut bytes: &[u8]) -> Result<(), Refusal<'static>> {
        let code = match &mut self.listed {
            Some([]) => return refuse("the table has more glyphs than characters", b""),
            Some(listed) => character(listed),
            None => self.next,
        };
        self.next += 1;

        let (table, line_size) = (self.table, self.line_size());
        let (mut columns, mut index) = ([0; 255], 0);
        while let [byte, rest @ ..] = bytes {
            let (line, part) = match table.order {
                Order::Bands => (index % self.lines, index / self.lines),
                Order::Columns | Order::Rows => (index / line_size, index % line_size),
            };
            let mut bits = match table.first_bit {
                FirstBit::Low => *byte,
                FirstBit::High => byte.reverse_bits(),
            };
            // Unused bits come first, and are counted below 0.
            let mut dot = 8 * part as isize - table.skip as isize;
            while bits != 0 {
                match table.order {
                    _ if bits & 1 == 0 => {}
                    _ if dot < 0 || dot as usize >= self.length => {
                        return refuse(
                            "the table has dots outside its glyphs; check its size and its first bit",
                            b"",
                        );
                    }
                    Order::Rows => columns[dot as usize] |= 1 << line,
                    Order::Columns | Order::Bands => columns[line] |= 1 << dot,
                }
                (bits, dot) = (bits >> 1, dot + 1);
            }
            (bytes, index) = (rest, index + 1);
        }

        // Tables fill their gaps, and the controls, with blank glyphs.
        let columns = columns.split_at(table.width as usize).0;
        if ink(columns) == 0 && !is_space(code) {
            return Ok(());
        }
        self.draft
            .add_unspaced(code, columns, table.height, table.baseline)
    }

    const fn finish(mut self) -> Result<Draft<GLYPHS, COLUMNS>, Refusal<'static>> {
        if let Some(unused @ [_, ..]) = self.listed {
            return refuse("the table has no glyphs left for these characters", unused);
        }
        self.draft.sort();
        Ok(self.draft)
    }
}
