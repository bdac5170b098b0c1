//! The wanted and the last sent registers of a cascade, and the frames between the two.

use embedded_hal::digital::PinState;

use super::control::{self, ControlWord, DataOut, PeakCurrent, Prescaler};
use super::pins::{CONTROL, DOTS};
use crate::brightness::Brightness;

/// The frames that a flush may need.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Stage {
    /// A cancelled write can leave CE low, and RS is only sampled when CE falls: the next frame
    /// then lands in the register of the cancelled one. So recovery starts with a frame that it can
    /// afford to lose, and that is harmless in either register.
    Spare,
    /// Control word 1, in the mode that `Word0` needs.
    Word1,
    Dots,
    /// This wakes the display, so it follows the dots, which are random at power-up.
    Word0,
    /// Control word 1 as the user wants it, if `Word0` needed serial mode.
    Restore,
}

impl Stage {
    pub(super) const ALL: [Self; 5] = {
        use Stage::*;
        [Spare, Word1, Dots, Word0, Restore]
    };
}

#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Registers<const CHARS: usize> {
    pub(crate) dots: [[u8; 5]; CHARS],
    sent_dots: [[u8; 5]; CHARS],
    /// Stable Rust cannot size an array by `CHARS / 4`, so runs of one byte an IC share this one:
    /// the wanted words 0, the sent words 0, and room for a frame of words 1. Farthest IC first.
    words: [u8; CHARS],
    pub(super) data_out: DataOut,
    pub(super) prescaler: Prescaler,
    sent_word1: u8,
}

impl<const CHARS: usize> Registers<CHARS> {
    const ICS: usize = control::ics(CHARS);

    /// Blank and awake, at a third of full brightness: within the rated power even at 5.5 V.
    pub(super) const NEW: Self = Self {
        dots: [[0; 5]; CHARS],
        sent_dots: [[0; 5]; CHARS],
        words: [ControlWord::word0(Brightness::new(12), PeakCurrent::Ma9_3, true).to_byte(); CHARS],
        data_out: DataOut::Serial,
        prescaler: Prescaler::Div1,
        sent_word1: 0,
    };

    pub(super) fn words0(&self) -> &[u8] {
        &self.words[..Self::ICS]
    }

    pub(super) fn words0_mut(&mut self) -> &mut [u8] {
        &mut self.words[..Self::ICS]
    }

    /// The level of RS and the bytes for `stage`, if it is needed; they count as sent. Unless the
    /// ICs are `known` to hold what was last sent, everything is needed.
    pub(super) fn frame(&mut self, stage: Stage, known: bool) -> Option<(PinState, &[u8])> {
        let (wanted0, rest) = self.words.split_at_mut(Self::ICS);
        let (sent0, rest) = rest.split_at_mut(Self::ICS);
        // A word repeated for every IC reaches them all, from any mix of modes.
        let one_will_do = known && self.sent_word1 & DataOut::Simultaneous as u8 != 0;
        let length = if one_will_do { 1 } else { Self::ICS };

        match stage {
            Stage::Dots => {
                let sent = self.sent_dots.as_flattened_mut();
                (take(sent, self.dots.as_flattened()) || !known).then_some((DOTS, sent))
            }
            Stage::Word0 => (take(sent0, wanted0) || !known).then(|| (CONTROL, &sent0[..length])),
            Stage::Spare | Stage::Word1 | Stage::Restore => {
                let resend = !known && stage != Stage::Restore;
                let unequal = wanted0.iter().any(|&word| word != wanted0[0]);
                let serial = unequal && (resend || wanted0.iter().ne(sent0.iter()));
                if serial && known && !one_will_do {
                    // Already serial: any change to word 1 can wait for `Restore`.
                    return None;
                }
                let mode = if serial {
                    DataOut::Serial
                } else {
                    self.data_out
                };
                let word = ControlWord::word1(mode, self.prescaler).to_byte();
                let changed = core::mem::replace(&mut self.sent_word1, word) != word;
                rest[..Self::ICS].fill(word);
                (changed || resend).then(|| (CONTROL, &rest[..length]))
            }
        }
    }
}

/// Copies `wanted` to `sent`, and says whether they differed.
fn take(sent: &mut [u8], wanted: &[u8]) -> bool {
    let mut difference = 0;
    for (sent, wanted) in sent.iter_mut().zip(wanted) {
        difference |= *sent ^ wanted;
        *sent = *wanted;
    }
    difference != 0
}
