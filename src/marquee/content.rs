//! The two ways to draw a text that scrolls: a string from a bookmark, and all else whole.

use super::bookmark::Bookmark;
use crate::canvas::coordinate;
use crate::font::Glyphs;
use crate::text::line::Line;
use crate::text::{Printer, Text};

/// A text that scrolls. Places count as in a [`Position`](super::position::Position).
pub trait Content {
    /// Returns its width, or any that is more than the surface's if it is.
    fn start_pass(&self, reader: &mut Reader, printer: &mut Printer<'_>) -> isize;

    /// Draws it with its head at `head`, and returns where its tail is. In a loop, further copies
    /// follow the one that `leads`.
    fn draw(&self, reader: &mut Reader, printer: &mut Printer<'_>, head: i32, leads: bool) -> i32;
}

type BackUp = fn(&mut Bookmark, &mut Printer<'_>, &[u8], isize);

/// How a marquee reads its text, and what it remembers of a string.
#[derive(Clone, Debug)]
pub struct Reader {
    pub rightward: bool,
    /// Set if the text ever moves right. As a pointer, it saves the others 350 B on a Cortex-M0.
    back_up: Option<BackUp>,
    /// Where drawing starts, just out of view. Its place counts from the string's head.
    bookmark: Option<Bookmark>,
    /// Whether a glyph of the string [rises](crate::text::style::Style::rise), and the font that this
    /// was found in. To find it takes the whole string, so that is done once.
    rises: bool,
    read_in: Option<&'static [Glyphs]>,
    /// Whether this pass leaves room for such a glyph. It stays so, as a line must not jump up.
    lowered: bool,
}

impl Reader {
    pub const NEW: Self = Self {
        rightward: false,
        back_up: None,
        bookmark: None,
        read_in: None,
        rises: false,
        lowered: false,
    };

    pub const fn allow_moving_right(&mut self) {
        self.back_up = Some(Bookmark::back_up);
    }

    pub fn forget_text(&mut self) {
        (self.bookmark, self.read_in) = (None, None);
    }

    fn rises(&mut self, mut string: &[u8], printer: &mut Printer<'_>) -> bool {
        let font = printer.style.font();
        if printer.style.rise() == 0 {
            return false;
        }
        if !self.read_in.is_some_and(|known| core::ptr::eq(known, font)) {
            printer.start(0, false);
            while !printer.metrics.rises && printer.put_next(&mut string).is_some() {}
            (self.read_in, self.rises) = (Some(font), printer.metrics.rises);
        }
        self.rises
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Reader {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(
            f,
            "Reader {{ rightward: {}, bookmark: {}, .. }}",
            self.rightward,
            self.bookmark
        );
    }
}

/// Only its part in view is read.
impl Content for &[u8] {
    fn start_pass(&self, reader: &mut Reader, printer: &mut Printer<'_>) -> isize {
        (reader.bookmark, reader.lowered) = (None, false);
        printer.start(0, false);
        Bookmark::at(0).print(printer, self, 0, printer.width);
        printer.cursor.end
    }

    fn draw(&self, reader: &mut Reader, printer: &mut Printer<'_>, head: i32, leads: bool) -> i32 {
        reader.lowered |= reader.rises(self, printer);
        let (width, overhang) = (printer.width, printer.style.overhang());
        let (head_byte, head_x) = match reader.rightward {
            true => (self.len(), width.wrapping_sub(head as isize)),
            false => (0, head as isize),
        };
        let mut follower = None;
        let bookmark = if leads {
            &mut reader.bookmark
        } else {
            &mut follower
        };
        let bookmark = bookmark.get_or_insert(Bookmark::at(head_byte));
        bookmark.cursor.move_by(head_x);
        if let Some(back_up) = reader.back_up {
            back_up(bookmark, printer, self, -overhang);
        }
        // Where the string starts; any place left of the surface will do for one that lies there.
        let start = if bookmark.byte == 0 {
            bookmark.cursor.x
        } else {
            -1
        };

        printer.start(0, true);
        printer.metrics.rises = reader.lowered;
        printer.set_rows(None);
        bookmark.print(printer, self, -overhang, width + overhang);
        printer.finish();
        bookmark.cursor.move_by(head_x.wrapping_neg());
        (if reader.rightward {
            width - start
        } else {
            printer.cursor.end
        }) as i32
    }
}

impl Content for &dyn Text {
    fn start_pass(&self, _: &mut Reader, printer: &mut Printer<'_>) -> isize {
        Line::new(*self, printer).width
    }

    fn draw(&self, reader: &mut Reader, printer: &mut Printer<'_>, head: i32, _: bool) -> i32 {
        let (mut line, head) = (Line::new(*self, printer), coordinate(head));
        line.x = if reader.rightward {
            printer.width - head - line.width
        } else {
            head
        };
        line.draw(printer);
        (head + line.width) as i32
    }
}
