//! Spells Latin letters without their accents.

use super::compile::scan::{take_character, take_word};
use super::spelling::{NOTHING, Spelling};
use crate::support::rom::{Rom, rom};

/// The bit that marks a letter which [`spelled`] follows with a second one.
const TWO: u8 = 0x80;

/// A table with a byte for each of the `words`: its first letter, or 0 for `-`.
const fn table<const SIZE: usize>(words: &str) -> [u8; SIZE] {
    let mut words = words.as_bytes();
    let mut table = [0; SIZE];
    let mut count = 0;
    while !words.is_empty() {
        table[count] = match *take_word(&mut words) {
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
    if entry == 0 {
        return None;
    }
    let first = entry & !TWO;
    let next = if entry == first { 0 } else { second(first) };
    Some([first.into(), next.into(), NOTHING])
}

/// The plain letters for U+00C0 to U+017F, sixteen a line, and then for Romanian's U+0218 to U+021B.
const COMMON: Rom<'static> = rom!(
    [u8; 196],
    table(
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
    )
);

/// The plain letters for a letter of Latin-1, Latin Extended-A or Romanian.
pub fn base_letter(character: char) -> Option<Spelling> {
    let index = match character as u32 {
        code @ 0xC0..=0x17F => code - 0xC0,
        code @ 0x218..=0x21B => code - 0x218 + 192,
        _ => return None,
    };
    spelled(COMMON.get(index as usize)?)
}

/// The plain letters for Latin Extended-B and the phonetic letters, U+0180 to U+02AF, 32 a line.
const EXTENDED: Rom<'static> = rom!(
    [u8; 304],
    table(
        "b B B b B b O C c D D D d d E E E F f G G - I I K k l l M N n O \
     O o G g P p R S s S s t T t T U u U V Y y Z z Z Z z z 2 5 5 - w \
     | - - ! - - - - - - - - - A a I i O o U u U u U u U u U u e A a \
     A a AE ae G g G g K k O o O o Z z j - - - G g - W N n A a AE ae O o \
     A a A a E e E e I i I i O o O o R r R r U u U u S s T t Y y H h \
     N d U u Z z A a E e O o O o O o O o Y y l n t j - - A C c L T s \
     z ? ? B U V E e J j Q q R r Y y a a a b o c d d e e e e e e e j \
     g g G g g h h h i i I l l l l m m m n n N o OE o f r r r r r r r \
     R R s s j s s t t u u v v w y Y z z z z ? - - C - B e G H j k L \
     q - - - - - - - - - - - - - h h",
    )
);

/// The plain letters for Latin Extended Additional, U+1E00 to U+1EFF, which ends with Vietnamese.
const ADDITIONAL: Rom<'static> = rom!(
    [u8; 256],
    table(
        "A a B b B b B b C c D d D d D d D d D d E e E e E e E e E e F f \
     G g H h H h H h H h H h I i I i K k K k K k L l L l L l L l M m \
     M m M m N n N n N n N n O o O o O o O o P p P p R r R r R r R r \
     S s S s S s S s S s T t T t T t T t U u U u U u U u U u V v V v \
     W w W w W w W w W w X x X x Y y Z z Z z Z z h t w y a s s s SS d \
     A a A a A a A a A a A a A a A a A a A a A a A a E e E e E e E e \
     E e E e E e E e I i I i O o O o O o O o O o O o O o O o O o O o \
     O o O o U u U u U u U u U u U u U u Y y Y y Y y Y y - - V v Y y",
    )
);

/// The plain letters for digraphs, ligatures and stray letters, which the tables above cannot hold.
const OTHERS: Rom<'static, (u16, [u8; 3])> = rom!([(u16, [u8; 3]); 43], {
    let mut words =
        "ǄDZ ǅDz ǆdz ǇLJ ǈLj ǉlj ǊNJ ǋNj ǌnj ǱDZ ǲDz ǳdz ƕhv ǶHv ȸdb ȹqp ʣdz ʤdz ʥdz ʦts \
                     ʧts ʨtc ʩfn ʪls ʫlz ỺLL ỻll ﬀff ﬁfi ﬂfl ﬃffi ﬄffl ﬅst ﬆst ªa ºo \u{212A}K \
                     \u{212B}A ⱤR ⱭA ꞪH ꞮI ꞲJ"
            .as_bytes();
    let mut table = [(0, [0; 3]); 43];
    let mut count = 0;
    while let mut letters @ [_, ..] = take_word(&mut words) {
        table[count].0 = take_character(&mut letters) as u16;
        while let [rest @ .., last] = letters {
            table[count].1[rest.len()] = *last;
            letters = rest;
        }
        count += 1;
    }
    assert!(count == table.len());
    table
});

/// The plain letters for a Latin letter that [`base_letter`] does not know.
pub fn spell(character: char) -> Option<Spelling> {
    let entry = match character as u32 {
        code @ 0x0180..=0x02AF => EXTENDED.get((code - 0x0180) as usize),
        code @ 0x1E00..=0x1EFF => ADDITIONAL.get((code - 0x1E00) as usize),
        _ => None,
    };
    entry.and_then(spelled).or_else(|| {
        let (_, letters) = OTHERS
            .iter()
            .find(|&(code, _)| u32::from(code) == character as u32)?;
        Some(letters.map(char::from))
    })
}
