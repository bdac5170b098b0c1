//! The bidirectional classes of Unicode 15.0 (UAX #9, table 4).

use crate::support::unicode::{is_accent, is_ignorable};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    LeftToRight,
    RightToLeft,
    ArabicLetter,
    EuropeanNumber,
    ArabicNumber,
    /// Plus and minus.
    EuropeanSeparator,
    /// A sign beside a number: a currency, a percent or a degree sign.
    EuropeanTerminator,
    /// A sign between the digits of a number, a time or a date.
    CommonSeparator,
    Neutral,
}

impl Class {
    /// The class of a character. It is `None` for a mark, or for an invisible character that has no
    /// direction.
    #[rustfmt::skip]
    pub fn of(character: char) -> Option<Self> {
        let code = match u32::from(character) {
            0x200E => return Some(Self::LeftToRight),
            0x200F => return Some(Self::RightToLeft),
            0x061C => return Some(Self::ArabicLetter),
            code if is_accent(code) || is_ignorable(code) => return None,
            0x1_F000..=0x1_FAFF => return Some(Self::Neutral),
            code => u16::try_from(code).unwrap_or(u16::MAX),
        };
        Some(match code {
            0x30..=0x39 | 0xB2 | 0xB3 | 0xB9 | 0x06F0..=0x06F9 | 0x2070 | 0x2074..=0x2079
            | 0x2080..=0x2089 | 0xFF10..=0xFF19 => Self::EuropeanNumber,
            0x0600..=0x0605 | 0x0660..=0x0669 | 0x066B | 0x066C | 0x06DD => Self::ArabicNumber,
            0x2B | 0x2D | 0x2212 => Self::EuropeanSeparator,
            0x23..=0x25 | 0xA2..=0xA5 | 0xB0 | 0xB1 | 0x0609 | 0x060A | 0x066A | 0x2030..=0x2034
            | 0x20A0..=0x20CF => Self::EuropeanTerminator,
            0x2C | 0x2E | 0x2F | 0x3A | 0xA0 | 0x060C | 0x202F | 0x2044 => Self::CommonSeparator,

            0x41..=0x5A | 0x61..=0x7A | 0xAA | 0xB5 | 0xBA | 0x2126 => Self::LeftToRight,
            0x00..=0xBF | 0xD7 | 0xF7 | 0x2000..=0x2BFF | 0x3000..=0x3004 | 0x3008..=0x3020
            | 0xFD3E | 0xFD3F => Self::Neutral,
            0x0590..=0x05FF | 0x07C0..=0x085F | 0xFB1D..=0xFB4F => Self::RightToLeft,
            0x0600..=0x08FF | 0xFB50..=0xFDFF | 0xFE70..=0xFEFE => Self::ArabicLetter,
            _ => Self::LeftToRight,
        })
    }

    pub fn is_strong(self) -> bool {
        matches!(
            self,
            Self::LeftToRight | Self::RightToLeft | Self::ArabicLetter
        )
    }
}
