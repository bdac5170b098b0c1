//! Sets glyphs in a line. Measuring and drawing share this code, so they cannot disagree.

use super::brush::Brush;
use super::face::{Face, Page, Shape, Stamp};
use super::lookalike;
use crate::canvas::FAR;
use crate::font::NOTHING;

/// How far a line has come.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Cursor {
    /// Where the next glyph goes. Negative left of the canvas.
    pub x: isize,
    /// The right edge of the text so far.
    pub end: isize,
    pub after: After,
}

/// What a cursor follows, where that matters to the next glyph.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum After {
    /// The start of the line, which no ink may reach back over.
    Nothing,
    /// A digit whose point is free.
    FreePoint,
    Glyph,
}

impl Cursor {
    pub const fn at(x: isize) -> Self {
        Self {
            x,
            end: x,
            after: After::Nothing,
        }
    }

    pub const fn moved(self, right: isize) -> Self {
        Self {
            x: self.x.wrapping_add(right),
            end: self.end.wrapping_add(right),
            after: self.after,
        }
    }
}

/// Where a line stands from top to bottom.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Ruling {
    /// Pictures hang from this row.
    pub top: isize,
    /// Glyphs stand on this one.
    pub baseline: isize,
}

/// How far the ink of a text has reached.
#[derive(Clone, Copy, Debug, Default)]
pub struct Reach {
    /// The top of the highest glyph, if that is above row 0.
    pub top: isize,
    /// The first row below all ink.
    pub bottom: isize,
    /// The same for the numbers alone; [`FAR`] after what is not a number.
    pub number_bottom: isize,
    /// Where the last number ends.
    pub number_end: isize,
    /// The rows of the highest picture.
    pub picture: isize,
}

#[derive(Debug)]
enum Target<'a, P> {
    Measure(&'a P),
    Draw(&'a mut P),
}

#[derive(Debug)]
pub struct Pen<'a, P> {
    target: Target<'a, P>,
    brush: Brush,
    pub(crate) ruling: Ruling,
    pub(crate) cursor: Cursor,
    pub(crate) reach: Reach,
    /// How far the next glyph may reach back.
    pub(crate) slack: isize,
}

impl<'a, P: Page> Pen<'a, P> {
    /// A pen at the origin that leaves no ink.
    pub(crate) fn measuring(page: &'a P) -> Self {
        let baseline = page.face().rows().0;
        Self::new(Target::Measure(page), 0, Ruling { top: 0, baseline })
    }

    /// A pen that draws over what is there. [`lift`](Self::lift) it at the end.
    pub(crate) fn drawing(page: &'a mut P, x: isize, ruling: Ruling) -> Self {
        Self::new(Target::Draw(page), x, ruling)
    }

    #[inline(always)]
    fn new(target: Target<'a, P>, x: isize, ruling: Ruling) -> Self {
        Self {
            target,
            brush: Brush::NEW,
            ruling,
            cursor: Cursor::at(x),
            reach: Reach::default(),
            slack: 0,
        }
    }

    pub(crate) fn page(&self) -> &P {
        match &self.target {
            Target::Measure(page) => page,
            Target::Draw(page) => page,
        }
    }

    pub(crate) fn face(&self) -> &P::Face {
        self.page().face()
    }

    /// Puts the last ink on the page.
    pub(crate) fn lift(&mut self) {
        if let (Target::Draw(page), true) = (&mut self.target, P::Face::IN_BLOCKS) {
            self.brush.lift(*page, !page.face().is_inverse());
        }
    }

    /// Sets any character, and says whether it takes a place.
    pub(crate) fn put(&mut self, character: char) -> bool {
        if self.put_glyph(character) {
            return true;
        }
        let spelling = self.face().spell(character);
        let mut visible = false;
        for &part in &spelling.unwrap_or_else(|| lookalike::spell(character)) {
            visible |= part != NOTHING && self.put_glyph(part);
        }
        visible
    }

    /// Sets a character if it has a glyph of its own, and says whether it has.
    #[inline(never)]
    pub(crate) fn put_glyph(&mut self, character: char) -> bool {
        let shape = self.face().shape(character);
        shape.map(|shape| self.put_shape(shape)).is_some()
    }

    #[inline(always)]
    pub(crate) fn put_shape(&mut self, shape: Shape<'_>) {
        let (mut x, mut after) = (self.cursor.x, After::Glyph);
        if let (Some(point), &[segments]) = (P::Face::POINT, shape.dots) {
            x -= isize::from(segments == point && self.cursor.after == After::FreePoint);
            if segments & point == 0 {
                after = After::FreePoint;
            }
        } else if self.cursor.after == After::Nothing {
            x -= shape.left.min(0);
        }
        self.pass(x, (shape.extent, shape.advance), shape.dots);
        self.cursor.after = after;

        if P::Face::HAS_ROWS {
            self.slack = shape.slack;
            let (mut dots, mut y) = (shape.dots, self.ruling.baseline - shape.ascent);
            while let Some((band @ [_, ..], rest)) = dots.split_at_checked(shape.width) {
                y = self.put_band(x + shape.left, y, band);
                dots = rest;
            }
        } else if let (Target::Draw(page), &[segments]) = (&mut self.target, shape.dots) {
            page.write_column(x, 0, 0xFF, segments);
        }
    }

    /// Moves the cursor past something at `x`.
    #[inline(always)]
    pub(crate) fn pass(&mut self, x: isize, (extent, advance): (isize, isize), look: &[u8]) {
        self.cursor.x = (x + advance).min(FAR);
        self.cursor.end = self.cursor.end.max(x + extent);
        if let Target::Draw(page) = &mut self.target {
            page.note_glyph(x, x + extent, look);
        }
    }

    /// Draws up to eight rows of the font at its scale, and returns where the next eight go.
    #[inline(always)]
    pub(crate) fn put_band(&mut self, x: isize, y: isize, columns: &[u8]) -> isize {
        let (scale, enlarge) = self.face().scale();
        match enlarge {
            Some(enlarge) => enlarge(self, (x, y), columns, scale),
            None => self.stamp(x, y, columns),
        }
        y + 8 * isize::from(scale.1)
    }

    /// Sets what `spell` hands over as a number, which must not be cut. `spell` says whether it is
    /// one at all.
    #[inline(always)]
    pub(crate) fn put_number(&mut self, spell: impl FnOnce(&mut Self) -> bool) {
        let others = core::mem::replace(&mut self.reach.bottom, self.reach.number_bottom);
        let valid = spell(self);
        self.reach.number_bottom = if valid { self.reach.bottom } else { FAR };
        self.reach.bottom = self.reach.bottom.max(others);
        self.reach.number_end = self.cursor.end;
    }
}

impl<P: Page> Stamp for Pen<'_, P> {
    fn stamp(&mut self, mut x: isize, y: isize, columns: &[u8]) {
        let (mut ink, on) = (0, !self.face().is_inverse());
        for &column in columns {
            ink |= column;
            if let Target::Draw(page) = &mut self.target {
                match P::Face::IN_BLOCKS {
                    true => self.brush.add(*page, (x, y), column, on),
                    false => page.write_column(x, y, if on { 0xFF } else { 0 }, column),
                }
            }
            x = x.wrapping_add(1);
        }
        if ink != 0 {
            let mut bottom = y + 8;
            while ink < 0x80 {
                (ink, bottom) = (ink << 1, bottom - 1);
            }
            self.reach.top = self.reach.top.min(y);
            self.reach.bottom = self.reach.bottom.max(bottom);
        }
    }
}
