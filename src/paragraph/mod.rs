//! Text in several lines. It uses only the methods of `Page` and `Printer` that users can call.

mod lines;
mod scroll;
mod wrap;

use crate::marquee::Pass;
use crate::{Overflow, Printer, RightToLeft, Surface};
use lines::{End, Lines};
use scroll::Scroller;

/// A string in several lines: on rows of modules, of digits or of HCMS characters.
///
/// Lines break at line feeds, between words, and inside a word that is wider than the surface. Each
/// line of text takes one [`line`](Surface::line) of the display, or more if the font is higher. It
/// is aligned there by the surface's settings. The first line is always at the top.
///
/// Blank lines at the end of the string cause no overflow in `print`. But `step` scrolls through them, so
/// you can add some to move the text out of view. A line is blank if it has only spaces and invisible
/// characters.
///
/// `T` is a `&str`, a string that you own, or one of those in a [`RightToLeft`]. A number in it is
/// only text, so it breaks like any word that is too wide. To show a new text, make a new paragraph.
///
/// ```
/// use ledchain::marquee::Pass;
/// use ledchain::{Paragraph, prelude::*};
/// # use ledchain::{max7219::Max7219, pixels::{Layout, Path, Wiring}};
/// # let spi = ledchain::sim::MaxModel::max7219(8);
/// # let mut panel = Max7219::<_, 8>::new(spi).matrix(Layout::rows_of(4, Wiring::FC16, Path::Zigzag));
///
/// Paragraph::new("GO\nON").print(&mut panel)?;
/// panel.flush()?;
///
/// let mut notice = Paragraph::new("Next train in 4 min").pause(12);
/// while notice.step(&mut panel) == Pass::Running {
///     panel.flush()?;
///     // Wait 80 ms.
/// }
/// panel.flush()?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Paragraph<T> {
    text: T,
    stacked: bool,
    scroller: Scroller,
}

impl<T> Paragraph<T> {
    /// A paragraph before its first step.
    pub const fn new(text: T) -> Self {
        Self {
            text,
            stacked: false,
            scroller: Scroller::NEW,
        }
    }

    /// Puts each letter on a line of its own, for a vertical strip of modules. A space or a line feed
    /// makes a blank line.
    #[must_use]
    pub const fn stacked(mut self) -> Self {
        self.stacked = true;
        self
    }

    /// Holds the first and the last frame of a pass for `steps` more steps, as
    /// [`Marquee::pause`](crate::marquee::Marquee::pause) does.
    #[must_use]
    pub const fn pause(mut self, steps: u16) -> Self {
        self.scroller.set_pause(steps);
        self
    }
}

impl<T: AsRef<str>> Paragraph<T> {
    /// Replaces what `surface` shows with the paragraph, from its start.
    ///
    /// # Errors
    /// If it does not fit. The part that fits is still drawn.
    pub fn print<S: Surface>(&self, surface: &mut S) -> Result<(), Overflow> {
        Lines::new(self.text.as_ref(), self.stacked, left_to_right).print(surface, End::LastInk)
    }

    /// Replaces what `surface` shows with the next frame. Flush to send it.
    ///
    /// A pass starts at the top. Each step scrolls up by one row of pixels, or by one line of digits,
    /// until the last line is in view. That step returns `Over`, and so does every step of a paragraph
    /// that fits. A step reads only the lines in view.
    pub fn step<S: Surface>(&mut self, surface: &mut S) -> Pass {
        let lines = Lines::new(self.text.as_ref(), self.stacked, left_to_right);
        self.scroller.step(surface, lines)
    }
}

/// The text is broken into lines in reading order. Each line then runs from right to left.
impl<T: AsRef<str>> Paragraph<RightToLeft<T>> {
    /// Replaces what `surface` shows with the paragraph, as [for a string](#method.print).
    ///
    /// # Errors
    /// If it does not fit.
    pub fn print<S: Surface>(&self, surface: &mut S) -> Result<(), Overflow> {
        Lines::new(self.text.0.as_ref(), self.stacked, right_to_left).print(surface, End::LastInk)
    }

    /// Replaces what `surface` shows with the next frame, as [for a string](#method.step).
    pub fn step<S: Surface>(&mut self, surface: &mut S) -> Pass {
        let lines = Lines::new(self.text.0.as_ref(), self.stacked, right_to_left);
        self.scroller.step(surface, lines)
    }
}

fn left_to_right(line: &str, printer: &mut Printer<'_>) {
    printer.print(line);
}

fn right_to_left(line: &str, printer: &mut Printer<'_>) {
    printer.print(RightToLeft(line));
}
