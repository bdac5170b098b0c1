//! LEDs in block characters and terminal colours.

use std::format;
use std::string::String;
use std::vec::Vec;

use super::leds::Leds;

/// The colour of a lit LED, by its number among the 256 ANSI colours.
const RED: u8 = 196;
/// The colour of a dark LED, by its number among the 256 ANSI colours.
const GREY: u8 = 240;

/// Draws two rows of LEDs on each line. Only a lit LED is a block, so the picture reads the same without
/// its colours.
pub(super) fn draw(leds: &Leds, in_colour: bool) -> String {
    let cell = |x: usize, y: usize| {
        let (colour, shape) = match (leds.at(x, y), leds.at(x, y + 1)) {
            (Some(true), Some(true)) => (RED, '█'),
            (Some(true), _) => (RED, '▀'),
            (_, Some(true)) => (RED, '▄'),
            (None, None) => return " ".into(),
            _ => (GREY, '·'),
        };
        if in_colour {
            format!("\x1B[38;5;{colour}m{shape}\x1B[m")
        } else {
            shape.into()
        }
    };
    let line = |y: usize| (0..leds.width).map(|x| cell(x, y)).collect();
    let lines: Vec<String> = (0..leds.height).step_by(2).map(line).collect();
    lines.join("\n")
}
