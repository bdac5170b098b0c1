//! What a flush has yet to send.

use crate::max_registers::digit_set::DigitSet;

/// The stale digits of each plane, and the stale blink bits. `Controls` has the other registers.
pub struct Stale {
    pub p0: DigitSet,
    pub p1: DigitSet,
    pub blink: BlinkBits,
}

impl Stale {
    pub const NOTHING: Self = Self {
        p0: DigitSet::NONE,
        p1: DigitSet::NONE,
        blink: BlinkBits::Sent,
    };

    pub fn digits(&self) -> DigitSet {
        self.p0 | self.p1
    }
}

/// When bits E, B and T of the configuration are to be sent.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum BlinkBits {
    Sent,
    /// The bits go before the digits. The end of blinking hides P1, so it takes light away.
    BeforeDigits,
    Last,
}
