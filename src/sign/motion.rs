//! How a text enters, holds and leaves.

use super::effect::Effect;
use crate::tick::at_least_1;

/// How a text enters, holds and leaves. Times are in milliseconds.
///
/// ```
/// use ledchain::sign::{Direction, Effect, Motion};
///
/// const NEWS: Motion = Motion::enter(Effect::slide(Direction::Up), 40)
///     .hold(2000)
///     .leave(Effect::DISSOLVE, 30);
/// ```
///
/// A step of 0 ms is treated as 1 ms, so that no step is lost and every motion ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Motion {
    pub(super) enter: Effect,
    pub(super) leave: Option<Effect>,
    pub(super) hold_ms: u32,
    pub(super) enter_ms: u32,
    pub(super) scroll_ms: u32,
    pub(super) leave_ms: u32,
    pub(super) rightward: bool,
}

impl Motion {
    /// The text enters with `effect`, and each step takes `step_ms`. It then stays, unless you add
    /// [`leave`](Self::leave).
    pub const fn enter(effect: Effect, step_ms: u32) -> Self {
        Self {
            enter: effect,
            leave: None,
            hold_ms: 0,
            enter_ms: at_least_1(step_ms),
            scroll_ms: 40,
            leave_ms: 1,
            rightward: false,
        }
    }

    /// After the text has entered, it does not move for `ms`. Text that is wider than the surface then
    /// scrolls to its end, and waits for `ms` again.
    ///
    /// With `u32::MAX` it stays until you call [`Sign::leave`](super::Sign::leave), so a wide text
    /// never scrolls. Use a [`Marquee`](crate::marquee::Marquee) for such a text.
    #[must_use]
    pub const fn hold(mut self, ms: u32) -> Self {
        self.hold_ms = ms;
        self
    }

    /// Text that is wider than the surface scrolls one step every `step_ms`. The default is 40, which
    /// is good for a matrix. Digits and HCMS move a whole character in each step, and need about 250.
    #[must_use]
    pub const fn scroll(mut self, step_ms: u32) -> Self {
        self.scroll_ms = at_least_1(step_ms);
        self
    }

    /// Text that is wider than the surface shows its right end first, and scrolls to the right. Use it
    /// for right-to-left text. Also use it with a slide to the right, so that the slide and the
    /// scrolling go in the same direction.
    #[must_use]
    pub const fn rightward(mut self) -> Self {
        self.rightward = true;
        self
    }

    /// The text leaves with `effect`, and each step takes `step_ms`.
    #[must_use]
    pub const fn leave(mut self, effect: Effect, step_ms: u32) -> Self {
        self.leave = Some(effect);
        self.leave_ms = at_least_1(step_ms);
        self
    }
}
