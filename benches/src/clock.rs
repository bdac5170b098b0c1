//! The drawing of the `clock` workload, the same for every driver.

use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_5X7};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::text::{Baseline, Text};

/// Draws `tenths` of a second as `MM:SS`.
pub fn draw(target: &mut impl DrawTarget<Color = BinaryColor>, tenths: u32) {
    let (minutes, seconds) = (tenths / 600, tenths / 10 % 60);
    let digit = |value: u32| b'0' + (value % 10) as u8;
    let ascii = [
        digit(minutes / 10),
        digit(minutes),
        b':',
        digit(seconds / 10),
        digit(seconds),
    ];
    let time = core::str::from_utf8(&ascii).unwrap_or_default();
    let style = MonoTextStyle::new(&FONT_5X7, BinaryColor::On);
    let text = Text::with_baseline(time, Point::zero(), style, Baseline::Top);
    text.draw(target).ok();
}
