//! The two ways to draw a text that scrolls: a string from a bookmark, and all else whole.

use super::axis::Axis;
use super::bookmark::Bookmark;
use super::reader::Reader;
use crate::canvas::coordinate;
use crate::text::line::Line;
use crate::text::printer::Mode;
use crate::text::{Printer, Text};

/// A text that scrolls. [`axis`](super::axis) says how its places count.
pub trait Content {
    /// The width of the text. If that is more than the surface has, any greater width will do.
    fn width(&self, printer: &mut Printer<'_>) -> isize;

    /// Draws the text with its head at `head_place`, and returns the place of its tail. For a tail
    /// beyond the surface, any place beyond it will do. In a loop, more copies follow the one that `leads`.
    fn draw(
        &self,
        reader: &mut Reader,
        printer: &mut Printer<'_>,
        head_place: i32,
        leads: bool,
    ) -> i32;
}

/// A string, of which a step reads only the part in view.
impl Content for &[u8] {
    fn width(&self, printer: &mut Printer<'_>) -> isize {
        let view = 0..printer.width();
        Bookmark::at(0).print(printer, Mode::Measure, self, view)
    }

    fn draw(
        &self,
        reader: &mut Reader,
        printer: &mut Printer<'_>,
        head_place: i32,
        leads: bool,
    ) -> i32 {
        let axis = Axis::new(reader.is_rightward(), printer.width(), head_place as isize);
        let columns = reader.draw_string(self, printer, axis, leads);
        axis.tail_place(columns)
    }
}

/// Any other text, which each step draws whole.
impl Content for &dyn Text {
    fn width(&self, printer: &mut Printer<'_>) -> isize {
        Line::new(*self, printer).width()
    }

    fn draw(
        &self,
        reader: &mut Reader,
        printer: &mut Printer<'_>,
        head_place: i32,
        _: bool,
    ) -> i32 {
        let axis = Axis::new(
            reader.is_rightward(),
            printer.width(),
            coordinate(head_place),
        );
        let mut line = Line::new(*self, printer);
        line.move_to(axis.left_column(line.width()));
        line.draw(printer);
        axis.tail_place(line.columns())
    }
}
