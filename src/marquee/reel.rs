//! What a marquee remembers of a string, so that a step reads only what is in view.

use crate::text::Text;
use crate::text::face::{Face, Page};
use crate::text::letters::start_at;
use crate::text::nib::{After, Cursor, Headroom};
use crate::text::pen::Pen;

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
    /// forward. What it stops at is therefore a guess, which is out of sight but no place to count from.
    pub fn back_up<P: Page>(&mut self, page: &P, string: &[u8]) {
        let old = *self;
        while self.byte > 0 && self.cursor.end >= -page.face().overhang() {
            let byte = self.byte.saturating_sub(old.byte - self.byte + 1);
            self.byte = start_at(string, byte);
            let mut pen = Pen::<P>::measuring(page);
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

    /// Sets `string` from here until it ends or has passed `limit`. The bookmark moves up to the left
    /// edge on the way.
    #[inline(never)]
    pub fn set<P: Page>(
        &mut self,
        pen: &mut Pen<'_, P>,
        string: &[u8],
        runs: &mut Runs,
        limit: isize,
    ) {
        let mut rest = string.get(self.byte..).unwrap_or_default();
        pen.cursor = self.cursor;
        // How many bytes were left after the last visible letter.
        let mut visible = rest.len();
        let limit = limit + pen.face.overhang();
        while pen.cursor.end <= limit {
            let before = rest.len();
            let placed = pen.put_next(&mut rest);
            if placed == Some(false) {
                if let Some(after) = runs.end_of(before) {
                    rest = rest.get(rest.len().wrapping_sub(after)..).unwrap_or(rest);
                    visible = after;
                }
                continue;
            }
            runs.note(visible, before);
            if placed.is_none() {
                return;
            }
            visible = rest.len();
            if pen.cursor.end <= 0 && visible > 0 {
                (self.byte, self.cursor) = (string.len() - visible, pen.cursor);
            }
        }
    }
}

/// The latest four long runs of invisible characters, each as how many bytes are left before and
/// after it. Any others in view are read at each step.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Runs([(usize, usize); 4]);

impl Runs {
    const NONE: Self = Self([(0, 0); 4]);

    /// A run of fewer bytes is not worth a place.
    const LONG: usize = 8;

    fn note(&mut self, before: usize, after: usize) {
        if before - after >= Self::LONG {
            let mut run = (before, after);
            for older in &mut self.0 {
                core::mem::swap(older, &mut run);
            }
        }
    }

    fn end_of(&self, before: usize) -> Option<usize> {
        Some(self.0.iter().find(|run| run.0 == before)?.1)
    }
}

#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Reel {
    /// Where drawing starts: at or before the left edge. It counts from the text's leading edge.
    pub mark: Option<Bookmark>,
    pub runs: Runs,
    pub headroom: Headroom,
}

impl Reel {
    pub const NEW: Self = Self {
        mark: None,
        runs: Runs::NONE,
        headroom: Headroom {
            rise: 0,
            picture: 0,
        },
    };

    /// For another string, which is to stand as high as this one.
    pub fn forget_string(&mut self) {
        (self.mark, self.runs) = (None, Runs::NONE);
    }
}
