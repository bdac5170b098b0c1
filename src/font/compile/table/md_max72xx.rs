//! Takes glyphs off a font of the Arduino library MD_MAX72XX.
//!
//! For each code in turn it has a width and so many columns, with bit 0 on top. A wrong width shifts
//! all that follows, and shows only in how the table ends, so that is checked strictly.

use super::super::refusal::{Refusal, Subject, refuse, refuse_for};
use super::Columns;

pub(super) struct MdMax72xx<'a> {
    bytes: &'a [u8],
    /// The code of the next glyph.
    pub code: u32,
    /// The last code, if a header gives it.
    last: Option<u32>,
}

impl<'a> MdMax72xx<'a> {
    /// Reads the header, if there is one. Its height is checked but, as in that library, cuts no dot.
    pub const fn new(bytes: &'a [u8]) -> Result<Self, Refusal<'static>> {
        match *bytes {
            [b'F', 1, first, last, height, ref rest @ ..] => {
                Self::after_header(first as u16, last as u16, height, rest)
            }
            [b'F', 2, a, b, c, d, height, ref rest @ ..] => {
                let first = u16::from_be_bytes([a, b]);
                let last = u16::from_be_bytes([c, d]);
                Self::after_header(first, last, height, rest)
            }
            [b'F'] | [b'F', 1 | 2, ..] => refuse("the table ends within its header", b""),
            // That library never takes a first byte of 70 for a width.
            [b'F', version, ..] => refuse_for(
                "the header of the table is not of version 1 or 2, but",
                Subject::Number(version as u32),
            ),
            [] => refuse("the table is empty", b""),
            _ => Ok(Self {
                bytes,
                code: 0,
                last: None,
            }),
        }
    }

    /// Checks the first code, the last code and the height that a header gives.
    const fn after_header(
        first: u16,
        last: u16,
        height: u8,
        bytes: &'a [u8],
    ) -> Result<Self, Refusal<'static>> {
        if first > last {
            return refuse(
                "the header of the table has its last code before its first",
                b"",
            );
        }
        // Each half of a tall font may give the height of both.
        if !matches!(height, 1..=8 | 16) {
            return refuse_for(
                "the header of the table has no height from 1 to 8, but",
                Subject::Number(height as u32),
            );
        }
        Ok(Self {
            bytes,
            code: first as u32,
            last: Some(last as u32),
        })
    }

    /// The next glyph. A missing one has no columns.
    pub const fn next(&mut self) -> Result<Option<Columns>, Refusal<'static>> {
        let cause = match (self.bytes, self.last) {
            ([], Some(last)) if self.code <= last => {
                "the table has fewer glyphs than its header says; check that and the widths. It ends before code"
            }
            ([], _) => return Ok(None),
            (_, Some(last)) if self.code > last => {
                "the table has more glyphs than its header says; check that and the widths. It goes on to code"
            }
            (_, None) if self.code > 255 => {
                "a table with no header has 256 glyphs at most; check the widths. It goes on to code"
            }
            ([width, rest @ ..], _) if *width as usize > rest.len() => {
                "the table ends within a glyph; check the widths up to code"
            }
            ([width, rest @ ..], _) => {
                let (columns, rest) = rest.split_at(*width as usize);
                self.bytes = rest;
                self.code += 1;
                return Ok(Some(Columns::from_bytes(columns)));
            }
        };
        refuse_for(cause, Subject::Number(self.code))
    }
}
