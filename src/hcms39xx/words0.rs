//! Control word 0 of every IC, and which of two words is the dimmer.

use super::control::{self, AWAKE, ControlWord, PEAK_CURRENT, PWM, PeakCurrent};
use crate::brightness::Brightness;

/// Word 0 as a reset leaves it.
pub(super) const ASLEEP: u8 = 0;

/// The wanted and the last sent word 0 of each IC, the farthest IC's first.
///
/// Stable Rust cannot size an array by `CHARS / 4`. To spare a second array of `CHARS` bytes, the
/// sent words follow the wanted ones in the first.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) struct Words0<const CHARS: usize>([u8; CHARS]);

impl<const CHARS: usize> Words0<CHARS> {
    const ICS: usize = control::ics(CHARS);

    /// The ICs start asleep, so a first flush has nothing to dim. Only if it is to leave them asleep
    /// does it say so first, in case they are not.
    pub(super) const fn new(word: u8) -> Self {
        let dimmest = ControlWord::word0(Brightness::MIN, PeakCurrent::Ma4_0, true);
        let (mut words, mut ic) = ([dimmest.to_byte(); CHARS], 0);
        while ic < Self::ICS {
            words[ic] = word;
            ic += 1;
        }
        Self(words)
    }

    pub(super) fn wanted(&self) -> &[u8] {
        &self.0[..Self::ICS]
    }

    /// The wanted word of IC 0.
    pub(super) fn nearest(&self) -> u8 {
        self.0[Self::ICS - 1]
    }

    pub(super) fn wanted_and_sent(&mut self) -> (&mut [u8], &mut [u8]) {
        self.0[..2 * Self::ICS].split_at_mut(Self::ICS)
    }
}

/// The word that is no brighter than `a` or `b` in any respect: the lower PWM setting, the lower
/// peak current, and asleep if either is.
pub(super) fn dimmer(a: u8, b: u8) -> u8 {
    // One more than the code of a peak current counts down from 12.8 mA (Table 2).
    let steps_down = |word: u8| word.wrapping_add(0x10) & PEAK_CURRENT;
    let lower_current = steps_down(a).max(steps_down(b)).wrapping_sub(0x10);
    a & b & AWAKE | lower_current & PEAK_CURRENT | (a & PWM).min(b & PWM)
}

/// Whether the ICs get different words.
pub(super) fn differ(words: &[u8]) -> bool {
    words.windows(2).any(|pair| pair[0] != pair[1])
}
