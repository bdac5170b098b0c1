//! What a custom board looks like, and a check of its map.

use std::collections::HashMap;

use super::digit_picture::DigitPicture;
use super::pixel_picture::PixelPicture;
use crate::sim::max::MaxModel;
use crate::{Led, Segments};

impl MaxModel {
    /// What is lit now, on the board of a [`CustomMatrix`](crate::pixels::CustomMatrix).
    ///
    /// A pixel that has no LED is a blank in the printed picture, and a dark LED in an SVG.
    ///
    /// ```
    /// use ledchain::{Led, max7219::Max7219, prelude::*, sim::MaxModel};
    ///
    /// // A ring of eight LEDs on DIG 0.
    /// let map = |x: usize, y: usize| {
    ///     let bit = [
    ///         [Some(0), Some(1), Some(2)],
    ///         [Some(7), None, Some(3)],
    ///         [Some(6), Some(5), Some(4)],
    ///     ][y][x];
    ///     Some(Led::new(0, 0, bit?))
    /// };
    /// let model = MaxModel::max7219(1);
    /// let mut ring = Max7219::<_, 1>::new(model.clone()).custom_matrix(3, 3, map);
    /// ring.area(.., ..2).fill(true);
    /// ring.flush()?;
    /// assert_eq!(model.custom_pixels(3, 3, map).to_string(), "###\n# #\n...");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn custom_pixels(
        &self,
        width: usize,
        height: usize,
        map: impl Fn(usize, usize) -> Option<Led>,
    ) -> PixelPicture {
        let row = |y: usize| (0..width).map(|x| self.is_lit(map(x, y)?)).collect();
        PixelPicture::of_dots((0..height).map(row).collect())
    }

    /// What is lit now, on the board of [`CustomDigits`](crate::digits::CustomDigits). A segment that
    /// has no LED is dark.
    pub fn custom_digits(
        &self,
        count: usize,
        map: impl Fn(usize, Segments) -> Option<Led>,
    ) -> DigitPicture {
        let digit = |position: usize| {
            let is_lit = |&segment: &Segments| {
                map(position, segment).and_then(|led| self.is_lit(led)) == Some(true)
            };
            Segments::all().iter().filter(is_lit).collect()
        };
        DigitPicture::new((0..count).map(digit).collect())
    }

    /// Finds two pixels that `map` gives the same LED of these chips, as (x, y). That is nearly always
    /// a mistake in the map.
    ///
    /// ```
    /// use ledchain::{pixels::Wiring, sim::MaxModel};
    ///
    /// let model = MaxModel::max7219(2);
    /// let right = |x: usize, y: usize| Some(Wiring::FC16.led(1 - x / 8, x % 8, y));
    /// let wrong = |x: usize, y: usize| Some(Wiring::FC16.led(0, x % 8, y));
    /// assert_eq!(model.find_duplicate_pixels(16, 8, right), None);
    /// assert_eq!(model.find_duplicate_pixels(16, 8, wrong), Some([(0, 0), (8, 0)]));
    /// ```
    pub fn find_duplicate_pixels(
        &self,
        width: usize,
        height: usize,
        map: impl Fn(usize, usize) -> Option<Led>,
    ) -> Option<[(usize, usize); 2]> {
        let pixels = (0..height).flat_map(|y| (0..width).map(move |x| (x, y)));
        self.find_duplicate(pixels, |(x, y)| map(x, y))
    }

    /// Finds two segments that `map` gives the same LED of these chips, as (position, segment).
    pub fn find_duplicate_segments(
        &self,
        count: usize,
        map: impl Fn(usize, Segments) -> Option<Led>,
    ) -> Option<[(usize, Segments); 2]> {
        let of_digit = |position: usize| Segments::all().iter().map(move |one| (position, one));
        let segments = (0..count).flat_map(of_digit);
        self.find_duplicate(segments, |(position, segment)| map(position, segment))
    }

    fn find_duplicate<P: Copy>(
        &self,
        places: impl Iterator<Item = P>,
        map: impl Fn(P) -> Option<Led>,
    ) -> Option<[P; 2]> {
        let mut named_by = HashMap::new();
        for place in places {
            let Some(led) = map(place).filter(|&led| self.is_lit(led).is_some()) else {
                continue;
            };
            if let Some(earlier) = named_by.insert(led, place) {
                return Some([earlier, place]);
            }
        }
        None
    }

    /// Whether an LED is lit, if these chips have it.
    fn is_lit(&self, led: Led) -> Option<bool> {
        let chip = self.chip(led.chip()).ok()?;
        let exists = led.digit() < chip.digit_count() && led.bit() < 8;
        exists.then(|| chip.lit()[led.digit()].bits() >> led.bit() & 1 == 1)
    }
}
