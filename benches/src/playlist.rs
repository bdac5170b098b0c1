//! The effects that the signs take in turn.

use ledchain::sign::{Direction, Effect, Motion};

/// The first of them.
pub const SLIDE_UP: Effect = Effect::slide(Direction::Up);

const EFFECTS: [Effect; 4] = [
    SLIDE_UP,
    Effect::wipe(Direction::Right),
    Effect::OPENING,
    Effect::DISSOLVE,
];

/// Enters and leaves by the effect of this turn, a step a millisecond.
pub fn motion(turn: usize) -> Motion {
    let effect = EFFECTS[turn % EFFECTS.len()];
    Motion::enter(effect, 1).leave(effect, 1)
}
