//! The mechanisms that the effects are made of.
//!
//! Each turns the old text into the new one, of which either may be nothing. A frame is an offset, a
//! stencil and perhaps some light, all worked out from the number of its step.

pub mod letters;
pub mod pattern;
pub mod show;
pub mod slide;
pub mod sprite;
pub mod wipe;

use super::effect::Effect;
use super::stage::{Role, Scene, Stage};
use crate::canvas::Rect;

pub struct Mechanism {
    pub steps: fn(&Effect, &Scene, &mut dyn Stage) -> isize,
    /// The last step must draw the new text alone, in its place.
    pub draw: fn(&mut Frame<'_>),
}

/// One step of an effect.
pub struct Frame<'a> {
    pub effect: &'a Effect,
    pub scene: &'a Scene,
    pub stage: &'a mut dyn Stage,
    /// From 1 to `steps`.
    pub step: isize,
    pub steps: isize,
}

impl Frame<'_> {
    fn is_last(&self) -> bool {
        self.step == self.steps
    }

    /// Draws the part of `role` that lies in `area`.
    #[inline(never)]
    fn part(&mut self, role: Role, mut area: Rect) {
        if area.left < area.right && area.top < area.bottom {
            self.stage.draw(role, (0, 0), &mut area);
        }
    }

    /// Draws what the surface would show of `role`, moved.
    fn moved(&mut self, role: Role, right: isize, down: isize) {
        let mut window = self.scene.all.moved(right, down);
        self.stage.draw(role, (right, down), &mut window);
    }

    /// The columns from `left` up to `right`.
    fn columns(&self, left: isize, right: isize) -> Rect {
        Rect {
            left,
            right,
            ..self.scene.all
        }
    }
}
