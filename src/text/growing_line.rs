//! A line whose text is still arriving, for a ticker or a writer.

use super::cursor::Cursor;
use super::face::{self, TextCanvas};
use super::headroom::Headroom;
use super::printer::{Mode, Printer};
use super::strings::Pieces;
use crate::canvas::{self, Block, Canvas, moves};
use crate::support::unicode::is_accent;

/// A line whose text is still arriving. It stores only its last few letters: the LEDs hold the others.
///
/// An accent may yet change the last letter, and the ink of a glyph may reach back over those before
/// it. So the stored letters are drawn again as the line grows.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct GrowingLine {
    letters: [char; Self::CAPACITY],
    count: u8,
    /// Where the first stored letter goes.
    cursor: Cursor,
    headroom: Headroom,
    /// The baseline of the ink that the LEDs hold, once there is any.
    drawn_baseline: Option<isize>,
    /// How far right the line has moved since that ink was drawn.
    moved: isize,
}

impl GrowingLine {
    const CAPACITY: usize = 6;

    pub const NEW: Self = Self {
        letters: ['\0'; Self::CAPACITY],
        count: 0,
        cursor: Cursor::at(0),
        headroom: Headroom::NONE,
        drawn_baseline: None,
        moved: 0,
    };

    /// How many letters it stores.
    pub fn count(&self) -> usize {
        self.count.into()
    }

    pub fn is_full(&self) -> bool {
        self.count() == Self::CAPACITY
    }

    fn letters(&self) -> &[char] {
        self.letters.get(..self.count()).unwrap_or_default()
    }

    /// Stores a character. If there is no room, it forgets the first letter.
    #[cfg_attr(target_arch = "avr", inline(never))] // See "Lost products" in docs/avr.md.
    pub fn push(&mut self, mut character: char, printer: &mut Printer<'_>) {
        printer.resume(Cursor::at(0), Mode::Measure);
        if let Some(&last) = self.letters().last() {
            if let Some(joined) = printer.compose(last, character) {
                self.count -= 1;
                character = joined;
            } else if !printer.put(last) {
                // A character that takes no room is only kept to part an accent from its letter.
                if !printer.put(character) {
                    return;
                }
                if !is_accent(character.into()) {
                    self.count -= 1;
                }
            }
        }
        if self.is_full() {
            self.forget_first(printer);
        }
        if let Some(free) = self.letters.get_mut(usize::from(self.count)) {
            *free = character;
            self.count += 1;
        }
    }

    /// Leaves the first of the stored letters to the LEDs.
    pub fn forget_first(&mut self, printer: &mut Printer<'_>) {
        self.cursor = self.cursor_after(1, printer);
        self.letters = core::array::from_fn(|index| self.letters[(index + 1) % Self::CAPACITY]);
        self.count = self.count.saturating_sub(1);
    }

    /// Leaves all the stored letters, which stop at `end`, to the LEDs. The line goes on in column `x`.
    pub fn skip_to(&mut self, x: isize, end: isize) {
        self.cursor = Cursor {
            end,
            ..Cursor::at(x)
        };
        self.count = 0;
    }

    /// Moves the line to the right. The LEDs follow when it is next drawn.
    pub fn move_by(&mut self, right: isize) {
        self.cursor.move_by(right);
        self.moved += right;
    }

    /// The cursor after so many of the stored letters.
    pub fn cursor_after(&self, count: usize, printer: &mut Printer<'_>) -> Cursor {
        printer.resume(self.cursor, Mode::Measure);
        for &letter in self.letters().iter().take(count) {
            printer.put(letter);
        }
        printer.cursor
    }

    /// The cursor after the line and `more` text.
    pub fn measure(&self, more: &str, printer: &mut Printer<'_>) -> Cursor {
        self.put(more, Mode::Measure, printer);
        printer.cursor
    }

    /// Makes `surface` show the line and `more` text, and says whether that cuts ink at the bottom.
    pub fn draw(&mut self, more: &str, surface: &mut impl TextCanvas) -> bool {
        let mut printer = face::printer(surface);
        self.measure(more, &mut printer);
        self.headroom.include(&printer);
        self.headroom.align_rows(&mut printer);
        let rows = printer.rows;
        let inverse = printer.style.inverse;

        let canvas = canvas::of_mut(surface);
        let mut to_erase = canvas.bounds();
        let mut cut = false;
        let right = core::mem::take(&mut self.moved);
        if let Some(drawn_baseline) = self.drawn_baseline.replace(rows.baseline) {
            cut = move_ink(canvas, right, rows.baseline - drawn_baseline, inverse);
            to_erase.left = self.cursor.end.max(0);
        }
        canvas::fill(canvas, to_erase, inverse);

        let mut printer = face::printer(surface);
        printer.rows = rows;
        self.put(more, Mode::Draw, &mut printer);
        cut || printer.metrics.cut
    }

    fn put(&self, more: &str, mode: Mode, printer: &mut Printer<'_>) {
        printer.resume(self.cursor, mode);
        let mut pieces = Pieces::new(printer);
        for &letter in self.letters() {
            pieces.push(letter);
        }
        for character in more.chars() {
            pieces.push(character);
        }
        pieces.finish();
        printer.finish();
    }
}

/// Moves the ink on a canvas, and says whether any leaves at the bottom.
fn move_ink(canvas: &mut impl Canvas, right: isize, down: isize, inverse: bool) -> bool {
    if (right, down) == (0, 0) {
        return false;
    }
    // What moves in is off, also from a corner without LEDs. So the ink must be what is on.
    if inverse {
        moves::invert(canvas);
    }
    let mut leaving = canvas.bounds();
    leaving.top = leaving.bottom - down;
    let mut cut = false;
    leaving.for_each_block(|x, y| {
        cut |= canvas.read_block(x, y) & leaving.mask(x, y) != Block::EMPTY;
    });
    moves::shift(canvas, right, down);
    if inverse {
        moves::invert(canvas);
    }
    cut
}
