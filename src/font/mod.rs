//! The fonts of matrices and HCMS displays: the built-in sets, and how to make your own.
//!
//! ASCII and `°` are always available. A font is a list of more sets of [`Glyphs`]. A set takes
//! flash only if your program uses it. Each character is drawn from the first set that has it, so
//! your own set can replace any glyph, or all of them.
//!
//! You can make a set from ASCII art with [`glyphs!`](crate::glyphs), from a BDF font with
//! [`bdf!`](crate::bdf), or from a table of bytes with [`glyph_table!`](crate::glyph_table).
//! [`segments`] and [`columns`] give single built-in glyphs, to send as [commands](crate::manual::commands).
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
pub(crate) mod ascii;
#[doc(hidden)]
pub mod compile;
mod kana;
mod latin;
mod lookalike;
mod lookup;
mod macros;
mod rare;
mod set;
pub(crate) mod seven_segment;
pub(crate) mod shapes;
mod single;
mod spelling;
mod table;

use compile::{Draft, Room};
pub(crate) use lookup::*;
pub use set::Glyphs;
pub(crate) use set::{Glyph, Widths};
pub use single::{columns, segments};
pub(crate) use spelling::FALLBACK;
pub use table::{FirstBit, Table};

/// [`glyphs!`](crate::glyphs) that reads the art once, which makes this crate quicker to build.
macro_rules! built_in {
    ($art:expr) => {
        built_in!($art, from_art)
    };
    ($art:expr, $read:ident) => {{
        const ROOM: Room = Room::for_art($art);
        const DRAFT: &Draft<{ ROOM.glyphs }, { ROOM.columns }> =
            &Draft::or_stop(Draft::$read($art));
        crate::__choose_memory!(__draft_glyphs(DRAFT))
    }};
}

/// The rest of Latin-1, with `µ`, and `€ Ω ← ↑ → ↓`.
pub const LATIN1: Glyphs = Glyphs {
    spell: Some(rare::spell_bullet),
    ..built_in!(art::latin1::ART)
};

/// The letters of Russian, Ukrainian, Belarusian, Bulgarian, Serbian and Macedonian, and `№`.
pub const CYRILLIC: Glyphs = built_in!(art::cyrillic::ART);

/// Katakana, for half-width or full-width text. Hiragana is shown as Katakana. A voiced mark takes
/// its own cell.
pub const KATAKANA: Glyphs = Glyphs {
    spell: Some(kana::spell),
    ..built_in!(art::katakana::ART)
};

/// Latin Extended-A, and Romanian's `ș` and `ț`. With this set, all other Latin letters are shown
/// without their accents, and signs such as `™ ‹ › ₂` are shown as similar characters.
///
/// Polish, Czech and most other languages also need [`LATIN1`], for letters such as `ó`.
pub const LATIN_EXTENDED: Glyphs = Glyphs {
    spell: Some(rare::spell_latin),
    ..built_in!(art::latin_ext_a::ART)
};

/// Modern Greek, with its accents.
pub const GREEK: Glyphs = Glyphs {
    spell: Some(rare::spell_greek),
    ..built_in!(art::greek::ART)
};

/// The 27 letters of Hebrew, without vowel points, and the shekel sign `₪`. Maqaf, geresh and
/// gershayim show as `- ' "`.
///
/// Print Hebrew with [`RightToLeft`](crate::RightToLeft). This set is not in [`ALL`], because plain
/// text runs from left to right and would show Hebrew words backwards.
pub const HEBREW: Glyphs = Glyphs {
    spell: Some(rare::spell_hebrew),
    ..built_in!(art::hebrew::ART)
};

/// A font with every built-in set that adds characters, except [`HEBREW`].
pub const ALL: &[Glyphs] = &[LATIN1, CYRILLIC, KATAKANA, LATIN_EXTENDED, GREEK];

/// Digits of 3×7, with a thin colon, point and minus: `21:12:56` fits 32 columns.
pub const NARROW: Glyphs = built_in!(art::narrow::ART);

/// Digits of 3×5, with a colon, point and minus, for seconds beside a large time.
pub const SMALL: Glyphs = built_in!(art::small::ART);

/// Digits of 6×7 with thick strokes, and `: . -`: `23:48` takes 30 columns.
///
/// Its space is as wide as its colon, so a clock can blink. On HCMS a digit takes two cells.
pub const BOLD: Glyphs = built_in!(art::bold::ART);

/// All of ASCII and `°` in 3×5: `WED 23RD` takes 29 columns.
///
/// Its space is as wide as its colon. On HCMS each glyph still takes a cell.
pub const TINY: Glyphs = built_in!(art::tiny::ART, from_art_as_drawn);

/// `g j p q y` that reach below the baseline. They need eight rows, and HCMS has seven.
pub const DESCENDERS: Glyphs = built_in!(art::descenders::ART);
