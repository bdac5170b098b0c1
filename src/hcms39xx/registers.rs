//! The wanted and the last sent registers of a cascade, and the frames between the two.
//!
//! No frame may light more than the old or the new picture asks for. So the dots change while each
//! IC has the dimmer of its old and its new word 0.

use embedded_hal::digital::PinState;

use super::control::{self, ControlWord, DataOut, PRESCALER, PeakCurrent, Prescaler, SIMULTANEOUS};
use super::pins::{CONTROL, DOTS, Levels};
use super::words0::{ASLEEP, Words0, differ, dimmer};
use crate::aligned::Aligned;
use crate::brightness::Brightness;

/// The columns from left to right. Aligned, so that four are compared or cleared at a time.
type Dots<const CHARS: usize> = Aligned<[[u8; 5]; CHARS]>;

/// Stands for a word 1 that is not known: a real one has bit 7 set.
const UNKNOWN: u8 = 0;

/// The steps that a flush has yet to take, in their order.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) struct Due(u8);

bitflags::bitflags! {
    impl Due: u8 {
        /// The levels of the optional pins.
        const PINS = 1;
        /// Forget what was sent, and start with a word 1 that may be lost. A cancelled write can
        /// leave CE low, and RS is only sampled when CE falls: the next frame then lands in the
        /// register of the cancelled one. Among the dots it does no lasting harm.
        const RESTART = 2;
        /// Words 0 before the dots, which take light away.
        const EARLY = 4;
        const DOTS = 8;
        /// Words 0 after the dots, which add light.
        const LATE = 16;

        const REFRESH = Self::PINS.0 | Self::RESTART.0 | Self::DOTS.0 | Self::LATE.0;
    }
}

impl Due {
    /// Whether `step` was due, which it then is no more.
    fn take(&mut self, step: Self) -> bool {
        let due = self.contains(step);
        if due {
            self.toggle(step);
        }
        due
    }
}

#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Registers<const CHARS: usize> {
    pub(crate) dots: Dots<CHARS>,
    sent_dots: Dots<CHARS>,
    pub(super) words0: Words0<CHARS>,
    pub(super) word1: u8,
    sent_word1: u8,
    pub(super) levels: Levels,
    /// What the next flush does even if no register has changed.
    pub(super) due: Due,
}

impl<const CHARS: usize> Registers<CHARS> {
    const ICS: usize = control::ics(CHARS);

    /// Blank and awake, at a third of full brightness: within the rated power even at 5.5 V.
    pub(super) const fn new() -> Self {
        const WORD0: ControlWord =
            ControlWord::word0(Brightness::new(12), PeakCurrent::Ma9_3, true);
        Self {
            dots: Aligned::new([[0; 5]; CHARS]),
            sent_dots: Aligned::new([[0; 5]; CHARS]),
            words0: const { Words0::new(WORD0.to_byte()) },
            word1: ControlWord::word1(DataOut::Serial, Prescaler::Div1).to_byte(),
            sent_word1: UNKNOWN,
            levels: Levels::empty(),
            due: Due::REFRESH,
        }
    }

    pub(super) fn set_word1(&mut self, field: u8, bits: u8) {
        self.word1 = self.word1 & !field | bits;
    }

    pub(super) fn set_level(&mut self, level: Levels, on: bool) {
        if self.levels.contains(level) != on {
            self.levels.toggle(level);
            self.due |= Due::PINS;
        }
    }

    /// The steps of a flush, with those for what has changed. It leaves the early words 0 as the sent ones.
    pub(super) fn plan(&mut self) -> Due {
        let mut due = self.due;
        let sent = self.sent_dots.0.as_flattened_mut().chunks_exact_mut(4);
        for (sent, wanted) in sent.zip(self.dots.0.as_flattened().chunks_exact(4)) {
            if sent != wanted {
                sent.copy_from_slice(wanted);
                due |= Due::DOTS;
            }
        }

        let (wanted, sent) = self.words0.wanted_and_sent();
        for (&wanted, sent) in wanted.iter().zip(sent.iter_mut()) {
            if wanted == *sent {
                continue;
            }
            // Under dots that stay, one frame takes every IC straight to its new word.
            let mut early = wanted;
            if due.contains(Due::DOTS) {
                early = dimmer(wanted, *sent);
            }
            if early != *sent {
                due |= Due::EARLY;
            }
            if early != wanted {
                due |= Due::LATE;
            }
            *sent = early;
        }

        if due.contains(Due::RESTART) {
            self.sent_word1 = UNKNOWN;
            // Dark dots take all light away by themselves.
            if self.dots.0.as_flattened().iter().all(|&column| column == 0) {
                due.remove(Due::EARLY);
            }
            // The ICs may be asleep over junk, which even a dimmed word would light.
            if due.contains(Due::EARLY) {
                sent.fill(ASLEEP);
            }
        }
        due
    }

    /// The level of RS and the bytes of the next frame that is `due`, which then counts as sent.
    /// A frame of words 1 is built in `room`.
    pub(super) fn next_frame<'a>(
        &'a mut self,
        due: &mut Due,
        room: &'a mut [u8; CHARS],
    ) -> Option<(PinState, &'a [u8])> {
        let (wanted, sent) = self.words0.wanted_and_sent();
        // Words 0 that differ between ICs need serial mode until they are sent. A new prescaler
        // alone then waits for the word 1 that follows them.
        let (mut word1, mut urgent) = (self.word1, !0);
        if due.contains(Due::EARLY) && differ(sent) || due.contains(Due::LATE) && differ(wanted) {
            (word1, urgent) = (word1 & !SIMULTANEOUS, !PRESCALER);
        }
        // A word repeated for every IC reaches them all, from any mix of modes.
        let length = match self.sent_word1 & SIMULTANEOUS {
            0 => Self::ICS,
            _ => 1,
        };

        let words = if (word1 ^ self.sent_word1) & urgent != 0 {
            if !due.take(Due::RESTART) {
                self.sent_word1 = word1;
            }
            room[..Self::ICS].fill(word1);
            room
        } else if due.take(Due::EARLY) {
            sent
        } else if due.take(Due::DOTS) {
            return Some((DOTS, self.dots.0.as_flattened()));
        } else if due.take(Due::LATE) {
            sent.copy_from_slice(wanted);
            sent
        } else {
            return None;
        };
        Some((CONTROL, &words[..length]))
    }
}
