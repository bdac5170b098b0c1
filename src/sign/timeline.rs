//! Time chooses the frame of a sign. It knows nothing of text or pixels.

use super::motion::Motion;

/// The time of a hold that has no end.
const FOREVER: u32 = u32::MAX;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Phase {
    Enter,
    /// Its steps are those of wide text that scrolls, from 0.
    Hold,
    Leave,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum State {
    /// It starts at the next update.
    Ready,
    Running,
    /// The last frame has had its time.
    Ended,
}

#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Timeline {
    pub state: State,
    pub phase: Phase,
    pub step: isize,
    /// When that step was due, and how long it lasts.
    since_ms: u32,
    for_ms: u32,
}

impl Timeline {
    pub const fn ready_to(phase: Phase) -> Self {
        Self {
            state: State::Ready,
            phase,
            step: 0,
            since_ms: 0,
            for_ms: 0,
        }
    }

    pub fn start(&mut self, now_ms: u32) {
        if self.state == State::Ready {
            (self.state, self.since_ms) = (State::Running, now_ms);
        }
    }

    /// Whether the present step has had its time.
    pub fn is_due(&self, now_ms: u32) -> bool {
        !self.stays() && now_ms.wrapping_sub(self.since_ms) >= self.for_ms
    }

    /// How long it is until then; `None` at the end.
    pub fn wait_ms(&self, now_ms: u32) -> Option<u32> {
        let wait_ms = self.for_ms.wrapping_sub(now_ms.wrapping_sub(self.since_ms));
        (self.state != State::Ended).then_some(wait_ms.max(1))
    }

    /// Whether the text will stay as it stands, in a phase of so many `steps`.
    pub fn is_at_rest(&self, motion: &Motion, steps: isize) -> bool {
        self.stays() || self.step >= steps && motion.leave.is_none()
    }

    fn stays(&self) -> bool {
        self.state == State::Ended || self.for_ms == FOREVER
    }

    /// Goes on to the step that is due, up to the last of so many, and says whether that is a new one.
    pub fn catch_up(&mut self, motion: &Motion, steps: isize, now_ms: u32) -> bool {
        let first = self.step;
        // By addition, which a Cortex-M0 does not need a routine for.
        while self.is_due(now_ms) && self.step < steps {
            self.begin(self.step + 1, motion, steps);
        }
        self.step > first
    }

    /// Goes on to the next phase, or to the end. A phase starts on the picture that the last ended on.
    pub fn next_phase(&mut self, motion: &Motion) {
        self.phase = match (self.phase, motion.leave) {
            (Phase::Enter, _) => Phase::Hold,
            (Phase::Hold, Some(_)) => Phase::Leave,
            _ => return self.state = State::Ended,
        };
        self.begin(0, motion, 0);
    }

    /// Gives the present step the time of another motion. If that is over, the next step is due now.
    pub fn retime(&mut self, motion: &Motion, steps: isize, now_ms: u32) {
        let spent_ms = now_ms.wrapping_sub(self.since_ms).min(self.for_ms);
        self.for_ms = self.duration_ms(motion, steps).max(spent_ms);
    }

    /// Starts the time of a step where that of the last one ends.
    fn begin(&mut self, step: isize, motion: &Motion, steps: isize) {
        (self.step, self.since_ms) = (step, self.since_ms.wrapping_add(self.for_ms));
        self.for_ms = self.duration_ms(motion, steps);
    }

    fn duration_ms(&self, motion: &Motion, steps: isize) -> u32 {
        match (self.phase, self.step) {
            // The hold takes over the time of the entry's last step, so nobody wakes between them.
            (Phase::Hold, 0) => motion.hold_ms.saturating_add(motion.enter_ms),
            (Phase::Enter, step @ 1..) if step < steps => motion.enter_ms,
            (Phase::Enter, _) | (Phase::Leave, 0) => 0,
            (Phase::Hold, step) if step < steps => motion.scroll_ms,
            (Phase::Hold, _) => motion.hold_ms.max(motion.scroll_ms),
            (Phase::Leave, _) => motion.leave_ms,
        }
    }
}
