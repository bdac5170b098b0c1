//! Reads columns of dots back as text.

use std::string::String;

use crate::font;
use crate::text::dots::{Cells, DotFace, Proportional};
use crate::text::face::Face;

/// The built-in characters with their glyphs, the likeliest first.
fn glyphs(face: impl DotFace) -> impl Iterator<Item = (char, &'static [u8])> {
    font::characters(font::ALL).filter_map(move |character| {
        let dots = font::glyph(font::ALL, character)?.dots;
        Some((character, face.fitted(character, dots)))
    })
}

pub(super) fn cells(columns: &[u8]) -> String {
    let read = |cell: &[u8]| {
        let found = glyphs(Cells::NEW).find(|&(_, glyph)| glyph == cell);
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
        let found = glyphs(Proportional::NEW).filter(matches);
        let (character, width) = match found.min_by_key(|(_, glyph)| usize::MAX - glyph.len()) {
            Some((character, glyph)) => (Some(character), glyph.len()),
            None if first == 0 => (None, 0),
            None => {
                let width = columns.iter().take_while(|&&column| column != 0).count();
                (Some(char::REPLACEMENT_CHARACTER), width)
            }
        };
        text.extend(character);
        columns = columns
            .get(width + usize::from(Proportional::SPACING)..)
            .unwrap_or_default();
    }
    text
}
