//! The registers of the MAX6950 and MAX6951.

use core::fmt;

use crate::brightness::Brightness;
use crate::chain::word::{self, Encode, Word};
use crate::max_registers::controls::Control;
use crate::segments::{Digit, Segments, coded};

// Table 3. The address of a digit is its `Plane` plus its number.
const NO_OP: u8 = 0x00;
const DECODE_MODE: u8 = 0x01;
const INTENSITY: u8 = 0x02;
const SCAN_LIMIT: u8 = 0x03;
const CONFIGURATION: u8 = 0x04;
const DISPLAY_TEST: u8 = 0x07;

/// Bit 1 of the configuration, which must always be 0 (Table 5).
const RESERVED_CONFIG_BIT: u8 = 0x02;

/// The segments of each hex digit (Table 15, but for D, where it lights one too many for a "d").
pub(super) const HEX_FONT: [u8; 16] = [
    0x7E, 0x30, 0x6D, 0x79, 0x33, 0x5B, 0x5F, 0x70, 0x7F, 0x7B, 0x77, 0x1F, 0x4E, 0x3D, 0x4F, 0x47,
];

/// Where a digit is stored (Table 3). When blinking is on, the chip alternates between the two
/// planes (Table 18).
///
/// ```
/// use ledchain::max695x::{Max6951, Plane};
/// use ledchain::{Digit, Segments};
/// # let spi = ledchain::sim::MaxModel::max6951();
///
/// let mut driver = Max6951::new(spi);
/// driver.set_segments(Plane::Both, Digit::D0, Segments::G)?; // a steady minus
/// driver.set_segments(Plane::P0, Digit::D1, Segments::G)?; // a blinking minus
/// # Ok::<(), ledchain::OutOfRange>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Plane {
    /// The plane that is shown in the first half of the blink period, and whenever blinking is off.
    P0 = 0x20,
    /// The plane that is shown in the second half of the blink period.
    P1 = 0x40,
    /// Both planes, so that the digit does not blink.
    Both = 0x60,
}

impl Plane {
    /// The plane of an address, if that is the address of a digit.
    const fn of_address(address: u8) -> Option<Self> {
        match address {
            0x20..=0x27 => Some(Self::P0),
            0x40..=0x47 => Some(Self::P1),
            0x60..=0x67 => Some(Self::Both),
            _ => None,
        }
    }
}

/// How fast the chip alternates between the planes (Table 7).
///
/// ```
/// use ledchain::max695x::{BlinkRate, Max6951};
/// # let spi = ledchain::sim::MaxModel::max6951();
///
/// let mut driver = Max6951::new(spi);
/// driver.set_blink_rate(Some(BlinkRate::Fast));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum BlinkRate {
    /// Each plane is shown for 1 s, at 4 MHz.
    Slow,
    /// Each plane is shown for 0.5 s, at 4 MHz.
    Fast,
}

/// A character of the chip's own font (Table 15).
///
/// ```
/// use ledchain::{Digit, max695x::{Command, Hex, Plane}};
///
/// let c = Hex::new(12).unwrap();
/// assert_eq!(Command::hex(Plane::P0, Digit::D0, c, false).to_bytes(), [0x20, 0x0C]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Hex(pub(super) u8);

impl Hex {
    /// The hex digit for `value`, or `None` if that is above 15.
    pub const fn new(value: u8) -> Option<Self> {
        if value < 16 { Some(Self(value)) } else { None }
    }
}

/// The configuration register (Table 5). Bits without a name are never sent.
///
/// ```
/// use ledchain::max695x::{Command, Config};
///
/// assert_eq!(Command::config(Config::POWER | Config::BLINK).to_bytes(), [0x04, 0x09]);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Config(u8);

bitflags::bitflags! {
    impl Config: u8 {
        /// S: normal operation, instead of shutdown.
        const POWER = 0x01;
        /// B: the fast blink rate.
        const BLINK_FAST = 0x04;
        /// E: the chip alternates between the planes.
        const BLINK = 0x08;
        /// T: restarts the blink period, once.
        const BLINK_SYNC = 0x10;
        /// R: sets both planes to zero, once. A decoded digit then shows "0".
        const CLEAR = 0x20;
    }
}

/// One word for a MAX6950 or MAX6951.
///
/// A [`Chain`](crate::chain::Chain) sends it. [The manual](crate::manual::commands) has a whole example.
///
/// ```
/// use ledchain::{Brightness, max695x::Command};
///
/// assert_eq!(Command::brightness(Brightness::new(7)).to_bytes(), [0x02, 0x07]);
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Command(Word);

impl Command {
    /// Changes nothing.
    pub const NO_OP: Self = Self(word::NO_OP);

    /// Sets the segments of a digit that is not decoded (Table 16).
    pub const fn digit(plane: Plane, digit: Digit, segments: Segments) -> Self {
        Self::digit_data(plane, digit as u8, segments.bits())
    }

    /// Sets the character and the decimal point of a digit that is decoded (Table 15).
    pub const fn hex(plane: Plane, digit: Digit, character: Hex, point: bool) -> Self {
        Self::digit_data(plane, digit as u8, coded(character.0, point))
    }

    /// Decodes digit n as hex if bit n of `digits` is set (Table 14).
    pub const fn decode(digits: u8) -> Self {
        Self([DECODE_MODE, digits])
    }

    /// Sets the intensity register (Table 13).
    pub const fn brightness(brightness: Brightness) -> Self {
        Self([INTENSITY, brightness.level()])
    }

    /// Scans the digits from 0 to `last` (Table 12).
    pub const fn scan_limit(last: Digit) -> Self {
        Self([SCAN_LIMIT, last as u8])
    }

    /// Sets the configuration register (Table 5).
    pub const fn config(config: Config) -> Self {
        Self([CONFIGURATION, config.intersection(Config::all()).bits()])
    }

    /// Lights every LED at about half brightness, even in shutdown (Table 11).
    pub const fn test(on: bool) -> Self {
        Self([DISPLAY_TEST, on as u8])
    }

    /// The commands that take a chip from any state to awake, blank, undecoded and not blinking,
    /// scanning the digits from 0 to `last`. Send them in this order: no LED then gets brighter on
    /// the way.
    pub const fn start_up(brightness: Brightness, last: Digit) -> [Self; 6] {
        [
            // Shutdown goes first, or the end of a display test would show the old digits.
            Self::config(Config::CLEAR),
            Self::test(false),
            Self::decode(0),
            Self::scan_limit(last),
            Self::brightness(brightness),
            // The datasheet only implies that R works in shutdown, so it is sent again.
            Self::config(Config::CLEAR.union(Config::POWER)),
        ]
    }

    /// The address byte and the data byte.
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// The word with its address in the high byte, for 16-bit SPI, DMA or PIO. Send bit 15 first.
    pub const fn to_u16(self) -> u16 {
        u16::from_be_bytes(self.0)
    }

    /// The command that a chip reads in an address byte and a data byte. The bits that the datasheet
    /// marks "don't care" are dropped. An address that it reserves or does not list gives `None`, and
    /// so does a configuration with bit 1 set.
    ///
    /// ```
    /// use ledchain::max695x::Command;
    ///
    /// assert_eq!(Command::from_bytes([0x07, 0xFF]), Some(Command::test(true)));
    /// assert_eq!(Command::from_bytes([0x06, 0x00]), None); // reserved for the factory
    /// ```
    pub const fn from_bytes(bytes: [u8; 2]) -> Option<Self> {
        let [address, data] = bytes;
        // Tables 3, 5, and 11 to 16.
        let used_bits = match address {
            NO_OP => 0x00,
            DECODE_MODE => 0xFF,
            INTENSITY => 0x0F,
            SCAN_LIMIT => 0x07,
            CONFIGURATION if data & RESERVED_CONFIG_BIT == 0 => Config::all().bits(),
            DISPLAY_TEST => 0x01,
            _ if Plane::of_address(address).is_some() => 0xFF,
            _ => return None,
        };
        Some(Self([address, data & used_bits]))
    }

    /// Sets the data of a digit from 0 to 7, decoded or not.
    pub(super) const fn digit_data(plane: Plane, digit: u8, data: u8) -> Self {
        Self([plane as u8 + digit, data])
    }

    /// Sets the data of a control register. The data for shutdown is the whole configuration.
    pub(super) const fn control(control: Control, data: u8) -> Self {
        let address = match control {
            Control::DecodeMode => DECODE_MODE,
            Control::Intensity => INTENSITY,
            Control::ScanLimit => SCAN_LIMIT,
            Control::Shutdown => CONFIGURATION,
            Control::DisplayTest => DISPLAY_TEST,
        };
        Self([address, data])
    }

    const fn meaning(self) -> Meaning {
        let [address, data] = self.0;
        if let Some(plane) = Plane::of_address(address) {
            let digit = address - plane as u8;
            return Meaning::Digit { plane, digit, data };
        }
        let config = Config::from_bits_retain(data);
        match address {
            DECODE_MODE => Meaning::DecodeMode(data),
            INTENSITY => Meaning::Intensity(data),
            SCAN_LIMIT => Meaning::ScanLimit(data),
            CONFIGURATION => Meaning::Configuration {
                shutdown: !config.contains(Config::POWER),
                blink: config.contains(Config::BLINK),
                fast: config.contains(Config::BLINK_FAST),
                sync: config.contains(Config::BLINK_SYNC),
                clear: config.contains(Config::CLEAR),
            },
            DISPLAY_TEST => Meaning::DisplayTest(data == 1),
            _ => Meaning::NoOp,
        }
    }
}

impl word::Command for Command {}

impl Encode for Command {
    const HAS_DOUT: bool = false;

    fn word_of(command: Self) -> Word {
        command.0
    }
}

/// What `Debug` and `defmt` show of a command, in the words of the datasheet.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[allow(dead_code, reason = "only the derived formatters read the fields")]
enum Meaning {
    NoOp,
    Digit {
        plane: Plane,
        digit: u8,
        data: u8,
    },
    DecodeMode(u8),
    Intensity(u8),
    ScanLimit(u8),
    Configuration {
        shutdown: bool,
        blink: bool,
        fast: bool,
        sync: bool,
        clear: bool,
    },
    DisplayTest(bool),
}

impl fmt::Debug for Command {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.meaning().fmt(f)
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Command {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "{}", self.meaning());
    }
}
