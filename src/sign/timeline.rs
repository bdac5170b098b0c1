//! Time chooses the frame of a sign.

use super::effect::{Effect, Undo};
use super::motion::Motion;
use super::stage::Set;
use super::tick::Tick;
use crate::text::Text;
use crate::text::face::Page;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Act {
    Enter,
    /// Its steps are those of wide text that scrolls, from 0.
    Hold,
    Leave,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
enum State {
    Ready,
    Playing,
    /// The last frame has had its time.
    Ended,
}

#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Timeline {
    state: State,
    /// The frame on show, when it was due, and how long it lasts.
    act: Act,
    step: isize,
    since_ms: u32,
    for_ms: u32,
    /// Whether the surface shows that frame.
    drawn: bool,
    /// What an effect that was stopped halfway has yet to put back.
    cut_short: Option<Undo>,
}

impl Timeline {
    pub const NEW: Self = Self {
        state: State::Ready,
        act: Act::Enter,
        step: 0,
        since_ms: 0,
        for_ms: 0,
        drawn: false,
        cut_short: None,
    };

    /// `None` before the first frame.
    pub fn act(&self) -> Option<Act> {
        (self.state != State::Ready).then_some(self.act)
    }

    pub fn redraw(&mut self) {
        self.drawn = false;
    }

    /// Notes that `motion` may not get to end its present act.
    pub fn interrupt(&mut self, motion: &Motion) {
        if self.state == State::Playing && self.act != Act::Hold {
            self.cut_short = self.cut_short.or(self.effect(motion).undo());
            self.drawn = false;
        }
    }

    pub fn rewind(&mut self, motion: &Motion) {
        self.interrupt(motion);
        *self = Self {
            cut_short: self.cut_short,
            ..Self::NEW
        };
    }

    /// The tick, if there is nothing to do.
    pub fn idle(&self, now_ms: u32) -> Option<Tick> {
        (self.drawn && !self.is_due(now_ms)).then(|| self.tick(false, now_ms))
    }

    fn is_due(&self, now_ms: u32) -> bool {
        self.state != State::Ended && now_ms.wrapping_sub(self.since_ms) >= self.for_ms
    }

    fn tick(&self, changed: bool, now_ms: u32) -> Tick {
        let wait_ms = self.for_ms.wrapping_sub(now_ms.wrapping_sub(self.since_ms));
        let wait_ms = (self.state != State::Ended).then_some(wait_ms);
        Tick { changed, wait_ms }
    }

    /// Goes on to the frame that is due, and draws it.
    pub(super) fn play<T: Text, P: Page>(
        &mut self,
        motion: &Motion,
        set: &mut Set<'_, T, P>,
        now_ms: u32,
    ) -> Tick {
        if self.state == State::Ready {
            (self.state, self.since_ms) = (State::Playing, now_ms);
        }
        if let Some(undo) = self.cut_short.take() {
            undo.run(&set.scene(), set);
        }
        let mut changed = false;
        loop {
            let (effect, steps) = (self.effect(motion), self.cast(motion, set));
            // By addition, which a Cortex-M0 does not need a routine for.
            while self.is_due(now_ms) && self.step < steps {
                self.begin(self.step + 1, motion, steps);
                self.drawn = false;
            }
            // The last frame of an act is never skipped: a fade restores the brightness in it.
            if !core::mem::replace(&mut self.drawn, true) {
                self.draw(effect, steps, motion.leave.is_none(), set);
                changed = true;
            }
            if !self.is_due(now_ms) {
                return self.tick(changed, now_ms);
            }
            match (self.act, motion.leave) {
                (Act::Enter, _) => self.act = Act::Hold,
                (Act::Hold, Some(_)) => self.act = Act::Leave,
                _ => {
                    self.state = State::Ended;
                    continue;
                }
            }
            // An act starts from the picture that the one before it ended on.
            self.begin(0, motion, 0);
        }
    }

    fn effect<'a>(&self, motion: &'a Motion) -> &'a Effect {
        match (self.act, &motion.leave) {
            (Act::Enter, _) => &motion.enter,
            (Act::Leave, Some(leave)) => leave,
            _ => &Effect::PRINT,
        }
    }

    /// Sets the stage for the act, and returns its last step.
    fn cast<T: Text, P: Page>(&self, motion: &Motion, set: &mut Set<'_, T, P>) -> isize {
        match self.act {
            Act::Enter => {}
            Act::Hold => return set.overhang(),
            Act::Leave => set.settle(isize::MAX, true),
        }
        self.effect(motion).steps(&set.scene(), set)
    }

    /// Starts the time of a step where that of the last one ends.
    fn begin(&mut self, step: isize, motion: &Motion, steps: isize) {
        self.since_ms = self.since_ms.wrapping_add(self.for_ms);
        self.for_ms = match (self.act, step) {
            // The hold takes over the time of the entry's last step, so nobody wakes between them.
            (Act::Hold, 0) => motion.hold_ms.saturating_add(motion.enter_ms),
            (Act::Enter, 1..) if step < steps => motion.enter_ms,
            (Act::Enter, _) | (Act::Leave, 0) => 0,
            (Act::Hold, _) if step < steps => motion.scroll_ms,
            (Act::Hold, _) => motion.hold_ms.max(motion.scroll_ms),
            (Act::Leave, _) => motion.leave_ms,
        };
        self.step = step;
    }

    /// A sign that `rests` stays where its hold ends.
    fn draw<T: Text, P: Page>(
        &self,
        effect: &Effect,
        steps: isize,
        rests: bool,
        set: &mut Set<'_, T, P>,
    ) {
        let mut step = self.step;
        if self.act == Act::Hold {
            set.settle(step, false);
            if step >= steps && rests {
                set.refuse_cut_number();
            }
        }
        // An ended sign stays so, whatever its text has become.
        if self.act == Act::Hold || self.state == State::Ended {
            step = steps;
        }
        set.erase();
        effect.draw(&set.scene(), set, step, steps);
    }
}
