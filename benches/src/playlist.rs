//! The effects that the signs take in turn.

use core::hint::black_box;

use ledchain::sign::{Direction, Effect, Motion, Preset};

/// The first of them.
pub const SLIDE_UP: Effect = Effect::slide(Direction::Up);

const EFFECTS: [Effect; 4] = [
    SLIDE_UP,
    Effect::wipe(Direction::Right),
    Effect::OPENING,
    Effect::DISSOLVE,
];

/// The names of the same effects.
const NAMES: [&str; 4] = ["slide-up", "wipe-right", "opening", "dissolve"];

/// The effect of a turn. With `presets`, it is found by a name that the compiler cannot know.
fn effect(turn: usize) -> Effect {
    if cfg!(feature = "presets") {
        let preset = Preset::named(black_box(NAMES[turn % NAMES.len()]));
        return preset.map_or(Effect::PRINT, |preset| preset.effect());
    }
    EFFECTS[turn % EFFECTS.len()]
}

/// Enters and leaves by the effect of this turn, a step a millisecond.
pub fn motion(turn: usize) -> Motion {
    let effect = effect(turn);
    Motion::enter(effect, 1).leave(effect, 1)
}
