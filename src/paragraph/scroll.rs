//! Scrolls lines up, one row a step.

use super::lines::{End, Lines};
use crate::marquee::Pass;
use crate::{Page, Surface};

/// How far a pass has come.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Scroller {
    position: Position,
    pause: u16,
    /// How many steps it has paused at this position.
    paused: u16,
}

impl Scroller {
    pub const NEW: Self = Self {
        position: Position::START,
        pause: 0,
        paused: 0,
    };

    pub const fn set_pause(&mut self, steps: u16) {
        self.pause = steps;
    }

    pub fn step(&mut self, surface: &mut impl Surface, lines: Lines<'_>) -> Pass {
        let is_first = self.position == Position::START;
        // A paragraph that fits is printed, and does not move. Any other is drawn again, for scrolling.
        let next = if is_first && lines.print(surface, End::LastLine).is_ok() {
            None
        } else {
            self.position.draw(surface, lines)
        };
        let is_last = next.is_none();
        if (is_first || is_last) && self.paused < self.pause {
            self.paused += 1;
            return Pass::Running;
        }
        self.paused = 0;
        self.position = next.unwrap_or(Position::START);
        if is_last { Pass::Over } else { Pass::Running }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
struct Position {
    /// The byte where the top line starts.
    top_line: usize,
    /// How many rows of that line are above the surface.
    hidden_rows: usize,
}

impl Position {
    const START: Self = Self {
        top_line: 0,
        hidden_rows: 0,
    };

    /// Draws the lines in view. Returns the next position, if there is more to see.
    fn draw(self, surface: &mut impl Surface, mut lines: Lines<'_>) -> Option<Self> {
        let mut page = Page::new(surface);
        let height = page.height() as i32;
        let line_height = page.line_height() as i32;
        // A line keeps its words on the way up, so it must fit all rows.
        let width = page.width(0..page.height());
        let all_bytes = lines.bytes_left();
        lines.skip_bytes(self.top_line);

        let mut row = -(self.hidden_rows as i32);
        let mut second_line = None;
        while row < height && !lines.is_empty() {
            let line = lines.take(&page, width);
            page.print_at(row, line).ok();
            second_line.get_or_insert(all_bytes - lines.bytes_left());
            row += line_height;
        }

        // On a surface that is lower than a line, the last line stops at the top.
        let is_at_end = row <= height.max(line_height) && lines.is_empty();
        if is_at_end || height == 0 {
            return None;
        }
        let mut next = self;
        next.hidden_rows += 1;
        if next.hidden_rows >= page.line_height() {
            next.top_line = second_line.unwrap_or(0);
            next.hidden_rows = 0;
        }
        Some(next)
    }
}
