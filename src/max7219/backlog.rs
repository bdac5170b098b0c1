//! The words that make the chips hold what is wanted.

use core::mem;

use super::chip::Chip;
use super::command::{DECODE, DIGIT_0, INTENSITY, SCAN_LIMIT, SHUTDOWN, TEST};
use crate::chain::order::{self, Family, Step};
use crate::chain::packing::Backlog;
use crate::chain::word::{NO_OP, Word};

/// What a flush has to look at in one chip: the first digit that may differ, or 8 for none, and
/// flags above that. One byte tells an idle chip, and a busy one where to go on.
pub mod todo {
    /// The bits of the digit.
    pub const DIGIT: u8 = 0x0F;
    pub const NOTHING: u8 = 8;
    /// A control may differ.
    pub const CONTROLS: u8 = 0x10;
    /// Every register is to be sent again.
    pub const REFRESH: u8 = 0x20;
    /// The same, and what was last sent is no guide to the order.
    pub const UNKNOWN: u8 = 0x40;
}

impl Chip {
    /// Puts the next register that differs into `word`, or else a no-op, and returns whether there
    /// was one. An idle chip and a run of changed digits need no search.
    #[inline(always)]
    fn next_word(&mut self, word: &mut Word) -> bool {
        let todo = *self.todo();
        if todo < todo::NOTHING && self.differs(todo.into()) {
            self.take_digit(todo.into(), word);
            *self.todo() = todo + 1;
            true
        } else if todo == todo::NOTHING {
            *word = NO_OP;
            false
        } else {
            self.search(word)
        }
    }

    /// [`next_word`](Self::next_word) in every case.
    #[inline(never)]
    fn search(&mut self, word: &mut Word) -> bool {
        let (mut step, mut digits) = (None, 0xFF);
        if *self.todo() >= todo::CONTROLS {
            (step, digits) = self.next_step();
        }
        let changes =
            u64::from_le_bytes(self.wanted.digits.0) ^ u64::from_le_bytes(self.sent.digits.0);
        if changes != 0 {
            let first = if changes as u32 == 0 { 4 } else { 0 };
            for digit in first..8 {
                if self.differs(digit) && digits >> digit & 1 == 1 {
                    self.take_digit(digit, word);
                    if step.is_none() {
                        *self.todo() = digit as u8 + 1;
                    }
                    return true;
                }
            }
        }
        let Some(step) = step else {
            (*self.todo(), *word) = (todo::NOTHING, NO_OP);
            return false;
        };
        let mut sent = self.sent.controls.get();
        *word = step.take(self.wanted.controls.get(), &mut sent);
        self.sent.controls.set(sent);
        true
    }

    /// [`order::next_step`], once every register that is to be sent again differs.
    fn next_step(&mut self) -> (Option<&'static Step>, u32) {
        let todo = mem::replace(self.todo(), todo::CONTROLS);
        if todo >= todo::REFRESH {
            let all_wrong = !u64::from_ne_bytes(self.wanted.digits.0);
            self.sent.digits.0 = all_wrong.to_ne_bytes();
            let guide = if todo >= todo::UNKNOWN {
                &self.wanted
            } else {
                &self.sent
            };
            let doubted = guide.controls.get().doubted();
            self.sent.controls.set(doubted);
            // The flag shares a word with those controls, and a flush is under way.
            *self.finished() = 0;
        }
        order::next_step::<Self>(self.wanted.controls.get(), self.sent.controls.get())
    }

    #[inline(always)]
    fn differs(&self, digit: usize) -> bool {
        self.wanted.digits.0[digit] != self.sent.digits.0[digit]
    }

    #[inline(always)]
    fn take_digit(&mut self, digit: usize, word: &mut Word) {
        let data = self.wanted.digits.0[digit];
        self.sent.digits.0[digit] = data;
        word[0] = DIGIT_0 + digit as u8;
        word[1] = data;
    }
}

impl Family for Chip {
    const ADDRESSES: [u8; 5] = [SHUTDOWN, TEST, INTENSITY, SCAN_LIMIT, DECODE];
    const DECODES_FIRST: bool = false;

    /// Display test is the highest intensity on eight digits, so only a shorter scan can beat it.
    fn may_outshine_test(_: u8, scan_limit: u8) -> bool {
        scan_limit < 7
    }
}

/// Chip 0 remembers for the whole chain whether the last flush finished.
impl Backlog for [Chip] {
    fn begin(&mut self) {
        if self
            .first_mut()
            .is_some_and(|chip| mem::take(chip.finished()) == 0)
        {
            self.iter_mut()
                .for_each(|chip| *chip.todo() = todo::UNKNOWN);
        }
    }

    fn next_frame(&mut self, frame: &mut [Word]) -> bool {
        let mut any = false;
        // The first word travels farthest.
        for (chip, word) in self.iter_mut().zip(frame.iter_mut().rev()) {
            any |= chip.next_word(word);
        }
        any
    }

    fn finish(&mut self) {
        if let Some(chip) = self.first_mut() {
            *chip.finished() = 1;
        }
    }
}
