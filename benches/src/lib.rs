//! What the measured programs share. Those named `*_peer` use another crate; the rest use ours.

#![no_std]

use panic_halt as _;

pub mod bounce;
pub mod clock;
pub mod panel;
pub mod probe;

/// How many updates a program makes, unless it scrolls.
pub const UPDATES: u32 = 1000;

/// What `scroll` shows. A macro, so that `concat!` can repeat it.
#[macro_export]
macro_rules! message {
    () => {
        "The quick brown fox jumps over the lazy dog"
    };
}
