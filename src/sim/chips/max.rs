//! One MAX chip as its pins see it.

use super::chain::{Chip, FrameKind, Levels};
use super::max_state::{MaxState, Part, Phase};
use super::noise::Noise;

/// The model of one MAX chip: the registers behind their 16-bit shift register.
#[derive(Clone, Debug)]
pub struct MaxChip {
    shift: u16,
    pub(crate) state: MaxState,
}

impl MaxChip {
    pub(crate) fn new(part: Part) -> Self {
        let state = MaxState::new(part, Phase::First);
        Self { shift: 0, state }
    }
}

impl Chip for MaxChip {
    fn kind(_: bool) -> FrameKind {
        FrameKind::Words
    }

    fn clock(&mut self, din: bool, levels: Levels) -> bool {
        let dout = self.shift & 0x8000 != 0 && !self.state.part.is_max695x();
        if !levels.cs || self.state.part == Part::Max7219 {
            self.shift = self.shift << 1 | u16::from(din);
        }
        dout
    }

    fn follow(&mut self, before: Levels, now: Levels) {
        if now.cs && !before.cs {
            let [address, data] = self.shift.to_be_bytes();
            self.state.execute(address, data);
        }
    }

    fn power_up(&mut self, _: &mut Noise) {
        self.shift = 0;
        self.state = MaxState::new(self.state.part, self.state.phase);
    }

    fn scramble(&mut self, noise: &mut Noise) {
        self.state.scramble(noise);
        self.shift = u16::from_be_bytes(noise.bytes());
    }
}
