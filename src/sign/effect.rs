//! The effects, by name.

use core::fmt;
use core::hash::{Hash, Hasher};

use super::effects;
use super::transition::{Animation, Layer, Options, Transition};
use crate::brightness::Brightness;
use crate::text::Picture;

/// The direction of an effect. Digits have no rows: on them, up means left, down means right, and a
/// diagonal means only its left or right.
///
/// ```
/// use ledchain::sign::{Direction, Effect};
///
/// const RISE: Effect = Effect::slide(Direction::Up);
/// ```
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
    /// The steps of this direction to the right and down: each is −1, 0 or 1.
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

/// A way for text to enter or leave. Every effect can do both. Effects that you do not use take no
/// flash.
///
/// [The manual](crate::manual::motion#the-effects) shows them in motion.
///
/// ```
/// use ledchain::sign::{Direction, Effect, Motion};
///
/// const CURTAIN: Effect = Effect::OPENING.with_cursor();
/// const MOTION: Motion = Motion::enter(CURTAIN, 40).leave(Effect::slide(Direction::Up), 40);
/// ```
#[derive(Clone, Copy)]
pub struct Effect {
    /// The name, which tells the animations apart. Their addresses cannot do that.
    name: Name,
    animation: &'static Animation,
    pub(super) options: Options,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
enum Name {
    Print,
    Blink,
    Fade,
    FadeToPeak,
    Typewriter,
    Roll,
    Slide,
    Push,
    Mesh,
    Slice,
    Sprite,
    Wipe,
    Opening,
    Closing,
    Scan,
    DarkScan,
    Blinds,
    Dissolve,
    Random,
}

impl Effect {
    /// Shows or erases the text in one step.
    pub const PRINT: Self = Self::new(Name::Print, &effects::show::PRINT);

    /// Shows or erases one character at a time, from the left.
    pub const TYPEWRITER: Self = Self::new(Name::Typewriter, &effects::letters::TYPEWRITER);

    /// Only the characters that changed move, as on a flip clock. The old ones move up and out, and
    /// the new ones move in. On digits, they are dark for one step.
    pub const ROLL_UP: Self = Self::new(Name::Roll, &effects::letters::ROLL).towards(Direction::Up);

    /// The same as [`ROLL_UP`](Self::ROLL_UP), but the characters move down.
    pub const ROLL_DOWN: Self = Self::ROLL_UP.towards(Direction::Down);

    /// Alternate columns slide from above and from below. On digits, every second digit comes first.
    pub const MESH: Self = Self::new(Name::Mesh, &effects::slide::MESH);

    /// The columns move in from the right, or out to the left, one by one. Each takes four steps.
    pub const SLICE: Self = Self::new(Name::Slice, &effects::slide::SLICE);

    /// A wipe from the centre of the text to both sides.
    pub const OPENING: Self = Self::new(Name::Opening, &effects::wipe::OPENING);

    /// A wipe from both sides of the text to its centre.
    pub const CLOSING: Self = Self::new(Name::Closing, &effects::wipe::CLOSING);

    /// Wipes all groups of four columns at the same time, in 4 steps.
    pub const BLINDS: Self = Self::new(Name::Blinds, &effects::pattern::BLINDS);

    /// Shows or erases the text pixel by pixel in a regular pattern, in 16 steps.
    pub const DISSOLVE: Self = Self::new(Name::Dissolve, &effects::pattern::DISSOLVE);

    /// Shows or erases the text pixel by pixel in an order that looks random, in 32 steps. The order is
    /// always the same.
    pub const RANDOM: Self = Self::new(Name::Random, &effects::pattern::RANDOM);

    /// Each chip's light rises to the [brightness](crate::Driver::set_brightness) that you have set, or
    /// falls from it, in 16 steps. Each chip has that brightness afterwards, even if the sign is
    /// interrupted.
    ///
    /// A MAX chip is still lit at level 0, and a fade has no more levels than the brightness. At a low
    /// brightness, `DISSOLVE` looks smoother.
    ///
    /// You may set a new brightness during the fade. Then update the sign before you flush, or the text
    /// shows at all of that brightness for a moment. If you drop a sign in the middle of a fade, the
    /// chips stay dim until you set a brightness or play another fade there.
    ///
    /// A chip has one brightness for all its LEDs. If a chip also drives LEDs outside the surface,
    /// such as those of another field or plane, [`DISSOLVE`](Self::DISSOLVE) is used instead.
    pub const FADE: Self = Self::new(Name::Fade, &effects::show::FADE);

    /// The text slides in from the edge, or out past the edge. Any old text is erased first.
    #[doc(alias = "scroll")]
    pub const fn slide(direction: Direction) -> Self {
        Self::new(Name::Slide, &effects::slide::SLIDE).towards(direction)
    }

    /// The text moves across the whole surface, and pushes the old text out.
    pub const fn push(direction: Direction) -> Self {
        Self::new(Name::Push, &effects::slide::PUSH).towards(direction)
    }

    /// A moving edge reveals or erases the text. The text does not move. A diagonal starts in a corner.
    #[doc(alias = "grow")]
    pub const fn wipe(direction: Direction) -> Self {
        Self::new(Name::Wipe, &effects::wipe::WIPE).towards(direction)
    }

    /// Adds a lit line at the moving edge of a [`wipe`](Self::wipe), an [`OPENING`](Self::OPENING) or a
    /// [`CLOSING`](Self::CLOSING). Other effects stay as they are.
    #[must_use]
    pub const fn with_cursor(mut self) -> Self {
        self.options.cursor = matches!(self.name, Name::Wipe | Name::Opening | Name::Closing);
        self
    }

    /// A row or a column moves over the text. Only that part of the text is lit.
    pub const fn scan(direction: Direction) -> Self {
        Self::new(Name::Scan, &effects::wipe::SCAN).towards(direction)
    }

    /// A row or a column moves over the text. Only that part of the text is dark.
    pub const fn dark_scan(direction: Direction) -> Self {
        Self::new(Name::DarkScan, &effects::wipe::DARK_SCAN).towards(direction)
    }

    /// A moving picture reveals or erases the text. It crosses the surface to the left or to the right.
    /// Each step shows the next of its `frames`, unscaled and centred vertically. On digits, the picture
    /// is a digit with all its segments lit.
    pub const fn sprite(frames: &'static [Picture<'static>], direction: Direction) -> Self {
        let mut effect = Self::new(Name::Sprite, &effects::sprite::SPRITE).towards(direction);
        effect.options.sprite = frames;
        effect
    }

    /// [`FADE`](Self::FADE) with a brightness of its own, the same for all chips. The brightness is
    /// `peak` afterwards, even if the fade is interrupted, and whatever you have set meanwhile. Where
    /// it becomes a dissolve, it sets no brightness.
    ///
    /// Do not pass the display's [`brightness`](crate::Driver::brightness), which is lower during this
    /// fade.
    pub const fn fade(peak: Brightness) -> Self {
        let mut effect = Self::new(Name::FadeToPeak, &effects::show::FADE_TO_PEAK);
        effect.options.amount = peak.level();
        effect
    }

    /// Turns the text off and on `times` times. Each change takes one step.
    pub const fn blink(times: u8) -> Self {
        let mut effect = Self::new(Name::Blink, &effects::show::BLINK);
        effect.options.amount = times;
        effect
    }

    const fn new(name: Name, animation: &'static Animation) -> Self {
        let options = Options {
            sprite: &[],
            direction: (0, 0),
            cursor: false,
            amount: 0,
        };
        Self {
            name,
            animation,
            options,
        }
    }

    const fn towards(mut self, direction: Direction) -> Self {
        self.options.direction = direction.signs();
        self
    }

    pub(super) fn is_fade(&self) -> bool {
        matches!(self.name, Name::Fade | Name::FadeToPeak)
    }

    /// The brightness that it ends at, if it is a fade with a peak of its own.
    pub(super) fn peak(&self) -> Option<Brightness> {
        (self.name == Name::FadeToPeak).then(|| Brightness::new(self.options.amount))
    }

    /// How many steps it takes; at least one.
    pub(super) fn steps(&self, transition: &Transition<'_, '_>) -> isize {
        (self.animation.steps)(transition).max(1)
    }

    /// Replaces what the surface shows with a step. The last is the new text alone.
    pub(super) fn draw(&self, transition: &mut Transition<'_, '_>) {
        transition.blank();
        if (1..transition.steps).contains(&transition.step) {
            (self.animation.draw)(transition);
        } else {
            transition.draw(Layer::New, (0, 0), None);
        }
    }
}

impl PartialEq for Effect {
    fn eq(&self, other: &Self) -> bool {
        (self.name, self.options) == (other.name, other.options)
    }
}

impl Eq for Effect {}

impl Hash for Effect {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.name, self.options).hash(state);
    }
}

impl fmt::Debug for Effect {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Effect")
            .field(&self.name)
            .field(&self.options)
            .finish()
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Effect {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Effect({}, ..)", self.name);
    }
}
