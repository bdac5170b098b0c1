//! What was last sent to the chip, and the words that make it what is wanted.

use super::chip::Chip;
use super::command::{CONFIG, Config, DECODE, INTENSITY, Plane, SCAN_LIMIT, TEST};
use crate::aligned::Aligned;
use crate::chain::controls::{Control, Controls};
use crate::chain::order::{self, Family};
use crate::chain::packing::Backlog;
use crate::chain::word::{NO_OP, Word};

#[derive(Clone)]
pub struct Sent {
    /// P0 and P1, once the flush under way has sent what it owes.
    planes: [Aligned<[u8; 8]>; 2],
    controls: Controls,
}

impl Sent {
    pub const NOTHING: Self = Self {
        planes: [Aligned::new([0; 8]); 2],
        controls: Controls::running(0, 0),
    };
}

/// How far the last flush got.
#[derive(Clone)]
pub struct Progress {
    /// The digits that it still owes, as masks: those of P0 in the low byte, of P1 in the high.
    owed: u16,
    /// Whether both planes are all zeros, so that the R bit can stand for the digits.
    zeros: bool,
    /// Whether it has yet to end blinking. That hides P1, so it precedes the picture.
    stops_blinking: bool,
    /// Whether there was one. What it sent then guides the order, even if a word was torn.
    begun: bool,
    /// Whether it finished, and no refresh was asked for since.
    trusted: bool,
}

impl Progress {
    pub const NONE: Self = Self {
        owed: 0,
        zeros: false,
        stops_blinking: false,
        begun: false,
        trusted: false,
    };
}

/// The bits of [`Controls`] that the configuration register holds.
const CONFIG_BITS: u32 = 0xFF | Control::Power.one() | Control::Power.doubt();

/// Digit 0 in [`Progress::owed`].
const P0: u16 = 0x0001;
const P1: u16 = 0x0100;

impl Chip {
    pub(super) fn refresh(&mut self) {
        self.progress.trusted = false;
    }

    /// Takes the next register that differs.
    fn next_word(&mut self) -> Word {
        let (wanted, sent, owed) = (self.controls, self.sent.controls, self.progress.owed);
        let (step, digits) = if wanted != sent {
            order::next_step::<Self>(wanted, sent)
        } else if owed != 0 {
            (None, 0xFF)
        } else {
            return NO_OP;
        };
        let due = u32::from(owed | owed >> 8) & digits & 0xFF;
        if self.progress.stops_blinking && digits & 0xFF != 0 || due != 0 && self.may_clear() {
            return self.take_config();
        }
        match step {
            _ if due != 0 => self.take_digit(due),
            Some(step) if step.control != Control::Power => {
                step.take(wanted, &mut self.sent.controls)
            }
            _ => self.take_config(),
        }
    }

    /// Takes the first digit of a mask. One word writes both planes if they are equal.
    fn take_digit(&mut self, digits: u32) -> Word {
        let digit = (0..7).find(|digit| digits >> digit & 1 == 1).unwrap_or(7) % 8;
        let (p0, p1) = (self.sent.planes[0].0[digit], self.sent.planes[1].0[digit]);
        let (plane, paid, data) = if p0 == p1 {
            (Plane::Both, P0 | P1, p0)
        } else if self.progress.owed >> digit & P0 != 0 {
            (Plane::P0, P0, p0)
        } else {
            (Plane::P1, P1, p1)
        };
        self.progress.owed &= !(paid << digit);
        [plane as u8 + digit as u8, data]
    }

    /// The configuration, which also clears the digits or restarts the blink period if that is due.
    fn take_config(&mut self) -> Word {
        let wanted = self.controls;
        let mut data = wanted.0 as u8 | wanted.get(Control::Power);
        if self.may_clear() {
            self.progress.owed = 0;
            data |= Config::CLEAR.bits();
        }
        self.progress.stops_blinking = false;
        let sent = &mut self.sent.controls;
        sent.0 ^= (sent.0 ^ wanted.0) & CONFIG_BITS;
        // A sync must be last. If words follow, the configuration goes out once more, after them.
        if self.progress.owed != 0 || *sent != wanted {
            sent.0 &= !u32::from(Config::BLINK_SYNC.bits());
            data &= !Config::BLINK_SYNC.bits();
        }
        [CONFIG, data]
    }

    /// Whether the R bit can stand for the digits that are owed, and saves a word.
    #[inline(never)]
    fn may_clear(&self) -> bool {
        let [p0, p1] = self.progress.owed.to_le_bytes();
        let (digits, changes) = (p0 | p1, Controls(self.controls.0 ^ self.sent.controls.0));
        // Decoded zeros are lit, so each must keep its place before or after a new scan limit.
        let keep_places =
            self.control(Control::Decode) != 0 && changes.get(Control::ScanLimit) != 0;
        self.progress.zeros
            && digits != 0
            && !keep_places
            && (changes.0 & CONFIG_BITS != 0 || digits & (digits - 1) != 0)
    }
}

/// The mask of the digits in which two planes differ.
#[inline(never)]
fn differing(new: &Aligned<[u8; 8]>, old: &Aligned<[u8; 8]>) -> u16 {
    let changes = u64::from_le_bytes(new.0) ^ u64::from_le_bytes(old.0);
    let (low, high) = (changes as u32, (changes >> 32) as u32);
    // Folds each byte into one bit: bit 0 for digits 0 to 3, bit 4 for the others.
    let mut bits = (low | low >> 4) & 0x0F0F_0F0F | (high | high << 4) & 0xF0F0_F0F0;
    bits |= bits >> 2;
    bits = (bits | bits >> 1) & 0x1111_1111;
    // Gathers the four bytes in the lowest, each a place higher than the one before.
    bits |= bits >> 7;
    ((bits | bits >> 14) as u8).into()
}

impl Family for Chip {
    const ADDRESSES: [u8; 5] = [CONFIG, TEST, INTENSITY, SCAN_LIMIT, DECODE];
    const DECODES_FIRST: bool = true;

    /// (intensity + 1)/16 on the scanned digits (Table 13), against 7/16 on eight.
    fn may_outshine_test(intensity: u8, scan_limit: u8) -> bool {
        intensity >= scan_limit
    }
}

impl Backlog for Chip {
    fn begin(&mut self) {
        let (wanted, sent) = (self.controls, self.sent.controls);
        let (new, old) = (self.planes(), &self.sent.planes);
        // Every digit of the part.
        let mut owed = ((P0 | P1) << (self.digits % 16)).wrapping_sub(P0 | P1);
        if self.progress.trusted {
            owed &= differing(&new[0], &old[0]) | differing(&new[1], &old[1]) << 8;
        } else {
            self.sent.controls = if self.progress.begun { sent } else { wanted }.doubted();
        }
        self.sent.planes = new;
        let stopped = Config::from_bits_retain((sent.0 & !wanted.0) as u8);
        self.progress = Progress {
            owed,
            zeros: u64::from_ne_bytes(new[0].0) | u64::from_ne_bytes(new[1].0) == 0,
            stops_blinking: sent.is_on() && stopped.contains(Config::BLINK),
            begun: true,
            trusted: false,
        };
    }

    fn next_frame(&mut self, frame: &mut [Word]) -> bool {
        let word = self.next_word();
        frame.fill(word);
        word[0] != NO_OP[0]
    }

    fn finish(&mut self) {
        self.set_config(Config::BLINK_SYNC, false);
        self.sent.controls = self.controls;
        self.progress.trusted = true;
    }
}
