//! One command for each chip of a chain.

use core::marker::PhantomData;

use super::bus::by_chip;
use super::word::{Command, NO_OP, Word, check_chain};
use crate::error::OutOfRange;

/// One command for each of `N` chips. A chip that you give no command gets a no-op.
///
/// In a mixed chain, [`with_last`](Self::with_last) addresses the MAX695x, and the other functions
/// address the MAX7219s.
///
/// ```
/// use ledchain::{chain::Frame, max7219::Command};
///
/// let frame = Frame::<_, 2>::one(0, Command::power(true))?;
/// assert_eq!(frame.as_bytes(), [0x00, 0x00, 0x0C, 0x01]); // the farthest chip's word goes first
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Frame<C, const N: usize, LAST = C> {
    /// The words, in the order of the wire.
    words: [Word; N],
    /// Whether the last chip has a DOUT, which tells `Debug` its family. All other chips have one.
    last_has_dout: bool,
    commands: PhantomData<(C, LAST)>,
}

impl<C: Command, const N: usize, LAST: Command> Frame<C, N, LAST> {
    /// A no-op for every chip.
    pub const NO_OP: Self = {
        check_chain::<C>(N);
        Self {
            words: [NO_OP; N],
            last_has_dout: LAST::HAS_DOUT,
            commands: PhantomData,
        }
    };

    /// Whether the last chip is of another family. Of the two families, just one has a DOUT.
    const IS_MIXED: bool = C::HAS_DOUT != LAST::HAS_DOUT;

    /// How many chips take `C`.
    const CHIPS: usize = if Self::IS_MIXED { N - 1 } else { N };

    /// A frame with `command` for one chip.
    ///
    /// # Errors
    /// If there is no such chip, or it is of the other family.
    pub fn one(chip: usize, command: C) -> Result<Self, OutOfRange> {
        Self::NO_OP.with(chip, command)
    }

    /// A frame with `command` for every chip.
    pub fn all(command: C) -> Self {
        let mut frame = Self::NO_OP;
        for word in by_chip(&mut frame.words).take(Self::CHIPS) {
            *word = C::word_of(command);
        }
        frame
    }

    /// A frame with a command for each chip, chip 0 first.
    ///
    /// ```
    /// use ledchain::{chain::Frame, max7219::Command};
    ///
    /// let frame = Frame::<_, 2>::each([Command::power(true), Command::test(true)]);
    /// assert_eq!(frame.as_bytes(), [0x0F, 0x01, 0x0C, 0x01]);
    /// ```
    ///
    /// The wrong number of commands does not compile:
    ///
    /// ```compile_fail,E0080
    /// # use ledchain::{chain::Frame, max7219::Command};
    /// let frame = Frame::<Command, 3>::each([Command::power(true); 2]);
    /// ```
    pub fn each<const CHIPS: usize>(commands: [C; CHIPS]) -> Self {
        const { assert!(CHIPS == Self::CHIPS, "give one command for each chip") };
        let mut frame = Self::NO_OP;
        for (word, command) in by_chip(&mut frame.words).zip(commands) {
            *word = C::word_of(command);
        }
        frame
    }

    /// The same frame with `command` for one chip, in place of the command that it had.
    ///
    /// ```
    /// use ledchain::{Brightness, chain::Frame, max7219::Command};
    ///
    /// let dim = Command::brightness(Brightness::new(7));
    /// let frame = Frame::<_, 3>::one(0, dim)?.with(2, Command::power(true))?;
    /// assert_eq!(frame.as_bytes(), [0x0C, 0x01, 0x00, 0x00, 0x0A, 0x07]);
    /// # Ok::<(), ledchain::OutOfRange>(())
    /// ```
    ///
    /// # Errors
    /// If there is no such chip, or it is of the other family.
    pub fn with(mut self, chip: usize, command: C) -> Result<Self, OutOfRange> {
        OutOfRange::check(chip, Self::CHIPS)?;
        self.set(chip, C::word_of(command));
        Ok(self)
    }

    /// The same frame with `command` for the last chip.
    #[must_use]
    pub fn with_last(mut self, command: LAST) -> Self {
        self.set(N - 1, LAST::word_of(command));
        self
    }

    /// The bytes, in the order in which they are sent.
    pub fn as_bytes(&self) -> &[u8] {
        self.words.as_flattened()
    }

    pub(super) fn words(&self) -> &[Word] {
        &self.words
    }

    fn set(&mut self, chip: usize, word: Word) {
        if let Some(place) = by_chip(&mut self.words).nth(chip) {
            *place = word;
        }
    }
}

/// One word of a frame, and the family of its chip.
#[derive(Clone, Copy)]
pub(crate) struct ChipWord {
    pub word: Word,
    pub has_dout: bool,
}

impl<C, const N: usize, LAST> Frame<C, N, LAST> {
    /// The words, starting with the word of chip 0.
    pub(crate) fn chip_words(&self) -> [ChipWord; N] {
        let mut words = self.words;
        let mut words = by_chip(&mut words);
        core::array::from_fn(|chip| ChipWord {
            word: words.next().map_or(NO_OP, |word| *word),
            has_dout: chip + 1 < N || self.last_has_dout,
        })
    }
}
