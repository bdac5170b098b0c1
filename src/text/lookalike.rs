//! What to show for a character that has no glyph.

use crate::canvas::{FALLBACK, NOTHING, Spelling};

/// Its ASCII look-alike, nothing if it is invisible in print, or else the fallback glyph.
pub fn spell(character: char) -> Spelling {
    let single = match character {
        '℃' => return ['°', 'C'],
        '℉' => return ['°', 'F'],
        '…' => return ['.', '.'],
        '‘'..='‛' | '′' => '\'',
        '“'..='‟' | '″' => '"',
        '‐'..='―' | '−' => '-',
        '\t' | '\u{A0}' | '\u{2000}'..='\u{200A}' | '\u{202F}' | '\u{3000}' => ' ',
        // Controls, the soft hyphen and combining accents.
        '\0'..='\u{9F}' | '\u{AD}' | '\u{300}'..='\u{36F}' => NOTHING,
        // Zero-width characters, and marks of direction.
        '\u{200B}'..='\u{200F}' | '\u{2028}'..='\u{202E}' | '\u{2060}'..='\u{206F}' => NOTHING,
        // Variation selectors, and the byte-order mark.
        '\u{FE00}'..='\u{FE0F}' | '\u{FEFF}' => NOTHING,
        _ => FALLBACK,
    };
    [single, NOTHING]
}
