//! Packs a draft into the arrays that stay in flash.

use super::draft::{Draft, Sketch, ink};
use super::pairs;
use crate::font::set::{Glyphs, Pair, Run, Widths, page};
use crate::support::rom::Rom;

/// How long the arrays of a [`Packed`] must be.
#[derive(Clone, Copy, Debug)]
pub struct Sizes {
    /// The number of runs.
    pub runs: usize,
    /// The number of bytes of dots.
    pub dots: usize,
    /// The number of pairs.
    pub pairs: usize,
}

impl Sizes {
    const ZERO: Self = Self {
        runs: 0,
        dots: 0,
        pairs: 0,
    };
}

/// What a [`Glyphs`] points to.
#[derive(Debug)]
pub struct Packed<const RUNS: usize, const DOTS: usize, const PAIRS: usize> {
    runs: [Run; RUNS],
    dots: [u8; DOTS],
    pairs: [Pair; PAIRS],
    pages: u32,
    ascent: u8,
    descent: u8,
    widths: Widths,
}

impl<const GLYPHS: usize, const COLUMNS: usize> Draft<GLYPHS, COLUMNS> {
    /// The lengths that [`Packed::new`] needs for this draft.
    pub const fn sizes(&self) -> Sizes {
        let mut sizes = Sizes::ZERO;
        let mut index = 0;
        while index < self.count {
            let first = &self.sketches[index];
            let length = self.run_length(index);
            sizes.runs += 1;
            sizes.dots += length * first.width as usize * first.bands as usize;
            sizes.pairs += pairs::making(first.code, length).len();
            index += length;
        }
        sizes
    }

    /// The columns of glyphs that have one band and one width, in the order of their codes.
    pub(in crate::font) const fn to_table<const SIZE: usize>(&self) -> [u8; SIZE] {
        let width = SIZE / self.count;
        let mut table = [0; SIZE];
        let mut at = 0;
        while at < SIZE {
            let columns = self.columns_of(&self.sketches[at / width]);
            assert!(columns.len() == width);
            table[at] = columns[at % width] as u8;
            at += 1;
        }
        table
    }

    /// How many glyphs from `index` on make one run.
    const fn run_length(&self, index: usize) -> usize {
        let first = &self.sketches[index];
        let mut length = 1;
        while length < 255 && index + length < self.count {
            let next = &self.sketches[index + length];
            if next.code != first.code + length as u32
                || next.width != first.width
                || next.bands != first.bands
                || next.left != first.left
                || next.ascent != first.ascent
                || next.advance != first.advance
            {
                break;
            }
            length += 1;
        }
        length
    }
}

impl<const RUNS: usize, const DOTS: usize, const PAIRS: usize> Packed<RUNS, DOTS, PAIRS> {
    /// Packs a draft whose [`sizes`](Draft::sizes) are at most these.
    pub const fn new<const GLYPHS: usize, const COLUMNS: usize>(
        draft: &Draft<GLYPHS, COLUMNS>,
    ) -> Self {
        let mut packed = Self {
            runs: [Run::UNUSED; RUNS],
            dots: [0; DOTS],
            pairs: [[0; 3]; PAIRS],
            pages: 0,
            ascent: 0,
            descent: 0,
            widths: draft.widths,
        };
        let mut used = Sizes::ZERO;
        let mut index = 0;
        while index < draft.count {
            let first = &draft.sketches[index];
            let length = draft.run_length(index);
            packed.runs[used.runs] = Run::new(
                (first.code, length as u8),
                (used.dots, first.bands),
                first.width,
                first.left,
                first.ascent,
                first.advance,
            );
            used.runs += 1;

            let mut pairs = pairs::making(first.code, length);
            while let [pair, rest @ ..] = pairs {
                packed.pairs[used.pairs] = *pair;
                used.pairs += 1;
                pairs = rest;
            }

            let end = index + length;
            while index < end {
                let sketch = &draft.sketches[index];
                used.dots = packed.draw(sketch, draft.columns_of(sketch), used.dots);
                index += 1;
            }
        }
        packed
    }

    /// Writes the dots of a glyph from `at` on, and returns where they end.
    const fn draw(&mut self, sketch: &Sketch, columns: &[u32], mut at: usize) -> usize {
        let mut band = 0;
        while band < sketch.bands {
            let mut unwritten = columns;
            while let [column, rest @ ..] = unwritten {
                self.dots[at] = (*column >> (8 * band)) as u8;
                at += 1;
                unwritten = rest;
            }
            band += 1;
        }

        self.pages |= page(sketch.code);
        let lit_rows = (u32::BITS - ink(columns).leading_zeros()) as i16;
        let ascent = sketch.ascent as i16;
        let descent = lit_rows - ascent;
        if ascent > self.ascent as i16 {
            self.ascent = ascent as u8;
        }
        if lit_rows > 0 && descent > self.descent as i16 {
            self.descent = descent as u8;
        }
        at
    }

    /// The set of glyphs that points to these arrays.
    pub const fn glyphs(&'static self) -> Glyphs {
        self.glyphs_in(false)
    }

    /// The set of glyphs that points to these arrays, which may be in program memory.
    pub const fn glyphs_in(&'static self, program_memory: bool) -> Glyphs {
        Glyphs {
            pages: self.pages,
            runs: Rom::with_place(&self.runs, program_memory),
            columns: Rom::with_place(&self.dots, program_memory),
            pairs: Rom::with_place(&self.pairs, program_memory),
            spell: None,
            ascent: self.ascent,
            descent: self.descent,
            widths: self.widths,
        }
    }
}
