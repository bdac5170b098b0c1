//! What `Debug` and `defmt` show of a MAX chip.

use super::controls::{Control, Controls};

/// The data that is wanted in each register.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[allow(dead_code, reason = "only the derived formatters read the fields")]
pub struct Chip<D> {
    digits: D,
    decode: u8,
    intensity: u8,
    scan_limit: u8,
    on: bool,
    test: bool,
}

impl<D> Chip<D> {
    pub const fn new(controls: Controls, digits: D) -> Self {
        Self {
            digits,
            decode: controls.get(Control::Decode),
            intensity: controls.get(Control::Intensity),
            scan_limit: controls.get(Control::ScanLimit),
            on: controls.is_on(),
            test: controls.get(Control::Test) == 1,
        }
    }
}
