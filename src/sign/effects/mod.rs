//! How each effect turns the old text into the new one, of which either may be nothing.
//!
//! A frame is worked out from the number of its step: the texts, each at an offset and through a
//! clip, and perhaps some lit pixels.

pub mod letters;
pub mod pattern;
pub mod show;
pub mod slide;
pub mod sprite;
pub mod wipe;
