//! The flush of the buffered MAX drivers: frames of commands, until no chip wants another.

use embedded_hal::spi::SpiDevice;

use super::bus;
use super::word::{Command, Encode, NO_OP, Word};
use crate::error::Error;

/// A chip whose registers are wanted, but not all sent.
pub trait Backlog {
    type Command: Command;

    /// Starts a flush. Unless [`finish`](Self::finish) follows, the next one sends everything.
    fn begin(&mut self);

    /// The command that the chip wants next, which then counts as sent.
    fn next_command(&mut self) -> Option<Self::Command>;

    /// Ends a flush whose every frame went out.
    fn finish(&mut self);
}

/// All the chips on one chip select.
pub trait Backlogs {
    fn begin(&mut self);

    /// Sets the next of `words` for each chip, from chip 0. Returns whether any chip wanted a command.
    fn next_words<'a>(&mut self, words: &mut impl Iterator<Item = &'a mut Word>) -> bool;

    fn finish(&mut self);
}

impl<B: Backlog> Backlogs for [B] {
    fn begin(&mut self) {
        self.iter_mut().for_each(B::begin);
    }

    fn next_words<'a>(&mut self, words: &mut impl Iterator<Item = &'a mut Word>) -> bool {
        let mut has_command = false;
        // The chips come first in the zip, so that it takes no word beyond theirs.
        for (chip, word) in self.iter_mut().zip(words) {
            match chip.next_command() {
                Some(command) => {
                    *word = Encode::word_of(command);
                    has_command = true;
                }
                None => *word = NO_OP,
            }
        }
        has_command
    }

    fn finish(&mut self) {
        self.iter_mut().for_each(B::finish);
    }
}

/// Chips of one family, and after them chips of another.
impl<A: Backlog, B: Backlog> Backlogs for (&mut [A], &mut [B]) {
    fn begin(&mut self) {
        self.0.begin();
        self.1.begin();
    }

    fn next_words<'a>(&mut self, words: &mut impl Iterator<Item = &'a mut Word>) -> bool {
        let head_has_command = self.0.next_words(words);
        let tail_has_command = self.1.next_words(words);
        head_has_command || tail_has_command
    }

    fn finish(&mut self) {
        self.0.finish();
        self.1.finish();
    }
}

/// Sends all that `chips` want. `buffer` has room for one word of each.
///
/// It takes slices and no [`Frame`](super::Frame), so that chains of all lengths share its code.
#[inline(never)] // Without LTO, a program is larger if this is inlined.
pub fn flush<SPI: SpiDevice>(
    spi: &mut SPI,
    chips: &mut (impl Backlogs + ?Sized),
    buffer: &mut [Word],
) -> Result<(), Error<SPI::Error>> {
    chips.begin();
    while chips.next_words(&mut bus::by_chip(buffer)) {
        bus::write(spi, buffer)?;
    }
    chips.finish();
    Ok(())
}

#[cfg(feature = "async")]
pub async fn flush_async<SPI: embedded_hal_async::spi::SpiDevice>(
    spi: &mut SPI,
    chips: &mut (impl Backlogs + ?Sized),
    buffer: &mut [Word],
) -> Result<(), Error<SPI::Error>> {
    chips.begin();
    while chips.next_words(&mut bus::by_chip(buffer)) {
        bus::write_async(spi, buffer).await?;
    }
    chips.finish();
    Ok(())
}

/// Room for the words of `N` chips.
pub const fn buffer<const N: usize>() -> [Word; N] {
    [NO_OP; N]
}
