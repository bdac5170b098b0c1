//! The whole text at once: printed, blinking or fading.

use super::{Frame, Mechanism, pattern};
use crate::brightness::Brightness;
use crate::canvas::Rect;
use crate::sign::stage::{Scene, Stage};

pub const PRINT: Mechanism = Mechanism {
    steps: |_, _, _| 1,
    draw: |_| {},
};

pub const BLINK: Mechanism = Mechanism {
    steps: |effect, _, _| 2 * isize::from(effect.amount) + 1,
    draw: |frame| {
        if (frame.step % 2 == 1) != frame.scene.leaving {
            frame.part(frame.scene.subject(), frame.scene.all);
        }
    },
};

pub const FADE: Mechanism = Mechanism {
    steps: pattern::DISSOLVE.steps,
    draw: fade,
};

fn fade(frame: &mut Frame<'_>) {
    if !dim(frame.scene, frame.stage, None) {
        return (pattern::DISSOLVE.draw)(frame);
    }
    let sixteenths = match frame.scene.leaving {
        true => frame.steps - 1 - frame.step,
        false => frame.step,
    };
    let level = (usize::from(frame.effect.amount) * sixteenths as usize / 16) as u8;
    dim(frame.scene, frame.stage, Some(Brightness::new(level)));
    // Blank a step before the brightness returns, or the text would flash during that flush.
    if sixteenths > 0 {
        frame.part(frame.scene.subject(), frame.scene.all);
    }
}

/// Leaves the chips at the peak of a fade.
pub fn undim(peak: u8, scene: &Scene, stage: &mut dyn Stage) {
    if dim(scene, stage, None) {
        dim(scene, stage, Some(Brightness::new(peak)));
    }
}

/// Gives any brightness to each chip of the surface, until one reaches outside it. Says whether
/// none does.
fn dim(scene: &Scene, stage: &mut dyn Stage, brightness: Option<Brightness>) -> bool {
    let all = Rect {
        bottom: scene.rows,
        ..scene.all
    };
    let mut y = 0;
    while y < all.bottom {
        let (mut x, mut below) = (0, all.bottom);
        while x < all.right {
            let gap = Rect::new(x, y, x + 1, y + 1);
            let chip = stage.dim_chip(x, y, brightness).unwrap_or(gap);
            if chip.within(all) != chip {
                return false;
            }
            (x, below) = (chip.right, below.min(chip.bottom));
        }
        y = below;
    }
    true
}
