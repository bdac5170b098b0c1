//! Characters that stand in for one that has no glyph.

/// The character whose glyph stands for all that a font lacks.
pub const FALLBACK: char = '\x7F';

/// The character that fills the unused places of a [`Spelling`].
pub const NOTHING: char = '\0';

/// Up to three characters that stand in for one.
pub type Spelling = [char; 3];

pub const fn single(character: char) -> Spelling {
    [character, NOTHING, NOTHING]
}
