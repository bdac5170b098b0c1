//! What an effect draws with: a surface, the text that goes and the text that comes.

use crate::brightness::Fading;
use crate::canvas::{Clip, Rect};
use crate::text::Picture;
use crate::text::line::Line;
use crate::text::printer::{Listener, Printer};
use crate::text::style::Kind;

/// The two functions that make an effect.
pub struct Animation {
    /// The function that counts the steps of the effect.
    pub steps: fn(&Transition<'_, '_>) -> isize,
    /// The function that draws one step on a blank surface.
    pub draw: fn(&mut Transition<'_, '_>),
}

/// What the user chose for an effect.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Options {
    pub sprite: &'static [Picture<'static>],
    /// How far the effect goes to the right, and how far down: each is −1, 0 or 1.
    pub direction: (i8, i8),
    pub cursor: bool,
    /// The peak of a fade, or a number of blinks.
    pub amount: u8,
}

/// What an effect can draw.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layer {
    /// The text that goes: nothing, unless the sign is leaving or replaces one.
    Old,
    /// The text that comes: nothing when the sign is leaving.
    New,
    /// Every LED on.
    Lit,
}

/// One step on the way from the old text to the new. In its measures, a digit is one pixel.
///
/// The player sets `steps` and `step`, a fade sets `fading`, and drawing sets
/// `has_lit_background`. The other fields do not change.
pub struct Transition<'a, 't> {
    printer: &'a mut Printer<'t>,
    old: Option<&'a Line<'a>>,
    new: Option<&'a Line<'a>>,
    pub options: &'a Options,
    /// The direction of the effect, as in [`Options::direction`]. Without rows, up stands in as left and
    /// down as right.
    pub direction: (isize, isize),
    /// The room for text.
    pub all: Rect,
    /// The columns that the texts cover, in all rows.
    pub covered: Rect,
    /// The step to draw. An [`Animation`] is asked only for the steps from 1 and below `steps`. Any
    /// other step shows the new text alone.
    pub step: isize,
    /// How many steps the effect takes.
    pub steps: isize,
    /// Whether the chips light nothing but this surface. It is known only during a fade.
    pub can_fade: bool,
    /// What this step does to the brightness of the chips.
    pub fading: Fading,
    /// Whether any inverse text has been drawn.
    pub has_lit_background: bool,
}

impl<'a, 't> Transition<'a, 't> {
    pub fn new(
        printer: &'a mut Printer<'t>,
        old: Option<&'a Line<'a>>,
        new: Option<&'a Line<'a>>,
        options: &'a Options,
        can_fade: bool,
    ) -> Self {
        let mut all = Rect::new(0, 0, printer.width(), printer.height());
        if printer.style().kind == Kind::Segments {
            all.bottom = all.bottom.min(1);
        }
        let mut covered = all;
        // The lit background of inverse text comes and goes with it.
        if !printer.style().inverse {
            let mut left = isize::MAX;
            let mut right = isize::MIN;
            for line in [old, new].iter().flatten() {
                left = left.min(line.columns().start);
                right = right.max(line.columns().end);
            }
            covered.left = left.max(0);
            covered.right = right.min(all.right);
        }
        let direction = match (options.direction.0.into(), options.direction.1.into()) {
            (right, down) if all.bottom > 1 => (right, down),
            (0, down) => (down, 0),
            (right, _) => (right, 0),
        };
        Self {
            direction,
            printer,
            old,
            new,
            options,
            all,
            covered,
            step: 0,
            steps: 0,
            can_fade,
            fading: Fading::none(),
            has_lit_background: false,
        }
    }

    pub fn is_leaving(&self) -> bool {
        self.new.is_none()
    }

    /// Whether there is both an old text and a new one.
    pub fn is_replacing(&self) -> bool {
        self.old.is_some() && self.new.is_some()
    }

    /// The text that enters or leaves, for an effect that shows only one.
    pub fn subject(&self) -> Layer {
        if self.is_leaving() {
            Layer::Old
        } else {
            Layer::New
        }
    }

    pub fn has_rows(&self) -> bool {
        self.all.bottom > 1
    }

    /// The columns of a step sideways.
    pub fn pitch(&self) -> isize {
        self.printer.style().kind.pitch()
    }

    /// How many steps sideways it takes to cross so many columns.
    pub fn steps_across(&self, columns: isize) -> isize {
        self.printer.style().kind.steps_across(columns)
    }

    /// How far one text stands above the next. Where they would touch, a row parts them.
    pub fn line_feed(&self) -> isize {
        let height = self.all.bottom;
        let style = self.printer.style();
        let fills_height =
            |line: Option<&Line<'_>>| line.is_some_and(|line| line.font_height(style) == height);
        let touching = fills_height(self.old) || fills_height(self.new);
        height + isize::from(touching)
    }

    /// How many steps past its place a layer is: the old text has left it, and the new is short of it.
    pub fn travelled(&self, layer: Layer) -> isize {
        self.step - if layer == Layer::New { self.steps } else { 0 }
    }

    /// The columns from `left` up to `right`.
    pub fn columns(&self, left: isize, right: isize) -> Rect {
        Rect {
            left,
            right,
            ..self.all
        }
    }

    /// Turns every LED off, also behind inverse text.
    pub fn blank(&mut self) {
        self.printer.fill(false);
    }

    /// Draws what the surface would show of a layer, moved right and down, where `clip` lets it through.
    pub fn draw(&mut self, layer: Layer, offset: (isize, isize), clip: Option<&dyn Clip>) {
        let line = self.line(layer);
        if line.is_none() && layer != Layer::Lit {
            return;
        }
        let is_inverse_text = line.is_some() && self.printer.style().inverse;
        self.has_lit_background |= is_inverse_text;
        self.printer.through_window(offset, clip, |printer| {
            if layer == Layer::Lit || is_inverse_text {
                printer.fill(true);
            }
            if let Some(line) = line {
                line.draw(printer);
            }
        });
    }

    /// Draws the part of a layer that lies in `area`.
    pub fn draw_part(&mut self, layer: Layer, area: Rect) {
        if !area.is_empty() {
            self.draw(layer, (0, 0), Some(&area));
        }
    }

    /// Tells `listener` of the glyphs of a layer.
    pub fn list_glyphs(&self, layer: Layer, listener: &mut dyn Listener) {
        if let Some(line) = self.line(layer) {
            line.list_glyphs(self.printer, listener);
        }
    }

    fn line(&self, layer: Layer) -> Option<&'a Line<'a>> {
        match layer {
            Layer::Old => self.old,
            Layer::New => self.new,
            Layer::Lit => None,
        }
    }
}
