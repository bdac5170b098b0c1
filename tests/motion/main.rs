//! Marquees, tickers, paragraphs and signs, frame by frame.

#[allow(dead_code, reason = "each test binary uses a part of it")]
mod common {
    include!("../common/mod.rs");
}

mod decoder;
mod equal_joins;
mod frames;
mod longer_text;
mod marquee;
mod marquee_modes;
mod marquee_windows;
mod pace;
mod paragraph;
mod parts;
mod shorter_text;
mod signs;
mod ticker;
mod unequal_joins;
