//! What to show for a character that has no glyph, in any font.

use core::ops::RangeInclusive;

use super::latin;
use super::spelling::{FALLBACK, NOTHING, Spelling, single};
use crate::support::rom::{Rom, rom};
use crate::support::unicode::{IGNORABLE, Ranges};

/// The characters that take no room here, besides those that are [`IGNORABLE`].
const ALSO_INVISIBLE: Ranges = &[
    0x0000..=0x009F,     // controls
    0x0300..=0x036F,     // combining accents that were not joined to a letter
    0x2028..=0x2029,     // line breaks
    0x20D0..=0x20FF,     // marks for symbols, such as the keycap
    0x1_F3FB..=0x1_F3FF, // skin tones
];

/// The low bits of a packed range, which hold its length less one. Its first code is above them.
const LENGTH_BITS: u32 = 12;

/// [`ALSO_INVISIBLE`] and [`IGNORABLE`] together, as packed ranges. Every program that prints links
/// this.
const INVISIBLE: Rom<'static, u32> = rom!([u32; 20], packed_union(ALSO_INVISIBLE, IGNORABLE));

/// Merges two sorted lists. Ranges that touch become one.
const fn packed_union<const SIZE: usize>(mut left: Ranges, mut right: Ranges) -> [u32; SIZE] {
    let mut packed = [0; SIZE];
    let mut count = 0;
    let mut first = 0;
    let mut last = 0;
    while let Some(range) = take_lowest(&mut left, &mut right) {
        if count == 0 || *range.start() > last + 1 {
            first = *range.start();
            count += 1;
        }
        if *range.end() > last {
            last = *range.end();
        }
        assert!(last - first < 1 << LENGTH_BITS);
        packed[count - 1] = first << LENGTH_BITS | (last - first);
    }
    assert!(count == SIZE);
    packed
}

const fn take_lowest(
    left: &mut Ranges,
    right: &mut Ranges,
) -> Option<&'static RangeInclusive<u32>> {
    let list = match (left.first(), right.first()) {
        (Some(a), Some(b)) if *a.start() <= *b.start() => left,
        (_, None) => left,
        _ => right,
    };
    let [lowest, rest @ ..] = *list else {
        return None;
    };
    *list = rest;
    Some(lowest)
}

fn is_invisible(code: u32) -> bool {
    INVISIBLE.iter().any(|range| {
        let first = range >> LENGTH_BITS;
        let last_offset = range % (1 << LENGTH_BITS);
        code.wrapping_sub(first) <= last_offset
    })
}

/// The first code point of a run, its length, and the character that stands in for each.
const LOOK_ALIKES: Rom<'static, (u16, u8, u8)> = rom!(
    [(u16, u8, u8); 13],
    [
        (0x0009, 1, b' '),  // tab
        (0x00A0, 1, b' '),  // no-break space
        (0x02BB, 2, b'\''), // the apostrophes that are letters, as in Ukrainian
        (0x2000, 11, b' '), // spaces of set widths; the printer takes U+2007 first
        (0x2010, 6, b'-'),  // hyphens and dashes
        (0x2018, 4, b'\''), // single quotes
        (0x201C, 4, b'"'),  // double quotes
        (0x202F, 1, b' '),  // narrow no-break space
        (0x2032, 1, b'\''), // prime
        (0x2033, 1, b'"'),  // double prime
        (0x205F, 1, b' '),  // mathematical space
        (0x2212, 1, b'-'),  // minus
        (0x3000, 1, b' '),  // ideographic space
    ]
);

/// The spelling of a character that has no glyph: its look-alike or base letter, nothing if it is
/// invisible in print, or else the fallback glyph.
pub fn spell(character: char) -> Spelling {
    let code = u32::from(character);
    let has_code =
        |&(first, length, _): &(u16, u8, u8)| code.wrapping_sub(first.into()) < length.into();
    if let Some((.., ascii)) = LOOK_ALIKES.iter().find(has_code) {
        return single(ascii.into());
    }
    match character {
        '…' => ['.', '.', '.'],
        '℃' => ['°', 'C', NOTHING],
        '℉' => ['°', 'F', NOTHING],
        '！'..='～' => single(((code - '！' as u32) as u8 + b'!').into()),
        _ if is_invisible(code) => single(NOTHING),
        _ => match latin::base_letter(character) {
            Some(letters) => letters,
            None => single(FALLBACK),
        },
    }
}
