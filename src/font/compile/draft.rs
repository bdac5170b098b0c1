//! Glyphs as a reader finds them, before they are packed.

use super::refusal::{Refusal, refuse};
use crate::font::set::Widths;

/// The most rows of a glyph: a column is a `u32`.
pub(super) const MAX_ROWS: usize = 32;

pub(super) const TOO_MANY: &str = "the font has too many glyphs for this processor";

/// How large a [`Draft`] must be for any source of some length.
#[derive(Clone, Copy, Debug)]
pub struct Room {
    /// The draft's `GLYPHS`.
    pub glyphs: usize,
    /// The draft's `COLUMNS`.
    pub columns: usize,
}

impl Room {
    /// The room for so many glyphs and columns, as far as the processor allows. No value may pass 32 KB
    /// where `usize` has 16 bits, even at compile time.
    pub(super) const fn new(glyphs: usize, columns: usize) -> Self {
        let small = usize::BITS == 16;
        Self {
            glyphs: if small && glyphs > 900 { 900 } else { glyphs },
            columns: if small && columns > 5000 {
                5000
            } else {
                columns
            },
        }
    }
}

/// A glyph in a draft. All but `code` and `start` mean what they do in a `Glyph`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Sketch {
    pub code: u32,
    /// Its first column in the draft.
    pub start: usize,
    pub width: u8,
    pub bands: u8,
    pub left: i8,
    pub ascent: i8,
    pub advance: u8,
}

impl Sketch {
    pub const EMPTY: Self = Self {
        code: 0,
        start: 0,
        width: 0,
        bands: 0,
        left: 0,
        ascent: 0,
        advance: 0,
    };
}

/// A set of glyphs with room to spare.
#[derive(Debug)]
pub struct Draft<const GLYPHS: usize, const COLUMNS: usize> {
    pub(super) sketches: [Sketch; GLYPHS],
    pub(super) count: usize,
    /// The columns of all the glyphs. Bit 0 is a glyph's first row.
    pub(super) columns: [u32; COLUMNS],
    pub(super) widths: Widths,
}

impl<const GLYPHS: usize, const COLUMNS: usize> Draft<GLYPHS, COLUMNS> {
    pub(super) const fn new() -> Self {
        Self {
            sketches: [Sketch::EMPTY; GLYPHS],
            count: 0,
            columns: [0; COLUMNS],
            widths: Widths::Trimmed,
        }
    }

    /// Adds a glyph with these columns, whatever its `start` and `width` say.
    pub(super) const fn add(
        &mut self,
        mut sketch: Sketch,
        mut columns: &[u32],
    ) -> Result<(), Refusal<'static>> {
        let mut at = match self.count {
            0 => 0,
            count => self.sketches[count - 1].start + self.sketches[count - 1].width as usize,
        };
        if self.count == GLYPHS || columns.len() > COLUMNS - at {
            return refuse(TOO_MANY, b"");
        }
        sketch.start = at;
        sketch.width = columns.len() as u8;
        self.sketches[self.count] = sketch;
        self.count += 1;
        while let [column, rest @ ..] = columns {
            self.columns[at] = *column;
            columns = rest;
            at += 1;
        }
        Ok(())
    }

    /// Adds a glyph that the text code spaces, with its baseline below so many of its rows.
    pub(super) const fn add_unspaced(
        &mut self,
        code: u32,
        mut columns: &[u32],
        rows: u8,
        baseline: Option<u8>,
    ) -> Result<(), Refusal<'static>> {
        // The text code trims glyphs of one band, since on HCMS they keep their blank sides.
        let is_digit = code >= '0' as u32 && code <= '9' as u32;
        if rows > 8 && matches!(self.widths, Widths::Trimmed) && !is_digit && ink(columns) != 0 {
            while let [0, rest @ ..] | [rest @ .., 0] = columns {
                columns = rest;
            }
        }
        let ascent = match baseline {
            Some(ascent) => ascent as i8,
            None if rows > 8 => rows as i8,
            None => crate::font::ascii::ASCENT as i8,
        };
        let sketch = Sketch {
            code,
            bands: rows.div_ceil(8),
            ascent,
            ..Sketch::EMPTY
        };
        self.add(sketch, columns)
    }

    pub(super) const fn columns_of(&self, sketch: &Sketch) -> &[u32] {
        let from_start = self.columns.split_at(sketch.start).1;
        from_start.split_at(sketch.width as usize).0
    }

    /// Orders the glyphs by code point, and keeps the first of those that share one.
    pub(super) const fn sort(&mut self) {
        const fn key(sketch: &Sketch) -> u64 {
            (sketch.code as u64) << 32 | sketch.start as u64
        }
        // Shell's sort, which is short, and quick on a font that is nearly in order.
        let mut gap = self.count;
        while gap > 1 {
            gap = gap / 3 + 1;
            let mut next = gap;
            while next < self.count {
                let sketch = self.sketches[next];
                let mut at = next;
                while at >= gap
                    && self.sketches[at - gap].code >= sketch.code
                    && key(&self.sketches[at - gap]) > key(&sketch)
                {
                    self.sketches[at] = self.sketches[at - gap];
                    at -= gap;
                }
                self.sketches[at] = sketch;
                next += 1;
            }
        }
        let mut kept = 0;
        let mut next = 0;
        while next < self.count {
            if kept == 0 || self.sketches[kept - 1].code != self.sketches[next].code {
                self.sketches[kept] = self.sketches[next];
                kept += 1;
            }
            next += 1;
        }
        self.count = kept;
    }

    /// The draft, or else a build error.
    pub const fn or_stop(read: Result<Self, Refusal<'_>>) -> Self {
        match read {
            Ok(draft) => draft,
            Err(refusal) => refusal.stop(),
        }
    }
}

/// The rows that any of the columns lights.
pub(super) const fn ink(mut columns: &[u32]) -> u32 {
    let mut rows = 0;
    while let [column, rest @ ..] = columns {
        rows |= *column;
        columns = rest;
    }
    rows
}
