//! The five control registers that both MAX families have: as wanted, and as last sent.

use super::digit_set::DigitSet;
use crate::brightness::{Brightness, Fading};
use crate::segments::Digit;

/// A control register (MAX7219 Table 2, MAX6950 Table 3).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Control {
    DecodeMode,
    Intensity,
    ScanLimit,
    /// The shutdown register: 0 shuts down, and 1 is normal operation. On a MAX695x it is bit S of the
    /// configuration.
    Shutdown,
    DisplayTest,
}

impl Control {
    /// The place of the control in an array. After a cast, a build without LTO can keep a bounds check
    /// and its panic.
    const fn index(self) -> usize {
        match self {
            Self::DecodeMode => 0,
            Self::Intensity => 1,
            Self::ScanLimit => 2,
            Self::Shutdown => 3,
            Self::DisplayTest => 4,
        }
    }
}

/// The data of a new MAX7219 driver, by [`Control`]: nothing decoded, eight digits scanned, running,
/// and so dim that a full module draws about 80 mA.
const DEFAULTS: [u8; 5] = [0, 3, 7, 1, 0];

/// A set of controls. Bit n stands for [`Control`] n.
#[derive(Clone, Copy, PartialEq, Eq)]
struct ControlSet(u8);

impl ControlSet {
    const NONE: Self = Self(0);
    const ALL: Self = Self(0b1_1111);

    const fn contains(self, control: Control) -> bool {
        self.0 & 1 << control as u8 != 0
    }

    const fn set(&mut self, control: Control, member: bool) {
        let others = self.0 & !(1 << control as u8);
        self.0 = others | (member as u8) << control as u8;
    }
}

/// What is known of a chip's registers, the digits included.
#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    /// No flush has begun.
    Unknown,
    /// A flush has not finished, or a refresh was asked for. Any register may be wrong, but what was
    /// sent is still the best guide to the order.
    InDoubt,
    AsSent,
}

#[derive(Clone, Copy)]
pub struct Controls {
    /// The wanted data XOR [`DEFAULTS`], which makes a new chain all zeros. Any other initial value is
    /// copied from flash, and that links `memcpy`.
    wanted_xor_default: [u8; 5],
    sent: [u8; 5],
    /// The controls that a flush has to send.
    stale: ControlSet,
    state: State,
    /// How many levels a fade has taken off the intensity.
    faded_by: u8,
}

impl Controls {
    pub const NEW: Self = Self {
        wanted_xor_default: [0; 5],
        sent: [0; 5],
        stale: ControlSet::NONE,
        state: State::Unknown,
        faded_by: 0,
    };

    pub const fn wanted(&self, control: Control) -> u8 {
        self.wanted_xor_default[control.index()] ^ DEFAULTS[control.index()]
    }

    pub const fn sent(&self, control: Control) -> u8 {
        self.sent[control.index()]
    }

    pub const fn set(&mut self, control: Control, data: u8) {
        self.wanted_xor_default[control.index()] = data ^ DEFAULTS[control.index()];
        self.stale.set(control, data != self.sent(control));
    }

    pub const fn decoded(&self) -> DigitSet {
        DigitSet(self.wanted(Control::DecodeMode))
    }

    /// The brightness that the program has set.
    pub const fn brightness(&self) -> Brightness {
        Brightness::new(self.wanted(Control::Intensity) + self.faded_by)
    }

    pub const fn set_brightness(&mut self, brightness: Brightness) {
        self.set(Control::Intensity, brightness.level());
        self.faded_by = 0;
    }

    /// The level for the intensity register. During a fade, it is below the brightness.
    pub const fn intensity(&self) -> Brightness {
        Brightness::new(self.wanted(Control::Intensity))
    }

    pub fn fade(&mut self, fading: Fading) {
        let (shown, faded_by) = fading.apply(self.brightness());
        self.set(Control::Intensity, shown.level());
        self.faded_by = faded_by;
    }

    pub const fn scan_limit(&self) -> Digit {
        Digit::ALL[self.wanted(Control::ScanLimit) as usize % 8]
    }

    pub const fn is_on(&self) -> bool {
        self.wanted(Control::Shutdown) != 0
    }

    pub const fn is_testing(&self) -> bool {
        self.wanted(Control::DisplayTest) != 0
    }

    pub const fn is_stale(&self, control: Control) -> bool {
        self.stale.contains(control)
    }

    pub fn any_stale(&self) -> bool {
        self.stale != ControlSet::NONE
    }

    /// Makes the next flush rewrite every register.
    pub fn refresh(&mut self) {
        if self.state == State::AsSent {
            self.state = State::InDoubt;
        }
    }

    /// Starts a flush, and returns whether it has to rewrite every register.
    pub fn begin(&mut self) -> bool {
        let before = self.state;
        self.state = State::InDoubt;
        match before {
            State::AsSent => return false,
            State::InDoubt => {}
            // With no old data to compare, no control counts as rising or falling.
            State::Unknown => {
                for (control, sent) in self.sent.iter_mut().enumerate() {
                    *sent = self.wanted_xor_default[control] ^ DEFAULTS[control];
                }
            }
        }
        // The chip may be shut down over junk, so normal operation counts as waking, and goes last.
        self.sent[Control::Shutdown.index()] = 0;
        self.stale = ControlSet::ALL;
        true
    }

    /// Counts a control as sent, and returns its data.
    pub fn take(&mut self, control: Control) -> u8 {
        let data = self.wanted(control);
        self.sent[control.index()] = data;
        self.stale.set(control, false);
        data
    }

    /// Ends a flush whose every frame went out.
    pub fn finish(&mut self) {
        self.state = State::AsSent;
    }
}
