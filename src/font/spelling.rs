//! Characters that stand in for one that has no glyph.

/// The character whose glyph stands for all that a font lacks.
pub const FALLBACK: char = '\x7F';

/// Fills up a [`Spelling`].
pub const NOTHING: char = '\0';

/// Up to three characters.
pub type Spelling = [char; 3];

pub const fn single(character: char) -> Spelling {
    [character, NOTHING, NOTHING]
}
