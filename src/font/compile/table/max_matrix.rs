//! Takes glyphs off the font table of the Arduino library MaxMatrix.

use super::super::refusal::{Refusal, Subject, refuse, refuse_for};
use super::Columns;
use crate::font::table::Table;

/// The bytes of a glyph: its width, its height, and five columns with bit 0 on top.
const GLYPH_BYTES: usize = 7;

/// What is left of a flat array, or of one with inner arrays of `INNER` bytes.
pub(super) struct MaxMatrix<'a, const INNER: usize> {
    flat: &'a [u8],
    nested: &'a [[u8; INNER]],
    /// The code of the next glyph.
    code: u32,
}

impl<'a, const INNER: usize> MaxMatrix<'a, INNER> {
    /// A reader of `flat` or `nested`. The other is empty.
    pub const fn new(
        flat: &'a [u8],
        nested: &'a [[u8; INNER]],
        table: Table,
    ) -> Result<Self, Refusal<'static>> {
        if table.skip > 0 {
            return refuse("a table of MaxMatrix has no bits to skip", b"");
        }
        if !nested.is_empty() && INNER != GLYPH_BYTES {
            return refuse("an inner array of a table of MaxMatrix has 7 bytes", b"");
        }
        if nested.is_empty() && (flat.is_empty() || flat.len() % GLYPH_BYTES != 0) {
            return refuse_for(
                "a table of MaxMatrix has 7 bytes for each glyph, but its length is",
                Subject::Number(flat.len() as u32),
            );
        }
        let code = ' ' as u32;
        Ok(Self { flat, nested, code })
    }

    /// The next glyph. A missing one has no columns.
    pub const fn next(&mut self) -> Result<Option<Columns>, Refusal<'static>> {
        let &[width, height, ref columns @ ..] = self.take_bytes() else {
            // No bytes are left.
            return Ok(None);
        };
        if width as usize > columns.len() {
            return refuse_for(
                "a glyph of MaxMatrix has a width of 5 at most; check the width at code",
                Subject::Number(self.code),
            );
        }
        if width > 0 && height != 8 {
            return refuse_for(
                "a glyph of MaxMatrix has a height of 8; check the height at code",
                Subject::Number(self.code),
            );
        }
        self.code += 1;
        Ok(Some(Columns::from_bytes(
            columns.split_at(width as usize).0,
        )))
    }

    /// The bytes of the next glyph, or none at the end.
    const fn take_bytes(&mut self) -> &'a [u8] {
        if let [glyph, rest @ ..] = self.nested {
            self.nested = rest;
            glyph
        } else if let Some((glyph, rest)) = self.flat.split_at_checked(GLYPH_BYTES) {
            self.flat = rest;
            glyph
        } else {
            &[]
        }
    }
}
