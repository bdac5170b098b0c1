//! The effects, by name.

use core::fmt;

use super::effects::{self, Frame, Mechanism};
use super::stage::{Role, Scene, Stage};
use super::stencil::Open;
use crate::brightness::Brightness;
use crate::text::Picture;

/// The way that something moves. Digits have no rows: on them, up stands in as left and down as
/// right, and a diagonal keeps only its left or right.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Direction {
    /// To the left.
    Left,
    /// To the right.
    Right,
    /// Up.
    Up,
    /// Down.
    Down,
    /// Up and to the left.
    UpLeft,
    /// Up and to the right.
    UpRight,
    /// Down and to the left.
    DownLeft,
    /// Down and to the right.
    DownRight,
}

impl Direction {
    /// Right and down, as −1, 0 or 1.
    const fn signs(self) -> (i8, i8) {
        match self {
            Self::Left => (-1, 0),
            Self::Right => (1, 0),
            Self::Up => (0, -1),
            Self::Down => (0, 1),
            Self::UpLeft => (-1, -1),
            Self::UpRight => (1, -1),
            Self::DownLeft => (-1, 1),
            Self::DownRight => (1, 1),
        }
    }
}

/// A way for text to enter or leave. Each serves for both, and only those that a program names are
/// linked into it.
///
/// [The manual](crate::manual::motion#the-effects) shows them in motion.
#[derive(Clone, Copy)]
pub struct Effect {
    mechanism: &'static Mechanism,
    /// Puts back what it changes besides the picture.
    restore: Option<fn(u8, &Scene, &mut dyn Stage)>,
    pub(super) sprite: &'static [Picture<'static>],
    direction: (i8, i8),
    pub(super) cursor: bool,
    /// A brightness, or a number of blinks.
    pub(super) amount: u8,
}

impl Effect {
    /// At once.
    pub const PRINT: Self = Self::by(&effects::show::PRINT);

    /// One character at a time, from the left.
    pub const TYPEWRITER: Self = Self::by(&effects::letters::TYPEWRITER);

    /// The characters that differ from the old text roll up and out, and the new ones in, as on a
    /// flip clock. On digits, they go dark for a step.
    pub const ROLL_UP: Self = Self::by(&effects::letters::ROLL).towards(Direction::Up);

    /// As [`ROLL_UP`](Self::ROLL_UP), downwards.
    pub const ROLL_DOWN: Self = Self::ROLL_UP.towards(Direction::Down);

    /// Alternate columns slide from above and from below. On digits, every second one comes first.
    pub const MESH: Self = Self::by(&effects::slide::MESH);

    /// The columns fly in from the right, and out to the left, one by one, in four steps each.
    pub const SLICE: Self = Self::by(&effects::slide::SLICE);

    /// A wipe from the centre of the text to both sides.
    pub const OPENING: Self = Self::by(&effects::wipe::OPENING);

    /// A wipe from both sides of the text to its centre.
    pub const CLOSING: Self = Self::by(&effects::wipe::CLOSING);

    /// Upright slats of four columns, in 4 steps.
    pub const BLINDS: Self = Self::by(&effects::pattern::BLINDS);

    /// Pixel by pixel in an even pattern, in 16 steps.
    pub const DISSOLVE: Self = Self::by(&effects::pattern::DISSOLVE);

    /// Pixel by pixel in a scattered order, in 32 steps. The order is always the same.
    pub const RANDOM: Self = Self::by(&effects::pattern::RANDOM);

    /// The text slides in from the edge, or out over it. Any old text goes at once.
    #[doc(alias = "scroll")]
    pub const fn slide(direction: Direction) -> Self {
        Self::by(&effects::slide::SLIDE).towards(direction)
    }

    /// The text moves by the whole surface, and pushes the old text out before it.
    pub const fn push(direction: Direction) -> Self {
        Self::by(&effects::slide::PUSH).towards(direction)
    }

    /// An edge passes over the text, which stands still. A diagonal starts in a corner.
    #[doc(alias = "grow")]
    pub const fn wipe(direction: Direction) -> Self {
        Self::by(&effects::wipe::WIPE).towards(direction)
    }

    /// A lit line runs ahead of a [`wipe`](Self::wipe), an [`OPENING`](Self::OPENING) or a
    /// [`CLOSING`](Self::CLOSING). Other effects stay as they are.
    #[must_use]
    pub const fn with_cursor(mut self) -> Self {
        self.cursor = true;
        self
    }

    /// A line travels over the text, which is lit only there.
    pub const fn scan(direction: Direction) -> Self {
        Self::by(&effects::wipe::SCAN).towards(direction)
    }

    /// A line travels over the text, which is dark only there.
    pub const fn dark_scan(direction: Direction) -> Self {
        Self::by(&effects::wipe::DARK_SCAN).towards(direction)
    }

    /// A picture crosses the surface to the left or to the right, and leaves the text behind it, or
    /// eats it. It shows its `frames` in turn, one a step, unscaled and midway up. On digits, a
    /// fully lit one stands in for it.
    pub const fn sprite(frames: &'static [Picture<'static>], direction: Direction) -> Self {
        let mut effect = Self::by(&effects::sprite::SPRITE).towards(direction);
        effect.sprite = frames;
        effect
    }

    /// The chips' brightness rises to `peak`, or falls from it, in 16 steps. Either way, and if it is
    /// cut short, they are left at `peak`, so pass the display's
    /// [`brightness`](crate::Driver::brightness).
    ///
    /// A chip has one brightness for all its LEDs. In a field that shares a chip with what lies
    /// outside, [`DISSOLVE`](Self::DISSOLVE) stands in.
    pub const fn fade(peak: Brightness) -> Self {
        let mut effect = Self::by(&effects::show::FADE);
        effect.amount = peak.level();
        effect.restore = Some(effects::show::undim);
        effect
    }

    /// The text goes off and on so many times, a step for each.
    pub const fn blink(times: u8) -> Self {
        let mut effect = Self::by(&effects::show::BLINK);
        effect.amount = times;
        effect
    }

    const fn by(mechanism: &'static Mechanism) -> Self {
        Self {
            mechanism,
            restore: None,
            sprite: &[],
            direction: (0, 0),
            cursor: false,
            amount: 0,
        }
    }

    const fn towards(mut self, direction: Direction) -> Self {
        self.direction = direction.signs();
        self
    }

    /// Right and down, as −1, 0 or 1, with the stand-in for a scene that has no rows.
    pub(super) fn direction(&self, scene: &Scene) -> (isize, isize) {
        match (self.direction.0.into(), self.direction.1.into()) {
            signs if scene.has_rows() => signs,
            (0, across) | (across, _) => (across, 0),
        }
    }

    /// How many steps it takes; at least one.
    pub(super) fn steps(&self, scene: &Scene, stage: &mut dyn Stage) -> isize {
        (self.mechanism.steps)(self, scene, stage).max(1)
    }

    /// What it must put back when it ends, if anything.
    pub(super) fn undo(&self) -> Option<Undo> {
        let amount = self.amount;
        self.restore.map(|restore| Undo { restore, amount })
    }

    /// Draws a step, from 1, on a blank stage. The last is the same for all: the new text alone.
    pub(super) fn draw(&self, scene: &Scene, stage: &mut dyn Stage, step: isize, steps: isize) {
        if step >= steps {
            self.undo().inspect(|undo| undo.run(scene, stage));
            return stage.draw(Role::New, (0, 0), &mut Open);
        }
        (self.mechanism.draw)(&mut Frame {
            effect: self,
            scene,
            stage,
            step,
            steps,
        });
    }
}

/// Puts the brightness back after a fade.
#[derive(Clone, Copy, Debug)]
pub(super) struct Undo {
    restore: fn(u8, &Scene, &mut dyn Stage),
    amount: u8,
}

impl Undo {
    pub fn run(&self, scene: &Scene, stage: &mut dyn Stage) {
        (self.restore)(self.amount, scene, stage);
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Undo {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Undo({})", self.amount);
    }
}

// A name for each would be linked with it.
impl fmt::Debug for Effect {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (f.debug_struct("Effect").field("direction", &self.direction)).finish_non_exhaustive()
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Effect {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Effect {{ direction: {}, .. }}", self.direction);
    }
}
