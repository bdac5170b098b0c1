//! Sets glyphs in a line. Measuring and drawing share this code, so they cannot disagree.

use super::lookalike;
use crate::canvas::{Blend, Canvas, Face, NOTHING};

/// Where the next glyph goes.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Cursor {
    /// Negative left of the canvas.
    pub x: isize,
    /// Whether the glyph before it has room for a point.
    takes_point: bool,
}

impl Cursor {
    pub const fn at(x: isize) -> Self {
        Self {
            x,
            takes_point: false,
        }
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
    /// Where the last number ends; `isize::MAX` after one that cannot be shown.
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
            x -= isize::from(column == point && self.cursor.takes_point);
            self.cursor.takes_point = column & point == 0;
        }
        let width = C::Face::snap(columns.len() + C::Face::PITCH - 1);
        self.cursor.x = x.saturating_add((width + C::Face::GAP) as isize);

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
