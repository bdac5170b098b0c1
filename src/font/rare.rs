//! The rarer look-alikes, which come with a set. Each spells with its own glyphs or built-in ones.

use super::latin;
use super::spelling::{NOTHING, Spelling, single};

/// Spells bullets with the middle dot. It comes with `LATIN1`.
pub fn spell_bullet(character: char) -> Option<Spelling> {
    matches!(character, '•' | '∙' | '⋅').then_some(single('·'))
}

/// Spells signs and punctuation, and then the rest of Latin. It comes with `LATIN_EXTENDED`.
pub fn spell_latin(character: char) -> Option<Spelling> {
    Some(single(match character {
        '₀'..='₉' | '⁰' | '⁴'..='⁹' => (b'0' + character as u8 % 16).into(),
        '™' => return Some(['T', 'M', NOTHING]),
        '⁄' | '∕' => '/',
        '˜' | '∼' => '~',
        'ʹ' | 'ʽ' => '\'',
        'ˆ' => '^',
        '˚' => '°',
        '∶' => ':',
        '∗' => '*',
        '‹' => '<',
        '›' => '>',
        _ => return latin::spell(character),
    }))
}

/// Spells the Greek question mark, and the vowels with an oxia, which Unicode holds to be those with a
/// tonos. It comes with `GREEK`.
pub fn spell_greek(character: char) -> Option<Spelling> {
    Some(single(match character {
        '\u{1F71}' => 'ά',
        '\u{1F73}' => 'έ',
        '\u{1F75}' => 'ή',
        '\u{1F77}' => 'ί',
        '\u{1F79}' => 'ό',
        '\u{1F7B}' => 'ύ',
        '\u{1F7D}' => 'ώ',
        '\u{1FBB}' => 'Ά',
        '\u{1FC9}' => 'Έ',
        '\u{1FCB}' => 'Ή',
        '\u{1FD3}' => 'ΐ',
        '\u{1FDB}' => 'Ί',
        '\u{1FE3}' => 'ΰ',
        '\u{1FEB}' => 'Ύ',
        '\u{1FF9}' => 'Ό',
        '\u{1FFB}' => 'Ώ',
        '\u{037E}' => ';',
        _ => return None,
    }))
}

/// Spells the maqaf, and the geresh and gershayim of abbreviations. It comes with `HEBREW`.
pub fn spell_hebrew(character: char) -> Option<Spelling> {
    Some(single(match character {
        '\u{05BE}' => '-',
        '\u{05F3}' => '\'',
        '\u{05F4}' => '"',
        _ => return None,
    }))
}
