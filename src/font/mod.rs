//! The 5×7 font of matrices and HCMS displays, and how to add to it.
//!
//! ASCII and `°` are always there. A font is a list of further [`Glyphs`], which cost flash only
//! when you name them. The first set that has a character draws it, so your own can replace any
//! glyph, or all of them.
//!
//! ```
//! use ledchain::font::{self, Glyphs};
//! use ledchain::prelude::*;
//! # let spi = ledchain::sim::HcmsModel::new(8);
//! # let mut display = ledchain::hcms39xx::Hcms39xx::<_, _, 8>::new(spi.clone(), spi.rs()).characters();
//!
//! const ICONS: Glyphs = ledchain::glyphs!("
//!     U+0001  ♥
//!     .....   .....
//!     ..#..   .#.#.
//!     .###.   #####
//!     .#.#.   #####
//!     .#.#.   .###.
//!     .###.   ..#..
//! ");
//!
//! display.set_font(&[ICONS, font::LATIN1]);
//! display.print("5 € ♥ \x01")?;
//! # Ok::<(), ledchain::Overflow>(())
//! ```

mod art;
#[doc(hidden)]
pub mod compile;
mod kana;

use crate::canvas::{Spelling, ascii_index};
use compile::HEADER;

/// Makes [`Glyphs`](crate::font::Glyphs) from art, at compile time.
///
/// The art is strips with a blank line between them. The first line of a strip holds labels: a
/// character, or a code point like `U+0020`. Below each label stands its glyph, in up to eight rows
/// of `#` and `.`, as wide as it needs. Spaces separate labels and glyphs.
///
/// Art that breaks these rules does not compile:
///
/// ```compile_fail,E0080
/// const RAGGED: ledchain::font::Glyphs = ledchain::glyphs!("
///     x
///     #.#
///     .#
/// ");
/// ```
#[macro_export]
macro_rules! glyphs {
    ($art:expr) => {
        const {
            $crate::font::Glyphs::from_compiled(
                &const {
                    $crate::font::compile::compile::<{ $crate::font::compile::size($art) }>($art)
                },
            )
        }
    };
}

/// The rest of Latin-1, with `µ`, and `€ Ω ← ↑ → ↓`.
pub const LATIN1: Glyphs = glyphs!(art::latin1::ART);

/// The letters of Russian, Ukrainian, Belarusian, Bulgarian, Serbian and Macedonian, and `№`.
pub const CYRILLIC: Glyphs = glyphs!(art::cyrillic::ART);

/// Katakana, from half-width or full-width text. A voiced mark takes its own cell.
pub const KATAKANA: Glyphs = Glyphs {
    spell: Some(kana::spell),
    ..glyphs!(art::katakana::ART)
};

/// The font of every built-in set.
pub const ALL: &[Glyphs] = &[LATIN1, CYRILLIC, KATAKANA];

/// A set of glyphs: a built-in one, or your own from [`glyphs!`](crate::glyphs).
#[derive(Clone, Copy, Debug)]
pub struct Glyphs {
    bytes: &'static [u8],
    /// Spares most characters the search.
    lowest: u32,
    /// A pointer, so that a program with no set links no search.
    find: fn(&Self, char) -> Option<&'static [u8]>,
    /// Spells characters that the set lacks with ones that it has.
    spell: Option<fn(char) -> Option<Spelling>>,
}

impl Glyphs {
    #[doc(hidden)]
    pub const fn from_compiled(bytes: &'static [u8]) -> Self {
        let (mut rest, mut lowest) = (bytes, u32::MAX);
        while let Some((code, _)) = take_glyph(&mut rest) {
            if code < lowest {
                lowest = code;
            }
        }
        Self {
            bytes,
            lowest,
            find: Self::search,
            spell: None,
        }
    }

    fn search(&self, character: char) -> Option<&'static [u8]> {
        if (character as u32) < self.lowest {
            return None;
        }
        let mut rest = self.bytes;
        loop {
            let (code, columns) = take_glyph(&mut rest)?;
            if code == character as u32 {
                return Some(columns);
            }
        }
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Glyphs {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Glyphs({} bytes)", self.bytes.len());
    }
}

/// Takes the code point and the columns of one glyph off compiled art.
const fn take_glyph<'a>(bytes: &mut &'a [u8]) -> Option<(u32, &'a [u8])> {
    let &[low, middle, high, width, ref rest @ ..] = *bytes else {
        return None;
    };
    let Some((columns, rest)) = rest.split_at_checked(width as usize) else {
        return None;
    };
    *bytes = rest;
    Some((u32::from_le_bytes([low, middle, high, 0]), columns))
}

/// The glyphs that every font has, without headers, in the order of [`ascii_index`].
static ASCII: [[u8; 5]; 97] = {
    let mut bytes: &[u8] = &compile::compile::<{ 97 * (HEADER + 5) }>(art::ascii::ART);
    let mut table = [[0; 5]; 97];
    while let Some((code, columns)) = take_glyph(&mut bytes) {
        table[ascii_index(char::from_u32(code).unwrap()).unwrap()] =
            *columns.first_chunk().unwrap();
    }
    table
};

/// The columns of a character as drawn, with bit 0 at the top.
pub(crate) fn glyph(font: &[Glyphs], character: char) -> Option<&'static [u8]> {
    let own = font.iter().find_map(|set| (set.find)(set, character));
    own.or_else(|| Some(ASCII.get(ascii_index(character)?)?))
}

pub(crate) fn spell(font: &[Glyphs], character: char) -> Option<Spelling> {
    font.iter().find_map(|set| set.spell?(character))
}

/// Every character that has a glyph of its own in `font`: digits first, then ASCII, then the sets.
#[cfg(feature = "sim")]
pub(crate) fn characters(font: &[Glyphs]) -> impl Iterator<Item = char> {
    let own = font.iter().flat_map(|set| {
        let mut rest = set.bytes;
        core::iter::from_fn(move || char::from_u32(take_glyph(&mut rest)?.0))
    });
    ('0'..='9').chain(' '..='~').chain(['°']).chain(own)
}
