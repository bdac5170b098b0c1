//! The words that make the chips hold what is wanted.

use core::{fmt, mem};

use super::chip::{Chip, DEFAULTS, Digits};
use super::command::{DECODE, DIGIT_0, INTENSITY, SCAN_LIMIT, SHUTDOWN, TEST};
use crate::chain::controls::Control;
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
    /// The same, and nothing was sent yet that could guide the order.
    pub const UNKNOWN: u8 = 0x40;
    /// All registers are being sent in a fixed order, and the lower bits count them.
    pub const COUNTING: u8 = 0x80;
}

/// How far the last flush got; 0 before the first.
mod progress {
    pub const FINISHED: u8 = 1;
    pub const UNDER_WAY: u8 = 2;
}

/// The chips of a driver.
#[derive(Clone, Copy)]
pub struct Chain<const N: usize> {
    pub chips: [Chip; N],
    /// `None` while no control can have been set, so that such a program links none of this.
    code: Option<&'static ControlCode>,
}

/// What it takes to handle controls that are not the defaults.
struct ControlCode {
    next_word: fn(&mut Chip) -> Word,
    /// [`Chip::stop_decoding`], once a digit can be decoded.
    stop_decoding: fn(&mut Chip, u8),
    /// [`Chip::lit`], likewise.
    lit: fn(&Chip) -> Digits,
}

impl<const N: usize> Chain<N> {
    pub const NEW: Self = Self {
        chips: [Chip::NEW; N],
        code: None,
    };

    /// The chips, to set any control on but the decoder.
    pub fn controls(&mut self) -> &mut [Chip] {
        self.code.get_or_insert(&ControlCode {
            next_word: Chip::next_in_order,
            stop_decoding: |_, _| {},
            lit: |chip| chip.wanted.digits,
        });
        &mut self.chips
    }

    /// The chips, to do anything with.
    pub fn lend(&mut self) -> &mut [Chip] {
        self.code = Some(&ControlCode {
            next_word: Chip::next_in_order,
            stop_decoding: Chip::stop_decoding,
            lit: Chip::lit,
        });
        &mut self.chips
    }

    /// As [`Chip::draw_on`].
    #[inline(always)]
    pub fn draw_on(&mut self, chip: usize, digits: u8) -> Option<&mut Digits> {
        let chip = self.chips.get_mut(chip)?;
        if chip.control(Control::Decode) != 0 {
            (self.code?.stop_decoding)(chip, digits);
        }
        Some(chip.digits_mut())
    }

    /// As [`Chip::lit`].
    pub fn lit(&self, chip: usize) -> Option<Digits> {
        let chip = self.chips.get(chip)?;
        Some(match chip.control(Control::Decode) {
            0 => chip.wanted.digits,
            _ => (self.code?.lit)(chip),
        })
    }
}

impl Chip {
    /// Puts the next register that differs into `word`, or else a no-op, and says whether there was
    /// one. An idle chip and a run of changed digits need no search.
    #[inline(always)]
    fn next_word(&mut self, word: &mut Word, code: &Option<&ControlCode>) -> bool {
        let todo = *self.todo();
        if todo < todo::NOTHING && self.differs(todo.into()) {
            (word[0], word[1]) = self.take_digit(todo.into()).into();
            *self.todo() = todo + 1;
            true
        } else if todo == todo::NOTHING {
            (word[0], word[1]) = NO_OP.into();
            false
        } else {
            self.search(word, code)
        }
    }

    /// [`next_word`](Self::next_word) in every case.
    #[inline(never)]
    fn search(&mut self, word: &mut Word, code: &Option<&ControlCode>) -> bool {
        *word = match (*self.todo() >= todo::CONTROLS, code) {
            (false, _) => self.next_digit(),
            (true, Some(code)) => (code.next_word)(self),
            (true, None) => self.next_of_all(),
        };
        word[0] != NO_OP[0]
    }

    /// Takes the next digit that differs, when no control does.
    #[inline(always)]
    fn next_digit(&mut self) -> Word {
        let changes =
            u64::from_le_bytes(self.wanted.digits.0) ^ u64::from_le_bytes(self.sent.digits.0);
        let (mut digit, mut changes) = match (changes as u32, (changes >> 32) as u32) {
            (0, 0) => {
                *self.todo() = todo::NOTHING;
                return NO_OP;
            }
            (0, high) => (4, high),
            (low, _) => (0, low),
        };
        while changes as u8 == 0 {
            (digit, changes) = (digit + 1, changes >> 8);
        }
        *self.todo() = digit as u8 + 1;
        self.take_digit(digit % 8)
    }

    /// Takes the next of all registers, for a chip whose controls are the defaults.
    /// [`next_in_order`](Self::next_in_order) would give the same.
    fn next_of_all(&mut self) -> Word {
        const CONTROLS: [Word; 4] = [
            [TEST, 0],
            [DECODE, 0],
            [INTENSITY, DEFAULTS.get(Control::Intensity)],
            [SCAN_LIMIT, DEFAULTS.get(Control::ScanLimit)],
        ];
        let sent = self.todo().saturating_sub(todo::COUNTING);
        *self.todo() = todo::COUNTING + sent + 1;
        match usize::from(sent) {
            control @ 0..4 => CONTROLS[control],
            place @ 4..12 => self.take_digit(place - 4),
            _ => {
                *self.todo() = todo::NOTHING;
                [SHUTDOWN, 1]
            }
        }
    }

    /// Takes the next register that differs, when a control may.
    fn next_in_order(&mut self) -> Word {
        let (Some(step), digits) = self.next_step() else {
            return self.next_digit();
        };
        if let Some(digit) = (0..8).find(|&digit| digits >> digit & 1 == 1 && self.differs(digit)) {
            return self.take_digit(digit);
        }
        let mut sent = self.sent.controls.get();
        let word = step.take(self.wanted.controls.get(), &mut sent);
        self.sent.controls.set(sent);
        word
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
            *self.progress() = progress::UNDER_WAY;
        }
        order::next_step::<Self>(self.wanted.controls.get(), self.sent.controls.get())
    }

    #[inline(always)]
    fn differs(&self, digit: usize) -> bool {
        self.wanted.digits.0[digit] != self.sent.digits.0[digit]
    }

    #[inline(always)]
    fn take_digit(&mut self, digit: usize) -> Word {
        let data = self.wanted.digits.0[digit];
        self.sent.digits.0[digit] = data;
        [DIGIT_0 + digit as u8, data]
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
impl<const N: usize> Backlog for Chain<N> {
    fn begin(&mut self) {
        let todo = match mem::replace(self.chips[0].progress(), progress::UNDER_WAY) {
            progress::FINISHED => return,
            // One word may have been torn. For the rest, what was sent is the best guide.
            progress::UNDER_WAY => todo::REFRESH,
            _ => todo::UNKNOWN,
        };
        for chip in &mut self.chips {
            *chip.todo() = todo;
        }
    }

    fn next_frame(&mut self, frame: &mut [Word]) -> bool {
        let mut any = false;
        // The first word travels farthest.
        for (chip, word) in self.chips.iter_mut().zip(frame.iter_mut().rev()) {
            any |= chip.next_word(word, &self.code);
        }
        any
    }

    fn finish(&mut self) {
        *self.chips[0].progress() = progress::FINISHED;
    }
}

impl<const N: usize> fmt::Debug for Chain<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.chips.fmt(f)
    }
}

#[cfg(feature = "defmt")]
impl<const N: usize> defmt::Format for Chain<N> {
    fn format(&self, f: defmt::Formatter<'_>) {
        self.chips.format(f);
    }
}
