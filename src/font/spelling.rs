//! Characters that stand in for one that has no glyph.

/// The character whose glyph stands for all that a font lacks.
pub const FALLBACK: char = '\x7F';

/// Fills up a [`Spelling`].
pub const NOTHING: char = '\0';

/// Up to three characters below U+10000, in one number, which needs no memory to be passed on.
#[derive(Clone, Copy, Debug)]
pub struct Spelling(u64);

impl Spelling {
    pub const fn of([a, b, c]: [char; 3]) -> Self {
        Self(a as u16 as u64 | (b as u16 as u64) << 16 | (c as u16 as u64) << 32)
    }

    pub const fn single(character: char) -> Self {
        Self::of([character, NOTHING, NOTHING])
    }
}

impl Iterator for Spelling {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        let first = char::from_u32(self.0 as u16 as u32).filter(|&first| first != NOTHING);
        self.0 >>= 16;
        first
    }
}
