//! The encoders against the datasheets' register tables, which are restated here, and the frames
//! that carry them.

mod formats;
mod frames;
mod glyphs;
mod hcms39xx;
mod max695x;
mod max7219;
mod reading;
mod start_up;

use ledchain::{Brightness, Digit, Error, OutOfRange, Segments};

/// The segment lines from D7 down to D0 (MAX7219 Table 6, MAX6950 Table 16).
const SEGMENT_LINES: [Segments; 8] = [
    Segments::DP,
    Segments::A,
    Segments::B,
    Segments::C,
    Segments::D,
    Segments::E,
    Segments::F,
    Segments::G,
];

#[test]
fn segments_have_the_datasheets_bits() {
    let bits = SEGMENT_LINES.map(|segment| segment.bits());
    assert_eq!(bits, [0x80, 0x40, 0x20, 0x10, 0x08, 0x04, 0x02, 0x01]);
}

#[test]
fn there_are_eight_digits() {
    use Digit::*;
    assert_eq!(Digit::ALL, [D0, D1, D2, D3, D4, D5, D6, D7]);
    for (index, digit) in Digit::ALL.into_iter().enumerate() {
        assert_eq!(Digit::new(index), Ok(digit));
    }
    for index in [8, 256, usize::MAX] {
        assert_eq!(Digit::new(index), Err(OutOfRange { index, count: 8 }));
    }
}

#[test]
fn brightness_saturates_and_never_wraps() {
    for level in 0..=255 {
        assert_eq!(Brightness::new(level).level(), level.min(15));
    }
    assert_eq!([Brightness::MIN.level(), Brightness::MAX.level()], [0, 15]);
}

#[test]
fn an_index_error_names_the_index_and_the_range() {
    let error = Digit::new(9).unwrap_err();
    assert_eq!(error.to_string(), "index 9 is outside 0..8");
    assert_eq!(Error::<()>::from(error), Error::OutOfRange(error));
    assert_eq!(Error::<()>::from(error).to_string(), error.to_string());
}

#[test]
fn a_widened_error_is_the_same_error() {
    let range = OutOfRange { index: 9, count: 8 };
    let limit = ledchain::max7219::power::rset_ohms(0, 0).unwrap_err();
    let widen = Error::<u8>::widen::<char>;
    assert_eq!(widen(Error::Spi(7)), Error::Spi(7));
    assert_eq!(widen(Error::Overflow), Error::Overflow);
    assert_eq!(widen(Error::OutOfRange(range)), Error::OutOfRange(range));
    assert_eq!(widen(Error::BeyondLimit(limit)), Error::BeyondLimit(limit));
}
