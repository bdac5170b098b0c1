//! The registers of the MAX7219 and MAX7221.

use core::fmt;

use crate::brightness::Brightness;
use crate::chain::word::{self, Encode, Word};
use crate::max_registers::controls::Control;
use crate::segments::{Digit, Segments, coded};

// Table 2.
const NO_OP: u8 = 0x00;
const DIGIT_0: u8 = 0x01;
const DIGIT_7: u8 = 0x08;
const DECODE_MODE: u8 = 0x09;
const INTENSITY: u8 = 0x0A;
const SCAN_LIMIT: u8 = 0x0B;
const SHUTDOWN: u8 = 0x0C;
const DISPLAY_TEST: u8 = 0x0F;

/// The segments of each Code B character (Table 5).
pub(super) const CODE_B_FONT: [u8; 16] = [
    0x7E, 0x30, 0x6D, 0x79, 0x33, 0x5B, 0x5F, 0x70, 0x7F, 0x7B, 0x01, 0x4F, 0x37, 0x0E, 0x67, 0x00,
];

/// A character of the chip's own font (Table 5).
///
/// ```
/// use ledchain::{Digit, max7219::{CodeB, Command}};
///
/// let h = CodeB::new('H').unwrap();
/// assert_eq!(Command::code_b(Digit::D0, h, false).to_bytes(), [0x01, 0x0C]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct CodeB(pub(super) u8);

impl CodeB {
    /// The code for `0` to `9`, `-`, `E`, `H`, `L`, `P` or a space. Any other character gives
    /// `None`.
    pub const fn new(character: char) -> Option<Self> {
        Some(Self(match character {
            '0'..='9' => character as u8 - b'0',
            '-' => 0x0A,
            'E' => 0x0B,
            'H' => 0x0C,
            'L' => 0x0D,
            'P' => 0x0E,
            ' ' => 0x0F,
            _ => return None,
        }))
    }
}

/// One word for a MAX7219 or MAX7221.
///
/// A [`Chain`](crate::chain::Chain) sends it. [The manual](crate::manual::commands) has a whole example.
///
/// ```
/// use ledchain::{Brightness, max7219::Command};
///
/// assert_eq!(Command::brightness(Brightness::new(7)).to_bytes(), [0x0A, 0x07]);
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Command(Word);

impl Command {
    /// Changes nothing.
    pub const NO_OP: Self = Self(word::NO_OP);

    /// Sets the segments of a digit that is not decoded (Table 6).
    pub const fn digit(digit: Digit, segments: Segments) -> Self {
        Self::digit_data(digit as u8, segments.bits())
    }

    /// Sets the character and the decimal point of a digit that is decoded (Table 5).
    pub const fn code_b(digit: Digit, character: CodeB, point: bool) -> Self {
        Self::digit_data(digit as u8, coded(character.0, point))
    }

    /// Decodes digit n as Code B if bit n of `digits` is set (Table 4).
    pub const fn decode(digits: u8) -> Self {
        Self([DECODE_MODE, digits])
    }

    /// Sets the intensity register (Table 7).
    pub const fn brightness(brightness: Brightness) -> Self {
        Self([INTENSITY, brightness.level()])
    }

    /// Scans the digits from 0 to `last` (Table 8). Fewer than four digits need a lower current
    /// (Table 9).
    pub const fn scan_limit(last: Digit) -> Self {
        Self([SCAN_LIMIT, last as u8])
    }

    /// Selects normal operation, or shutdown (Table 3).
    pub const fn power(on: bool) -> Self {
        Self([SHUTDOWN, on as u8])
    }

    /// Lights every LED at full brightness, even in shutdown (Table 10).
    pub const fn test(on: bool) -> Self {
        Self([DISPLAY_TEST, on as u8])
    }

    /// The commands that take a chip from any state to awake, blank and undecoded, scanning the
    /// digits from 0 to `last`. Send them in this order: no LED then gets brighter on the way.
    pub const fn start_up(brightness: Brightness, last: Digit) -> [Self; 14] {
        const BLANK: Segments = Segments::empty();
        [
            // Shutdown goes first, or the end of a display test would show the old digits.
            Self::power(false),
            Self::test(false),
            Self::decode(0),
            Self::digit(Digit::D0, BLANK),
            Self::digit(Digit::D1, BLANK),
            Self::digit(Digit::D2, BLANK),
            Self::digit(Digit::D3, BLANK),
            Self::digit(Digit::D4, BLANK),
            Self::digit(Digit::D5, BLANK),
            Self::digit(Digit::D6, BLANK),
            Self::digit(Digit::D7, BLANK),
            Self::scan_limit(last),
            Self::brightness(brightness),
            Self::power(true),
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
    /// marks "don't care" are dropped. The addresses xD and xE, which it does not list, give `None`.
    ///
    /// ```
    /// use ledchain::{Brightness, max7219::Command};
    ///
    /// assert_eq!(Command::from_bytes([0xFA, 0x17]), Some(Command::brightness(Brightness::new(7))));
    /// assert_eq!(Command::from_bytes([0x0D, 0x00]), None);
    /// ```
    pub const fn from_bytes(bytes: [u8; 2]) -> Option<Self> {
        let [address, data] = bytes;
        let address = address & 0x0F;
        // Tables 2 to 8, and 10.
        let used_bits = match address {
            NO_OP => 0x00,
            DIGIT_0..=DIGIT_7 | DECODE_MODE => 0xFF,
            INTENSITY => 0x0F,
            SCAN_LIMIT => 0x07,
            SHUTDOWN | DISPLAY_TEST => 0x01,
            _ => return None,
        };
        Some(Self([address, data & used_bits]))
    }

    /// Sets the data of a digit from 0 to 7, decoded or not.
    pub(super) const fn digit_data(digit: u8, data: u8) -> Self {
        Self([DIGIT_0 + digit, data])
    }

    /// Sets the data of a control register.
    pub(super) const fn control(control: Control, data: u8) -> Self {
        let address = match control {
            Control::DecodeMode => DECODE_MODE,
            Control::Intensity => INTENSITY,
            Control::ScanLimit => SCAN_LIMIT,
            Control::Shutdown => SHUTDOWN,
            Control::DisplayTest => DISPLAY_TEST,
        };
        Self([address, data])
    }

    const fn meaning(self) -> Meaning {
        let [address, data] = self.0;
        match address {
            DIGIT_0..=DIGIT_7 => {
                let digit = address - DIGIT_0;
                Meaning::Digit { digit, data }
            }
            DECODE_MODE => Meaning::DecodeMode(data),
            INTENSITY => Meaning::Intensity(data),
            SCAN_LIMIT => Meaning::ScanLimit(data),
            SHUTDOWN => Meaning::Shutdown(data == 0),
            DISPLAY_TEST => Meaning::DisplayTest(data == 1),
            _ => Meaning::NoOp,
        }
    }
}

impl word::Command for Command {}

impl Encode for Command {
    const HAS_DOUT: bool = true;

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
    Digit { digit: u8, data: u8 },
    DecodeMode(u8),
    Intensity(u8),
    ScanLimit(u8),
    Shutdown(bool),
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
