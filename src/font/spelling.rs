//! Characters that stand in for one that has no glyph.

/// The character whose glyph stands for all that a font lacks.
pub const FALLBACK: char = '\x7F';

/// Fills up a [`Spelling`].
pub const NOTHING: char = '\0';

/// Up to three characters below U+10000.
#[derive(Clone, Copy, Debug)]
pub struct Spelling([u16; 3]);

impl Spelling {
    pub const fn of([a, b, c]: [char; 3]) -> Self {
        Self([a as u16, b as u16, c as u16])
    }

    pub const fn single(character: char) -> Self {
        Self::of([character, NOTHING, NOTHING])
    }
}

impl Iterator for Spelling {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        let [first, second, third] = self.0;
        self.0 = [second, third, NOTHING as u16];
        char::from_u32(first.into()).filter(|&first| first != NOTHING)
    }
}
