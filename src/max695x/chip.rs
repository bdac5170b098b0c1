//! The wanted and the last sent registers of the chip.

use core::{mem, slice};

use super::command::{
    BlinkRate, Command, Config, DECODE, HEX_FONT, INTENSITY, Plane, SCAN_LIMIT, TEST,
};
use crate::canvas::Blend;
use crate::chain::packing::{Backlog, pack};
use crate::chain::word::{NO_OP, Word};
use crate::segments::{Digit, Segments, decoded};

#[derive(Clone, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Chip {
    /// How many digits the part can light. The registers of the others are never written.
    pub(crate) digits: u8,
    pub(super) test: bool,
    decode: u8,
    pub(super) intensity: u8,
    pub(super) scan_limit: Digit,
    /// `BLINK_SYNC` stays set until a flush has succeeded; `CLEAR` is never set.
    pub(super) config: Config,
    /// Whether the user chose a blink rate, or none. Until then, blinking starts when asked for.
    blink_chosen: bool,
    /// P0 and P1 of each digit, as drawn.
    drawn: [[u8; 2]; 8],
    /// The segments of each digit that are left out of P1.
    blinking: [u8; 8],
    sent_controls: [u8; 4],
    sent_config: Config,
    sent: [[u8; 2]; 8],
    /// Whether the chip is sure to hold what was sent.
    pub(super) known: bool,
}

impl Chip {
    pub(super) const fn new(digits: usize) -> Self {
        Self {
            digits: digits as u8,
            test: false,
            decode: 0,
            intensity: 7,
            scan_limit: Digit::ALL[digits - 1],
            config: Config::POWER,
            blink_chosen: false,
            drawn: [[0; 2]; 8],
            blinking: [0; 8],
            sent_controls: [0; 4],
            sent_config: Config::empty(),
            sent: [[0; 2]; 8],
            known: false,
        }
    }

    pub(super) fn set_blink_rate(&mut self, rate: Option<BlinkRate>) {
        self.blink_chosen = true;
        self.config.set(Config::BLINK, rate.is_some());
        let fast = rate == Some(BlinkRate::Fast);
        self.config.set(Config::BLINK_FAST, fast);
    }

    /// Turns blinking on, unless the user has decided about it.
    pub(crate) fn want_blink(&mut self) {
        if !self.blink_chosen {
            self.config.insert(Config::BLINK);
        }
    }

    pub(crate) fn set_blinking(&mut self, digit: usize, segments: Segments) {
        self.blinking[digit % 8] = segments.bits();
        if !segments.is_empty() {
            self.want_blink();
        }
    }

    fn is_decoded(&self, digit: usize) -> bool {
        self.decode >> (digit % 8) & 1 == 1
    }

    fn set_decoded(&mut self, digit: usize, decoded: bool) {
        if self.is_decoded(digit) != decoded {
            self.decode ^= 1 << (digit % 8);
            self.drawn[digit % 8] = [0; 2];
        }
    }

    fn drawn_mut(&mut self, plane: Plane, digit: usize) -> &mut [u8] {
        let planes = &mut self.drawn[digit % 8];
        match plane {
            Plane::P0 => &mut planes[..1],
            Plane::P1 => &mut planes[1..],
            Plane::Both => planes,
        }
    }

    /// Changes the segments of a digit. A decoded digit first turns blank and undecoded.
    pub(crate) fn blend(&mut self, plane: Plane, digit: usize, blend: Blend) {
        self.set_decoded(digit, false);
        for data in self.drawn_mut(plane, digit) {
            blend.apply(data);
        }
    }

    pub(super) fn set_coded(&mut self, plane: Plane, digit: usize, data: u8) {
        self.set_decoded(digit, true);
        self.drawn_mut(plane, digit).fill(data);
    }

    fn lights(&self, digit: usize, data: u8) -> u8 {
        if self.is_decoded(digit) {
            decoded(&HEX_FONT, data)
        } else {
            data
        }
    }

    /// The segments drawn on a digit: those of P0, unless `plane` is P1.
    pub(crate) fn segments(&self, plane: Plane, digit: usize) -> u8 {
        let data = self.drawn[digit % 8][usize::from(plane == Plane::P1)];
        self.lights(digit, data)
    }

    /// How many LEDs are lit in the brighter half of the blink period.
    pub(super) fn most_lit(&self) -> u32 {
        let lit = |half: usize| -> u32 {
            let scanned = 0..=self.scan_limit as usize;
            let digits = scanned.take(self.digits.into());
            let segments = digits.map(|digit| self.lights(digit, self.wanted(digit)[half]));
            segments.map(u8::count_ones).sum()
        };
        lit(0).max(lit(self.config.contains(Config::BLINK).into()))
    }

    /// P0 and P1 as the chip is to hold them. The hex font has no blank, so only the point of a
    /// decoded digit can blink.
    fn wanted(&self, digit: usize) -> [u8; 2] {
        let [p0, p1] = self.drawn[digit % 8];
        let mut blinking = self.blinking[digit % 8];
        if self.is_decoded(digit) {
            blinking &= Segments::DP.bits();
        }
        [p0, p1 & !blinking]
    }

    /// In the order they are sent. Display test overrides all else, so it goes first.
    fn controls(&self) -> [Word; 4] {
        [
            [TEST, self.test.into()],
            [DECODE, self.decode],
            [INTENSITY, self.intensity],
            [SCAN_LIMIT, self.scan_limit as u8],
        ]
    }

    /// Takes the next register that differs. What takes light away goes before the digits. What adds
    /// light goes after them, so that neither junk nor the old picture gets it.
    fn next_word(&mut self) -> Option<Word> {
        let digits = 0..usize::from(self.digits);
        let mut differing = digits
            .clone()
            .filter(|&d| self.wanted(d) != self.sent[d % 8]);
        let (first, second) = (differing.next(), differing.next());
        let config_differs = self.sent_config != self.config;
        // An empty picture is a single word, which carries the configuration too.
        let clear = first.is_some()
            && (second.is_some() || config_differs)
            && digits.clone().all(|d| self.wanted(d) == [0; 2]);
        let shuts_down = config_differs && !self.config.contains(Config::POWER);

        for (word @ [address, data], sent) in
            self.controls().into_iter().zip(&mut self.sent_controls)
        {
            let brightens = address == INTENSITY && data > *sent;
            let waits = address != TEST && shuts_down || brightens && first.is_some();
            if !waits && mem::replace(sent, data) != data {
                return Some(word);
            }
        }
        match first {
            _ if clear => {
                self.sent = [[0; 2]; 8];
                Some(self.take_config(Config::CLEAR))
            }
            Some(digit) if !shuts_down => Some(self.take_digit(digit)),
            _ => config_differs.then(|| self.take_config(Config::empty())),
        }
    }

    fn take_digit(&mut self, digit: usize) -> Word {
        let [p0, p1] = self.wanted(digit);
        let sent = &mut self.sent[digit % 8];
        let (plane, data) = if p0 == p1 {
            *sent = [p0, p1];
            (Plane::Both, p0)
        } else if p0 != sent[0] {
            sent[0] = p0;
            (Plane::P0, p0)
        } else {
            sent[1] = p1;
            (Plane::P1, p1)
        };
        let segments = Segments::from_bits_retain(data);
        Command::digit(plane, Digit::ALL[digit % 8], segments).to_bytes()
    }

    fn take_config(&mut self, once: Config) -> Word {
        self.sent_config = self.config;
        Command::config(self.config | once).to_bytes()
    }
}

impl Backlog for Chip {
    fn begin(&mut self) {
        if !mem::take(&mut self.known) {
            self.sent_controls = self.controls().map(|[_, data]| !data);
            self.sent_config = self.config ^ Config::POWER;
            self.sent = core::array::from_fn(|digit| self.wanted(digit).map(|data| !data));
        }
    }

    fn next_frame(&mut self, frame: &mut [Word]) -> bool {
        pack(slice::from_mut(self), frame, |chip| {
            chip.next_word().unwrap_or(NO_OP)
        })
    }

    fn finish(&mut self) {
        self.config.remove(Config::BLINK_SYNC);
        self.sent_config = self.config;
        self.known = true;
    }
}
