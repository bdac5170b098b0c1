//! MAX6950 and MAX6951: five or eight digits that blink by themselves.
//!
//! Use SPI mode 0, at 26 MHz at most (20 MHz at 2.7 V). [`Max6950`] and [`Max6951`] are the
//! buffered drivers; [`Command`] is for the [`chain`](crate::chain) layer.
//!
//! Tables and equations are those of the MAX6950/MAX6951 datasheet.

pub(crate) mod chip;
mod command;
mod display;
mod flush;
pub mod power;

pub use command::{BlinkRate, Command, Config, Hex, Plane};
pub use display::{Max695x, Max6950, Max6951, Planes};
