//! Spells Latin letters without their accents.

use super::{NOTHING, Spelling};

/// Marks a letter that [`spelled`] follows with a second one.
const TWO: u8 = 0x80;

/// A byte for each word: its first letter, or 0 for `-`.
const fn table<const SIZE: usize>(words: &str) -> [u8; SIZE] {
    let (mut words, mut table, mut count) = (words.as_bytes(), [0; SIZE], 0);
    while !words.is_empty() {
        table[count] = match *super::compile::scan::word(&mut words) {
            [b'-'] => 0,
            [letter] => letter,
            [letter, next] if next == second(letter) => letter | TWO,
            _ => panic!("`second` does not give this spelling"),
        };
        count += 1;
    }
    assert!(count == SIZE);
    table
}

/// The letter after `first` in AE, OE, IJ, SS and TH, in its case.
const fn second(first: u8) -> u8 {
    const LOWER_CASE: u8 = 0x20;
    let capital = match first & !LOWER_CASE {
        b'I' => b'J',
        b'S' => b'S',
        b'T' => b'H',
        _ => b'E',
    };
    capital | first & LOWER_CASE
}

fn spelled(entry: u8) -> Option<Spelling> {
    let first = entry & !TWO;
    let next = if entry == first { 0 } else { second(first) };
    (entry != 0).then_some([first.into(), next.into(), NOTHING])
}

/// U+00C0 to U+017F, sixteen a line, then Romanian's U+0218 to U+021B.
static COMMON: [u8; 196] = table(
    "A A A A A A AE C E E E E I I I I \
     D N O O O O O x O U U U U Y TH ss \
     a a a a a a ae c e e e e i i i i \
     d n o o o o o - o u u u u y th y \
     A a A a A a C c C c C c C c D d \
     D d E e E e E e E e E e G g G g \
     G g G g H h H h I i I i I i I i \
     I i IJ ij J j K k k L l L l L l L \
     l L l N n N n N n n N n O o O o \
     O o OE oe R r R r R r S s S s S s \
     S s T t T t T t U u U u U u U u \
     U u U u W w Y y Y Z z Z z Z z s \
     S s T t",
);

/// The plain letters for a letter of Latin-1, Latin Extended-A or Romanian.
#[allow(dead_code)]
pub fn base_letter(character: char) -> Option<Spelling> {
    let index = match character as u32 {
        code @ 0xC0..=0x17F => code - 0xC0,
        code @ 0x218..=0x21B => code - 0x218 + 192,
        _ => return None,
    };
    spelled(*COMMON.get(index as usize)?)
}
