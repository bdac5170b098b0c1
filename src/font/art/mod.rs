//! The built-in glyphs, as drawn.

pub mod ascii;
pub mod bold;
pub mod cyrillic;
pub mod descenders;
pub mod greek;
pub mod hebrew;
pub mod katakana;
pub mod latin1;
pub mod latin_ext_a;
pub mod narrow;
pub mod small;
pub mod tiny;
