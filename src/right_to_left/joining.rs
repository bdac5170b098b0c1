//! Which letters of the Arabic script join, by the joining types of Unicode 15.0.

use super::letter::{Letter, character_at, character_before};
use crate::support::unicode::is_accent;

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

/// Whether letters join across this character: type T, but for the marks of other scripts.
#[rustfmt::skip]
pub fn is_transparent(character: char) -> bool {
    let code = u32::from(character);
    is_accent(code) || matches!(
        code,
        // The format characters (Cf). The joiners, the isolates and the signs of numbers have other types.
        0xAD | 0x61C | 0x70F | 0x200B | 0x200E | 0x200F | 0x202A..=0x202E | 0x2060..=0x2064
        | 0x206A..=0x206F | 0xFEFF | 0xFFF9..=0xFFFB | 0x1_3430..=0x1_343F | 0x1_BCA0..=0x1_BCA3
        | 0x1_D173..=0x1_D17A | 0xE_0001 | 0xE_0020..=0xE_007F
        // The invisible marks (Mn), such as variation selectors.
        | 0x17B4 | 0x17B5 | 0x180B..=0x180D | 0x180F | 0xFE00..=0xFE0F | 0xE_0100..=0xE_01EF
    )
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
