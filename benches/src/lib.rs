//! What the measured programs share. Those named `*_peer` use another crate; the rest use ours.

#![no_std]

use ledchain::pixels::{Layout, Path, Rotation, Wiring};
use ledchain::{Brightness, Driver};
use panic_halt as _;

#[cfg(target_arch = "arm")]
pub mod clock;
pub mod custom;
pub mod decimal;
pub mod playlist;
pub mod probe;

/// What every program sets before its first flush, as real ones do. It is no driver's default.
pub const BRIGHTNESS: Brightness = Brightness::new(5);

/// How many updates a program makes, unless it scrolls.
pub const UPDATES: u32 = 1000;

/// How many modules or digit boards a chain has.
pub const CHIPS: usize = if cfg!(feature = "long-chain") { 40 } else { 4 };

/// The most bytes that a run may ask for as its text.
pub const LONGEST_TEXT: usize = 10_000;

/// What `scroll` shows. A macro, so that `concat!` can repeat it.
#[macro_export]
macro_rules! message {
    () => {
        "The quick brown fox jumps over the lazy dog"
    };
}

/// Sets [`BRIGHTNESS`], except on AVR, where the limits and the C++ figures are for programs that
/// set none.
#[inline(always)]
pub fn set_brightness(display: &mut impl Driver) {
    if !cfg!(target_arch = "avr") {
        display.set_brightness(BRIGHTNESS);
    }
}

/// A row of FC-16 modules. With `any-layout`, the run's setting is a wiring plus eight times a number
/// of quarter turns; the modules stand in a column where that keeps the picture a row.
#[inline(always)]
pub fn layout() -> Layout {
    if !cfg!(feature = "any-layout") {
        return Layout::row(Wiring::FC16);
    }
    let setting = probe::setting();
    let wiring = Wiring::ALL[setting % 8];
    let (row, column) = (
        Layout::row(wiring),
        Layout::rows_of(1, wiring, Path::Zigzag),
    );
    match setting / 8 {
        0 => row,
        1 => column.rotated(Rotation::Deg90),
        2 => row.rotated(Rotation::Deg180),
        _ => column.rotated(Rotation::Deg270),
    }
}
