//! Which letters of the Arabic script join, by the joining types of Unicode 15.0.

use super::letter::{Letter, character_at, character_before};
use super::transparent::is_transparent;

/// Whether the character before `letter` joins to it. Transparent ones between them do not count.
pub fn joins_previous(letter: &Letter<'_>) -> bool {
    let mut end = letter.at;
    while let Some(previous) = character_before(letter.text, end) {
        if !is_transparent(previous) {
            return Joining::of(previous) == Joining::BothSides;
        }
        end -= previous.len_utf8();
    }
    false
}

/// Whether the character after `letter` joins to it. Transparent ones between them do not count.
pub fn joins_next(letter: &Letter<'_>) -> bool {
    let mut start = letter.at + letter.character.len_utf8();
    while let Some(next) = character_at(letter.text, start) {
        if !is_transparent(next) {
            return Joining::of(next) != Joining::Never;
        }
        start += next.len_utf8();
    }
    false
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Joining {
    Never,
    /// The letter joins only to the letter before it: type R.
    RightSide,
    /// The letter joins on both sides: types D and C. The tatweel and the zero-width joiner are among
    /// them.
    BothSides,
}

impl Joining {
    /// How a character joins. Each arm takes its characters out of the ranges of the arms below it.
    #[rustfmt::skip]
    fn of(character: char) -> Self {
        match u16::try_from(character).unwrap_or(0) {
            0x621 | 0x674 | 0x887 | 0x888 | 0x8AD => Self::Never,
            0x622..=0x625 | 0x627 | 0x629 | 0x62F..=0x632 | 0x648 | 0x671..=0x677 | 0x688..=0x699
            | 0x6C0 | 0x6C3..=0x6CB | 0x6CD | 0x6CF | 0x6D2 | 0x6D3 | 0x6D5 | 0x6EE | 0x6EF
            | 0x759..=0x75B | 0x76B | 0x76C | 0x771 | 0x773 | 0x774 | 0x778 | 0x779
            | 0x870..=0x882 | 0x88E | 0x8AA..=0x8AE | 0x8B1 | 0x8B2 | 0x8B9 => Self::RightSide,
            0x620..=0x64A | 0x66E..=0x6D1 | 0x6FA..=0x6FC | 0x6FF | 0x750..=0x77F | 0x883..=0x88D
            | 0x8A0..=0x8C8 | 0x200D => Self::BothSides,
            _ => Self::Never,
        }
    }
}
