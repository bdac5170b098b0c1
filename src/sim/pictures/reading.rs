//! Reads columns of dots back as text.

use std::string::String;

use crate::canvas::Face;
use crate::font;
use crate::pixels::face::{Cells, Proportional};

/// The built-in characters with their glyphs, the likeliest first.
fn glyphs(face: impl Face) -> impl Iterator<Item = (char, &'static [u8])> {
    font::characters(font::ALL)
        .filter_map(move |character| Some((character, face.glyph(character)?)))
}

pub(super) fn cells(columns: &[u8]) -> String {
    let read = |cell: &[u8]| {
        let found = glyphs(Cells(font::ALL)).find(|&(_, glyph)| glyph == cell);
        found.map_or(char::REPLACEMENT_CHARACTER, |(character, _)| character)
    };
    columns.chunks(Cells::PITCH).map(read).collect()
}

pub(super) fn proportional(mut columns: &[u8]) -> String {
    let mut text = String::new();
    while let Some(&first) = columns.first() {
        // Some glyphs hold a blank column, so the widest that matches is the one.
        let matches =
            |&(_, glyph): &(char, &[u8])| matches!(columns.strip_prefix(glyph), Some([] | [0, ..]));
        let found = glyphs(Proportional(font::ALL)).filter(matches);
        let (character, width) = match found.min_by_key(|(_, glyph)| usize::MAX - glyph.len()) {
            Some((character, glyph)) => (Some(character), glyph.len()),
            None if first == 0 => (None, 0),
            None => {
                let width = columns.iter().take_while(|&&column| column != 0).count();
                (Some(char::REPLACEMENT_CHARACTER), width)
            }
        };
        text.extend(character);
        columns = columns.get(width + Proportional::GAP..).unwrap_or_default();
    }
    text
}
