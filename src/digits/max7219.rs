//! Digits on a MAX7219.

use super::font::SevenSegment;
use super::layout::DigitLayout;
use super::view::{DigitChips, Digits};
use crate::canvas::{Blend, low_bits};
use crate::max7219::chip::Bank;
use crate::max7219::{Chips, Max7219};

impl<SPI, const N: usize> Max7219<SPI, N> {
    /// Uses the chain as a row of seven-segment digits.
    pub const fn digits(self, layout: DigitLayout) -> Digits<Self> {
        Digits::new(self, layout, SevenSegment)
    }
}

impl Chips<'_> {
    /// Uses these chips as a row of seven-segment digits.
    pub const fn digits(self, layout: DigitLayout) -> Digits<Self> {
        Digits::new(self, layout, SevenSegment)
    }
}

impl<B: Bank> DigitChips for B {
    fn chip_count(&self) -> usize {
        self.bank().len()
    }

    fn digit_count(&self) -> u8 {
        8
    }

    fn segments(&self, chip: usize, digit: usize) -> u8 {
        self.bank().get(chip).map_or(0, |chip| chip.segments(digit))
    }

    fn blend(&mut self, chip: usize, digit: usize, blend: Blend) {
        if let Some(chip) = self.bank_mut().get_mut(chip) {
            blend.apply(&mut chip.draw_on(1 << (digit % 8)).0[digit % 8]);
        }
    }

    fn fill(&mut self, digits: u8, segments: u8) {
        for chip in self.bank_mut() {
            let data = chip.draw_on(low_bits(digits.into()));
            for digit in 0..usize::from(digits) {
                data.0[digit % 8] = segments;
            }
        }
    }
}
