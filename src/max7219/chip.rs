//! The wanted and the last sent registers of one chip.

use core::fmt;

use super::backlog::todo;
use super::command::CODE_B_FONT;
use crate::aligned::Aligned;
use crate::brightness::Brightness;
pub(super) use crate::chain::controls::Control;
use crate::chain::controls::Controls;
use crate::chain::summary::Chip as Summary;
use crate::segments::{Digit, decoded};

/// The digit registers; byte d is digit d.
pub type Digits = Aligned<[u8; 8]>;

/// Eight digits scanned, and dim, so that a full module draws under 80 mA.
pub(super) const DEFAULTS: Controls = Controls::running(3, 7);

/// [`Controls`], whose spare byte can be reached by itself.
///
/// They are stored XOR those of a new driver. That makes a new chain all zeros, which a program
/// sets up in place; anything else links `memcpy`, 700 bytes on a Cortex-M0+.
#[derive(Clone, Copy)]
pub(super) struct Stored(Aligned<[u8; 4]>);

impl Stored {
    pub const fn get(self) -> Controls {
        Controls(u32::from_le_bytes(self.0.0) ^ DEFAULTS.0)
    }

    pub const fn set(&mut self, controls: Controls) {
        self.0.0 = (controls.0 ^ DEFAULTS.0).to_le_bytes();
    }

    const fn spare(&mut self) -> &mut u8 {
        &mut self.0.0[0]
    }
}

#[derive(Clone, Copy)]
pub(super) struct Registers {
    pub digits: Digits,
    pub controls: Stored,
}

impl Registers {
    const NEW: Self = Self {
        digits: Aligned::new([0; 8]),
        controls: Stored(Aligned::new([0; 4])),
    };
}

#[derive(Clone, Copy)]
pub struct Chip {
    pub(super) wanted: Registers,
    pub(super) sent: Registers,
}

const _: () = assert!(size_of::<Chip>() == 24);

impl Chip {
    pub(super) const NEW: Self = Self {
        wanted: Registers::NEW,
        sent: Registers::NEW,
    };

    /// See [`todo`](mod@todo).
    pub(super) const fn todo(&mut self) -> &mut u8 {
        self.wanted.controls.spare()
    }

    /// How far the last flush got. It is unused but in chip 0.
    pub(super) const fn progress(&mut self) -> &mut u8 {
        self.sent.controls.spare()
    }

    #[inline(always)]
    pub(super) fn control(&self, control: Control) -> u8 {
        self.wanted.controls.get().get(control)
    }

    #[inline(always)]
    pub(super) fn set_control(&mut self, control: Control, data: u8) {
        let controls = &mut self.wanted.controls;
        controls.set(controls.get().with(control, data));
        *self.todo() |= todo::CONTROLS;
    }

    pub(crate) fn brightness(&self) -> Brightness {
        Brightness::new(self.control(Control::Intensity))
    }

    pub(crate) fn set_brightness(&mut self, brightness: Brightness) {
        self.set_control(Control::Intensity, brightness.level());
    }

    pub(crate) fn is_on(&self) -> bool {
        self.wanted.controls.get().is_on()
    }

    pub(super) fn is_testing(&self) -> bool {
        self.control(Control::Test) == 1
    }

    pub(super) fn scan_limit(&self) -> Digit {
        Digit::ALL[usize::from(self.control(Control::ScanLimit) % 8)]
    }

    pub(super) fn refresh(&mut self) {
        *self.todo() |= todo::REFRESH;
    }

    /// What the digits light; byte d is digit d.
    #[inline]
    pub(crate) fn lit(&self) -> Digits {
        let mut lit = self.wanted.digits;
        let decode = self.control(Control::Decode);
        if decode != 0 {
            for (digit, data) in lit.0.iter_mut().enumerate() {
                if decode >> digit & 1 == 1 {
                    *data = decoded(&CODE_B_FONT, *data);
                }
            }
        }
        lit
    }

    /// What one digit lights.
    pub(crate) fn segments(&self, digit: usize) -> u8 {
        self.lit().0[digit % 8]
    }

    /// The digit registers, to draw on those of the mask `digits`. Decoded ones among these turn
    /// blank and undecoded.
    #[inline(always)]
    pub(crate) fn draw_on(&mut self, digits: u8) -> &mut Digits {
        if self.control(Control::Decode) != 0 {
            self.stop_decoding(digits);
        }
        self.digits_mut()
    }

    #[inline(always)]
    pub(super) fn digits_mut(&mut self) -> &mut Digits {
        *self.todo() &= !todo::DIGIT;
        &mut self.wanted.digits
    }

    #[cold]
    #[inline(never)]
    pub(super) fn stop_decoding(&mut self, digits: u8) {
        let decode = self.control(Control::Decode);
        self.set_control(Control::Decode, decode & !digits);
        for (digit, data) in self.wanted.digits.0.iter_mut().enumerate() {
            if usize::from(decode & digits) >> digit & 1 == 1 {
                *data = 0;
            }
        }
    }

    pub(super) fn set_coded(&mut self, digit: usize, data: u8) {
        let decode = self.control(Control::Decode) | 1 << (digit % 8);
        self.set_control(Control::Decode, decode);
        // The flush looks at every digit of a chip whose controls were set.
        self.wanted.digits.0[digit % 8] = data;
    }
}

/// A run of chips that a view can draw on: a whole chain, or a part of one.
pub trait Bank {
    fn count(&self) -> usize;

    /// As [`Chip::lit`].
    fn lit(&self, chip: usize) -> Option<Digits>;

    /// The chips, to set controls on.
    fn controls(&mut self) -> &mut [Chip];

    /// As [`Chip::draw_on`].
    fn draw_on(&mut self, chip: usize, digits: u8) -> Option<&mut Digits>;
}

impl Chip {
    fn summary(&self) -> Summary<[u8; 8]> {
        Summary::new(self.wanted.controls.get(), self.wanted.digits.0)
    }
}

impl fmt::Debug for Chip {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.summary().fmt(f)
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Chip {
    fn format(&self, f: defmt::Formatter<'_>) {
        self.summary().format(f);
    }
}
