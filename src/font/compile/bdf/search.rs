//! Finds the listed glyphs of a font that is too large to read through.
//!
//! Tools write glyphs in the order of their codes, so it bisects the file. It cannot tell a glyph
//! that is absent from one that is out of order, and so refuses both rather than show a box.

use super::super::draft::{Draft, TOO_MANY};
use super::super::refusal::{Refusal, Subject, refuse, refuse_for};
use super::super::scan::take_character;
use super::glyph::Entry;
use super::reader::{ENCODING, Reader, STARTCHAR};
use crate::support::unicode::{is_control, is_ignorable};

const NOT_FOUND: &str = "a BDF font over 1 MB must have every listed character, with its glyphs in the order of their codes; this one is not found";

impl<const GLYPHS: usize, const COLUMNS: usize> Draft<GLYPHS, COLUMNS> {
    /// Adds the `listed` glyphs by searching `glyphs`, which is the file after its header.
    pub(super) const fn search_bdf<'a>(
        &mut self,
        glyphs: &'a [u8],
        advance: Option<i32>,
        listed: &str,
    ) -> Result<(), Refusal<'a>> {
        let mut codes = [0; GLYPHS];
        let mut count = 0;
        let mut text = listed.as_bytes();
        while !text.is_empty() {
            if count == GLYPHS {
                return refuse(TOO_MANY, b"");
            }
            codes[count] = take_character(&mut text);
            count += 1;
        }
        self.bisect(glyphs, advance, codes.split_at_mut(count).0)
    }

    /// Adds the glyphs for `codes` from `part`, which starts and ends between two glyphs.
    const fn bisect<'a>(
        &mut self,
        part: &'a [u8],
        advance: Option<i32>,
        codes: &mut [u32],
    ) -> Result<(), Refusal<'a>> {
        if codes.is_empty() {
            return Ok(());
        }
        let Some((at, code)) = glyph_after(part, part.len() / 2) else {
            return self.read_part(part, advance, codes);
        };
        let below = move_to_front(codes, 0, code);
        let (low_part, high_part) = part.split_at(at);
        let (low, high) = codes.split_at_mut(below);
        attempt!(self.bisect(low_part, advance, low));
        self.bisect(high_part, advance, high)
    }

    /// Adds the glyphs for `codes` by reading all of `part`, which has too few glyphs to halve it.
    const fn read_part<'a>(
        &mut self,
        part: &'a [u8],
        advance: Option<i32>,
        mut codes: &mut [u32],
    ) -> Result<(), Refusal<'a>> {
        let mut reader = Reader::at(part);
        while !codes.is_empty() && !reader.rest.is_empty() {
            reader.next_line();
            if reader.keyword() != STARTCHAR {
                continue;
            }
            let entry = attempt!(Entry::read(&mut reader, advance));
            let code = match entry.code {
                Some(code) if !entry.alternative => code,
                _ => continue,
            };
            // A list may name a character many times.
            let found = move_to_front(codes, code, code + 1);
            if found > 0 {
                attempt!(entry.add_to(self, code));
                codes = codes.split_at_mut(found).1;
            }
        }
        // A list from a file has line ends and perhaps a byte-order mark, which need no glyph.
        while let [code, rest @ ..] = codes {
            let needs_glyph = !is_control(*code) && !is_ignorable(*code);
            match char::from_u32(*code) {
                Some(lost) if needs_glyph => {
                    return refuse_for(NOT_FOUND, Subject::Character(lost));
                }
                _ => codes = rest,
            }
        }
        Ok(())
    }
}

/// The first glyph with a code that starts after `from`: the end of the line before it, and its code.
const fn glyph_after(part: &[u8], from: usize) -> Option<(usize, u32)> {
    let mut reader = Reader::at(part.split_at(from).1);
    let mut start = None;
    while !reader.rest.is_empty() {
        reader.end_line();
        let line_end = reader.rest;
        reader.next_line();
        // Most lines are rows of a bitmap, and this spares them the keyword.
        if !matches!(reader.rest, [b'S', b'T', ..] | [b'E', b'N', b'C', ..]) {
            continue;
        }
        match (reader.keyword(), start) {
            (STARTCHAR, _) => start = Some(part.len() - line_end.len()),
            (ENCODING, Some(at @ 1..)) => {
                if let Some(code @ 0..) = reader.number() {
                    return Some((at, code as u32));
                }
            }
            _ => {}
        }
    }
    None
}

/// Moves the codes in `start..end` before the others, and counts them.
const fn move_to_front(codes: &mut [u32], start: u32, end: u32) -> usize {
    let length = codes.len();
    let mut count = 0;
    let mut index = 0;
    while index < length {
        let code = codes[index];
        if code >= start && code < end {
            codes[index] = codes[count];
            codes[count] = code;
            count += 1;
        }
        index += 1;
    }
    count
}
