//! What a font, which is a list of sets, has for a character.

use super::set::{Glyph, Glyphs, Widths};
use super::spelling::NOTHING;
use super::{ascii, lookalike};

/// The glyph from the first set that has one, or else the built-in one.
pub fn glyph(font: &[Glyphs], character: char) -> Option<Glyph> {
    let own = font.iter().find_map(|set| set.glyph(character));
    own.or_else(|| {
        Some(Glyph {
            columns: ascii::columns(character)?,
            width: ascii::WIDTH as u8,
            left: 0,
            ascent: ascii::ASCENT as i8,
            advance: 0,
            widths: Widths::Trimmed,
        })
    })
}

/// What stands in for a character that has no glyph.
pub fn spell(font: &[Glyphs], character: char) -> impl Iterator<Item = char> {
    let own = font.iter().find_map(|set| set.spell?(character));
    let parts = own.unwrap_or_else(|| lookalike::spell(character));
    parts.into_iter().take_while(|&part| part != NOTHING)
}

/// The character that a letter and a combining mark make, if a set has its glyph.
pub fn compose(font: &[Glyphs], letter: char, mark: char) -> Option<char> {
    font.iter().find_map(|set| set.compose(letter, mark))
}

/// Whether [`compose`] can make any character.
pub fn composes(font: &[Glyphs]) -> bool {
    font.iter().any(|set| set.pairs.len() > 0)
}

/// Every character that has a glyph: digits first, then ASCII, then the sets.
#[cfg(feature = "sim")]
pub fn characters(font: &[Glyphs]) -> impl Iterator<Item = char> {
    let own = font.iter().flat_map(Glyphs::characters);
    ('0'..='9').chain(' '..='~').chain(['°']).chain(own)
}
