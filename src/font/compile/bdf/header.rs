//! Reads what a BDF font says before its glyphs.

use super::super::refusal::{Refusal, Subject, refuse_for};
use super::choice::Charset;
use super::reader::{
    BITS_PER_PIXEL, CHARS, CHARSET_ENCODING, CHARSET_REGISTRY, DWIDTH, ENDCHAR, ENDFONT, FONT,
    Reader, SIZE, STARTCHAR,
};

pub(super) struct Header<'a> {
    pub charset: Charset<'a>,
    /// The advance of the glyphs that give none of their own.
    pub advance: Option<i32>,
    /// How many glyphs the font claims.
    pub count: Option<i32>,
}

impl<'a> Header<'a> {
    /// Reads up to the line before the glyphs.
    pub const fn read(reader: &mut Reader<'a>) -> Result<Self, Refusal<'a>> {
        let mut stated = Charset::UNSTATED;
        let mut named = Charset::UNSTATED;
        let mut advance = None;
        let mut count = None;
        loop {
            let mut depth = None;
            let mut line = *reader;
            line.next_line();
            match line.keyword() {
                FONT => named = Charset::of_name(line.value()),
                CHARSET_REGISTRY => stated.registry = line.value(),
                CHARSET_ENCODING => stated.encoding = line.value(),
                DWIDTH => advance = line.number(),
                CHARS => count = line.number(),
                BITS_PER_PIXEL => depth = Reader::at(line.value()).number(),
                SIZE => {
                    // It follows the point size, which may have a fraction, and two resolutions.
                    line.skip_words(3);
                    depth = line.number();
                }
                STARTCHAR | ENDCHAR | ENDFONT => break,
                0 if line.rest.is_empty() => break,
                _ => {}
            }
            if let Some(bits @ 2..) = depth {
                return refuse_for(
                    "the BDF font has shades of grey; export it with one bit per pixel, not",
                    Subject::Number(bits as u32),
                );
            }
            *reader = line;
        }
        if stated.registry.is_empty() {
            stated = named;
        } else if stated.encoding.is_empty() {
            stated.encoding = named.encoding;
        }
        Ok(Self {
            charset: stated,
            advance,
            count,
        })
    }
}
