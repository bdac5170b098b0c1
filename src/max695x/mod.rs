//! MAX6950 and MAX6951: five or eight digits, with blinking in hardware.
//!
//! Use SPI mode 0, at 26 MHz at most (20 MHz at 2.7 V). [`Max6950`] and [`Max6951`] are the
//! drivers, which keep the picture in RAM. [`Command`] is one register write, for programs that
//! [send commands](crate::manual::commands).
//!
//! The numbers of tables and equations refer to the MAX6950/MAX6951 datasheet.

pub(crate) mod chip;
mod command;
mod display;
mod flush;
pub mod power;
mod stale;

pub use command::{BlinkRate, Command, Config, Hex, Plane};
pub use display::{Max695x, Max6950, Max6951, Planes};
