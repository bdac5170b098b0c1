//! The wanted and the last sent registers of one chip.

use core::fmt;
use core::ops::Range;

use super::command::{CODE_B_FONT, DECODE, DIGIT_0, INTENSITY, SCAN_LIMIT, SHUTDOWN, TEST};
use crate::aligned::Aligned;
use crate::brightness::Brightness;
pub(super) use crate::chain::controls::Control;
use crate::chain::controls::Controls;
use crate::chain::order::{self, Family};
use crate::chain::packing::{Backlog, pack};
use crate::chain::summary::Chip as Summary;
use crate::chain::word::{NO_OP, Word};
use crate::segments::decoded;

/// The address of each [`Control`].
const ADDRESSES: [u8; 5] = [SHUTDOWN, TEST, INTENSITY, SCAN_LIMIT, DECODE];

/// [`Controls`], stored XOR those of a new driver. That makes a new chain all zeros, which a
/// program can set up in place, without `memcpy`.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Stored(u32);

impl Stored {
    /// Eight digits scanned, and dim, so that a full module draws under 80 mA.
    const DEFAULTS: Controls = Controls::running(3, 7);

    fn get(self) -> Controls {
        Controls(self.0 ^ Self::DEFAULTS.0)
    }

    fn set(&mut self, controls: Controls) {
        self.0 = controls.0 ^ Self::DEFAULTS.0;
    }
}

#[derive(Clone, Copy)]
struct Registers {
    digits: Aligned<[u8; 8]>,
    controls: Stored,
}

impl Registers {
    const NEW: Self = Self {
        digits: Aligned::new([0; 8]),
        controls: Stored(0),
    };

    /// Digits 0 to 3, and 4 to 7.
    fn halves(&self) -> [u32; 2] {
        let digits = u64::from_le_bytes(self.digits.0);
        [digits as u32, (digits >> 32) as u32]
    }
}

#[derive(Clone, Copy)]
pub struct Chip {
    wanted: Registers,
    sent: Registers,
}

const _: () = assert!(size_of::<Chip>() == 24);

impl Chip {
    pub(super) const NEW: Self = Self {
        wanted: Registers::NEW,
        sent: Registers::NEW,
    };

    #[inline(always)]
    pub(super) fn control(&self, control: Control) -> u8 {
        self.wanted.controls.get().get(control)
    }

    #[inline(always)]
    pub(super) fn set_control(&mut self, control: Control, data: u8) {
        let controls = &mut self.wanted.controls;
        controls.set(controls.get().with(control, data));
    }

    pub(crate) fn brightness(&self) -> Brightness {
        Brightness::new(self.control(Control::Intensity))
    }

    pub(crate) fn set_brightness(&mut self, brightness: Brightness) {
        self.set_control(Control::Intensity, brightness.level());
    }

    pub(crate) fn is_on(&self) -> bool {
        self.wanted.controls.get().is_on()
    }

    pub(super) fn refresh(&mut self) {
        let controls = &mut self.sent.controls;
        controls.set(controls.get().distrusted());
    }

    /// What the digits light; byte d is digit d.
    #[inline]
    pub(crate) fn lit(&self) -> Aligned<[u8; 8]> {
        let mut lit = self.wanted.digits;
        let decode = self.control(Control::Decode);
        if decode != 0 {
            for (digit, data) in lit.0.iter_mut().enumerate() {
                if decode >> digit & 1 == 1 {
                    *data = decoded(&CODE_B_FONT, *data);
                }
            }
        }
        lit
    }

    /// What one digit lights.
    pub(crate) fn segments(&self, digit: usize) -> u8 {
        self.lit().0[digit % 8]
    }

    /// The digit registers, to draw on those of the mask `digits`. Decoded ones among these turn
    /// blank and undecoded.
    #[inline(always)]
    pub(crate) fn draw_on(&mut self, digits: u8) -> &mut Aligned<[u8; 8]> {
        if self.control(Control::Decode) != 0 {
            self.stop_decoding(digits);
        }
        &mut self.wanted.digits
    }

    #[cold]
    #[inline(never)]
    fn stop_decoding(&mut self, digits: u8) {
        let decode = self.control(Control::Decode);
        self.set_control(Control::Decode, decode & !digits);
        for (digit, data) in self.wanted.digits.0.iter_mut().enumerate() {
            if usize::from(decode & digits) >> digit & 1 == 1 {
                *data = 0;
            }
        }
    }

    pub(super) fn set_coded(&mut self, digit: usize, data: u8) {
        let decode = self.control(Control::Decode) | 1 << (digit % 8);
        self.set_control(Control::Decode, decode);
        self.wanted.digits.0[digit % 8] = data;
    }

    fn begin(&mut self) {
        let sent = self.sent.controls.get();
        if !sent.is_trusted() {
            let all_wrong = !u64::from_le_bytes(self.wanted.digits.0);
            self.sent.digits.0 = all_wrong.to_le_bytes();
        }
        let wanted = self.wanted.controls.get();
        self.sent.controls.set(sent.begun(wanted));
    }

    /// Takes the next register that differs.
    fn next_word(&mut self) -> Word {
        let ([low, high], [sent_low, sent_high]) = (self.wanted.halves(), self.sent.halves());
        let digits = if self.wanted.controls != self.sent.controls {
            return self.next_in_order();
        } else if low != sent_low {
            0..8
        } else if high != sent_high {
            4..8
        } else {
            return NO_OP;
        };
        self.take_digit(digits).unwrap_or(NO_OP)
    }

    #[cold]
    #[inline(never)]
    fn next_in_order(&mut self) -> Word {
        let (wanted, sent) = (self.wanted.controls.get(), self.sent.controls.get());
        let (digits, control) = order::next_control::<Self>(wanted, sent);
        self.take_digit(digits).unwrap_or_else(|| {
            let data = wanted.get(control);
            self.sent.controls.set(sent.with(control, data));
            [ADDRESSES[control as usize], data]
        })
    }

    fn take_digit(&mut self, mut digits: Range<usize>) -> Option<Word> {
        let (wanted, sent) = (&self.wanted.digits.0, &mut self.sent.digits.0);
        let digit = digits.find(|digit| wanted[digit % 8] != sent[digit % 8])? % 8;
        sent[digit] = wanted[digit];
        Some([DIGIT_0 + digit as u8, wanted[digit]])
    }
}

impl Family for Chip {
    const DATA_BEFORE_DECODING: bool = true;

    /// (2 × intensity + 1)/32 on the scanned digits (Table 7), against 31/32 on eight.
    fn outshines_test(intensity: u8, scan_limit: u8) -> bool {
        intensity / 2 > scan_limit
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
        for Chip { sent, .. } in self {
            sent.controls.set(sent.controls.get().finished());
        }
    }
}

impl Chip {
    fn summary(&self) -> Summary<[u8; 8]> {
        Summary::new(self.wanted.controls.get(), self.wanted.digits.0)
    }
}

impl fmt::Debug for Chip {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.summary().fmt(f)
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Chip {
    fn format(&self, f: defmt::Formatter<'_>) {
        self.summary().format(f);
    }
}
