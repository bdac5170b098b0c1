//! The registers of one MAX chip, from the MAX7219/MAX7221 and MAX6950/MAX6951 datasheets.

use super::noise::Noise;
use crate::Segments;

/// MAX7219 Table 5, as segments A to G: 0 to 9, minus, E, H, L, P, blank.
const CODE_B: [u8; 16] = [
    0b1111110, 0b0110000, 0b1101101, 0b1111001, 0b0110011, 0b1011011, 0b1011111, 0b1110000,
    0b1111111, 0b1111011, 0b0000001, 0b1001111, 0b0110111, 0b0001110, 0b1100111, 0b0000000,
];

/// MAX6950 Table 15 as printed. Its D also lights segment F, which may be a misprint.
const HEXADECIMAL: [u8; 16] = [
    0b1111110, 0b0110000, 0b1101101, 0b1111001, 0b0110011, 0b1011011, 0b1011111, 0b1110000,
    0b1111111, 0b1111011, 0b1110111, 0b0011111, 0b1001110, 0b0111111, 0b1001111, 0b1000111,
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) enum Part {
    Max7219,
    Max7221,
    Max6950,
    Max6951,
}

impl Part {
    pub(super) fn is_max695x(self) -> bool {
        matches!(self, Self::Max6950 | Self::Max6951)
    }
}

/// A half of the blink period of a MAX6950 or MAX6951 (Table 18).
///
/// ```
/// use ledchain::max695x::{Max6951, Plane};
/// use ledchain::sim::{MaxModel, Phase};
/// use ledchain::{Digit, Segments, prelude::*};
///
/// let model = MaxModel::max6951();
/// let mut driver = Max6951::new(model.clone());
/// driver.set_segments(Plane::P1, Digit::D0, Segments::G)?;
/// driver.flush()?;
///
/// assert_eq!(model.lit()[0][0], Segments::empty());
/// model.set_phase(Phase::Second);
/// assert_eq!(model.lit()[0][0], Segments::G);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Phase {
    /// Plane P0 is shown.
    First,
    /// Plane P1 is shown, if blinking is enabled.
    Second,
}

/// The registers of one MAX chip at one moment. Bits that the chip ignores are left out.
///
/// ```
/// use embedded_hal::spi::SpiDevice;
///
/// let mut model = ledchain::sim::MaxModel::max7219(1);
/// model.write(&[0x0A, 0x07])?;
/// assert_eq!(model.chip(0)?.intensity(), 7);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct MaxState {
    pub(super) part: Part,
    pub(crate) phase: Phase,
    p0: [u8; 8],
    p1: [u8; 8],
    decode: u8,
    intensity: u8,
    scan_limit: u8,
    running: bool,
    test: bool,
    blink: bool,
    fast: bool,
    syncs: usize,
    reserved_writes: Uncompared,
}

/// A count that no register holds, so it makes no two states differ.
#[derive(Clone, Copy, Debug, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
struct Uncompared(usize);

impl PartialEq for Uncompared {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl MaxState {
    /// The registers after power-up: MAX7219 "Initial Power-Up"; MAX6950 Table 4.
    pub(super) fn new(part: Part, phase: Phase) -> Self {
        Self {
            part,
            phase,
            p0: [0; 8],
            p1: [0; 8],
            decode: 0,
            intensity: 0,
            scan_limit: if part.is_max695x() { 4 } else { 0 },
            running: false,
            test: false,
            blink: false,
            fast: false,
            syncs: 0,
            reserved_writes: Uncompared(0),
        }
    }

    /// Carries out a latched word. An address that the datasheet does not list does nothing.
    pub(crate) fn execute(&mut self, address: u8, data: u8) {
        if self.part.is_max695x() {
            self.execute_max695x(address, data);
        } else {
            self.execute_max7219(address, data);
        }
    }

    /// Fills the registers with junk, and leaves the counts alone.
    pub(super) fn scramble(&mut self, noise: &mut Noise) {
        let syncs = self.syncs;
        let reserved_writes = self.reserved_writes;
        // Upwards, so that an R bit comes before the digits; short of the writes to both planes.
        for address in 0x00..0x60 {
            self.execute(address, noise.byte());
        }
        self.syncs = syncs;
        self.reserved_writes = reserved_writes;
    }

    /// Carries out a word on a MAX7219 or MAX7221 (Table 2). D15 to D12 are don't-care.
    fn execute_max7219(&mut self, address: u8, data: u8) {
        match address & 0x0F {
            digit @ 0x1..=0x8 => self.p0[usize::from(digit - 1)] = data,
            0x9 => self.decode = data,
            0xA => self.intensity = data & 0x0F,
            0xB => self.scan_limit = data & 0x07,
            0xC => self.running = bit(data, 0),
            0xF => self.test = bit(data, 0),
            _ => {}
        }
    }

    /// Carries out a word on a MAX695x (Table 3).
    fn execute_max695x(&mut self, address: u8, data: u8) {
        let digit = usize::from(address & 0x07);
        match address {
            0x01 => self.decode = data,
            0x02 => self.intensity = data & 0x0F,
            0x03 => self.scan_limit = data & 0x07,
            // Table 5: X X R T E B 0 S. R and T act now and are not stored.
            0x04 => {
                self.running = bit(data, 0);
                self.fast = bit(data, 2);
                self.blink = bit(data, 3);
                if bit(data, 4) {
                    self.syncs = self.syncs.saturating_add(1);
                }
                if bit(data, 5) {
                    self.p0 = [0; 8];
                    self.p1 = [0; 8];
                }
            }
            0x06 => self.reserved_writes.0 = self.reserved_writes.0.saturating_add(1),
            0x07 => self.test = bit(data, 0),
            0x20..=0x27 => self.p0[digit] = data,
            0x40..=0x47 => self.p1[digit] = data,
            0x60..=0x67 => {
                self.p0[digit] = data;
                self.p1[digit] = data;
            }
            _ => {}
        }
    }

    pub(crate) fn digit_count(&self) -> usize {
        if self.part == Part::Max6950 { 5 } else { 8 }
    }

    /// The segments that are lit on digits 0 to 7. This takes account of display test, shutdown,
    /// the scan limit, the blink phase and decoding.
    pub fn lit(&self) -> [Segments; 8] {
        let second = self.blink && self.phase == Phase::Second;
        let plane = if second { self.p1 } else { self.p0 };
        let font = match self.part {
            Part::Max7219 | Part::Max7221 => CODE_B,
            Part::Max6950 | Part::Max6951 => HEXADECIMAL,
        };
        core::array::from_fn(|digit| {
            let data = plane[digit];
            let lit = if digit >= self.digit_count() {
                0
            } else if self.test {
                0xFF
            } else if !self.running || digit > self.scan_limit.into() {
                0
            } else if bit(self.decode, digit) {
                let point = data & 0x80;
                point | font[usize::from(data & 0x0F)]
            } else {
                data
            };
            Segments::from_bits_retain(lit)
        })
    }

    /// The data of digits 0 to 7; on a MAX695x, plane P0.
    pub fn digits(&self) -> [u8; 8] {
        self.p0
    }

    /// Plane P1 of a MAX695x. Zeros on a MAX7219.
    pub fn digits_p1(&self) -> [u8; 8] {
        self.p1
    }

    /// The decode register: bit n is set if digit n is decoded.
    pub fn decode(&self) -> u8 {
        self.decode
    }

    /// The intensity register, 0 to 15.
    pub fn intensity(&self) -> u8 {
        self.intensity
    }

    /// The scan limit register: the last digit that is scanned, 0 to 7.
    pub fn scan_limit(&self) -> u8 {
        self.scan_limit
    }

    /// Whether the chip is shut down.
    pub fn is_shutdown(&self) -> bool {
        !self.running
    }

    /// Whether the chip is in display test.
    pub fn is_testing(&self) -> bool {
        self.test
    }

    /// The E bit of a MAX695x: whether the planes alternate.
    pub fn is_blinking(&self) -> bool {
        self.blink
    }

    /// The B bit of a MAX695x: whether the blink rate is the fast one.
    pub fn is_blink_fast(&self) -> bool {
        self.fast
    }

    /// How often the T bit has restarted the blink timing of a MAX695x since power-up.
    pub fn blink_syncs(&self) -> usize {
        self.syncs
    }

    /// How many words a MAX695x has latched for address 06 since power-up.
    ///
    /// That address is reserved for the factory (Table 3), and an interrupted frame can write to
    /// it. The datasheet does not say what happens then, so the model only counts these words.
    /// `scramble` does not change the count, and `==` ignores it.
    pub fn reserved_writes(&self) -> usize {
        self.reserved_writes.0
    }
}

fn bit(data: u8, index: usize) -> bool {
    data >> index & 1 != 0
}
