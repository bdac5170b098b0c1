//! The wanted and the last sent registers of one chip.

use super::command::{CODE_B_FONT, DECODE, DIGIT_0, INTENSITY, SCAN_LIMIT, SHUTDOWN, TEST};
use crate::chain::packing::{Backlog, pack};
use crate::chain::word::Word;
use crate::segments::decoded;

/// Every register but shutdown, aligned so that four are compared at a time.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(align(4))]
struct Registers([[u8; 4]; 3]);

/// The address of each of [`Registers`], in the order they are sent. Display test overrides all
/// else, so it goes first.
const ADDRESSES: [[u8; 4]; 3] = [
    [TEST, DECODE, INTENSITY, SCAN_LIMIT],
    [DIGIT_0, DIGIT_0 + 1, DIGIT_0 + 2, DIGIT_0 + 3],
    [DIGIT_0 + 4, DIGIT_0 + 5, DIGIT_0 + 6, DIGIT_0 + 7],
];

/// A control register, by its place in the first group of [`Registers`].
#[derive(Clone, Copy, Debug)]
pub enum Control {
    Test,
    Decode,
    Intensity,
    ScanLimit,
}

#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Chip {
    wanted: Registers,
    sent: Registers,
    pub(super) on: bool,
    sent_on: bool,
    /// Whether the chip is sure to hold `sent` and `sent_on`.
    pub(super) known: bool,
}

impl Chip {
    /// Blank and running, with eight digits scanned, and dim: a full module draws under 80 mA.
    pub(super) const NEW: Self = Self {
        wanted: Registers([[0, 0, 3, 7], [0; 4], [0; 4]]),
        sent: Registers([[0; 4]; 3]),
        on: true,
        sent_on: false,
        known: false,
    };

    pub(super) fn control(&self, control: Control) -> u8 {
        self.wanted.0[0][control as usize]
    }

    pub(super) fn control_mut(&mut self, control: Control) -> &mut u8 {
        &mut self.wanted.0[0][control as usize]
    }

    fn is_decoded(&self, digit: usize) -> bool {
        self.control(Control::Decode) >> (digit % 8) & 1 == 1
    }

    fn data_mut(&mut self, digit: usize) -> &mut u8 {
        &mut self.wanted.0.as_flattened_mut()[4 + digit % 8]
    }

    /// What a digit lights.
    pub(crate) fn segments(&self, digit: usize) -> u8 {
        let data = self.wanted.0.as_flattened()[4 + digit % 8];
        if self.is_decoded(digit) {
            decoded(&CODE_B_FONT, data)
        } else {
            data
        }
    }

    /// A digit's register, to draw on. A decoded digit turns into a blank, undecoded one.
    pub(crate) fn segments_mut(&mut self, digit: usize) -> &mut u8 {
        if self.is_decoded(digit) {
            *self.control_mut(Control::Decode) ^= 1 << (digit % 8);
            *self.data_mut(digit) = 0;
        }
        self.data_mut(digit)
    }

    pub(super) fn set_coded(&mut self, digit: usize, data: u8) {
        *self.control_mut(Control::Decode) |= 1 << (digit % 8);
        *self.data_mut(digit) = data;
    }

    /// All eight digit registers, to draw pixels on. Decoding is turned off.
    pub(crate) fn dots_mut(&mut self) -> &mut [u8] {
        *self.control_mut(Control::Decode) = 0;
        &mut self.wanted.0.as_flattened_mut()[4..]
    }

    /// Gives every digit the same segments.
    pub(crate) fn fill(&mut self, segments: u8) {
        *self.control_mut(Control::Decode) = 0;
        self.wanted.0[1] = [segments; 4];
        self.wanted.0[2] = [segments; 4];
    }

    fn begin(&mut self) {
        if !self.known {
            for (sent, wanted) in self.sent.0.iter_mut().zip(&self.wanted.0) {
                *sent = (!u32::from_ne_bytes(*wanted)).to_ne_bytes();
            }
            self.sent_on = !self.on;
        }
        self.known = false;
    }

    /// Takes the next register that differs. Waking comes last, so that junk is never lit.
    fn next_word(&mut self) -> Option<Word> {
        for (group, addresses) in ADDRESSES.iter().enumerate() {
            let (wanted, sent) = (&self.wanted.0[group], &mut self.sent.0[group]);
            if wanted != sent {
                let at = (0..3).find(|&at| wanted[at] != sent[at]).unwrap_or(3);
                sent[at] = wanted[at];
                return Some([addresses[at], wanted[at]]);
            }
        }
        (self.sent_on != self.on).then(|| {
            self.sent_on = self.on;
            [SHUTDOWN, self.on.into()]
        })
    }
}

/// A run of chips that a view can draw on: a whole chain, or a part of one.
pub trait Bank {
    fn bank(&self) -> &[Chip];

    fn bank_mut(&mut self) -> &mut [Chip];
}

impl Backlog for [Chip] {
    fn begin(&mut self) {
        self.iter_mut().for_each(Chip::begin);
    }

    fn next_frame(&mut self, frame: &mut [Word]) -> bool {
        pack(self, frame, Chip::next_word)
    }

    fn finish(&mut self) {
        self.iter_mut().for_each(|chip| chip.known = true);
    }
}
