//! Spells full-width Japanese text, Hiragana too, with the half-width glyphs.

use super::compile::scan::take_character;
use super::spelling::{NOTHING, Spelling, single};
use crate::support::rom::{Rom, rom};

const FIRST_HALF_WIDTH: u32 = '｡' as u32;
const VOICED: u8 = 0x40;
const SEMI_VOICED: u8 = 0x80;

/// The spellings of `ァ` to `ー`: the half-width kana, counted from the first, and its mark. Kana that
/// have no half-width form take the one that sounds the same.
const KANA: Rom<'static> = rom!([u8; 92], {
    let mut text = "ｧｱｨｲｩｳｪｴｫｵｶｶﾞｷｷﾞｸｸﾞｹｹﾞｺｺﾞｻｻﾞｼｼﾞｽｽﾞｾｾﾞｿｿﾞﾀﾀﾞﾁﾁﾞｯﾂﾂﾞﾃﾃﾞﾄﾄﾞﾅﾆﾇﾈﾉ\
                    ﾊﾊﾞﾊﾟﾋﾋﾞﾋﾟﾌﾌﾞﾌﾟﾍﾍﾞﾍﾟﾎﾎﾞﾎﾟﾏﾐﾑﾒﾓｬﾔｭﾕｮﾖﾗﾘﾙﾚﾛﾜﾜｲｴｦﾝｳﾞｶｹﾜﾞｲﾞｴﾞｦﾞ･ｰ"
        .as_bytes();
    let mut table = [0; 92];
    let mut count = 0;
    while !text.is_empty() {
        match take_character(&mut text) {
            0xFF9E => table[count - 1] |= VOICED,
            0xFF9F => table[count - 1] |= SEMI_VOICED,
            kana => {
                table[count] = (kana - FIRST_HALF_WIDTH) as u8;
                count += 1;
            }
        }
    }
    assert!(count == table.len());
    table
});

pub fn spell(character: char) -> Option<Spelling> {
    let full_width = match character {
        'ぁ'..='ゖ' => char::from_u32(character as u32 - 'ぁ' as u32 + 'ァ' as u32)?,
        _ => character,
    };
    let half_width = match full_width {
        '。' => '｡',
        '「' => '｢',
        '」' => '｣',
        '、' => '､',
        '\u{3099}' | '゛' => 'ﾞ',
        '\u{309A}' | '゜' => 'ﾟ',
        '〜' => '~',
        'ァ'..='ー' => {
            let entry = KANA.get((full_width as u32 - 'ァ' as u32) as usize)?;
            let kana = char::from_u32(FIRST_HALF_WIDTH + u32::from(entry % VOICED))?;
            let mark = match entry {
                SEMI_VOICED.. => 'ﾟ',
                VOICED.. => 'ﾞ',
                _ => NOTHING,
            };
            return Some([kana, mark, NOTHING]);
        }
        _ => return None,
    };
    Some(single(half_width))
}
