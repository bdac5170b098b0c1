//! What the programs share. Only `board` needs the HAL, so the rest is tested on the host.
//! README.md has the command.

#![cfg_attr(not(test), no_std)]

#[cfg(target_os = "none")]
mod board;
pub mod counter;
pub mod thermometer;

#[cfg(target_os = "none")]
pub use board::{Board, Cycles, Output, board, millis};
