//! Sets glyphs in a line. Measuring and drawing share this code, so they cannot disagree.

use super::lookalike;
use crate::canvas::{Blend, Canvas, Face};
use crate::font::NOTHING;

/// Where the next glyph goes.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Cursor {
    /// Negative left of the canvas.
    pub x: isize,
    /// How far back a point goes: 1 if the glyph before has room for it, else 0.
    point_offset: isize,
}

impl Cursor {
    pub const fn at(x: isize) -> Self {
        Self { x, point_offset: 0 }
    }
}

#[derive(Debug)]
pub struct Pen<'a, C: Canvas> {
    /// A blank canvas, or none to measure.
    canvas: Option<&'a mut C>,
    face: C::Face,
    pub(crate) cursor: Cursor,
    /// The rows that any glyph has used.
    pub(crate) ink: u8,
    /// Where the last number ends.
    pub(crate) number_end: isize,
}

impl<'a, C: Canvas> Pen<'a, C> {
    pub(crate) fn measuring(face: C::Face) -> Self {
        Self {
            canvas: None,
            face,
            cursor: Cursor::at(0),
            ink: 0,
            number_end: 0,
        }
    }

    /// Erases `canvas`, to draw on it.
    pub(crate) fn drawing(canvas: &'a mut C, cursor: Cursor) -> Self {
        canvas.wipe(false);
        let mut pen = Self::measuring(canvas.style().face);
        (pen.canvas, pen.cursor) = (Some(canvas), cursor);
        pen
    }

    /// Notes where a number ends. One that is not `valid` is too wide for any canvas.
    pub(crate) fn end_number(&mut self, valid: bool) {
        if !valid {
            self.cursor.x = isize::MAX;
        }
        self.number_end = self.end();
    }

    /// Replaces all that was drawn with the mark for a number that does not fit.
    pub(crate) fn strike_out(&mut self, width: isize) {
        if let Some(canvas) = &mut self.canvas {
            canvas.wipe(false);
        }
        self.cursor.x = 0;
        while self.cursor.x < width {
            self.put_glyph('-');
        }
    }

    /// The right edge of the last glyph.
    pub(crate) fn end(&self) -> isize {
        self.cursor.x.saturating_sub(C::Face::GAP as isize)
    }

    /// Sets any character.
    pub(crate) fn put(&mut self, character: char) {
        if !self.put_glyph(character) {
            let spelling = self.face.spell(character);
            for &part in &spelling.unwrap_or_else(|| lookalike::spell(character)) {
                if part != NOTHING {
                    self.put_glyph(part);
                }
            }
        }
    }

    /// Sets a character if it has a glyph of its own, and says whether it has.
    pub(crate) fn put_glyph(&mut self, character: char) -> bool {
        let Some(columns) = self.face.glyph(character) else {
            return false;
        };
        let mut x = self.cursor.x;
        if let (Some(point), &[column]) = (C::Face::POINT, columns) {
            if column == point {
                x -= self.cursor.point_offset;
            }
            self.cursor.point_offset = (column & point == 0).into();
        }
        self.cursor.x = x.saturating_add(C::Face::advance(columns.len()) as isize);

        if let Some(canvas) = &mut self.canvas {
            // A negative x turns into one far to the right, which the canvas ignores as well.
            let mut x = x as usize;
            for &column in columns {
                canvas.blend(x, 0, Blend::flip(column));
                self.ink |= column;
                x = x.wrapping_add(1);
            }
        }
        true
    }
}
