//! Reads fonts in Adobe's Glyph Bitmap Distribution Format.
//!
//! Files often get their counts and their bounding box wrong. So the box is never read, and the
//! count only where `ENDFONT` is missing.

mod choice;
mod glyph;
mod header;
mod reader;
mod search;
mod walk;

use super::draft::{Draft, Room, ink};
use super::refusal::{Refusal, refuse};
use super::scan::take_character;
use crate::font::set::Widths;
use header::Header;
use reader::Reader;

const CUT: &str = "the BDF file is cut short";

/// Whether the compiler would take too long to read every line.
const fn is_large(file: &[u8]) -> bool {
    file.len() as u64 > 1 << 20
}

impl Room {
    /// The room that all the glyphs of `file` fit into, or none for a large file. A glyph takes over 40
    /// bytes, and a digit holds four columns.
    pub const fn for_bdf(file: &[u8]) -> Self {
        match Reader::open(file) {
            Ok(_) if !is_large(file) => Self::new(file.len() / 40, file.len().saturating_mul(4)),
            _ => Self::new(0, 0),
        }
    }

    /// The room for the glyphs of `file`, with or without a list. Only the list bounds what is taken
    /// from a large file.
    pub const fn for_bdf_list(file: &[u8], listed: Option<&str>) -> Self {
        let mut text = match listed {
            Some(listed) if is_large(file) => listed.as_bytes(),
            _ => return Self::for_bdf(file),
        };
        let mut count = 0;
        while !text.is_empty() {
            take_character(&mut text);
            count += 1;
        }
        Self::new(count, count.saturating_mul(255))
    }
}

impl<const GLYPHS: usize, const COLUMNS: usize> Draft<GLYPHS, COLUMNS> {
    /// Reads what [`bdf!`](crate::bdf) takes.
    pub const fn from_bdf<'a>(file: &'a [u8], listed: Option<&str>) -> Result<Self, Refusal<'a>> {
        let mut reader = attempt!(Reader::open(file));
        let header = attempt!(Header::read(&mut reader));
        let charset = header.charset;
        let mut draft = Self::new();
        match listed {
            Some(listed) if !charset.is_unicode() && !listed.is_ascii() => {
                return Err(charset.refusal("choose ASCII alone from a BDF font that is not Unicode or Latin-1; its registry is"));
            }
            Some(listed) if is_large(file) => {
                attempt!(draft.search_bdf(reader.rest, header.advance, listed));
            }
            None if is_large(file) => {
                return refuse(
                    "the BDF file is over 1 MB; list the characters that you need, like this",
                    "bdf!(include_bytes!(\"font.bdf\"), \"你好\")".as_bytes(),
                );
            }
            _ => attempt!(draft.walk_bdf(reader, &header, listed)),
        }
        if listed.is_none() && draft.count == 0 {
            if charset.is_unicode() {
                return refuse("the BDF font has no printable character", b"");
            }
            return Err(charset.refusal(
                "the BDF font has no ASCII, and is not Unicode or Latin-1; its registry is",
            ));
        }
        draft.widths = Widths::Advances;
        draft.sort();
        draft.align_tops();
        Ok(draft)
    }

    /// Starts each glyph as near the top of the set as its bands allow.
    ///
    /// Glyphs that start on one row can share a run, and are drawn without a shift.
    const fn align_tops(&mut self) {
        let mut top = 0;
        let mut index = 0;
        while index < self.count {
            if self.sketches[index].ascent > top {
                top = self.sketches[index].ascent;
            }
            index += 1;
        }
        while index > 0 {
            index -= 1;
            let sketch = self.sketches[index];
            let rows = ink(self.columns_of(&sketch));
            let spare = rows.leading_zeros() as i16 - (32 - 8 * sketch.bands as i16);
            let below_top = top as i16 - sketch.ascent as i16;
            let lift = if spare < below_top { spare } else { below_top };
            self.sketches[index].ascent += lift as i8;
            let mut x = sketch.start;
            while x < sketch.start + sketch.width as usize {
                self.columns[x] <<= lift;
                x += 1;
            }
        }
    }
}
