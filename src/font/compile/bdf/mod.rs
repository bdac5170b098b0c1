//! Reads fonts in Adobe's Glyph Bitmap Distribution Format.
//!
//! Files often get their counts and their bounding box wrong, so those are never read.

mod choice;
mod glyph;
mod reader;

use super::draft::{Draft, Room, ink};
use super::refusal::{Refusal, refuse};
use crate::font::set::Widths;
use choice::{Charset, Choice};
use glyph::Entry;
use reader::{
    CHARSET_ENCODING, CHARSET_REGISTRY, DWIDTH, ENDCHAR, ENDFONT, FONT, Reader, STARTCHAR,
};

const CUT: &str = "the BDF file is cut short: it has no ENDFONT";

impl Room {
    /// A glyph takes over 40 bytes, and a digit holds four columns.
    pub const fn for_bdf(file: &[u8]) -> Self {
        match Reader::open(file) {
            Ok(_) => Self::new(file.len() / 40, file.len().saturating_mul(4)),
            Err(_) => Self::new(0, 0),
        }
    }
}

impl<const GLYPHS: usize, const COLUMNS: usize> Draft<GLYPHS, COLUMNS> {
    /// Reads what [`bdf!`](crate::bdf) takes.
    pub const fn from_bdf<'a>(file: &'a [u8], listed: Option<&str>) -> Result<Self, Refusal<'a>> {
        let mut reader = attempt!(Reader::open(file));
        let (charset, advance) = header(&mut reader);
        let (mut draft, choice, unicode) = (Self::new(), Choice::new(listed), charset.is_unicode());
        loop {
            reader.next_line();
            match reader.keyword() {
                STARTCHAR => {
                    let entry = attempt!(Entry::read(&mut reader, advance));
                    if entry.code >= 0 && choice.has(entry.code as u32, unicode) {
                        attempt!(entry.add_to(&mut draft));
                    }
                }
                ENDCHAR => return refuse("a BDF glyph has no STARTCHAR", b""),
                ENDFONT => break,
                0 if reader.rest.is_empty() => return refuse(CUT, b""),
                _ => {}
            }
        }
        match listed {
            Some(listed) if !unicode && !listed.is_ascii() => {
                return Err(charset.refusal("choose ASCII alone from a BDF font that is not Unicode or Latin-1; its registry is"));
            }
            None if draft.count == 0 && !unicode => {
                return Err(charset.refusal(
                    "the BDF font has no ASCII, and is not Unicode or Latin-1; its registry is",
                ));
            }
            None if draft.count == 0 => {
                return refuse("the BDF font has no printable character", b"");
            }
            _ => {}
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
        let (mut top, mut index) = (0, 0);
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

/// Reads up to the line before the glyphs. Returns what their codes mean, and any common advance.
const fn header<'a>(reader: &mut Reader<'a>) -> (Charset<'a>, Option<i32>) {
    let (mut stated, mut named, mut advance) = (Charset::UNSTATED, Charset::UNSTATED, None);
    loop {
        let mut line = *reader;
        line.next_line();
        match line.keyword() {
            FONT => named = Charset::of_name(line.value()),
            CHARSET_REGISTRY => stated.registry = line.value(),
            CHARSET_ENCODING => stated.encoding = line.value(),
            DWIDTH => advance = line.number(),
            STARTCHAR | ENDCHAR | ENDFONT => break,
            0 if line.rest.is_empty() => break,
            _ => {}
        }
        *reader = line;
    }
    if stated.registry.is_empty() {
        stated = named;
    } else if stated.encoding.is_empty() {
        stated.encoding = named.encoding;
    }
    (stated, advance)
}
