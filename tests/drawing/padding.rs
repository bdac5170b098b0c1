//! A plus before a number, and blanks that are as wide as a digit.

use core::fmt::Write;

use ledchain::prelude::*;
use ledchain::{Number, Overflow, Text, Visible, font};
use proptest::prelude::*;

use super::numbers::shown;
use crate::common::random::seeded;
use crate::common::rig::{FC16, boards, hcms, hex, panel, rows_of};
use crate::common::sheet::Sheet;
use crate::common::typefaces::any_font;
use crate::common::typesetter::Style;

#[derive(Clone, Copy, Debug)]
enum Setting {
    Plus,
    Pad,
    ZeroPad,
}

fn printed(surface: &mut impl PixelSurface, text: impl Text) -> (Result<(), Overflow>, Sheet) {
    (surface.print(text), Sheet::read(surface))
}

fn blanks_are_hidden_zeros(surface: &mut impl PixelSurface) {
    let expected = printed(surface, ('1', Visible(false, "00"), '2'));
    assert_eq!(printed(surface, "1\u{2007}\u{2007}2").1, expected.1);
    let padded = printed(surface, ('1', Number::from(2).pad(3)));
    if expected.0.is_ok() {
        assert_eq!(padded, expected);
        let mut writer = surface.writer();
        for character in "1\u{2007}\u{2007}2".chars() {
            writer.write_char(character).unwrap();
        }
        assert_eq!(Sheet::read(surface), expected.1, "a writer");
    }
    assert_eq!(surface.measure('\u{2007}'), surface.measure('0'));
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn the_settings_agree_with_format_in_any_order(
        value in prop_oneof![-9..=9, -99_999..=99_999],
        places in 0..4_u8,
        (plus, blanks, zeros) in (any::<bool>(), 0..12_u8, 0..12_u8),
        order in Just([Setting::Plus, Setting::Pad, Setting::ZeroPad]).prop_shuffle(),
    ) {
        let mut number = Number::fixed(value, places);
        for setting in order {
            number = match setting {
                Setting::Plus if plus => number.plus(),
                Setting::Plus => number,
                Setting::Pad => number.pad(blanks),
                Setting::ZeroPad => number.zero_pad(zeros),
            };
        }
        // `format!` counts the point.
        let point = usize::from(places > 0);
        let zeros = usize::from(zeros) + point;
        let blanks = usize::from(blanks) + point;
        let exact = f64::from(value) / 10_f64.powi(places.into());
        let places = usize::from(places);
        let digits = if plus {
            format!("{exact:+0zeros$.places$}")
        } else {
            format!("{exact:0zeros$.places$}")
        };
        let mut rig = hcms::<16>();
        rig.display.print(number).unwrap();
        prop_assert_eq!(rig.seen().text(), format!("{digits:>blanks$}"));
        prop_assert_eq!(shown(number), shown(&*format!("{digits:>blanks$}")));
    }

    #[test]
    fn a_blank_is_as_wide_as_the_zero_of_the_font(style in Style::any(), font in any_font()) {
        let mut matrix = panel::<40>(rows_of(10)).display;
        let mut characters = hcms::<16>().display;
        style.apply(&mut matrix);
        style.apply(&mut characters);
        blanks_are_hidden_zeros(matrix.set_font(font));
        blanks_are_hidden_zeros(characters.set_font(font));
    }
}

#[test]
fn zero_and_above_get_a_plus() {
    const LIMIT: Number = Number::const_fixed(215, 1).plus().pad(5);
    let mut rig = hcms::<24>();
    for (number, expected) in [
        (Number::float(21.5, 1).plus(), "+21.5"),
        (Number::float(-21.5, 1).plus(), "-21.5"),
        (Number::float(-0.04, 1).plus(), "+0.0"),
        (Number::from(0).plus().plus(), "+0"),
        (Number::from(5).zero_pad(3).plus().plus(), "+05"),
        (Number::hex(0xAB_u8).plus().pad(4), " +AB"),
        (Number::from(u64::MAX).plus(), "+18446744073709551615"),
        (LIMIT, " +21.5"),
    ] {
        rig.display.print(number).unwrap();
        assert_eq!(rig.seen().text(), expected);
    }
}

#[test]
fn a_padded_number_keeps_its_width() {
    let mut display = panel::<4>(FC16).display;
    for (font, digit) in [(&[][..], 5), (&[font::BOLD], 6), (&[font::SMALL], 3)] {
        display.set_font(font);
        assert_eq!(display.measure('\u{2007}'), digit);
        for value in [7, 42, 100] {
            assert_eq!(display.measure(Number::from(value).pad(3)), 3 * digit + 2);
        }
    }
}

#[test]
fn on_digits_a_blank_is_a_dark_digit() {
    let mut rig = boards::<1>();
    rig.display.print(Number::fixed(12, 1).pad(4)).unwrap();
    assert_eq!(hex(&rig.seen()), "00 00 B0 6D");
    write!(rig.display.writer(), "{}\u{2007}{}", 1, 2).unwrap();
    assert_eq!(hex(&rig.seen()), "30 00 6D");
}

#[test]
fn a_number_that_its_plus_or_its_blanks_push_out_is_an_overflow() {
    let mut rig = hcms::<4>();
    for number in [
        Number::from(1234).plus(),
        Number::from(7).pad(5),
        Number::from(7).pad(u8::MAX),
        Number::float(f32::NAN, 1).plus().pad(2),
    ] {
        assert_eq!(rig.display.print(number), Err(Overflow));
        assert_eq!(rig.seen().text(), "----");
    }
}

#[test]
fn a_padded_number_does_not_move_when_its_sign_changes() {
    let mut matrix = panel::<5>(FC16).display;
    let five = |sign: i8| Number::from(5 * sign).pad(3);
    matrix.set_font(&[font::BOLD]);
    assert_eq!([1, -1].map(|sign| matrix.measure(five(sign))), [20, 20]);
    matrix.set_font(&[font::NARROW]);
    assert_eq!(
        [1, -1].map(|sign| matrix.measure(five(sign).plus())),
        [13, 13]
    );

    fn check(surface: &mut impl PixelSurface, format: fn(Number) -> Number) {
        // The last digit must be in the same columns and rows.
        let ends = [5, -5, 15, -15].map(|value| {
            let number = format(Number::from(value));
            surface.print(number).unwrap();
            let width = surface.measure(number);
            let pitch = surface.columns() / surface.width();
            (
                width,
                Sheet::read(surface).window(((width * pitch) as i64 - 3, 0), (3, 7)),
            )
        });
        assert!(ends.iter().all(|end| *end == ends[0]), "{ends:?}");
    }
    const FONTS: [&[font::Glyphs]; 5] = [
        &[],
        &[font::BOLD],
        &[font::NARROW],
        &[font::SMALL],
        &[font::TINY],
    ];
    let mut characters = hcms::<8>().display;
    for font in FONTS {
        for format in [
            |n: Number| n.pad(3),
            |n: Number| n.plus().pad(3),
            |n: Number| n.pad(4).plus(),
        ] {
            check(matrix.set_font(font), format);
            check(characters.set_font(font), format);
        }
    }
}

#[test]
fn a_sign_without_padding_keeps_its_own_width() {
    let mut matrix = panel::<4>(FC16).display;
    matrix.set_font(&[font::BOLD]);
    assert_eq!(
        matrix.measure(Number::from(-5).plus()),
        matrix.measure("-5")
    );
}
