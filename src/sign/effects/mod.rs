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
    /// Draws any step but the last, which shows the new text alone.
    pub draw: fn(&mut Frame<'_>),
}

/// One step of an effect.
pub struct Frame<'a> {
    pub effect: &'a Effect,
    pub scene: &'a Scene,
    pub stage: &'a mut dyn Stage,
    /// From 1, and less than `steps`.
    pub step: isize,
    pub steps: isize,
}

impl Frame<'_> {
    /// Draws the part of `role` that lies in `area`.
    #[inline(never)]
    fn part(&mut self, role: Role, mut area: Rect) {
        if area.left < area.right && area.top < area.bottom {
            self.stage.draw(role, (0, 0), &mut area);
        }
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
