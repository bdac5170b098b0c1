//! The commands that make a chip hold what is wanted.

use super::chip::Chip;
use super::command::Command;
use crate::chain::flush::Backlog;
use crate::max_registers::order::{self, Family, Step, When};

impl Family for Chip {
    const DECODES_FIRST: When = When::NotRising;

    /// Whether the scan is shorter than eight digits. Display test is the highest intensity on eight
    /// digits ("Display-Test Register"), so only a shorter scan can beat it.
    fn may_outshine_test(_: u8, scan_limit: u8) -> bool {
        scan_limit < 7
    }
}

impl Backlog for Chip {
    type Command = Command;

    fn begin(&mut self) {
        if self.controls.begin() {
            // Make every digit differ from what was sent, so that all are stale.
            self.sent_digits.0 = (!u64::from_ne_bytes(self.digits.0)).to_ne_bytes();
            self.next_digit = 0;
        }
    }

    /// The command that the chip wants next. An idle chip and a run of changed digits need no search.
    fn next_command(&mut self) -> Option<Command> {
        let digit = usize::from(self.next_digit);
        if self.controls.any_stale() {
            self.search()
        } else if digit >= 8 {
            None
        } else if self.is_stale(digit) {
            self.next_digit = digit as u8 + 1;
            Some(self.take_digit(digit))
        } else {
            self.search()
        }
    }

    fn finish(&mut self) {
        self.controls.finish();
    }
}

impl Chip {
    /// Takes the command of the first stale digit that is due, or else of the next stale control.
    fn search(&mut self) -> Option<Command> {
        let unchanged = u64::from_ne_bytes(self.digits.0) == u64::from_ne_bytes(self.sent_digits.0);
        if unchanged && !self.controls.any_stale() {
            self.next_digit = 8;
            return None;
        }
        let Step { due, control } = order::next_step::<Self>(&self.controls);
        for digit in usize::from(self.next_digit)..8 {
            if self.is_stale(digit) && due.contains(digit) {
                // While a control is stale, an earlier digit may be stale but not yet due.
                if control.is_none() {
                    self.next_digit = digit as u8 + 1;
                }
                return Some(self.take_digit(digit));
            }
        }
        control.map(|control| Command::control(control, self.controls.take(control)))
    }

    fn is_stale(&self, digit: usize) -> bool {
        self.digits.0[digit] != self.sent_digits.0[digit]
    }

    /// Counts a digit as sent, and returns its command.
    fn take_digit(&mut self, digit: usize) -> Command {
        let data = self.digits.0[digit];
        self.sent_digits.0[digit] = data;
        Command::digit_data(digit as u8, data)
    }
}
