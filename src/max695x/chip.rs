//! What is wanted of the chip. [`backlog`](super::backlog) sends it.

use core::fmt;

use super::backlog::{Progress, Sent};
use super::command::{BlinkRate, Config, HEX_FONT, Plane};
use crate::aligned::Aligned;
use crate::brightness::Brightness;
use crate::chain::controls::{Control, Controls};
use crate::chain::summary::Chip as Summary;
use crate::segments::{Segments, decoded};

const BLANK: Aligned<[u8; 8]> = Aligned::new([0; 8]);

// With single bytes between the words, a program would set it up with `memcpy`.
#[derive(Clone)]
#[repr(C)]
pub struct Chip {
    /// The spare byte holds the bits of the configuration that have to do with blinking.
    /// `BLINK_SYNC` stays set until a flush has succeeded.
    pub(super) controls: Controls,
    /// P0 and P1, as drawn; byte d is digit d.
    drawn: [Aligned<[u8; 8]>; 2],
    /// The segments of each digit that are left out of P1.
    blinking: Aligned<[u8; 8]>,
    pub(super) sent: Sent,
    pub(super) progress: Progress,
    /// How many digits the part can light. The registers of the others are never written.
    pub(crate) digits: u8,
    /// Whether the user chose a blink rate, or none. Until then, blinking starts when asked for.
    blink_chosen: bool,
}

impl Chip {
    pub(super) const fn new(digits: usize) -> Self {
        Self {
            digits: digits as u8,
            blink_chosen: false,
            controls: Controls::running(7, digits as u8 - 1),
            drawn: [BLANK; 2],
            blinking: BLANK,
            sent: Sent::NOTHING,
            progress: Progress::NONE,
        }
    }

    #[inline(always)]
    pub(super) fn control(&self, control: Control) -> u8 {
        self.controls.get(control)
    }

    #[inline(always)]
    pub(super) fn set_control(&mut self, control: Control, data: u8) {
        self.controls = self.controls.with(control, data);
    }

    /// Bits B, E and T of the configuration.
    pub(super) fn config(&self) -> Config {
        Config::from_bits_retain(self.controls.0 as u8)
    }

    pub(super) fn set_config(&mut self, bits: Config, on: bool) {
        let bits = u32::from(bits.bits());
        self.controls.0 = self.controls.0 & !bits | if on { bits } else { 0 };
    }

    pub(crate) fn brightness(&self) -> Brightness {
        Brightness::new(self.control(Control::Intensity))
    }

    pub(crate) fn set_brightness(&mut self, brightness: Brightness) {
        self.set_control(Control::Intensity, brightness.level());
    }

    pub(crate) fn is_on(&self) -> bool {
        self.controls.is_on()
    }

    pub(super) fn is_testing(&self) -> bool {
        self.control(Control::Test) == 1
    }

    pub(super) fn scan_limit(&self) -> u8 {
        self.control(Control::ScanLimit)
    }

    pub(super) fn blink_rate(&self) -> Option<BlinkRate> {
        let rate = match self.config().contains(Config::BLINK_FAST) {
            true => BlinkRate::Fast,
            false => BlinkRate::Slow,
        };
        self.config().contains(Config::BLINK).then_some(rate)
    }

    pub(super) fn set_blink_rate(&mut self, rate: Option<BlinkRate>) {
        self.blink_chosen = true;
        self.set_config(Config::BLINK, rate.is_some());
        self.set_config(Config::BLINK_FAST, rate == Some(BlinkRate::Fast));
    }

    /// Turns blinking on, unless the user has decided about it.
    pub(crate) fn want_blink(&mut self) {
        if !self.blink_chosen {
            self.set_config(Config::BLINK, true);
        }
    }

    /// The segments of each digit that are left out of P1.
    pub(crate) fn blinking(&self) -> Aligned<[u8; 8]> {
        self.blinking
    }

    /// To change [`blinking`](Self::blinking). It shows only after [`want_blink`](Self::want_blink).
    pub(crate) fn blinking_mut(&mut self) -> &mut Aligned<[u8; 8]> {
        &mut self.blinking
    }

    #[inline(always)]
    fn planes_mut(&mut self, plane: Plane) -> &mut [Aligned<[u8; 8]>] {
        match plane {
            Plane::P0 => &mut self.drawn[..1],
            Plane::P1 => &mut self.drawn[1..],
            Plane::Both => &mut self.drawn,
        }
    }

    /// One plane or both, to draw on the digits of the mask `digits`. Decoded ones among these turn
    /// blank in both planes, and undecoded.
    #[inline(always)]
    pub(crate) fn draw_on(&mut self, plane: Plane, digits: u8) -> &mut [Aligned<[u8; 8]>] {
        let decode = self.control(Control::Decode);
        if decode != 0 {
            self.set_decode(decode & !digits);
        }
        self.planes_mut(plane)
    }

    /// Zeroes both planes of the digits whose decoding changes.
    #[cold]
    #[inline(never)]
    fn set_decode(&mut self, decode: u8) {
        let changed = usize::from(decode ^ self.control(Control::Decode));
        self.set_control(Control::Decode, decode);
        for digit in 0..8 {
            if changed >> digit & 1 == 1 {
                (self.drawn[0].0[digit], self.drawn[1].0[digit]) = (0, 0);
            }
        }
    }

    pub(super) fn set_coded(&mut self, plane: Plane, digit: usize, data: u8) {
        self.set_decode(self.control(Control::Decode) | 1 << (digit % 8));
        for plane in self.planes_mut(plane) {
            plane.0[digit % 8] = data;
        }
    }

    /// Changes the byte of each decoded digit.
    #[inline(always)]
    fn map_decoded(&self, mut bytes: Aligned<[u8; 8]>, map: impl Fn(u8) -> u8) -> Aligned<[u8; 8]> {
        let decode = usize::from(self.control(Control::Decode));
        if decode != 0 {
            for (digit, byte) in bytes.0.iter_mut().enumerate() {
                if decode >> digit & 1 == 1 {
                    *byte = map(*byte);
                }
            }
        }
        bytes
    }

    fn lights(&self, data: Aligned<[u8; 8]>) -> Aligned<[u8; 8]> {
        self.map_decoded(data, |data| decoded(&HEX_FONT, data))
    }

    /// The segments drawn on the digits: those of P0, unless `plane` is P1.
    #[inline]
    pub(crate) fn lit(&self, plane: Plane) -> Aligned<[u8; 8]> {
        self.lights(self.drawn[usize::from(plane == Plane::P1)])
    }

    /// How many LEDs are lit in the brighter half of the blink period.
    pub(super) fn most_lit(&self) -> u32 {
        let scanned = usize::from(self.digits.min(self.scan_limit() + 1));
        let lit = |half: usize| -> u32 {
            let digits = self.lights(self.planes()[half]).0.into_iter();
            digits.take(scanned).map(u8::count_ones).sum()
        };
        lit(0).max(lit(self.blink_rate().is_some().into()))
    }

    /// P0 and P1 as the chip is to hold them. The hex font has no blank, so only the point of a
    /// decoded digit can blink.
    #[inline(always)]
    pub(super) fn planes(&self) -> [Aligned<[u8; 8]>; 2] {
        let hidden = self.map_decoded(self.blinking(), |mask| mask & Segments::DP.bits());
        let p1 = u64::from_ne_bytes(self.drawn[1].0) & !u64::from_ne_bytes(hidden.0);
        [self.drawn[0], Aligned::new(p1.to_ne_bytes())]
    }

    fn summary(&self) -> (Summary<[[u8; 8]; 2]>, Option<BlinkRate>) {
        let [p0, p1] = self.planes();
        (Summary::new(self.controls, [p0.0, p1.0]), self.blink_rate())
    }
}

impl fmt::Debug for Chip {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (registers, blink_rate) = self.summary();
        registers.fmt(f)?;
        write!(f, ", blink_rate: {blink_rate:?}")
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Chip {
    fn format(&self, f: defmt::Formatter<'_>) {
        let (registers, blink_rate) = self.summary();
        defmt::write!(f, "{}, blink_rate: {}", registers, blink_rate);
    }
}
