//! Digits on a MAX695x, which can blink.

use core::ops::RangeBounds;

use super::custom::CustomDigits;
use super::layout::DigitLayout;
use super::view::Digits;
use crate::canvas::Canvas;
use crate::error::OutOfRange;
use crate::max_leds::Led;
use crate::max695x::{Max695x, Plane, Planes};
use crate::segments::Segments;
use crate::support::range::checked;
use crate::surface::custom::Custom;
use crate::text::seven_segment::SevenSegment;

impl<SPI, const DIGITS: usize> Max695x<SPI, DIGITS> {
    /// Uses the chip as a row of seven-segment digits.
    pub const fn digits(self, layout: DigitLayout) -> Digits<Self> {
        Digits::new(self, layout.at_most(DIGITS as u8), SevenSegment::NEW)
    }

    /// Uses the chip as `count` digits. `map(position, segment)` returns the LED of each segment, on chip 0.
    pub const fn custom_digits<M>(self, count: usize, map: M) -> CustomDigits<Self, M>
    where
        M: Fn(usize, Segments) -> Option<Led>,
    {
        CustomDigits::new(self, Custom::digits(count, map), SevenSegment::NEW)
    }
}

impl<SPI, const DIGITS: usize> Digits<Max695x<SPI, DIGITS>> {
    /// Makes these segments blink whenever they are lit, on a range of digits. The other segments of
    /// those digits stop blinking.
    ///
    /// The chip does the blinking and needs no further flush. It does not blink if you set its blink
    /// rate to `None`. New text and erasing do not stop the blinking: to stop it, pass
    /// `Segments::empty()`. Until then, these segments are also hidden in [`Plane::P1`].
    ///
    /// ```
    /// use ledchain::{Segments, digits::DigitLayout, max695x::Max6951, prelude::*};
    /// # let spi = ledchain::sim::MaxModel::max6951();
    ///
    /// let mut clock = Max6951::new(spi).digits(DigitLayout::LEFT_TO_RIGHT);
    /// clock.print("12:30")?;
    /// clock.set_blinking(1..2, Segments::DP)?; // the separator
    /// clock.set_blinking(2..4, Segments::all())?; // the minutes
    /// clock.flush()?;
    /// clock.set_blinking(.., Segments::empty())?; // all steady again
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the range reaches past the digits.
    #[cfg_attr(target_arch = "avr", inline(never))] // See "Lost products" in docs/avr.md.
    pub fn set_blinking(
        &mut self,
        range: impl RangeBounds<usize>,
        segments: Segments,
    ) -> Result<(), OutOfRange> {
        for position in checked(range, self.size().0)? {
            if let Some((_, digit)) = self.locate(position) {
                let chip = &mut self.driver.chip;
                self.geometry
                    .blend(&mut chip.blinking, digit, segments.bits(), 0xFF);
                if !segments.is_empty() {
                    chip.want_blink();
                }
            }
        }
        Ok(())
    }

    /// The segments of a digit that blink whenever they are lit.
    ///
    /// # Errors
    /// If there is no digit at `position`.
    #[cfg_attr(target_arch = "avr", inline(never))] // See "Lost products" in docs/avr.md.
    pub fn blinking(&self, position: usize) -> Result<Segments, OutOfRange> {
        let (_, digit) = self.locate(position).ok_or(OutOfRange {
            index: position,
            count: self.size().0,
        })?;
        let bits = self.geometry.read(self.driver.chip.blinking, digit);
        Ok(Segments::from_bits_retain(bits))
    }

    /// One plane as a surface of its own. The chip shows the two planes in turn, so you can alternate
    /// two texts. If one plane is erased, the text of the other blinks. Drawing on the whole display sets
    /// both planes.
    ///
    /// ```
    /// use ledchain::max695x::{Max6951, Plane};
    /// use ledchain::{digits::DigitLayout, prelude::*};
    /// # let spi = ledchain::sim::MaxModel::max6951();
    ///
    /// let mut display = Max6951::new(spi).digits(DigitLayout::LEFT_TO_RIGHT);
    /// display.plane(Plane::P0).print("Err 12")?;
    /// display.plane(Plane::P1).print("no oil")?;
    /// display.flush()?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn plane(&mut self, plane: Plane) -> Digits<Planes<'_>> {
        let planes = Planes::new(&mut self.driver.chip, plane);
        Digits::new(planes, self.geometry, self.face)
    }
}

impl<SPI, M, const DIGITS: usize> CustomDigits<Max695x<SPI, DIGITS>, M>
where
    M: Fn(usize, Segments) -> Option<Led>,
{
    /// Makes these segments of a range of digits blink, [as on `Digits`](Digits#method.set_blinking).
    ///
    /// # Errors
    /// If the range reaches past the digits.
    pub fn set_blinking(
        &mut self,
        range: impl RangeBounds<usize>,
        segments: Segments,
    ) -> Result<(), OutOfRange> {
        for position in checked(range, self.size().0)? {
            for bit in 0..8 {
                let Some(led) = self.mapped_led(position, bit) else {
                    continue;
                };
                let blinks = segments.bits() >> bit & 1 == 1;
                led.set_in(&mut self.driver.chip.blinking, blinks);
                if blinks {
                    self.driver.chip.want_blink();
                }
            }
        }
        Ok(())
    }

    /// The segments of a digit that blink whenever they are lit.
    ///
    /// # Errors
    /// If there is no digit at `position`.
    pub fn blinking(&self, position: usize) -> Result<Segments, OutOfRange> {
        OutOfRange::check(position, self.size().0)?;
        let mut bits = 0;
        for bit in 0..8 {
            if let Some(led) = self.mapped_led(position, bit) {
                bits |= u8::from(led.is_on_in(&self.driver.chip.blinking)) << bit;
            }
        }
        Ok(Segments::from_bits_retain(bits))
    }

    /// One plane as a surface of its own, [as on `Digits`](Digits#method.plane).
    pub fn plane(&mut self, plane: Plane) -> CustomDigits<Planes<'_>, &M> {
        let planes = Planes::new(&mut self.driver.chip, plane);
        CustomDigits::new(planes, self.geometry.by_ref(), self.face)
    }
}
