//! The built-in glyphs, as drawn.

pub mod ascii;
pub mod cyrillic;
pub mod katakana;
pub mod latin1;
