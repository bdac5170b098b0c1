//! The wanted and the last sent registers of one chip.

use core::mem;

use super::command::{CODE_B_FONT, DECODE, DIGIT_0, INTENSITY, SCAN_LIMIT, SHUTDOWN, TEST};
use crate::canvas::low_bits;
use crate::chain::packing::{Backlog, pack};
use crate::chain::word::{NO_OP, Word};
use crate::segments::decoded;

const REGISTERS: usize = 13;

/// The registers in the order they are sent, with what a new driver wants in them: blank and
/// running, eight digits scanned, and dim, so that a full module draws under 80 mA.
///
/// Display test overrides all else, so it goes first.
#[rustfmt::skip]
const DEFAULTS: [Word; REGISTERS] = [
    [TEST, 0], [SHUTDOWN, 1], [DECODE, 0], [INTENSITY, 3], [SCAN_LIMIT, 7],
    [DIGIT_0, 0], [DIGIT_0 + 1, 0], [DIGIT_0 + 2, 0], [DIGIT_0 + 3, 0],
    [DIGIT_0 + 4, 0], [DIGIT_0 + 5, 0], [DIGIT_0 + 6, 0], [DIGIT_0 + 7, 0],
];

/// A control register, by its place in [`DEFAULTS`].
#[derive(Clone, Copy, Debug)]
pub enum Control {
    Test,
    Power,
    Decode,
    Intensity,
    ScanLimit,
}

/// The place of digit 0 in [`DEFAULTS`].
const DIGITS: usize = 5;

/// Registers are stored XOR their [`DEFAULTS`]. That makes a new chip all zeros, which a program
/// can set up in place, without `memcpy`.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
// This aligns the wanted digits, so that a fill is two stores.
#[repr(C, align(4))]
pub struct Chip {
    /// No register before this place differs from what was sent.
    next: u8,
    /// Whether the chip is sure to hold `sent`.
    pub(super) known: bool,
    sent: [u8; REGISTERS],
    wanted: [u8; REGISTERS],
}

impl Chip {
    pub(super) const NEW: Self = Self {
        wanted: [0; REGISTERS],
        sent: [0; REGISTERS],
        next: 0,
        known: false,
    };

    pub(super) fn control(&self, control: Control) -> u8 {
        self.wanted[control as usize] ^ DEFAULTS[control as usize][1]
    }

    pub(super) fn set_control(&mut self, control: Control, data: u8) {
        self.wanted[control as usize] = data ^ DEFAULTS[control as usize][1];
        self.next = 0;
    }

    fn is_decoded(&self, digit: usize) -> bool {
        self.control(Control::Decode) >> (digit % 8) & 1 == 1
    }

    fn data_mut(&mut self) -> &mut [u8] {
        self.next = self.next.min(DIGITS as u8);
        &mut self.wanted[DIGITS..]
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

    /// The digit registers, to draw on those of the mask `digits`. Decoded ones among these turn
    /// blank and undecoded.
    pub(crate) fn draw_on(&mut self, digits: u8) -> &mut [u8] {
        if self.control(Control::Decode) != 0 {
            self.stop_decoding(digits);
        }
        self.data_mut()
    }

    #[cold]
    #[inline(never)]
    fn stop_decoding(&mut self, digits: u8) {
        let decode = self.control(Control::Decode);
        for (digit, data) in self.wanted[DIGITS..].iter_mut().enumerate() {
            if (decode & digits) >> digit & 1 == 1 {
                *data = 0;
            }
        }
        self.set_control(Control::Decode, decode & !digits);
    }

    /// One digit's register, to draw on.
    pub(crate) fn segments_mut(&mut self, digit: usize) -> &mut u8 {
        &mut self.draw_on(1 << (digit % 8))[digit % 8]
    }

    pub(super) fn set_coded(&mut self, digit: usize, data: u8) {
        self.set_control(
            Control::Decode,
            self.control(Control::Decode) | 1 << (digit % 8),
        );
        self.data_mut()[digit % 8] = data;
    }

    /// Gives the first `digits` digits the same segments.
    pub(crate) fn fill(&mut self, digits: u8, segments: u8) {
        let data = self.draw_on(low_bits(digits.into()));
        for digit in 0..usize::from(digits) {
            data[digit % 8] = segments;
        }
    }

    fn begin(&mut self) {
        if !mem::take(&mut self.known) {
            // Assume the worst: every register is wrong, and the chip too bright. But waking is
            // to count as a rise.
            for (sent, wanted) in self.sent.iter_mut().zip(&self.wanted) {
                *sent = !wanted;
            }
            self.sent[Control::Power as usize] = self.wanted[Control::Power as usize] ^ 1;
            self.next = 0;
        }
    }

    /// Takes the next register that differs.
    fn next_word(&mut self) -> Word {
        let mut at = usize::from(self.next);
        if at == 0 {
            at = self.choose();
        } else {
            while at < REGISTERS && self.sent[at] == self.wanted[at] {
                at += 1;
            }
            self.next = at as u8 + 1;
        }
        if at >= REGISTERS {
            self.next = REGISTERS as u8;
            return NO_OP;
        }
        self.sent[at] = self.wanted[at];
        let [address, default] = DEFAULTS[at];
        [address, self.wanted[at] ^ default]
    }

    /// The place of the register to send next, when a control may differ. Controls that rise, as in
    /// waking and brightening, follow the digits: neither junk nor the old picture gets that light.
    #[inline(never)] // keeps the search for digits tight
    fn choose(&self) -> usize {
        let mut chosen = REGISTERS;
        for (at, [_, default]) in DEFAULTS.iter().enumerate() {
            let (wanted, sent) = (self.wanted[at] ^ default, self.sent[at] ^ default);
            if wanted != sent {
                chosen = at;
                if wanted < sent || at >= DIGITS {
                    break;
                }
            }
        }
        chosen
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
