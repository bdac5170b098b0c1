//! Time chooses the frame of a sign. It knows nothing of text or pixels.

use super::motion::Motion;

/// The time of a step that has no end: a hold for ever, or the last step of an ended sign.
const FOREVER: u32 = u32::MAX;

/// The parts of a run, in their order. Each has steps, and its step 0 is the picture that the phase
/// before it ended on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Phase {
    Enter,
    /// The text stands, or scrolls if it is wider than the surface. Text that fits has only step 0.
    Hold,
    /// The text leaves. This phase comes only if the motion has an effect for it, or the user asks.
    Leave,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum State {
    /// The sign starts at the next update.
    Ready,
    Running,
    /// The last frame has had its time.
    Ended,
}

#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Timeline {
    state: State,
    phase: Phase,
    step: isize,
    /// The time at which the present step was due.
    since_ms: u32,
    /// How long the present step lasts.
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

    pub const fn state(&self) -> State {
        self.state
    }

    pub fn phase(&self) -> Phase {
        self.phase
    }

    pub fn step(&self) -> isize {
        self.step
    }

    /// Whether the present step has had its time.
    pub fn is_step_over(&self, now_ms: u32) -> bool {
        !self.stays() && self.spent_ms(now_ms) >= self.for_ms
    }

    /// How long it is until the present step is over; `None` at the end.
    pub fn wait_ms(&self, now_ms: u32) -> Option<u32> {
        if self.state == State::Ended {
            return None;
        }
        Some(self.for_ms.wrapping_sub(self.spent_ms(now_ms)).max(1))
    }

    /// Whether the text will stay as it stands, in a hold of so many `steps`.
    pub fn is_at_rest(&self, motion: &Motion, steps: isize) -> bool {
        let is_last_frame = self.step >= steps && motion.leave.is_none();
        self.stays() || is_last_frame
    }

    /// Whether the present step never ends.
    fn stays(&self) -> bool {
        self.for_ms == FOREVER
    }

    fn spent_ms(&self, now_ms: u32) -> u32 {
        now_ms.wrapping_sub(self.since_ms)
    }

    /// Starts the time, unless it runs already.
    pub fn start(&mut self, now_ms: u32) {
        if self.state == State::Ready {
            self.state = State::Running;
            self.since_ms = now_ms;
        }
    }

    /// Goes on to the step that is due, up to the last of so many, and says whether that is a new one.
    pub fn catch_up(&mut self, motion: &Motion, steps: isize, now_ms: u32) -> bool {
        let first = self.step;
        // By addition, which a Cortex-M0 does not need a routine for.
        while self.is_step_over(now_ms) && self.step < steps {
            self.begin_step(self.step + 1, motion, steps);
        }
        self.step > first
    }

    /// Goes on to the next phase, or to the end.
    pub fn next_phase(&mut self, motion: &Motion) {
        match self.phase {
            Phase::Enter => self.phase = Phase::Hold,
            Phase::Hold if motion.leave.is_some() => self.phase = Phase::Leave,
            Phase::Hold | Phase::Leave => {
                self.state = State::Ended;
                self.for_ms = FOREVER;
                return;
            }
        }
        self.begin_step(0, motion, 0);
    }

    /// Gives the present step the time of another motion. If that is over, the next step is due now.
    pub fn retime(&mut self, motion: &Motion, steps: isize, now_ms: u32) {
        let spent_ms = self.spent_ms(now_ms).min(self.for_ms);
        self.for_ms = self.duration_ms(motion, steps).max(spent_ms);
    }

    /// Starts the time of a step where that of the last one ends, so a late update causes no drift.
    fn begin_step(&mut self, step: isize, motion: &Motion, steps: isize) {
        self.step = step;
        self.since_ms = self.since_ms.wrapping_add(self.for_ms);
        self.for_ms = self.duration_ms(motion, steps);
    }

    /// How long the present step lasts, in a phase of so many `steps`.
    fn duration_ms(&self, motion: &Motion, steps: isize) -> u32 {
        let is_first = self.step == 0;
        let is_last = self.step >= steps;
        match self.phase {
            Phase::Enter if is_first || is_last => 0,
            Phase::Enter => motion.enter_ms,
            // The hold takes over the time of the entry's last step, so nobody wakes between them.
            Phase::Hold if is_first => motion.hold_ms.saturating_add(motion.enter_ms),
            Phase::Hold if is_last => motion.hold_ms.max(motion.scroll_ms),
            Phase::Hold => motion.scroll_ms,
            Phase::Leave if is_first => 0,
            Phase::Leave => motion.leave_ms,
        }
    }
}
