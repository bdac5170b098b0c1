//! Walks through a BDF file, and looks at each byte once.

use super::super::refusal::{Refusal, refuse};
use super::super::scan::without_byte_order_mark;

/// The last sixteen bytes of a word. Unlike a slice, it is matched in one step.
pub(super) type Keyword = u128;

const fn keyword(word: &str) -> Keyword {
    Reader::at(word.as_bytes()).keyword()
}

pub(super) const BBX: Keyword = keyword("BBX");
pub(super) const BITMAP: Keyword = keyword("BITMAP");
pub(super) const BITS_PER_PIXEL: Keyword = keyword("BITS_PER_PIXEL");
pub(super) const CHARS: Keyword = keyword("CHARS");
pub(super) const CHARSET_ENCODING: Keyword = keyword("CHARSET_ENCODING");
pub(super) const CHARSET_REGISTRY: Keyword = keyword("CHARSET_REGISTRY");
pub(super) const COMMENT: Keyword = keyword("COMMENT");
pub(super) const DWIDTH: Keyword = keyword("DWIDTH");
pub(super) const ENCODING: Keyword = keyword("ENCODING");
pub(super) const ENDCHAR: Keyword = keyword("ENDCHAR");
pub(super) const ENDFONT: Keyword = keyword("ENDFONT");
pub(super) const FONT: Keyword = keyword("FONT");
pub(super) const SIZE: Keyword = keyword("SIZE");
pub(super) const STARTCHAR: Keyword = keyword("STARTCHAR");
const STARTFONT: Keyword = keyword("STARTFONT");

#[derive(Clone, Copy)]
pub(super) struct Reader<'a> {
    /// What is not read yet.
    pub rest: &'a [u8],
}

impl<'a> Reader<'a> {
    pub const fn at(rest: &'a [u8]) -> Self {
        Self { rest }
    }

    /// Checks what kind of file this is, and stops on its `STARTFONT` line.
    pub const fn open(file: &'a [u8]) -> Result<Self, Refusal<'a>> {
        let mut reader = Self::at(match without_byte_order_mark(file) {
            Some(rest) => rest.trim_ascii_start(),
            None => file.trim_ascii_start(),
        });
        let mut first = reader.keyword();
        while first == COMMENT {
            reader.next_line();
            first = reader.keyword();
        }
        match first {
            STARTFONT => Ok(reader),
            _ => refuse(what_else(file), b""),
        }
    }

    /// Moves to the byte that ends the line.
    pub const fn end_line(&mut self) {
        let mut text = self.rest;
        while let [byte, rest @ ..] = text {
            if matches!(*byte, b'\n' | b'\r') {
                break;
            }
            text = rest;
        }
        self.rest = text;
    }

    /// Moves to the first word of the next line that has one.
    pub const fn next_line(&mut self) {
        self.end_line();
        let mut text = self.rest;
        while let [..=b' ', rest @ ..] = text {
            text = rest;
        }
        self.rest = text;
    }

    pub const fn keyword(&mut self) -> Keyword {
        let mut text = self.rest;
        let mut word = 0;
        while let [byte @ b'!'..=0xFF, rest @ ..] = text {
            word = word << 8 | *byte as Keyword;
            text = rest;
        }
        self.rest = text;
        word
    }

    /// Passes up to so many words of the line.
    pub const fn skip_words(&mut self, mut count: u8) {
        while count > 0 {
            while let [b' ' | b'\t', rest @ ..] = self.rest {
                self.rest = rest;
            }
            self.keyword();
            count -= 1;
        }
    }

    /// Takes a whole number of up to nine digits off the line.
    pub const fn number(&mut self) -> Option<i32> {
        let mut text = self.rest;
        while let [b' ' | b'\t', rest @ ..] = text {
            text = rest;
        }
        let sign = if let [b'-', ..] = text { -1 } else { 1 };
        if let [b'-' | b'+', rest @ ..] = text {
            text = rest;
        }
        if !matches!(text, [b'0'..=b'9', ..]) {
            return None;
        }
        let mut value = 0;
        while let [digit @ b'0'..=b'9', rest @ ..] = text {
            if value >= 100_000_000 {
                return None;
            }
            value = value * 10 + (*digit - b'0') as i32;
            text = rest;
        }
        self.rest = text;
        match text {
            [] | [..=b' ', ..] => Some(sign * value),
            _ => None,
        }
    }

    /// The rest of the line, without white space or quotes around it.
    pub const fn value(self) -> &'a [u8] {
        let mut next = self;
        next.next_line();
        let mut value = self.rest.split_at(self.rest.len() - next.rest.len()).0;
        while let [..=b' ' | b'"', rest @ ..] | [rest @ .., ..=b' ' | b'"'] = value {
            value = rest;
        }
        value
    }
}

/// The message for a file that does not start like BDF. It says what the file is instead.
const fn what_else(file: &[u8]) -> &'static str {
    match file.trim_ascii_start() {
        [] => "the BDF file is empty",
        [0, 1, 0, 0, ..]
        | [b'O', b'T', b'T', b'O', ..]
        | [b't', b'r', b'u', b'e', ..]
        | [b't', b't', b'c', b'f', ..]
        | [b'w', b'O', b'F', ..] => {
            "this is a TrueType or OpenType font (TTF, OTF, WOFF), not BDF; convert it with otf2bdf"
        }
        [1, b'f', b'c', b'p', ..] => "this is a PCF font, not BDF; convert it with pcf2bdf",
        [0x36, 0x04, ..] | [0x72, 0xB5, 0x4A, 0x86, ..] => "this is a PSF font, not BDF",
        [0x1F, 0x8B, ..] | [b'P', b'K', 3, 4, ..] => {
            "the font is compressed (gzip or zip); unpack it"
        }
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            "the BDF file is UTF-32; save it as UTF-8"
        }
        [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] | [b'S', 0, b'T', 0, ..] | [0, b'S', 0, b'T', ..] => {
            "the BDF file is UTF-16; save it as UTF-8"
        }
        [b'<', ..] => "this is a web page, not BDF; download the raw file",
        _ => "this is not a BDF font, which starts with STARTFONT",
    }
}
