//! The joined forms of Arabic letters, from Unicode's blocks of presentation forms.

use super::joining::{joins_next, joins_previous};
use super::letter::Letter;
use crate::support::unicode::is_ignorable;

const LAM: char = '\u{644}';
const ALEF_MAKSURA: char = '\u{649}';

/// The form that a letter takes between its neighbours, if it has forms.
#[cfg_attr(target_arch = "avr", inline(never))] // See "Lost products" in docs/avr.md.
pub fn form(letter: &Letter<'_>) -> Option<char> {
    let forms = Forms::of(letter.character)?;
    let code = if !forms.has_initial || !joins_next(letter) {
        forms.isolated
    } else if letter.character == ALEF_MAKSURA {
        0xFBE8
    } else {
        forms.isolated + 2
    };
    joined_to_previous(code, letter)
}

/// The lam before `alef`, and the ligature of the two. It is `None` unless `alef` is an alef that is
/// joined to a lam.
pub fn ligature<'a>(alef: &Letter<'a>) -> Option<(Letter<'a>, char)> {
    let isolated = match alef.character {
        '\u{622}' => 0xFEF5,
        '\u{623}' => 0xFEF7,
        '\u{625}' => 0xFEF9,
        '\u{627}' => 0xFEFB,
        _ => return None,
    };
    let mut lam = alef.previous()?;
    // A mark of direction is a `Letter` of its own, though it prints nothing.
    while is_ignorable(lam.character.into()) {
        lam = lam.previous()?;
    }
    if lam.character != LAM || !joins_previous(alef) {
        return None;
    }
    Some((lam, joined_to_previous(isolated, &lam)?))
}

/// The form at `code`, or the one after it if `letter` joins the letter before it.
fn joined_to_previous(code: u16, letter: &Letter<'_>) -> Option<char> {
    char::from_u32(u32::from(code) + u32::from(joins_previous(letter)))
}

/// Where the forms of a letter are. Their codes are in this order: isolated, final, and then any initial
/// and medial.
struct Forms {
    isolated: u16,
    has_initial: bool,
}

impl Forms {
    fn of(letter: char) -> Option<Self> {
        let code = u16::try_from(letter).ok()?;
        let (first, isolated, count) = match code {
            0x622..=0x625 => (0x622, 0xFE81, 2), // alef and waw with a madda or a hamza
            0x626 => (code, 0xFE89, 4),          // yeh with a hamza
            0x627 => (code, 0xFE8D, 2),          // alef
            0x628 => (code, 0xFE8F, 4),          // beh
            0x629 => (code, 0xFE93, 2),          // teh marbuta
            0x62A..=0x62E => (0x62A, 0xFE95, 4), // teh to khah
            0x62F..=0x632 => (0x62F, 0xFEA9, 2), // dal to zain
            0x633..=0x63A => (0x633, 0xFEB1, 4), // seen to ghain
            0x641..=0x647 => (0x641, 0xFED1, 4), // feh to heh
            0x648 => (code, 0xFEED, 2),          // waw
            0x649 => (code, 0xFEEF, 4),          // alef maksura, whose last two forms lie elsewhere
            0x64A => (code, 0xFEF1, 4),          // yeh
            0x671 => (code, 0xFB50, 2),          // alef wasla
            0x679 => (code, 0xFB66, 4),          // tteh
            0x67E => (code, 0xFB56, 4),          // peh
            0x686 => (code, 0xFB7A, 4),          // tcheh
            0x688 => (code, 0xFB88, 2),          // ddal
            0x691 => (code, 0xFB8C, 2),          // rreh
            0x698 => (code, 0xFB8A, 2),          // jeh
            0x6A4 => (code, 0xFB6A, 4),          // veh
            0x6A9 => (code, 0xFB8E, 4),          // keheh
            0x6AF => (code, 0xFB92, 4),          // gaf
            0x6BA => (code, 0xFB9E, 2),          // noon ghunna
            0x6BE => (code, 0xFBAA, 4),          // heh doachashmee
            0x6C0 => (code, 0xFBA4, 2),          // heh with a yeh
            0x6C1 => (code, 0xFBA6, 4),          // heh goal
            0x6CC => (code, 0xFBFC, 4),          // Farsi yeh
            0x6D2..=0x6D3 => (0x6D2, 0xFBAE, 2), // yeh barree
            _ => return None,
        };
        Some(Self {
            isolated: isolated + (code - first) * count,
            has_initial: count == 4,
        })
    }
}
