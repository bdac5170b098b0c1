//! The registers of the chip, and what drawing does to them.

use core::fmt;

use super::command::{BlinkRate, HEX_FONT, Plane};
use super::stale::Stale;
use crate::max_registers::controls::{Control, Controls};
use crate::max_registers::digit_set::{BLANK, DigitRegisters, DigitSet};
use crate::max_registers::summary::Summary;
use crate::segments::{Segments, decoded};
use crate::support::aligned::Aligned;

/// What is wanted of bits E and B of the configuration (Table 5).
#[derive(Clone, Copy, PartialEq, Eq)]
enum Blink {
    /// Blinking is off, and starts as soon as something is drawn to blink.
    Undecided,
    Decided(Option<BlinkRate>),
}

pub struct Chip {
    pub(crate) controls: Controls,
    blink: Blink,
    pub(super) sent_blink_rate: Option<BlinkRate>,
    /// Whether bit T is to be sent. It stays set until a flush has finished.
    pub(super) sync_blink: bool,
    /// How many digits the part can light. The registers of the others are never written.
    pub(crate) digit_count: u8,
    pub(super) stale: Stale,
    /// P0 and P1, as drawn.
    drawn: [DigitRegisters; 2],
    /// The segments that are left out of P1. They blink only after [`want_blink`](Self::want_blink).
    pub(crate) blinking: DigitRegisters,
    /// [`planes`](Self::planes) as of the last flush, or of the one under way.
    pub(super) sent_planes: [DigitRegisters; 2],
}

impl Chip {
    pub(super) const fn new(digit_count: u8) -> Self {
        let mut controls = Controls::NEW;
        controls.set(Control::Intensity, 7);
        controls.set(Control::ScanLimit, digit_count - 1);
        Self {
            controls,
            blink: Blink::Undecided,
            sent_blink_rate: None,
            sync_blink: false,
            digit_count,
            stale: Stale::NOTHING,
            drawn: [BLANK; 2],
            blinking: BLANK,
            sent_planes: [BLANK; 2],
        }
    }

    pub(super) fn set_blink_rate(&mut self, rate: Option<BlinkRate>) {
        self.blink = Blink::Decided(rate);
    }

    pub(super) fn blink_rate(&self) -> Option<BlinkRate> {
        match self.blink {
            Blink::Undecided => None,
            Blink::Decided(rate) => rate,
        }
    }

    /// Turns blinking on, unless the user has decided about it.
    pub(crate) fn want_blink(&mut self) {
        if self.blink == Blink::Undecided {
            self.set_blink_rate(Some(BlinkRate::Slow));
        }
    }

    /// The registers of one plane or both, to draw on `digits`. Decoded ones among these digits turn
    /// blank in both planes, and undecoded.
    pub(crate) fn draw_on(&mut self, plane: Plane, digits: DigitSet) -> &mut [DigitRegisters] {
        let decoded = self.controls.decoded();
        if !decoded.is_empty() {
            self.set_decoded(decoded.without(digits));
        }
        self.drawn_mut(plane)
    }

    /// Gives a digit hex data, and decodes it.
    pub(super) fn set_coded(&mut self, plane: Plane, digit: usize, data: u8) {
        self.set_decoded(self.controls.decoded() | DigitSet::only(digit));
        for registers in self.drawn_mut(plane) {
            registers.0[digit % 8] = data;
        }
    }

    /// Decodes exactly these `digits`. The planes share the decode mode, so a digit whose decoding
    /// changes is zeroed in both.
    #[cold] // Few programs decode. Inlined, this would slow down all drawing.
    fn set_decoded(&mut self, digits: DigitSet) {
        let changed = DigitSet(digits.0 ^ self.controls.decoded().0);
        self.controls.set(Control::DecodeMode, digits.0);
        for registers in &mut self.drawn {
            changed.update(registers, |_| 0);
        }
    }

    fn drawn_mut(&mut self, plane: Plane) -> &mut [DigitRegisters] {
        match plane {
            Plane::P0 => &mut self.drawn[..1],
            Plane::P1 => &mut self.drawn[1..],
            Plane::Both => &mut self.drawn,
        }
    }

    /// The segments drawn on the digits: those of P0, unless `plane` is P1.
    pub(crate) fn lit(&self, plane: Plane) -> DigitRegisters {
        self.segments_of(self.drawn[usize::from(plane == Plane::P1)])
    }

    /// What the chip lights for the data of a plane.
    pub(super) fn segments_of(&self, mut plane: DigitRegisters) -> DigitRegisters {
        let decoded_digits = self.controls.decoded();
        decoded_digits.update(&mut plane, |data| decoded(&HEX_FONT, data));
        plane
    }

    /// P0 and P1 as the chip is to hold them.
    pub(super) fn planes(&self) -> [DigitRegisters; 2] {
        // The hex font has no blank (Table 15), so only the point of a decoded digit can blink.
        let mut hidden = self.blinking;
        let decoded_digits = self.controls.decoded();
        decoded_digits.update(&mut hidden, |mask| mask & Segments::DP.bits());
        let p1 = u64::from_ne_bytes(self.drawn[1].0) & !u64::from_ne_bytes(hidden.0);
        [self.drawn[0], Aligned::new(p1.to_ne_bytes())]
    }

    fn summary(&self) -> Summary<[[u8; 8]; 2]> {
        Summary::new(&self.controls, self.planes().map(|plane| plane.0))
    }
}

impl fmt::Debug for Chip {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.summary().fmt(f)?;
        write!(f, ", blink_rate: {:?}", self.blink_rate())
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Chip {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "{}, blink_rate: {}", self.summary(), self.blink_rate());
    }
}
