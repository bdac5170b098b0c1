//! The wanted and the last sent registers of a cascade, and the frames between the two.

use core::mem;

use embedded_hal::digital::PinState;

use super::control::{self, ControlWord, DataOut, PeakCurrent, Prescaler, SIMULTANEOUS};
use super::pins::{CONTROL, DOTS, Levels};
use crate::aligned::Aligned;
use crate::brightness::Brightness;

/// The columns from left to right. Aligned, so that four are compared or cleared at a time.
type Dots<const CHARS: usize> = Aligned<[[u8; 5]; CHARS]>;

#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Registers<const CHARS: usize> {
    pub(crate) dots: Dots<CHARS>,
    sent_dots: Dots<CHARS>,
    /// Stable Rust cannot size an array by `CHARS / 4`, so runs of one byte an IC share this one:
    /// the wanted words 0, the sent words 0, and two frames of words 1. Farthest IC first.
    words: [u8; CHARS],
    word1: u8,
    sent_word1: u8,
    pub(super) levels: Levels,
    /// Whether the ICs and pins are sure to hold what was last sent.
    pub(super) known: bool,
}

impl<const CHARS: usize> Registers<CHARS> {
    const ICS: usize = control::ics(CHARS);

    /// Blank and awake, at a third of full brightness: within the rated power even at 5.5 V.
    pub(super) const fn new() -> Self {
        Self {
            dots: Aligned::new([[0; 5]; CHARS]),
            sent_dots: Aligned::new([[0; 5]; CHARS]),
            words: [ControlWord::word0(Brightness::new(12), PeakCurrent::Ma9_3, true).to_byte();
                CHARS],
            word1: ControlWord::word1(DataOut::Serial, Prescaler::Div1).to_byte(),
            sent_word1: 0,
            levels: Levels::empty(),
            known: false,
        }
    }

    pub(super) fn words0(&self) -> &[u8] {
        &self.words[..Self::ICS]
    }

    /// The wanted words 0, with `known` to go with them.
    pub(super) fn words0_mut(&mut self) -> (&mut [u8], &mut bool) {
        (&mut self.words[..Self::ICS], &mut self.known)
    }

    pub(super) fn set_word1(&mut self, field: u8, bits: u8) {
        self.word1 = self.word1 & !field | bits;
    }

    /// The level of RS and the bytes of each frame of a flush, which then count as sent. A frame
    /// that is not needed is empty. Unless the ICs are `known` to hold what was last sent, all are
    /// needed.
    pub(super) fn frames(&mut self, known: bool) -> [(PinState, &[u8]); 5] {
        let (wanted0, rest) = self.words.split_at_mut(Self::ICS);
        let (words0, rest) = rest.split_at_mut(Self::ICS);
        let (first1, last1) = rest.split_at_mut(Self::ICS);
        let dots = self.sent_dots.0.as_flattened_mut();
        let dots_due = take(dots, self.dots.0.as_flattened()) | !known;

        let (mut unequal, mut changed) = (0, u8::from(!known));
        for (&wanted, sent) in wanted0.iter().zip(words0.iter_mut()) {
            unequal |= wanted ^ wanted0[0];
            changed |= wanted ^ mem::replace(sent, wanted);
        }
        // No word 1 is 0, so 0 stands for one that is not known.
        let (old, last) = (if known { self.sent_word1 } else { 0 }, self.word1);
        self.sent_word1 = last;
        // Words 0 that differ between ICs need serial mode, until they are sent.
        let mut first = last;
        if unequal != 0 && changed != 0 {
            let already_serial = known && old & SIMULTANEOUS == 0;
            first = if already_serial {
                old
            } else {
                last & !SIMULTANEOUS
            };
        }
        first1.fill(first);
        last1.fill(last);

        // A word repeated for every IC reaches them all, from any mix of modes.
        let length = |due: bool, word1: u8| match due {
            true if word1 & SIMULTANEOUS != 0 => 1,
            true => Self::ICS,
            false => 0,
        };
        [
            // A cancelled write can leave CE low, and RS is only sampled when CE falls: the next
            // frame then lands in the register of the cancelled one. So recovery starts with a
            // frame that it can afford to lose. Among the dots it does no lasting harm.
            (CONTROL, &first1[..length(!known, 0)]),
            (CONTROL, &first1[..length(first != old, old)]),
            (DOTS, &dots[..dots.len() * usize::from(dots_due)]),
            // This wakes the display, so it follows the dots, which are random at power-up.
            (CONTROL, &words0[..length(changed != 0, first)]),
            (CONTROL, &last1[..length(last != first, 0)]),
        ]
    }
}

/// Copies `wanted` to `sent`, four columns at a time, and says whether they differed.
fn take(sent: &mut [u8], wanted: &[u8]) -> bool {
    let mut differed = false;
    for (sent, wanted) in sent.chunks_exact_mut(4).zip(wanted.chunks_exact(4)) {
        if sent != wanted {
            sent.copy_from_slice(wanted);
            differed = true;
        }
    }
    differed
}
