//! The wanted and the last sent registers of one chip.

use core::mem;

use super::command::{CODE_B_FONT, DECODE, DIGIT_0, INTENSITY, SCAN_LIMIT, SHUTDOWN, TEST};
use crate::chain::packing::{Backlog, pack};
use crate::chain::word::{NO_OP, Word};
use crate::segments::decoded;

const REGISTERS: usize = 13;

/// The registers in the order they are sent, with what a new driver wants in them: blank and
/// running, eight digits scanned, and dim, so that a full module draws under 80 mA.
///
/// Display test overrides all else, so it goes first. Waking comes last, so that junk is never lit.
#[rustfmt::skip]
const DEFAULTS: [Word; REGISTERS] = [
    [TEST, 0], [DECODE, 0], [INTENSITY, 3], [SCAN_LIMIT, 7],
    [DIGIT_0, 0], [DIGIT_0 + 1, 0], [DIGIT_0 + 2, 0], [DIGIT_0 + 3, 0],
    [DIGIT_0 + 4, 0], [DIGIT_0 + 5, 0], [DIGIT_0 + 6, 0], [DIGIT_0 + 7, 0],
    [SHUTDOWN, 1],
];

/// A control register, by its place in [`DEFAULTS`].
#[derive(Clone, Copy, Debug)]
pub enum Control {
    Test,
    Decode,
    Intensity,
    ScanLimit,
    Power = 12,
}

/// The place of digit 0 in [`DEFAULTS`].
const DIGITS: usize = 4;

/// Registers are stored XOR their [`DEFAULTS`]. That makes a new chip all zeros, which a program
/// can set up in place, without `memcpy`.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
// Aligned, so that a fill is two stores.
#[repr(C, align(4))]
pub struct Chip {
    wanted: [u8; REGISTERS],
    sent: [u8; REGISTERS],
    /// How many registers are sure to equal `sent`. A flush searches on from there.
    settled: u8,
    /// Whether the chip is sure to hold `sent`.
    pub(super) known: bool,
}

impl Chip {
    pub(super) const NEW: Self = Self {
        wanted: [0; REGISTERS],
        sent: [0; REGISTERS],
        settled: 0,
        known: false,
    };

    fn wanted_mut(&mut self) -> &mut [u8; REGISTERS] {
        self.settled = 0;
        &mut self.wanted
    }

    pub(super) fn control(&self, control: Control) -> u8 {
        self.wanted[control as usize] ^ DEFAULTS[control as usize][1]
    }

    pub(super) fn set_control(&mut self, control: Control, data: u8) {
        self.wanted_mut()[control as usize] = data ^ DEFAULTS[control as usize][1];
    }

    fn is_decoded(&self, digit: usize) -> bool {
        self.control(Control::Decode) >> (digit % 8) & 1 == 1
    }

    fn data_mut(&mut self, digit: usize) -> &mut u8 {
        &mut self.wanted_mut()[DIGITS + digit % 8]
    }

    /// What a digit lights.
    pub(crate) fn segments(&self, digit: usize) -> u8 {
        let data = self.wanted[DIGITS + digit % 8];
        if self.is_decoded(digit) {
            decoded(&CODE_B_FONT, data)
        } else {
            data
        }
    }

    /// A digit's register, to draw on. A decoded digit turns into a blank, undecoded one.
    pub(crate) fn segments_mut(&mut self, digit: usize) -> &mut u8 {
        if self.control(Control::Decode) != 0 && self.is_decoded(digit) {
            self.set_control(
                Control::Decode,
                self.control(Control::Decode) ^ 1 << (digit % 8),
            );
            *self.data_mut(digit) = 0;
        }
        self.data_mut(digit)
    }

    pub(super) fn set_coded(&mut self, digit: usize, data: u8) {
        self.set_control(
            Control::Decode,
            self.control(Control::Decode) | 1 << (digit % 8),
        );
        *self.data_mut(digit) = data;
    }

    /// All eight digit registers, to draw on. Decoding is turned off.
    pub(crate) fn dots_mut(&mut self) -> &mut [u8] {
        self.set_control(Control::Decode, 0);
        &mut self.wanted_mut()[DIGITS..DIGITS + 8]
    }

    /// Gives the first `digits` digits the same segments.
    pub(crate) fn fill(&mut self, digits: u8, segments: u8) {
        if digits == 8 {
            self.dots_mut().fill(segments);
        } else {
            (0..digits).for_each(|digit| *self.segments_mut(digit.into()) = segments);
        }
    }

    fn begin(&mut self) {
        if !mem::take(&mut self.known) {
            self.settled = 0;
            for (sent, wanted) in self.sent.iter_mut().zip(&self.wanted) {
                *sent = !wanted;
            }
        }
    }

    /// Takes the next register that differs.
    fn next_word(&mut self) -> Word {
        let mut at = usize::from(self.settled);
        while at < REGISTERS {
            let data = self.wanted[at];
            if self.sent[at] != data {
                (self.sent[at], self.settled) = (data, at as u8 + 1);
                let [address, default] = DEFAULTS[at];
                return [address, data ^ default];
            }
            at += 1;
        }
        self.settled = REGISTERS as u8;
        NO_OP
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
