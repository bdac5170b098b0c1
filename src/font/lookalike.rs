//! What to show for a character that has no glyph.

use super::latin;
use super::spelling::{FALLBACK, NOTHING, Spelling};
use crate::rom::{Rom, rom};

/// Runs of code points, first and last, and the Latin-1 characters that stand in for each; 0 is none.
const LOOK_ALIKES: Rom<'static, (u16, u16, [u8; 2])> = rom!(
    [(u16, u16, [u8; 2]); 22],
    [
        (0x0009, 0x0009, *b" \0"),   // tab
        (0x0000, 0x009F, *b"\0\0"),  // other controls
        (0x00A0, 0x00A0, *b" \0"),   // no-break space
        (0x00AD, 0x00AD, *b"\0\0"),  // soft hyphen
        (0x0300, 0x036F, *b"\0\0"),  // combining accents
        (0x2000, 0x200A, *b" \0"),   // spaces of set widths
        (0x200B, 0x200F, *b"\0\0"),  // zero-width characters
        (0x2010, 0x2015, *b"-\0"),   // hyphens and dashes
        (0x2018, 0x201B, *b"'\0"),   // single quotes
        (0x201C, 0x201F, *b"\"\0"),  // double quotes
        (0x2026, 0x2026, *b".."),    // ellipsis
        (0x2028, 0x202E, *b"\0\0"),  // line breaks and marks of direction
        (0x202F, 0x202F, *b" \0"),   // narrow no-break space
        (0x2032, 0x2032, *b"'\0"),   // prime
        (0x2033, 0x2033, *b"\"\0"),  // double prime
        (0x2060, 0x206F, *b"\0\0"),  // word joiner and other invisibles
        (0x2103, 0x2103, *b"\xB0C"), // degree Celsius
        (0x2109, 0x2109, *b"\xB0F"), // degree Fahrenheit
        (0x2212, 0x2212, *b"-\0"),   // minus
        (0x3000, 0x3000, *b" \0"),   // ideographic space
        (0xFE00, 0xFE0F, *b"\0\0"),  // variation selectors
        (0xFEFF, 0xFEFF, *b"\0\0"),  // byte-order mark
    ]
);

/// Its look-alike or base letter, nothing if it is invisible in print, or else the fallback glyph.
pub fn spell(character: char) -> Spelling {
    for (first, last, [a, b]) in LOOK_ALIKES.iter() {
        if (u32::from(first)..=u32::from(last)).contains(&character.into()) {
            // The ellipsis alone has a third, which is not worth a byte in every row.
            let c = if b == b'.' { '.' } else { NOTHING };
            return Spelling::of([a.into(), b.into(), c]);
        }
    }
    latin::base_letter(character).unwrap_or(Spelling::of([FALLBACK, NOTHING, NOTHING]))
}
