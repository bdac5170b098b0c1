//! Timer 1, as a steady beat.

use crate::registers::{OCR1AH, OCR1AL, TCCR1B, TIFR1};

// Bits of TCCR1B and TIFR1.
const RESTART_AT_OCR1A: u8 = 1 << 3;
const DIVIDE_BY_256: u8 = 1 << 2;
const REACHED_OCR1A: u8 = 1 << 1;

/// Ticks at a steady rate, as long as the work between ticks takes less than a period.
pub struct Ticker(());

impl Ticker {
    pub(crate) fn new(period_ms: u16) -> Self {
        // The timer counts 125 times in 2 ms.
        let [high, low] = (period_ms / 2 * 125 - 1).to_be_bytes();
        OCR1AH.write(high);
        OCR1AL.write(low);
        TCCR1B.write(RESTART_AT_OCR1A | DIVIDE_BY_256);
        Self(())
    }

    /// Waits for the next tick.
    pub fn wait(&mut self) {
        while TIFR1.read() & REACHED_OCR1A == 0 {}
        // Writing the flag clears it.
        TIFR1.write(REACHED_OCR1A);
    }
}
