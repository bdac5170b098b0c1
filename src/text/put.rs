//! How a printer sets a line: from letters down to columns.

use super::cursor::{After, Cursor};
use super::letters::{starts_with_accent, take_character};
use super::printer::{Mode, Printer};
use crate::canvas::FAR;
use crate::font::{self, ascii};
use crate::support::rom::Rom;

/// A blank that is as wide as a digit.
const FIGURE_SPACE: char = '\u{2007}';

impl Printer<'_> {
    /// Sets the next letter of `bytes`, if there is one, and says whether it takes room.
    pub(crate) fn put_next(&mut self, bytes: &mut &[u8]) -> Option<bool> {
        let mut letter = take_character(bytes)?;
        if let Some(accents) = &self.renderer.accents {
            if starts_with_accent(bytes) {
                letter = (accents.take)(self.style.font, letter, bytes);
            }
        }
        Some(self.put(letter))
    }

    /// The character that a letter and an accent make, if the font has its glyph.
    pub(super) fn compose(&self, letter: char, accent: char) -> Option<char> {
        let accents = self.renderer.accents.as_ref()?;
        (accents.compose)(self.style.font, letter, accent)
    }

    /// Sets any character, and says whether it takes room.
    pub(super) fn put(&mut self, character: char) -> bool {
        self.put_glyph(character) || self.put_spelling(character)
    }

    /// Sets the spelling of a character that has no glyph, and says whether it takes room.
    #[cold] // It keeps the path of the other characters short.
    #[cfg_attr(target_arch = "avr", inline(never))] // See "Lost products" in docs/avr.md.
    fn put_spelling(&mut self, character: char) -> bool {
        if character == FIGURE_SPACE {
            self.put_figure_space();
            return true;
        }
        let mut takes_room = false;
        for part in font::spell(self.style.font, character) {
            takes_room |= self.put_glyph(part);
        }
        takes_room
    }

    /// Sets a character if it has a glyph of its own, and says whether it has.
    pub(super) fn put_glyph(&mut self, character: char) -> bool {
        (self.renderer.put_glyph)(self, character)
    }

    /// Takes the room of a `0`.
    pub(super) fn put_figure_space(&mut self) {
        self.put_blank('0');
    }

    /// Takes the room of a character.
    #[inline(never)] // It has several callers.
    fn put_blank(&mut self, character: char) {
        // A blank has no ink that could be cut.
        let was_cut = self.metrics.cut;
        self.put_hidden(|printer| {
            printer.put_glyph(character);
        });
        self.metrics.cut = was_cut;
    }

    /// Leaves a blank before the ASCII character `next`, so that it takes the room of the widest of it
    /// and its `rivals`. The line becomes high enough for them all.
    pub(super) fn widen_next(&mut self, next: u8, rivals: [u8; 2]) {
        let start = self.cursor.x;
        let mut furthest = start;
        let mut after_next = start;
        // `next` is last, so its own width is known after the loop.
        for &character in &[rivals[0], rivals[1], next] {
            self.put_blank(character.into());
            after_next = core::mem::replace(&mut self.cursor.x, start);
            furthest = furthest.max(after_next);
        }
        self.cursor.x += furthest - after_next;
    }

    /// Takes the room of what `put_all` puts, and draws none of it.
    pub(super) fn put_hidden(&mut self, put_all: impl FnOnce(&mut Self)) {
        let mode = core::mem::replace(&mut self.mode, Mode::Hide);
        put_all(self);
        self.mode = mode;
    }

    /// Sets what `put_digits` puts as a number, and notes whether that is cut.
    pub(super) fn put_number(&mut self, put_digits: impl FnOnce(&mut Self)) {
        let start = self.cursor.x;
        let was_cut = core::mem::take(&mut self.metrics.cut);
        put_digits(self);
        self.number_font = self.style.font;
        let metrics = &mut self.metrics;
        metrics.number_end = self.cursor.end;
        metrics.number_cut |= metrics.cut;
        metrics.cut |= was_cut;
        if start < 0 {
            metrics.number_starts_outside = true;
            if metrics.number_end > 0 {
                metrics.number_cut = true;
            }
        }
    }

    /// Sets what is not a number, such as a NaN. It is too wide for any surface.
    pub(super) fn put_invalid(&mut self) {
        self.cursor.x = FAR;
        self.cursor.end = FAR;
        self.cursor.after = After::GLYPH;
        self.number_font = self.style.font;
        self.metrics.number_end = FAR;
    }

    /// Sets a built-in glyph or a digit, of so many `rows`, with a `gap` after it.
    pub(super) fn put_unscaled(&mut self, columns: Rom<'_>, rows: isize, gap: isize) {
        let extent = columns.len() as isize;
        let x = self.move_past(columns, extent, extent + gap);
        let y = self.rows.baseline - isize::from(ascii::ASCENT);
        if y + rows > self.height {
            self.note_cut(y, columns);
        }
        if self.mode == Mode::Draw {
            self.writer.write(x, y, columns);
        }
    }

    /// Moves past a glyph or a picture that ends `extent` further right, and returns where it starts.
    pub(super) fn move_past(&mut self, bitmap: Rom<'_>, extent: isize, advance: isize) -> isize {
        let x = self.cursor.x;
        self.cursor = Cursor {
            x: (x + advance).min(FAR),
            end: (x + extent).max(self.cursor.end),
            after: After::GLYPH,
        };
        if let Some(listener) = &mut self.listener {
            if self.mode != Mode::Hide {
                listener.glyph(x..x + extent, bitmap);
            }
        }
        x
    }

    /// Draws eight rows of dots at the style's scale.
    pub(super) fn put_band(&mut self, x: isize, y: isize, columns: Rom<'_>) {
        match self.renderer.put_scaled {
            Some(put_scaled) => put_scaled(self, x, y, columns),
            None => self.put_columns(x, y, columns),
        }
    }

    /// Draws eight rows of pixels.
    pub(super) fn put_columns(&mut self, x: isize, y: isize, columns: Rom<'_>) {
        self.note_cut(y, columns);
        if self.mode == Mode::Draw {
            self.writer.write(x, y, columns);
        }
    }

    /// Notes whether eight rows of pixels have ink below the room.
    fn note_cut(&mut self, y: isize, columns: Rom<'_>) {
        let rows_inside = self.height - y;
        if rows_inside < 8 {
            self.metrics.cut |= columns.any_bits() >> rows_inside.max(0) != 0;
        }
    }
}
