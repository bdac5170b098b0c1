//! Text that scrolls, on any surface.
//!
//! You call [`Marquee::step`] from a main loop, a timer or a task; a [`Pace`] tells
//! you when. A step moves the text by one pixel column on a matrix, one digit on a seven-segment
//! display and one character on HCMS. It never waits. For a string, it reads only the bytes that are
//! in view; the first step of a new text [may read more](crate::manual::motion#the-marquee).
//!
//! For text that is still arriving, use a [`Ticker`]. For effects, use a [`Sign`](crate::sign::Sign).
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

mod axis;
mod bookmark;
mod content;
mod decoder;
mod position;
mod reader;
mod scroll;
mod scroller;
mod ticker;

pub use decoder::Decoder;
pub use scroll::{Pass, Scroll};
pub use ticker::Ticker;

pub use crate::pace::Pace;

use crate::surface::Surface;
use crate::text::{Text, face};
use content::Content;
use scroller::Scroller;

/// A text and how far it has scrolled.
///
/// `T` is a `&str`, a string that you own, or anything else that [`print`](Surface::print) takes. If
/// the text is not a string, each step draws the whole text. On AVR, such a text may be up to 16,383
/// columns wide. If it holds a number that cannot be shown, such as a NaN, dashes fill the surface and
/// do not move.
///
/// After you change the font, the scale or the spacing of the surface, call [`restart`](Self::restart).
///
/// ```
/// use ledchain::marquee::{Marquee, Scroll};
/// use ledchain::{Number, prelude::*};
/// # use ledchain::{digits::DigitLayout, max7219::Max7219};
/// # let mut display = Max7219::<_, 1>::new(()).digits(DigitLayout::RIGHT_TO_LEFT);
///
/// let reading = |tenths: i32| ("Outside ", Number::fixed(tenths, 1), "°C");
/// let mut marquee = Marquee::new(reading(215), Scroll::Loop { gap: 3 });
/// marquee.step(&mut display);
/// marquee.update_text(reading(216)); // it goes on from where it is
/// marquee.step(&mut display);
/// ```
#[derive(Clone, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Marquee<T> {
    text: T,
    scroller: Scroller,
}

impl<T> Marquee<T> {
    /// A marquee before its first step.
    pub const fn new(text: T, scroll: Scroll) -> Self {
        let scroller = Scroller::new(scroll);
        Self { text, scroller }
    }

    /// Waits for this many extra steps when the start of the text is at the left edge, and when its
    /// end is at the right edge. For a text that does not move, one such pause is one pass.
    #[must_use]
    pub const fn pause(mut self, steps: u16) -> Self {
        self.scroller.position.set_pause(steps);
        self
    }

    /// Scrolls the text even if it fits. A loop then repeats it across the surface, and a bounce
    /// or a rewind moves it from one edge to the other.
    #[must_use]
    pub const fn always(mut self) -> Self {
        self.scroller.position.set_always();
        self
    }

    /// Mirrors the movement, for text that reads from the right: its right end comes first. The
    /// characters keep their order.
    #[must_use]
    pub const fn rightward(mut self) -> Self {
        self.scroller.reader.set_rightward();
        self
    }

    /// The text.
    pub const fn text(&self) -> &T {
        &self.text
    }

    /// Replaces the text, and starts a new pass.
    pub fn set_text(&mut self, text: T) {
        self.update_text(text);
        self.restart();
    }

    /// Replaces the text, and keeps the position in columns. Use it for a clock or a measured value
    /// that changes while it scrolls. The next step reads the new text up to that position.
    ///
    /// If the new text ends before that position, a bounce or a rewind continues from its end.
    pub fn update_text(&mut self, text: T) {
        self.text = text;
        self.scroller.reader.forget_text();
    }

    /// Starts a new pass.
    pub fn restart(&mut self) {
        self.scroller.position.restart();
    }
}

impl<T: AsRef<str>> Marquee<T> {
    /// Replaces what `surface` shows with the next frame. Flush to send it.
    ///
    /// For text that is not a string, the same method comes from [`Step`], in the prelude.
    pub fn step<S: Surface>(&mut self, surface: &mut S) -> Pass {
        step(&mut self.scroller, &self.text.as_ref().as_bytes(), surface)
    }
}

/// [`Marquee::step`] for numbers, bytes, pictures and tuples. Only this crate can implement it.
///
/// ```
/// use ledchain::marquee::{Marquee, Pass, Scroll};
/// use ledchain::prelude::*; // includes `Step`
/// # use ledchain::{max7219::Max7219, pixels::{Layout, Wiring}};
/// # let mut panel = Max7219::<_, 4>::new(()).matrix(Layout::row(Wiring::FC16));
///
/// let mut marquee = Marquee::new(("Next train in ", 4, " min"), Scroll::Once);
/// assert_eq!(marquee.step(&mut panel), Pass::Running);
/// ```
// One `step` for both would need blanket impls for `AsRef<str>` and for `Text`, and those overlap.
pub trait Step: crate::driver::Sealed {
    /// Replaces what `surface` shows with the next frame. Flush to send it.
    fn step<S: Surface>(&mut self, surface: &mut S) -> Pass;
}

impl<T> crate::driver::Sealed for Marquee<T> {}

impl<T: Text> Step for Marquee<T> {
    fn step<S: Surface>(&mut self, surface: &mut S) -> Pass {
        match self.text.__ledchain_string() {
            Some(string) => step(&mut self.scroller, &string, surface),
            None => step(&mut self.scroller, &(&self.text as &dyn Text), surface),
        }
    }
}

/// The part of a step that depends on the type of the surface, but not on that of the text.
fn step(scroller: &mut Scroller, content: &dyn Content, surface: &mut impl Surface) -> Pass {
    let printer = &mut face::printer(surface);
    let pass = scroller.step(content, printer);
    let inverse = printer.style().inverse;
    face::fill_beyond_room(surface, inverse);
    pass
}
