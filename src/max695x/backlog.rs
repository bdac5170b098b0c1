//! What was last sent to the chip, and the words that make it what is wanted.

use core::ops::Range;
use core::slice;

use super::chip::Chip;
use super::command::{CONFIG, Config, DECODE, INTENSITY, Plane, SCAN_LIMIT, TEST};
use crate::aligned::Aligned;
use crate::chain::controls::{Control, Controls};
use crate::chain::order::{self, Family};
use crate::chain::packing::{Backlog, pack};
use crate::chain::word::{NO_OP, Word};

/// The address of each [`Control`].
const ADDRESSES: [u8; 5] = [CONFIG, TEST, INTENSITY, SCAN_LIMIT, DECODE];

/// P0 and P1; byte d is digit d.
type Planes = [Aligned<[u8; 8]>; 2];

fn bits(plane: Aligned<[u8; 8]>) -> u64 {
    u64::from_le_bytes(plane.0)
}

fn bytes(plane: u64) -> Aligned<[u8; 8]> {
    Aligned::new(plane.to_le_bytes())
}

#[derive(Clone)]
pub struct Sent {
    planes: Planes,
    controls: Controls,
    /// Whether this flush has yet to restart the blink period.
    owes_sync: bool,
}

impl Sent {
    pub const NOTHING: Self = Self {
        planes: [Aligned::new([0; 8]); 2],
        controls: Controls(0),
        owes_sync: false,
    };

    /// The first of `digits` that differs from `wanted`.
    fn differing(&self, wanted: &Planes, mut digits: Range<usize>) -> Option<usize> {
        let differs = |plane: usize, at: usize| wanted[plane].0[at] != self.planes[plane].0[at];
        digits.find(|digit| differs(0, digit % 8) || differs(1, digit % 8))
    }

    /// One word writes both planes if they are equal.
    fn take_digit(&mut self, wanted: &Planes, digit: usize) -> Word {
        let (p0, p1) = (wanted[0].0[digit % 8], wanted[1].0[digit % 8]);
        let [sent_p0, sent_p1] = &mut self.planes;
        let (sent_p0, sent_p1) = (&mut sent_p0.0[digit % 8], &mut sent_p1.0[digit % 8]);
        let (plane, data) = if p0 == p1 {
            (*sent_p0, *sent_p1) = (p0, p1);
            (Plane::Both, p0)
        } else if p0 != *sent_p0 {
            *sent_p0 = p0;
            (Plane::P0, p0)
        } else {
            *sent_p1 = p1;
            (Plane::P1, p1)
        };
        [plane as u8 + digit as u8, data]
    }
}

impl Chip {
    pub(super) fn refresh(&mut self) {
        self.sent.controls = self.sent.controls.distrusted();
    }

    /// Takes the next register that differs.
    fn next_word(&mut self) -> Word {
        let [p0, p1] = self.planes();
        let planes = [bytes(p0), bytes(p1)];
        let (wanted, sent) = (self.controls, self.sent.controls);
        let mut planes_differ = p0 != bits(self.sent.planes[0]) || p1 != bits(self.sent.planes[1]);
        let (digits, mut control) = if wanted != sent {
            order::next_control::<Self>(wanted, sent)
        } else if planes_differ || self.sent.owes_sync {
            (order::ALL, Control::Power)
        } else {
            return NO_OP;
        };
        let clears = planes_differ && p0 | p1 == 0 && self.may_clear();

        if !digits.is_empty() && self.stops_blinking() {
            control = Control::Power;
        } else if let Some(digit) = self.sent.differing(&planes, digits) {
            if !clears {
                return self.sent.take_digit(&planes, digit);
            }
            control = Control::Power;
        }

        let mut data = wanted.get(control);
        self.sent.controls = sent.with(control, data);
        if control == Control::Power {
            if clears {
                (self.sent.planes, planes_differ) = (planes, false);
                data |= Config::CLEAR.bits();
            }
            // If more words follow, the configuration goes out once more, after them.
            if self.sent.owes_sync && !planes_differ && self.sent.controls == wanted {
                self.sent.owes_sync = false;
                data |= Config::BLINK_SYNC.bits();
            }
        }
        [ADDRESSES[control as usize], data]
    }

    /// Whether P1 is shown and is to be hidden. That takes light away, so it precedes the picture.
    fn stops_blinking(&self) -> bool {
        let sent = Config::from_bits_retain(self.sent.controls.get(Control::Power));
        sent.contains(Config::POWER | Config::BLINK) && !self.config().contains(Config::BLINK)
    }

    /// Whether to get to planes of zeros by the R bit, which saves words unless it is for a single
    /// digit.
    fn may_clear(&self) -> bool {
        let (wanted, sent) = (self.controls, self.sent.controls);
        let changes = |control: Control| wanted.get(control) != sent.get(control);
        // Decoded zeros are lit, so each must keep its place before or after a new scan limit.
        if wanted.is_on() && wanted.get(Control::Decode) != 0 && changes(Control::ScanLimit) {
            return false;
        }
        let differs =
            |digit: &usize| self.sent.planes[0].0[*digit] | self.sent.planes[1].0[*digit] != 0;
        changes(Control::Power)
            || sent.doubts(Control::Power)
            || self.sent.owes_sync
            || order::ALL.filter(differs).count() > 1
    }
}

impl Family for Chip {
    const DATA_BEFORE_DECODING: bool = false;

    /// (intensity + 1)/16 on the scanned digits (Table 13), against 7/16 on eight.
    fn outshines_test(intensity: u8, scan_limit: u8) -> bool {
        intensity >= scan_limit
    }
}

impl Backlog for Chip {
    fn begin(&mut self) {
        if !self.sent.controls.is_trusted() {
            let [p0, p1] = self.planes();
            self.sent.planes = [bytes(p0 ^ self.present()), bytes(p1 ^ self.present())];
        }
        self.sent.controls = self.sent.controls.begun(self.controls);
        self.sent.owes_sync = self.sync;
    }

    fn next_frame(&mut self, frame: &mut [Word]) -> bool {
        pack(slice::from_mut(self), frame, Self::next_word)
    }

    fn finish(&mut self) {
        self.sync = false;
        self.sent.controls = self.sent.controls.finished();
    }
}
