//! The whole text at once: printed, blinking or fading.

use super::pattern::DISSOLVE;
use crate::brightness::Brightness;
use crate::sign::transition::{Animation, Transition};

pub const PRINT: Animation = Animation {
    steps: |_| 1,
    draw: |_| {},
};

pub const BLINK: Animation = Animation {
    steps: |transition| 2 * isize::from(transition.options.amount) + 1,
    draw: |transition| {
        if (transition.step % 2 == 1) != transition.is_leaving() {
            transition.draw_part(transition.subject(), transition.all);
        }
    },
};

pub const FADE: Animation = Animation {
    steps: DISSOLVE.steps,
    draw: |transition| {
        if let Some(sixteenths) = draw_fade_step(transition) {
            transition.fading.sixteenths = sixteenths;
        }
    },
};

pub const FADE_TO_PEAK: Animation = Animation {
    steps: DISSOLVE.steps,
    draw: |transition| {
        if let Some(sixteenths) = draw_fade_step(transition) {
            let peak = Brightness::new(transition.options.amount);
            transition.fading.brightness = Some(peak.scaled(sixteenths));
        }
    },
};

/// Draws a step of a fade, and returns how much of the brightness it shows. Where the chips cannot
/// fade, it draws a step of a dissolve.
fn draw_fade_step(transition: &mut Transition<'_, '_>) -> Option<u8> {
    if !transition.can_fade {
        (DISSOLVE.draw)(transition);
        return None;
    }
    let sixteenths = if transition.is_leaving() {
        transition.steps - 1 - transition.step
    } else {
        transition.step
    };
    // Blank a step before the brightness returns, or the text would flash during that flush.
    if sixteenths > 0 {
        transition.draw_part(transition.subject(), transition.all);
    }
    Some(sixteenths as u8)
}
