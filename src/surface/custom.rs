//! A board of any shape, as a canvas: a function of the user's says where each LED is.

use core::fmt;

use super::{Surface, View};
use crate::brightness::Fading;
use crate::canvas::{self, Block, Canvas, Rect};
use crate::max_leds::{Led, MaxChips};
use crate::max_registers::digit_set::DigitSet;
use crate::segments::Segments;
use crate::text::dots::Proportional;
use crate::text::face::Face;
use crate::text::seven_segment::SevenSegment;
use crate::text::style::Kind;

/// The most columns or rows. Where `isize` has 16 bits, no canvas can have more.
const MAX_LENGTH: usize = 16_383;

/// The size of a custom board, and its map.
#[derive(Clone, Copy)]
pub struct Custom<M> {
    width: usize,
    height: usize,
    map: M,
}

impl<M> Custom<M> {
    pub(crate) const fn matrix(width: usize, height: usize, map: M) -> Self {
        Self {
            width: limited(width),
            height: limited(height),
            map,
        }
    }

    /// A board of `count` digits. Each digit is a column of eight segments.
    pub(crate) const fn digits(count: usize, map: M) -> Self {
        Self::matrix(count, 8, map)
    }

    /// The same board, for a second view of the same chip.
    pub(crate) const fn by_ref(&self) -> Custom<&M> {
        Custom::matrix(self.width, self.height, &self.map)
    }
}

const fn limited(length: usize) -> usize {
    if length < MAX_LENGTH {
        length
    } else {
        MAX_LENGTH
    }
}

impl<M> fmt::Debug for Custom<M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Custom({}×{})", self.width, self.height)
    }
}

#[cfg(feature = "defmt")]
impl<M> defmt::Format for Custom<M> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Custom({}×{})", self.width, self.height);
    }
}

/// A function that gives the LED of a pixel, or of a segment, on a display with the face `F`.
pub trait Map<F> {
    #[doc(hidden)]
    fn led_at(&self, x: usize, y: usize) -> Option<Led>;
}

impl<M: Fn(usize, usize) -> Option<Led>> Map<Proportional> for M {
    fn led_at(&self, x: usize, y: usize) -> Option<Led> {
        self(x, y)
    }
}

impl<M: Fn(usize, Segments) -> Option<Led>> Map<SevenSegment> for M {
    fn led_at(&self, position: usize, bit: usize) -> Option<Led> {
        self(position, Segments::from_bits_retain(1 << bit))
    }
}

impl<D: MaxChips, M: Map<F>, F: Face> View<D, Custom<M>, F> {
    /// The LED of a pixel, if the driver has it. Nothing else calls the map.
    #[inline] // Every pixel passes here, and a call would return its LED through memory.
    pub(crate) fn mapped_led(&self, x: usize, y: usize) -> Option<Led> {
        if x >= self.geometry.width || y >= self.geometry.height {
            return None;
        }
        let led = self.geometry.map.led_at(x, y)?;
        let exists = led.chip() < self.driver.chip_count()
            && led.digit() < self.driver.digit_count().into()
            && led.bit() < 8;
        exists.then_some(led)
    }

    /// Visits each LED, and says whether it lies in `area`.
    fn for_each_led(&self, area: Rect, mut visit: impl FnMut(Led, bool)) {
        for y in 0..self.geometry.height {
            for x in 0..self.geometry.width {
                if let Some(led) = self.mapped_led(x, y) {
                    visit(led, area.contains(x as isize, y as isize));
                }
            }
        }
    }

    fn read_pixel(&self, x: usize, y: usize) -> Option<bool> {
        let led = self.mapped_led(x, y)?;
        Some(led.is_on_in(&self.driver.lit(led.chip())?))
    }

    /// Eight pixels from (`x`, `y`) down.
    fn read_column(&self, x: isize, y: isize) -> u8 {
        let mut bits = 0;
        for row in 0..8 {
            if self.read_pixel(x as usize, (y + row) as usize) == Some(true) {
                bits |= 1 << row;
            }
        }
        bits
    }

    /// Whether a column can start in row `y`. The segments of a digit do not move up or down.
    fn can_start_in(y: isize) -> bool {
        F::KIND != Kind::Segments || y == 0
    }
}

#[diagnostic::do_not_recommend]
impl<D: MaxChips, M: Map<F>, F: Face> Surface for View<D, Custom<M>, F> {}

/// The custom board as a canvas. A negative place turns into one far outside, where there is no LED.
impl<D: MaxChips, M: Map<F>, F: Face> Canvas for View<D, Custom<M>, F> {
    fn size(&self) -> (usize, usize) {
        (self.geometry.width, self.geometry.height)
    }

    #[cfg_attr(target_arch = "avr", inline(never))] // See "Lost products" in docs/avr.md.
    fn read_block(&self, x: isize, y: isize) -> Block {
        if !Self::can_start_in(y) {
            return Block::EMPTY;
        }
        Block::read_columns(x, |x| self.read_column(x, y))
    }

    fn paint_block(&mut self, x: isize, y: isize, pixels: Block, on: bool) {
        canvas::paint_by_columns(self, x, y, pixels, on);
    }

    fn write_column(&mut self, x: isize, y: isize, bits: u8, mask: u8) {
        if !Self::can_start_in(y) {
            return;
        }
        for row in 0..8 {
            if mask >> row & 1 == 1 {
                self.write_pixel(x as usize, (y + row) as usize, bits >> row & 1 == 1);
            }
        }
    }

    #[cfg_attr(target_arch = "avr", inline(never))] // See "Lost products" in docs/avr.md.
    fn write_pixel(&mut self, x: usize, y: usize, on: bool) {
        let Some(led) = self.mapped_led(x, y) else {
            return;
        };
        for plane in self.driver.draw_on(led.chip(), DigitSet::only(led.digit())) {
            led.set_in(plane, on);
        }
    }

    fn fill_all(&mut self, on: bool) {
        for y in 0..self.geometry.height {
            for x in 0..self.geometry.width {
                self.write_pixel(x, y, on);
            }
        }
    }

    fn can_fade(&self, area: Rect) -> bool {
        // There is no room for a list of all chips, so it looks at 32 of them at a time.
        for first in (0..self.driver.chip_count()).step_by(32) {
            let mut chips_inside = 0_u32;
            let mut chips_outside = 0_u32;
            self.for_each_led(area, |led, is_inside| {
                let chip = match led.chip().wrapping_sub(first) {
                    index @ ..32 => 1 << index,
                    _ => 0,
                };
                if is_inside {
                    chips_inside |= chip;
                } else {
                    chips_outside |= chip;
                }
            });
            let shares_a_chip = chips_inside & chips_outside != 0;
            let shares_a_plane = chips_inside != 0 && !self.driver.has_all_planes();
            if shares_a_chip || shares_a_plane {
                return false;
            }
        }
        true
    }

    fn fade(&mut self, area: Rect, fading: Fading) {
        for y in area.top..area.bottom {
            for x in area.left..area.right {
                if let Some(led) = self.mapped_led(x as usize, y as usize) {
                    self.driver.fade(led.chip(), fading);
                }
            }
        }
    }
}
