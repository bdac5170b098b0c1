//! Digits on a MAX7219.

use super::custom::CustomDigits;
use super::layout::DigitLayout;
use super::view::Digits;
use crate::max_leds::Led;
use crate::max7219::{Chips, Max7219};
use crate::segments::Segments;
use crate::surface::custom::Custom;
use crate::text::seven_segment::SevenSegment;

impl<SPI, const N: usize> Max7219<SPI, N> {
    /// Uses the chain as a row of seven-segment digits.
    pub const fn digits(self, layout: DigitLayout) -> Digits<Self> {
        // No layout has more, but one that is moved unchanged links `memcpy` on AVR.
        Digits::new(self, layout.at_most(8), SevenSegment::NEW)
    }

    /// Uses the chain as `count` digits. `map(position, segment)` returns the LED of each segment.
    pub const fn custom_digits<M>(self, count: usize, map: M) -> CustomDigits<Self, M>
    where
        M: Fn(usize, Segments) -> Option<Led>,
    {
        CustomDigits::new(self, Custom::digits(count, map), SevenSegment::NEW)
    }
}

impl Chips<'_> {
    /// Uses these chips as a row of seven-segment digits.
    pub const fn digits(self, layout: DigitLayout) -> Digits<Self> {
        Digits::new(self, layout, SevenSegment::NEW)
    }

    /// Uses these chips as `count` digits. `map(position, segment)` returns the LED of each segment. In
    /// the map, chip 0 is the first chip of this range.
    pub const fn custom_digits<M>(self, count: usize, map: M) -> CustomDigits<Self, M>
    where
        M: Fn(usize, Segments) -> Option<Led>,
    {
        CustomDigits::new(self, Custom::digits(count, map), SevenSegment::NEW)
    }
}
