//! What `Debug` and `defmt` show of a [`Frame`]: its commands, from chip 0.
//!
//! Users' generic types derive `Debug` around a `Frame<C, N>` without the bound `C: Command`. So these
//! impls cannot ask `C` to read a word, and stand above the families to ask those.

use core::fmt;

use crate::chain::frame::{ChipWord, Frame};
#[cfg(feature = "max695x")]
use crate::max695x;
#[cfg(feature = "max7219")]
use crate::max7219;

impl<C, const N: usize, LAST> fmt::Debug for Frame<C, N, LAST> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Frame").field(&self.chip_words()).finish()
    }
}

#[cfg(feature = "defmt")]
impl<C, const N: usize, LAST> defmt::Format for Frame<C, N, LAST> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Frame({})", self.chip_words());
    }
}

impl fmt::Debug for ChipWord {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        #[cfg(feature = "max7219")]
        if let Some(command) = max7219::Command::from_bytes(self.word).filter(|_| self.has_dout) {
            return command.fmt(f);
        }
        #[cfg(feature = "max695x")]
        if let Some(command) = max695x::Command::from_bytes(self.word) {
            return command.fmt(f);
        }
        self.word.fmt(f)
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for ChipWord {
    fn format(&self, f: defmt::Formatter<'_>) {
        #[cfg(feature = "max7219")]
        if let Some(command) = max7219::Command::from_bytes(self.word).filter(|_| self.has_dout) {
            return defmt::write!(f, "{}", command);
        }
        #[cfg(feature = "max695x")]
        if let Some(command) = max695x::Command::from_bytes(self.word) {
            return defmt::write!(f, "{}", command);
        }
        defmt::write!(f, "{}", self.word);
    }
}
