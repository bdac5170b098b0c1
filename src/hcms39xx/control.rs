//! The two control words (Table 2).

use core::fmt;

use crate::brightness::Brightness;

/// The bit that tells control word 1 from control word 0.
const WORD_1: u8 = 0x80;

// The fields of control word 0.
const AWAKE: u8 = 0x40;
const PEAK_CURRENT: u8 = 0x30;
const PWM: u8 = 0x0F;

/// Bits 2 to 6 of control word 1, which must be 0.
const RESERVED: u8 = 0x7C;

/// The current through a lit pixel.
///
/// ```
/// use ledchain::hcms39xx::{Hcms39xx, PeakCurrent};
/// # let spi = ledchain::sim::HcmsModel::new(8);
/// # let rs = spi.rs();
///
/// let mut driver = Hcms39xx::<_, _, 8>::new(spi, rs);
/// driver.set_peak_current(PeakCurrent::Ma4_0);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum PeakCurrent {
    /// 4.0 mA.
    Ma4_0 = 0x20,
    /// 6.4 mA.
    Ma6_4 = 0x10,
    /// 9.3 mA, as after a reset.
    Ma9_3 = 0x00,
    /// 12.8 mA.
    Ma12_8 = 0x30,
}

impl PeakCurrent {
    /// All four currents, the lowest first.
    pub const ALL: [Self; 4] = [Self::Ma4_0, Self::Ma6_4, Self::Ma9_3, Self::Ma12_8];
}

/// How an IC passes control words on to the next IC.
///
/// ```
/// use ledchain::hcms39xx::{DataOut, Hcms39xx};
/// # let spi = ledchain::sim::HcmsModel::new(16);
/// # let rs = spi.rs();
///
/// let mut driver = Hcms39xx::<_, _, 16>::new(spi, rs);
/// driver.set_data_out(DataOut::Simultaneous); // one byte now sets the brightness of all four ICs
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum DataOut {
    /// The IC passes words through its shift register, so each IC can have its own word. A reset selects
    /// this mode.
    Serial = 0x00,
    /// The IC passes words on directly, so one byte reaches all ICs. Each IC delays the data by up to 30
    /// ns, which limits the clock frequency of a long cascade.
    Simultaneous = 0x01,
}

/// The divisor for the frequency of an external oscillator.
///
/// ```
/// use ledchain::hcms39xx::{Prescaler, power};
///
/// assert_eq!(power::refresh_rate_hz(4_096_000, Prescaler::Div8), Ok(1000));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Prescaler {
    /// Not divided, as after a reset.
    Div1 = 0x00,
    /// Divided by 8.
    Div8 = 0x02,
}

/// One control word for one IC.
///
/// A [`Cascade`](super::Cascade) sends it. [The manual](crate::manual::commands) has a whole example.
///
/// ```
/// use ledchain::Brightness;
/// use ledchain::hcms39xx::{ControlWord, PeakCurrent};
///
/// assert_eq!(ControlWord::word0(Brightness::MAX, PeakCurrent::Ma4_0, true).to_byte(), 0x6F);
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ControlWord(u8);

impl ControlWord {
    /// Control word 0: the pulse width, the peak current, and awake or asleep.
    pub const fn word0(brightness: Brightness, current: PeakCurrent, awake: bool) -> Self {
        Self(brightness.level() | current as u8 | if awake { AWAKE } else { 0 })
    }

    /// Control word 1: the mode of the data output, and the prescaler.
    pub const fn word1(data_out: DataOut, prescaler: Prescaler) -> Self {
        Self(WORD_1 | data_out as u8 | prescaler as u8)
    }

    /// The byte that is sent.
    pub const fn to_byte(self) -> u8 {
        self.0
    }

    /// The word that an IC reads in this byte. A control word 1 with any of the reserved bits 2 to 6
    /// set gives `None`.
    ///
    /// ```
    /// use ledchain::Brightness;
    /// use ledchain::hcms39xx::{ControlWord, PeakCurrent};
    ///
    /// let awake = ControlWord::word0(Brightness::new(9), PeakCurrent::Ma6_4, true);
    /// assert_eq!(ControlWord::from_byte(0x59), Some(awake));
    /// assert_eq!(ControlWord::from_byte(0x84), None);
    /// ```
    pub const fn from_byte(byte: u8) -> Option<Self> {
        if byte & WORD_1 != 0 && byte & RESERVED != 0 {
            return None;
        }
        Some(Self(byte))
    }

    const fn meaning(self) -> Meaning {
        if self.0 & WORD_1 == 0 {
            let word = Word0(self.0);
            return Meaning::Word0 {
                brightness: word.brightness().level(),
                peak_current: word.peak_current(),
                sleep: !word.is_awake(),
            };
        }
        let data_out = match self.0 & DataOut::Simultaneous as u8 {
            0 => DataOut::Serial,
            _ => DataOut::Simultaneous,
        };
        let prescaler = match self.0 & Prescaler::Div8 as u8 {
            0 => Prescaler::Div1,
            _ => Prescaler::Div8,
        };
        Meaning::Word1 {
            data_out,
            prescaler,
        }
    }
}

/// What `Debug` and `defmt` show of a control word, in the words of the datasheet.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[allow(dead_code, reason = "only the derived formatters read the fields")]
enum Meaning {
    Word0 {
        brightness: u8,
        peak_current: PeakCurrent,
        sleep: bool,
    },
    Word1 {
        data_out: DataOut,
        prescaler: Prescaler,
    },
}

impl fmt::Debug for ControlWord {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.meaning().fmt(f)
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for ControlWord {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "{}", self.meaning());
    }
}

/// Control word 0 of one IC, field by field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) struct Word0(u8);

impl Word0 {
    /// The word after a reset.
    pub const ASLEEP: Self = Self::new(Brightness::MIN, PeakCurrent::Ma9_3, false);

    pub const fn new(brightness: Brightness, current: PeakCurrent, awake: bool) -> Self {
        Self(ControlWord::word0(brightness, current, awake).to_byte())
    }

    pub const fn to_word(self) -> ControlWord {
        ControlWord(self.0)
    }

    pub const fn brightness(self) -> Brightness {
        Brightness::new(self.0 & PWM)
    }

    pub const fn peak_current(self) -> PeakCurrent {
        match self.0 & PEAK_CURRENT {
            0x20 => PeakCurrent::Ma4_0,
            0x10 => PeakCurrent::Ma6_4,
            0x00 => PeakCurrent::Ma9_3,
            _ => PeakCurrent::Ma12_8,
        }
    }

    pub const fn is_awake(self) -> bool {
        self.0 & AWAKE != 0
    }

    pub const fn set_brightness(&mut self, brightness: Brightness) {
        self.0 = self.0 & !PWM | brightness.level();
    }

    pub const fn set_peak_current(&mut self, current: PeakCurrent) {
        self.0 = self.0 & !PEAK_CURRENT | current as u8;
    }

    pub const fn set_awake(&mut self, awake: bool) {
        self.0 = self.0 & !AWAKE | if awake { AWAKE } else { 0 };
    }

    /// The word that is no brighter than either in any respect: the lower PWM setting, the lower
    /// peak current, and asleep if either is.
    pub fn dimmer(self, other: Self) -> Self {
        // From 12.8 mA down, the codes are 11, 00, 01 and 10 (Table 2): one more than each counts up.
        let steps_down = |word: Self| word.0.wrapping_add(0x10) & PEAK_CURRENT;
        let current = steps_down(self).max(steps_down(other)).wrapping_sub(0x10) & PEAK_CURRENT;
        let awake = self.0 & other.0 & AWAKE;
        let pwm = (self.0 & PWM).min(other.0 & PWM);
        Self(awake | current | pwm)
    }
}

/// The number of ICs behind so many characters. Call it in a `const`, to refuse an impossible one.
pub(super) const fn ics(characters: usize) -> usize {
    assert!(
        characters > 0 && characters % 4 == 0,
        "an HCMS display has 4, 8 or another multiple of 4 characters"
    );
    characters / 4
}
