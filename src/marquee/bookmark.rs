//! A place in a string, from which a step reads only what is in view.

use core::ops::Range;

use crate::text::cursor::{After, Cursor};
use crate::text::letters::boundary;
use crate::text::printer::{Mode, Printer};

/// The start of a letter, and where it stands.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Bookmark {
    byte: usize,
    cursor: Cursor,
}

impl Bookmark {
    /// A bookmark at this byte of the string, at column or offset 0.
    pub const fn at(byte: usize) -> Self {
        let cursor = Cursor::at(0);
        Self { byte, cursor }
    }

    pub fn move_by(&mut self, right: isize) {
        self.cursor.move_by(right);
    }

    /// The column where the string starts, if the bookmark is there.
    pub fn string_start(&self) -> Option<isize> {
        (self.byte == 0).then_some(self.cursor.x)
    }

    /// Prints `string` from here until it ends or has passed the columns in `view`, and returns where
    /// it stops. The bookmark moves on behind each letter that ends left of the view.
    pub fn print(
        &mut self,
        printer: &mut Printer<'_>,
        mode: Mode,
        string: &[u8],
        view: Range<isize>,
    ) -> isize {
        let mut rest = string.get(self.byte..).unwrap_or_default();
        printer.resume(self.cursor, mode);
        while printer.cursor().end <= view.end {
            let Some(takes_room) = printer.put_next(&mut rest) else {
                break;
            };
            if takes_room && printer.cursor().end < view.start {
                self.byte = string.len() - rest.len();
                self.cursor = printer.cursor();
            }
        }
        printer.finish();
        printer.cursor().end
    }

    /// Goes back until all that comes before it ends left of column `left`.
    ///
    /// A point joins its digit and an accent its letter, so widths are only known going forward. It
    /// therefore measures from an earlier byte up to the old bookmark, twice as far each time.
    pub fn back_up(&mut self, printer: &mut Printer<'_>, string: &[u8], left: isize) {
        let old = *self;
        let mut from = old.byte;
        while self.byte > 0 && self.cursor.end >= left {
            let distance = old.byte - from;
            from = boundary(string, from.saturating_sub(distance + 1));
            let mut rest = string.get(from..old.byte).unwrap_or_default();
            if from == 0 {
                printer.resume(Cursor::at(0), Mode::Measure);
            } else {
                skip_first_letter(printer, &mut rest);
                if rest.is_empty() {
                    continue;
                }
            }
            self.byte = old.byte - rest.len();
            self.cursor = printer.cursor();

            // Move it so that the measured part ends at the old bookmark.
            printer.print(rest);
            let measured = printer.cursor();
            if old.byte == string.len() {
                // The gap after the last letter is not known there.
                self.move_by(old.cursor.end - measured.end);
            } else {
                self.move_by(old.cursor.x - measured.x);
            }
        }
    }
}

/// Starts to measure in the middle of a string. The first letter there may belong to the one before
/// it, so the cursor can be trusted only after it.
fn skip_first_letter(printer: &mut Printer<'_>, rest: &mut &[u8]) {
    let cursor = Cursor {
        after: After::GLYPH,
        ..Cursor::at(0)
    };
    printer.resume(cursor, Mode::Measure);
    while printer.put_next(rest) == Some(false) {}
}
