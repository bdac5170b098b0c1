//! A float with as many places as fit.

use ledchain::{Number, Overflow};
use proptest::prelude::*;

use super::numbers::shown;
use crate::common::random::seeded;

#[test]
fn the_places_follow_the_value() {
    for (value, text) in [
        (9.9996, "10.00"),
        (12.3456, "12.35"),
        (-1.234, "-1.23"),
        (0.00004, "0.000"),
        (9999.4, "9999"),
    ] {
        assert_eq!(shown(Number::fit(value, 4)).as_deref(), Ok(text));
    }
    // An `f32` has fewer digits than these, so it is the nearest one that shows.
    for (typed, text) in [("61234.017", "61234.016"), ("2.7182818", "2.7182817")] {
        assert_eq!(
            shown(Number::fit(typed.parse().unwrap(), 8)).as_deref(),
            Ok(text)
        );
    }
    const HALF: Number = Number::fit(0.5, u8::MAX);
    assert_eq!(shown(HALF).as_deref(), Ok("0.50000000000000000"));
}

#[test]
fn what_does_not_fit_with_no_places_is_an_overflow() {
    for value in [9999.5, -999.6, f32::MAX, f32::INFINITY, f32::NAN] {
        assert_eq!(shown(Number::fit(value, 4)), Err(Overflow));
    }
    assert_eq!(shown(Number::fit(0.0, 0)), Err(Overflow));
    assert_eq!(shown(Number::fit(-1.0, 1)), Err(Overflow));
}

proptest! {
    #![proptest_config(seeded(512))]

    #[test]
    fn it_is_the_longest_that_format_gives(mantissa in -10.0..10.0_f32, power in -5..9, width in 0..12_usize) {
        let value = mantissa * 10.0_f32.powi(power);
        let mut formatted = (0..width).rev().map(|places| {
            let text = format!("{value:.places$}");
            let is_zero = text.parse() == Ok(0.0);
            if is_zero { text.replace('-', "") } else { text }
        });
        let wanted = formatted.find(|text| text.replace('.', "").len() <= width);
        prop_assert_eq!(shown(Number::fit(value, width as u8)).ok(), wanted);
    }
}
