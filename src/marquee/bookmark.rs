//! A place in a string, from which a step reads only what is in view.

use crate::text::cursor::{After, Cursor};
use crate::text::letters::boundary;
use crate::text::printer::Printer;

/// The start of a letter, and where it stands.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Bookmark {
    pub byte: usize,
    pub cursor: Cursor,
}

impl Bookmark {
    pub const fn at(byte: usize) -> Self {
        let cursor = Cursor::at(0);
        Self { byte, cursor }
    }

    /// Prints `string` from here, until it ends or has passed column `right`. On the way, the bookmark
    /// moves up behind each letter that ends before column `left`.
    pub fn print(&mut self, printer: &mut Printer<'_>, string: &[u8], left: isize, right: isize) {
        let mut rest = string.get(self.byte..).unwrap_or_default();
        printer.cursor = self.cursor;
        while printer.cursor.end <= right {
            match printer.put_next(&mut rest) {
                Some(true) if printer.cursor.end < left => {
                    (self.byte, self.cursor) = (string.len() - rest.len(), printer.cursor);
                }
                Some(_) => {}
                None => break,
            }
        }
    }

    /// Goes back until all that comes before it ends before column `left`.
    pub fn back_up(&mut self, printer: &mut Printer<'_>, string: &[u8], left: isize) {
        let (known, mut from) = (*self, self.byte);
        while self.byte > 0 && self.cursor.end >= left {
            // Twice as far each time.
            from = boundary(string, from.saturating_sub(known.byte - from + 1));
            let mut rest = string.get(from..known.byte).unwrap_or_default();
            printer.start(0, false);
            // A point joins its digit and an accent its letter, so widths are only known going
            // forward, and from within a string only once a whole letter has passed.
            if from > 0 {
                printer.cursor.after = After::GLYPH;
                while printer.put_next(&mut rest) == Some(false) {}
                if rest.is_empty() {
                    continue;
                }
            }
            (self.byte, self.cursor) = (known.byte - rest.len(), printer.cursor);
            printer.print(rest);
            // At the end of the string, the place of the last gap is not known.
            self.cursor.move_by(match known.byte == string.len() {
                true => known.cursor.end - printer.cursor.end,
                false => known.cursor.x - printer.cursor.x,
            });
        }
    }
}
