//! HCMS-39xx and HCMS-29xx: cascades of 5×7 characters.
//!
//! Use only SPI mode 0, at 4 MHz at most (5 MHz at 5 V), with CE as the chip select. [`Hcms39xx`]
//! is the driver, which keeps the picture in RAM. [`Cascade`] sends dots and [`ControlWord`]s
//! directly.
//!
//! One IC drives four characters. IC 0 is nearest the MCU, so it is the rightmost IC. The datasheet
//! counts from the other end.
//!
//! The numbers of tables and equations refer to the HCMS-39xx datasheet.

mod bus;
mod cascade;
mod chip;
mod control;
mod display;
mod flush;
mod pins;
pub mod power;
mod registers;

pub use cascade::Cascade;
pub use chip::Chip;
pub use control::{ControlWord, DataOut, PeakCurrent, Prescaler};
pub use display::Hcms39xx;
pub use pins::{ControlPins, OptionalPin, Oscillator, PinError, Pins, Strapped};
