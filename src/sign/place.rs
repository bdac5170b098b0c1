//! Where the text of a sign stands, if it is wider than the surface.

use super::motion::Motion;
use crate::text::Printer;
use crate::text::line::Line;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) struct Place {
    /// The steps that the text has scrolled. More than it takes to show its end count as that many.
    pub scrolled: isize,
    /// Whether the text entered on its right end.
    pub rightward: bool,
    /// Whether the text stays in this place, and so must not show a part of a number.
    pub at_rest: bool,
}

impl Place {
    /// The place where a text enters.
    pub const fn start(motion: &Motion) -> Self {
        Self {
            scrolled: 0,
            rightward: motion.rightward,
            at_rest: false,
        }
    }

    /// The place where the scrolling of this text ends.
    pub fn end(self) -> Self {
        Self {
            scrolled: isize::MAX,
            at_rest: false,
            ..self
        }
    }

    /// Moves `line` to this place. A line that fits stays where it is aligned. At rest, a line with a
    /// cut number turns into dashes.
    pub fn apply(&self, line: &mut Line<'_>, printer: &mut Printer<'_>) {
        let steps = scroll_steps(line, printer);
        if steps == 0 {
            return;
        }
        let mut left_of_view = self.scrolled.min(steps);
        if self.rightward {
            left_of_view = steps - left_of_view;
        }
        line.move_to(-left_of_view * printer.style().kind.pitch());
        if self.at_rest {
            line.refuse_cut_number(self.rightward, printer);
        }
    }
}

/// How many steps it takes to scroll from one end of a line to the other.
pub(super) fn scroll_steps(line: &Line<'_>, printer: &Printer<'_>) -> isize {
    let kind = printer.style().kind;
    kind.steps_across(line.width() - printer.width())
}
