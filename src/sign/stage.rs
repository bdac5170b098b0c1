//! What an effect plays on: a surface, with the text that goes and the text that comes.

use super::stencil::{Open, Stencil};
use crate::brightness::Brightness;
use crate::canvas::{Block, Canvas, Rect};
use crate::text::Text;
use crate::text::face::{Face, Page};
use crate::text::line::Line;
use crate::text::nib::Cursor;
use crate::text::pen::Pen;

/// What an effect can draw.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// The text that goes: nothing, unless the sign is leaving or replaces one.
    Old,
    /// The text that comes: nothing when the sign is leaving.
    New,
    /// Every LED on.
    Light,
}

/// The measures of a stage. A digit counts as one pixel.
#[derive(Clone, Copy, Debug)]
pub struct Scene {
    pub all: Rect,
    /// The height of the canvas, where a digit is eight.
    pub rows: isize,
    /// The step in which text moves sideways.
    pub pitch: isize,
    /// The columns that the texts cover, in all rows.
    pub covered: Rect,
    /// Whether the surface is just as high as the font.
    pub tight: bool,
    pub leaving: bool,
    /// Whether there is both an old text and a new one.
    pub replacing: bool,
}

impl Scene {
    /// The text that enters or leaves, for an effect that shows only one.
    pub fn subject(&self) -> Role {
        if self.leaving { Role::Old } else { Role::New }
    }

    pub fn has_rows(&self) -> bool {
        self.all.bottom > 1
    }

    /// How far one text stands above the next. Where they would touch, a row parts them.
    pub fn line_feed(&self) -> isize {
        self.all.bottom + isize::from(self.tight)
    }
}

/// The effects are plain functions, so this hides the types of the surface and the text.
pub trait Stage {
    /// Draws what the surface would show of `role`, moved right and down, where `stencil` lets it
    /// through.
    fn draw(&mut self, role: Role, offset: (isize, isize), stencil: &mut dyn Stencil);

    /// As [`Canvas::dim_chip`].
    fn dim_chip(&mut self, x: isize, y: isize, brightness: Option<Brightness>) -> Option<Rect>;
}

/// A text, measured and placed.
struct Actor<'a, T> {
    text: &'a T,
    line: Line,
    x: isize,
}

/// The stage of a sign. One of its texts is the sign's own.
pub(super) struct Set<'a, T, P> {
    page: &'a mut P,
    own: Actor<'a, T>,
    previous: Option<Actor<'a, T>>,
    leaving: bool,
}

impl<'a, T: Text, P: Page> Set<'a, T, P> {
    /// With `text` at its start, and `previous` at its end.
    pub fn new(page: &'a mut P, text: &'a T, previous: Option<&'a T>) -> Self {
        let mut previous = previous.map(|text| Actor::new(page, text));
        if let Some(previous) = &mut previous {
            previous.scroll(page, isize::MAX);
        }
        Self {
            own: Actor::new(page, text),
            previous,
            page,
            leaving: false,
        }
    }

    /// How many steps it takes to scroll the end of the sign's text into view.
    pub fn overhang(&self) -> isize {
        self.own.overhang(self.page)
    }

    /// The sign's text is alone from here on, and scrolled so many steps at most.
    pub fn settle(&mut self, steps: isize, leaving: bool) {
        self.own.scroll(self.page, steps);
        (self.previous, self.leaving) = (None, leaving);
    }

    /// Puts the overflow mark in place of a text that has a number half out of view: -12 must not
    /// stay on show as 12.
    pub fn refuse_cut_number(&mut self) {
        let (own, width) = (&mut self.own, self.page.extent().0 as isize);
        if T::HAS_NUMBER && own.x < 0 {
            let mut pen = Pen::<P>::measuring(self.page);
            pen.cursor = Cursor::at(own.x);
            if own.text.has_number_across_0(&mut pen) {
                (own.x, own.line.width, own.line.legible) = (0, width, false);
            }
        }
    }

    pub fn erase(&mut self) {
        self.page.wipe(false);
    }

    pub fn scene(&self) -> Scene {
        let mut all = Rect::of(self.page.extent());
        if !P::Face::HAS_ROWS {
            all.bottom = all.bottom.min(1);
        }
        let mut covered = all;
        // The lit ground of inverse text comes and goes with it.
        if !self.page.face().is_inverse() {
            let other = self.previous.as_ref().unwrap_or(&self.own);
            covered.left = self.own.x.min(other.x).max(0);
            covered.right = self.own.end().max(other.end()).min(all.right);
        }
        Scene {
            all,
            rows: self.page.extent().1 as isize,
            pitch: P::Face::PITCH as isize,
            covered,
            tight: P::Face::HAS_ROWS && self.page.face().height() == all.bottom,
            leaving: self.leaving,
            replacing: self.previous.is_some(),
        }
    }
}

impl<'a, T: Text> Actor<'a, T> {
    #[inline(never)]
    fn new(page: &mut impl Page, text: &'a T) -> Self {
        // Measured on the type that it is drawn on, so that one copy of the pen is linked.
        let page = &Window {
            page,
            offset: (0, 0),
            stencil: &mut Open,
        };
        let line = Line::of(page, text);
        let x = page.face().indent(page.extent().0 as isize - line.width);
        Self { text, line, x }
    }

    fn end(&self) -> isize {
        self.x + self.line.width
    }

    fn overhang<P: Page>(&self, page: &P) -> isize {
        let beyond = (self.line.width - page.extent().0 as isize).max(0) as usize;
        P::Face::steps(beyond + P::Face::PITCH - 1) as isize
    }

    fn scroll<P: Page>(&mut self, page: &P, steps: isize) {
        if let overhang @ 1.. = self.overhang(page) {
            self.x = -steps.min(overhang) * P::Face::PITCH as isize;
        }
    }
}

impl<T: Text, P: Page> Stage for Set<'_, T, P> {
    fn draw(&mut self, role: Role, offset: (isize, isize), stencil: &mut dyn Stencil) {
        let actor = match (role, self.leaving) {
            (Role::Light, _) => None,
            (Role::New, false) | (Role::Old, true) => Some(&self.own),
            (Role::Old, false) if self.previous.is_some() => self.previous.as_ref(),
            (Role::Old | Role::New, _) => return,
        };
        let mut window = Window {
            page: &mut *self.page,
            offset,
            stencil,
        };
        if actor.is_none() || window.face().is_inverse() {
            window.wipe(true);
        }
        if let Some(actor) = actor {
            actor.line.draw(&mut window, actor.text, actor.x);
        }
    }

    fn dim_chip(&mut self, x: isize, y: isize, brightness: Option<Brightness>) -> Option<Rect> {
        self.page.dim_chip(x, y, brightness)
    }
}

/// A page, moved and seen through a stencil. It is only written to.
struct Window<'a, P> {
    page: &'a mut P,
    offset: (isize, isize),
    stencil: &'a mut dyn Stencil,
}

impl<P: Page> Canvas for Window<'_, P> {
    fn extent(&self) -> (usize, usize) {
        self.page.extent()
    }

    fn read_block(&self, x: isize, y: isize) -> Block {
        self.page.read_block(x + self.offset.0, y + self.offset.1)
    }

    fn blend_block(&mut self, x: isize, y: isize, bits: Block, mut mask: Block) {
        if self.offset != (0, 0) {
            mask = mask & Rect::of(self.extent()).mask(x, y);
        }
        let (x, y) = (x + self.offset.0, y + self.offset.1);
        let mut opening = self.stencil.opening(x, y);
        if !P::Face::HAS_ROWS {
            // The top row decides for a whole digit.
            opening = Block((opening & Block::striped(1)).0 * 0xFF);
        }
        self.page.write_block(x, y, bits, mask & opening);
    }

    fn grid_phase(&self) -> isize {
        self.page.grid_phase()
    }

    fn dim_chip(&mut self, _: isize, _: isize, _: Option<Brightness>) -> Option<Rect> {
        None
    }
}

impl<P: Page> Page for Window<'_, P> {
    type Face = P::Face;

    fn face(&self) -> &P::Face {
        self.page.face()
    }

    fn face_mut(&mut self) -> &mut P::Face {
        self.page.face_mut()
    }

    fn note_glyph(&mut self, left: isize, right: isize, look: &[u8]) {
        self.stencil.note_glyph(left, right, look);
    }
}
