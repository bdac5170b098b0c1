//! What a marquee remembers of a string, so that a step reads only what is in view.

use crate::text::Text;
use crate::text::face::{Face, Page};
use crate::text::letters::{start_at, take_letter};
use crate::text::pen::{After, Cursor, Pen, Ruling};

/// A letter of a string, and where it stands.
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

    pub const fn moved(self, right: isize) -> Self {
        let cursor = self.cursor.moved(right);
        Self { cursor, ..self }
    }

    /// Goes back until all that comes before it is out of sight.
    ///
    /// A point joins the digit before it and an accent its letter, so widths are only known going
    /// forward. It goes back far enough that to part them does no harm.
    #[inline(always)]
    pub fn back_up(&mut self, page: &impl Page, string: &[u8]) {
        let old = *self;
        while self.byte > 0 && self.cursor.end >= isize::from(self.byte == old.byte) {
            let byte = self.byte.saturating_sub(old.byte - self.byte + 1);
            self.byte = start_at(string, byte);
            let mut pen = Pen::measuring(page);
            if self.byte > 0 {
                pen.cursor.after = After::Glyph;
            }
            let start = pen.cursor;
            string.get(self.byte..old.byte).set(&mut pen);
            // At the end of the string there is no gap after the last glyph.
            self.cursor = start.moved(match old.byte == string.len() {
                true => old.cursor.end - pen.cursor.end,
                false => old.cursor.x - pen.cursor.x,
            });
        }
    }
}

/// How many runs of invisible characters in view are skipped; any others are read at each step.
const RUNS: usize = 4;

/// A run of fewer bytes is not worth a place.
const LONG_RUN: usize = 8;

#[derive(Clone, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Reel {
    /// Where drawing starts: at or before the left edge. It counts from the text's leading edge.
    pub mark: Option<Bookmark>,
    /// The latest long runs of invisible characters: how many bytes are left before and after each.
    runs: [(usize, usize); RUNS],
    next_run: usize,
    /// How far the glyphs of the whole string rise above its font.
    rise: Option<isize>,
}

impl Reel {
    pub const NEW: Self = Self {
        mark: None,
        runs: [(0, 0); RUNS],
        next_run: 0,
        rise: None,
    };

    /// For a new pass, in which the font may be another.
    pub fn rewind(&mut self) {
        (self.mark, self.rise) = (None, None);
    }

    /// Only a font that is lower than the built-in one needs a look at all of the string.
    pub fn rise(&mut self, page: &impl Page, string: &[u8]) -> isize {
        if !page.face().is_short() {
            return 0;
        }
        *self.rise.get_or_insert_with(|| {
            let mut pen = Pen::measuring(page);
            string.set(&mut pen);
            -pen.reach.top
        })
    }

    /// Draws from `mark` until the string ends or has passed the right edge, and returns how far it
    /// came. `mark` moves up to the left edge on the way.
    pub fn draw(
        &mut self,
        page: &mut impl Page,
        string: &[u8],
        mark: &mut Bookmark,
        ruling: Ruling,
    ) -> isize {
        let (width, font) = (page.extent().0 as isize, page.face().font());
        let mut rest = string.get(mark.byte..).unwrap_or_default();
        let mut pen = Pen::drawing(page, 0, ruling);
        pen.cursor = mark.cursor;
        // How many bytes were left after the last visible letter.
        let mut visible = rest.len();
        while pen.cursor.end <= width + pen.slack {
            let before = rest.len();
            let letter = take_letter(&mut rest, font);
            if letter.is_some_and(|letter| !pen.put(letter)) {
                if let Some(&(_, after)) = self.runs.iter().find(|run| run.0 == before) {
                    rest = rest.get(rest.len().wrapping_sub(after)..).unwrap_or(rest);
                    visible = after;
                }
                continue;
            }
            if visible - before >= LONG_RUN {
                self.runs[self.next_run % RUNS] = (visible, before);
                self.next_run = (self.next_run + 1) % RUNS;
            }
            if letter.is_none() {
                break;
            }
            visible = rest.len();
            if pen.cursor.end <= 0 && visible > 0 {
                (mark.byte, mark.cursor) = (string.len() - visible, pen.cursor);
            }
        }
        pen.lift();
        pen.cursor.end
    }
}
