//! The place in a line.

/// How far a line has come.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Cursor {
    /// The column where the next glyph goes. It is negative left of the surface.
    pub x: isize,
    /// The right edge of the text so far, without the gap that follows it.
    pub end: isize,
    pub after: After,
}

/// What a cursor follows, where that matters to the next glyph.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum After {
    /// The start of the line, which no ink may reach back over.
    Start,
    /// A seven-segment digit whose point is free.
    FreePoint,
    /// The start or the end of an [`InFont`](super::InFont).
    FontChange,
    /// Anything else. On HCMS, `slack` is how many columns further left the font meant the cursor to be.
    Glyph { slack: i8 },
}

impl After {
    pub const GLYPH: Self = Self::Glyph { slack: 0 };
}

impl Cursor {
    pub const fn at(x: isize) -> Self {
        Self {
            x,
            end: x,
            after: After::Start,
        }
    }

    /// Moves the cursor to the right. It wraps, as the text of a marquee may be longer than an `isize`.
    pub const fn move_by(&mut self, right: isize) {
        self.x = self.x.wrapping_add(right);
        self.end = self.end.wrapping_add(right);
    }
}
