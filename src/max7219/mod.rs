//! MAX7219 and MAX7221: chains of 8-digit boards and 8×8 matrices.
//!
//! Use SPI mode 0, at 10 MHz at most. [`Max7219`] is the driver, which keeps the picture in RAM.
//! [`Command`] is one register write, for programs that [send commands](crate::manual::commands).
//!
//! The numbers of tables and equations refer to the MAX7219/MAX7221 datasheet.

pub(crate) mod chip;
mod command;
mod display;
mod flush;
pub mod power;

pub use command::{CodeB, Command};
pub use display::{Chips, Max7219};
