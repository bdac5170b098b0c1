//! Text that scrolls, on any surface.
//!
//! You call [`Marquee::step`] at the pace you want, from a main loop, a timer or a task. A step
//! moves one pixel column on a matrix, one digit on a seven-segment display and one character on
//! HCMS. It never waits, and its cost does not depend on the length of the text.
//!
//! ```
//! use ledchain::marquee::{Marquee, Pass, Scroll};
//! use ledchain::prelude::*;
//! # use ledchain::{max7219::Max7219, pixels::{Layout, Wiring}};
//! # let spi = ledchain::sim::MaxModel::max7219(4);
//! # let mut panel = Max7219::<_, 4>::new(spi).matrix(Layout::row(Wiring::FC16));
//!
//! let mut marquee = Marquee::new("Mind the gap", Scroll::Bounce).pause(10);
//! loop {
//!     let pass = marquee.step(&mut panel);
//!     panel.flush()?;
//!     if pass == Pass::Over {
//!         break;
//!     }
//!     // Wait 40 ms.
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use crate::canvas::{Canvas, Face};
use crate::surface::Surface;
use crate::text::pen::{Cursor, Pen};

/// How text moves that is wider than its surface. Text that fits stands still, as aligned.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Scroll {
    /// Enters at the right and leaves at the left. The surface then stays blank, unless the text
    /// fits and so never moved.
    Once,
    /// Starts at the left edge, and follows its own end without a stop.
    Loop {
        /// How many blank steps lie between the end and the start.
        gap: u16,
    },
    /// Starts at the left edge, moves until its end shows, and moves back.
    Bounce,
}

/// What a step says about the pass that it belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Pass {
    /// It has more frames.
    Running,
    /// This was its last frame, which needs a flush like any other. A good moment for a new text.
    Over,
}

/// A text and how far it has scrolled. `T` is a `&str`, or any string that you own.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Marquee<T> {
    text: T,
    scroll: Scroll,
    pause: u16,
    paused: u16,
    /// Whether the end has shown, so that a bounce is on its way back.
    returning: bool,
    /// Whether the text has moved in this pass. Until then, each step places it anew.
    moving: bool,
    anchor: Anchor,
}

/// A character at or before the left edge, and where it stands. Drawing starts there.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
struct Anchor {
    byte: usize,
    cursor: Cursor,
}

impl<T: AsRef<str>> Marquee<T> {
    /// A marquee before its first step.
    pub const fn new(text: T, scroll: Scroll) -> Self {
        Self {
            text,
            scroll,
            pause: 0,
            paused: 0,
            returning: false,
            moving: false,
            anchor: Anchor::at(0),
        }
    }

    /// Holds for so many more steps when the text's start is at the left edge, and when its end is
    /// at the right edge. A pass of still text is one such hold.
    #[must_use]
    pub const fn pause(mut self, steps: u16) -> Self {
        self.pause = steps;
        self
    }

    /// Replaces the text, and starts a new pass.
    pub fn set_text(&mut self, text: T) {
        self.text = text;
        self.restart();
    }

    /// Starts a new pass.
    pub fn restart(&mut self) {
        (self.anchor, self.paused) = (Anchor::at(0), 0);
        (self.moving, self.returning) = (false, false);
    }

    /// Replaces what `surface` shows with the next frame. Flush to send it.
    pub fn step<S: Surface>(&mut self, surface: &mut S) -> Pass {
        let (text, style) = (self.text.as_ref(), surface.style());
        let (width, pitch) = (surface.extent().0 as isize, S::Face::PITCH as isize);
        let mut anchor = self.anchor;
        let mut still = false;
        if !self.moving {
            let spare = width - anchor.set(text, &mut Pen::<S>::measuring(style.face), width);
            still = spare >= 0;
            if still {
                anchor.cursor.x = style.indent(spare as usize) as isize;
            } else if self.scroll == Scroll::Once {
                anchor.cursor.x = S::Face::snap((width as usize).saturating_sub(1)) as isize;
            }
        }

        let at_start = anchor.byte == 0 && anchor.cursor.x == 0;
        let mut pen = Pen::drawing(surface, anchor.cursor);
        let end = anchor.set(text, &mut pen, width);
        let mut next_start = isize::MAX;
        if let (Scroll::Loop { gap }, false) = (self.scroll, still) {
            // The limit lets a 16-bit cursor get to the end of the gap.
            let gap = S::Face::PITCH
                .saturating_mul(gap.into())
                .min(usize::MAX / 4);
            next_start = end.saturating_add_unsigned(gap);
            Anchor::at(next_start).set(text, &mut pen, width);
        }

        let at_end = end <= width && end + pitch > width;
        if (still || at_start || at_end) && self.paused < self.pause {
            self.paused += 1;
            return Pass::Running;
        }
        self.paused = 0;
        if still || self.scroll == Scroll::Once && end <= 0 {
            return Pass::Over;
        }

        self.returning |= end <= width;
        let over = if self.scroll == Scroll::Bounce && self.returning {
            anchor.move_right::<S>(text, style.face)
        } else {
            anchor.cursor.x = anchor.cursor.x.saturating_sub(pitch);
            next_start <= pitch
        };
        if over {
            self.restart();
            return Pass::Over;
        }
        (self.anchor, self.moving) = (anchor, true);
        Pass::Running
    }
}

impl Anchor {
    const fn at(x: isize) -> Self {
        Self {
            byte: 0,
            cursor: Cursor::at(x),
        }
    }

    /// Sets the text from here until it ends or has passed `width`, and returns how far it came.
    /// The anchor moves up to the left edge on the way.
    fn set<C: Canvas>(&mut self, text: &str, pen: &mut Pen<'_, C>, width: isize) -> isize {
        let scrolled = self.cursor.x < 0;
        let mut rest = text.get(self.byte..).unwrap_or_default().chars();
        pen.cursor = self.cursor;
        while pen.end() <= width {
            if scrolled && pen.cursor.x <= 0 {
                (self.byte, self.cursor) = (text.len() - rest.as_str().len(), pen.cursor);
            }
            match rest.next() {
                Some(character) => pen.put(character),
                None => break,
            }
        }
        pen.end()
    }

    /// Moves the text one step right, and says whether its start has reached the left edge.
    ///
    /// A point joins the digit before it, so widths are only known going forward. The anchor goes
    /// back until it is out of sight, where a point parted from its digit does no harm.
    fn move_right<C: Canvas>(&mut self, text: &str, face: C::Face) -> bool {
        let (old_byte, x) = (self.byte, self.cursor.x + C::Face::PITCH as isize);
        self.cursor.x = x;
        while self.cursor.x >= 0 && self.byte > 0 {
            self.byte = self.byte.saturating_sub(old_byte - self.byte + 1);
            if let Some(passed) = text.get(self.byte..old_byte) {
                let mut pen = Pen::<C>::measuring(face);
                Self::at(0).set(passed, &mut pen, isize::MAX);
                self.cursor = Cursor::at(x - pen.cursor.x);
            }
        }
        self.cursor.x >= 0
    }
}
