//! LEDs in colour on a terminal.

use core::fmt;

/// Draws two rows of LEDs on each line. `led` says whether the one at (x, y) is lit, if there is one.
pub(super) fn draw(
    f: &mut fmt::Formatter<'_>,
    (width, height): (usize, usize),
    led: impl Fn(usize, usize) -> Option<bool>,
) -> fmt::Result {
    // Bright red and dark grey, of the 256 ANSI colours.
    let colour = |x: usize, y: usize| led(x, y).map(|lit| if lit { 196 } else { 236 });
    for y in (0..height).step_by(2) {
        f.write_str(if y > 0 { "\n" } else { "" })?;
        for x in 0..width {
            match (colour(x, y), colour(x, y + 1)) {
                (Some(upper), Some(lower)) => write!(f, "\x1B[38;5;{upper};48;5;{lower}m▀\x1B[m"),
                (Some(upper), None) => write!(f, "\x1B[38;5;{upper}m▀\x1B[m"),
                (None, Some(lower)) => write!(f, "\x1B[38;5;{lower}m▄\x1B[m"),
                (None, None) => f.write_str(" "),
            }?;
        }
    }
    Ok(())
}
