//! Text in several lines. It needs only what users can call.

mod wrap;

use crate::marquee::Pass;
use crate::{Overflow, Page, Printer, RightToLeft, Surface, Text};
use wrap::Wrapper;

/// A string in several lines: on rows of modules, of digits or of HCMS characters.
///
/// It breaks at line feeds, between words, and inside a word that is wider than the surface. Each
/// line is aligned as the surface says, within a [`line`](Surface::line) of the display of its own,
/// or as many as the font needs. The first is always at the top.
///
/// `T` is a `&str`, a string that you own, or either in a [`RightToLeft`]. A number in it is just
/// text, and breaks like any word that is too wide. For a new text, make a new paragraph.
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
    flow: Flow,
}

impl<T> Paragraph<T> {
    /// A paragraph before its first step.
    pub const fn new(text: T) -> Self {
        let flow = Flow {
            stacked: false,
            pause: 0,
            paused: 0,
            start: 0,
            scrolled: 0,
        };
        Self { text, flow }
    }

    /// Puts each letter on a line of its own, for a strip that stands on end. A space or a line feed
    /// is a blank line.
    #[must_use]
    pub const fn stacked(mut self) -> Self {
        self.flow.stacked = true;
        self
    }

    /// Holds the first and the last frame of a pass for so many further steps, as
    /// [`Marquee::pause`](crate::marquee::Marquee::pause) does.
    #[must_use]
    pub const fn pause(mut self, steps: u16) -> Self {
        self.flow.pause = steps;
        self
    }
}

impl<T: AsRef<str>> Paragraph<T> {
    /// Replaces what `surface` shows with the paragraph, from its start.
    ///
    /// # Errors
    /// If it does not fit. It is then drawn as far as it goes.
    pub fn print<S: Surface>(&self, surface: &mut S) -> Result<(), Overflow> {
        self.flow.print(surface, self.text.as_ref(), left_to_right)
    }

    /// Replaces what `surface` shows with the next frame. Flush to send it.
    ///
    /// A pass starts at the top, and scrolls up by a row of pixels a step, or by a line of digits,
    /// until the last line is in view. That frame is `Over`, as is each one of a paragraph that
    /// fits. A step reads only the lines in view.
    pub fn step<S: Surface>(&mut self, surface: &mut S) -> Pass {
        self.flow.step(surface, self.text.as_ref(), left_to_right)
    }
}

/// The lines break in reading order, and each then runs from the right.
impl<T: AsRef<str>> Paragraph<RightToLeft<T>> {
    /// As [for a string](#method.print).
    ///
    /// # Errors
    /// If it does not fit.
    pub fn print<S: Surface>(&self, surface: &mut S) -> Result<(), Overflow> {
        self.flow
            .print(surface, self.text.0.as_ref(), right_to_left)
    }

    /// As [for a string](#method.step).
    pub fn step<S: Surface>(&mut self, surface: &mut S) -> Pass {
        self.flow.step(surface, self.text.0.as_ref(), right_to_left)
    }
}

/// Prints a line. As a pointer, it links [`RightToLeft`] only where a program names that.
type Direction = fn(&str, &mut Printer<'_>);

fn left_to_right(line: &str, printer: &mut Printer<'_>) {
    printer.print(line);
}

fn right_to_left(line: &str, printer: &mut Printer<'_>) {
    printer.print(RightToLeft(line));
}

struct Directed<'a>(&'a str, Direction);

impl Text for Directed<'_> {
    fn print_to(&self, printer: &mut Printer<'_>) {
        (self.1)(self.0, printer);
    }
}

/// All of a paragraph but its text.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
struct Flow {
    stacked: bool,
    pause: u16,
    /// How many steps it has paused where it is.
    paused: u16,
    /// The byte where the top line starts, and how many of its rows have left the surface.
    start: usize,
    scrolled: usize,
}

impl Flow {
    fn print(
        self,
        surface: &mut impl Surface,
        mut text: &str,
        direction: Direction,
    ) -> Result<(), Overflow> {
        let (mut page, mut fits) = (Page::new(surface), Ok(()));
        for row in (0..page.height()).step_by(page.line_height()) {
            let width = page.width(row..row + page.line_height());
            let line = self.take_line(&mut text, &page, width, direction);
            fits = fits.and(page.print_at(row as i32, line));
        }
        if text.is_empty() { fits } else { Err(Overflow) }
    }

    fn step(&mut self, surface: &mut impl Surface, text: &str, direction: Direction) -> Pass {
        let is_first = (self.start, self.scrolled) == (0, 0);
        let next = match is_first && self.print(surface, text, direction).is_ok() {
            true => None,
            false => self.draw(surface, text, direction),
        };
        if (is_first || next.is_none()) && self.paused < self.pause {
            self.paused += 1;
            return Pass::Running;
        }
        self.paused = 0;
        (self.start, self.scrolled) = next.unwrap_or((0, 0));
        next.map_or(Pass::Over, |_| Pass::Running)
    }

    /// Draws the lines in view, and returns the next `start` and `scrolled`, if there is more to see.
    fn draw(
        self,
        surface: &mut impl Surface,
        text: &str,
        direction: Direction,
    ) -> Option<(usize, usize)> {
        let mut page = Page::new(surface);
        let (height, line_height) = (page.height() as i32, page.line_height() as i32);
        // A line keeps its words on the way up, so it must fit all rows.
        let width = page.width(0..page.height());
        let mut rest = text.get(self.start..).unwrap_or_default();
        let (mut row, mut second_line) = (-(self.scrolled as i32), None);
        while row < height && !rest.is_empty() {
            let line = self.take_line(&mut rest, &page, width, direction);
            page.print_at(row, line).ok();
            second_line.get_or_insert(text.len() - rest.len());
            row += line_height;
        }

        // On a surface that is lower than a line, the last one stops at the top.
        if rest.is_empty() && row <= height.max(line_height) || height == 0 {
            return None;
        }
        Some(match self.scrolled + 1 {
            scrolled if scrolled < page.line_height() => (self.start, scrolled),
            _ => (second_line.unwrap_or(0), 0),
        })
    }

    fn take_line<'a>(
        self,
        text: &mut &'a str,
        page: &Page<'_, impl Surface>,
        width: usize,
        direction: Direction,
    ) -> Directed<'a> {
        let measure = &|part: &str| page.measure(Directed(part, direction));
        let wrapper = Wrapper { measure, width };
        let line;
        (line, *text) = match self.stacked {
            true => wrapper.split_letter(text),
            false => wrapper.split_line(text),
        };
        Directed(line, direction)
    }
}
