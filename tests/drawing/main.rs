//! Text, numbers, geometry and graphics, seen on the chip models.

#[allow(dead_code, reason = "each test binary uses a part of it")]
mod common {
    include!("../common/mod.rs");
}

mod blocks;
mod codes;
mod columns;
mod content;
mod custom;
mod digit_text;
mod digit_wiring;
mod dot_text;
mod drawing;
mod extremes;
mod fit;
mod geometry;
mod habits;
mod in_font;
mod languages;
mod numbers;
mod odd_boards;
mod operations;
mod overflow;
mod own_text;
mod padding;
mod properties;
mod recipes;
mod sizes;
mod spelling;
mod styles;
mod visible;
mod writer;
