//! The errors that a model returns on request, and when.

use core::fmt;

use embedded_hal::{digital, spi};

/// The bus error asked for with [`fail_at`](crate::sim::Model::fail_at).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct BusFault;

impl fmt::Display for BusFault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("simulated bus fault")
    }
}

impl core::error::Error for BusFault {}

impl spi::Error for BusFault {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

/// The pin error asked for with [`fail_pin`](crate::sim::Model::fail_pin).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct PinFault;

impl fmt::Display for PinFault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("simulated pin fault")
    }
}

impl core::error::Error for PinFault {}

impl digital::Error for PinFault {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

/// A place in the frames to come, where something happens once.
#[derive(Debug, Default)]
pub(crate) struct Trigger {
    /// The frames that have yet to end, and the bits into the one after them.
    at: Option<(usize, usize)>,
}

impl Trigger {
    pub(crate) fn set(&mut self, frame: usize, bits: usize) {
        self.at = Some((frame, bits));
    }

    pub(crate) fn fires(&mut self, bits_sent: usize) -> bool {
        self.at
            .take_if(|&mut (frame, bits)| frame == 0 && bits <= bits_sent)
            .is_some()
    }

    pub(crate) fn end_frame(&mut self) {
        self.at = self
            .at
            .and_then(|(frame, bits)| Some((frame.checked_sub(1)?, bits)));
    }
}
