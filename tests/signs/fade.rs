//! A fade on every family, as the chips' registers show it.

use ledchain::digits::DigitLayout;
use ledchain::max695x::Max6951;
use ledchain::pixels::{Layout, Path, Wiring};
use ledchain::prelude::*;
use ledchain::sign::{Effect, Sign};
use ledchain::sim::MaxModel;
use ledchain::{Field, Join};

use super::rig::{BOARD, FC16, PEAK, art, boards, entering, hcms, panel, passing, play};

const FADE: Effect = Effect::fade(PEAK);

/// Sixteenths of 8, rounded down.
const LEVELS: [u8; 32] = [
    0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 7, 6, 6, 5, 5, 4, 4, 3, 3, 2, 2, 1, 1, 0, 0, 8,
];

fn intensities(model: &MaxModel) -> Vec<u8> {
    let chips = (0..).map_while(|index| model.chip(index).ok());
    chips.map(|chip| chip.intensity()).collect()
}

/// In `part`, "12" must fade on the chips that `fades` marks, while the others stay.
#[track_caller]
fn assert_fades<D: Surface + Flush>(
    mut display: D,
    part: fn(&mut D) -> Field<'_, D>,
    fades: &[bool],
    look: impl Fn() -> (String, Vec<u8>),
) {
    display.set_brightness(PEAK);
    let mut sign = Sign::new("12", passing(FADE));
    for (step, level) in (0..).zip(LEVELS) {
        assert!(sign.update(&mut part(&mut display), 10 * step).changed);
        display.flush().unwrap();
        let (text, levels) = look();
        let wanted = fades.iter().map(|&fades| if fades { level } else { 8 });
        assert_eq!(levels, Vec::from_iter(wanted), "step {step}");
        // At level 0 an HCMS is dark, and a MAX chip is not.
        if level > 0 {
            assert_eq!(text.trim(), if step < 31 { "12" } else { "" });
        }
    }
    assert_eq!(display.brightness(), PEAK);
}

#[test]
fn a_matrix_fades_on_the_modules_of_its_field() {
    let (display, model) = panel::<4>(FC16);
    let look = || (model.pixels(FC16).text(), intensities(&model));
    let fades = [false, false, true, true];
    assert_fades(display, |panel| panel.field(..16), &fades, look);

    let square = Layout::rows_of(2, Wiring::FC16, Path::Zigzag);
    let (display, model) = panel::<4>(square);
    let look = || (model.pixels(square).text(), intensities(&model));
    assert_fades(display, |panel| panel.field(..), &[true; 4], look);
}

#[test]
fn digits_fade_on_both_families() {
    let (display, model) = boards::<2>();
    let look = || (model.digits(BOARD).text(), intensities(&model));
    assert_fades(display, |boards| boards.field(8..), &[true, false], look);

    let (layout, models) = (
        DigitLayout::LEFT_TO_RIGHT,
        [(); 2].map(|()| MaxModel::max6951()),
    );
    let [left, right] = models
        .clone()
        .map(|model| Max6951::new(model).digits(layout));
    let look = || {
        let text = models.iter().map(|model| model.digits(layout).text());
        (
            text.collect(),
            models.iter().flat_map(intensities).collect(),
        )
    };
    assert_fades(
        Join { left, right },
        |join| join.field(8..),
        &[false, true],
        look,
    );
}

#[test]
fn hcms_fades_by_groups_of_four_characters() {
    let (display, model) = hcms::<8>();
    let levels = || Vec::from([0, 1].map(|chip| model.chip(chip).unwrap().word0() & 0x0F));
    let look = || (model.pixels().text(), levels());
    assert_fades(display, |display| display.field(..4), &[false, true], look);
}

#[test]
fn the_text_is_gone_a_flush_before_the_brightness_returns() {
    let (mut board, _) = boards::<1>();
    let lit = play(&mut Sign::new("1", passing(FADE)), &mut board, |board| {
        !board.digit(0).unwrap().is_empty()
    });
    assert_eq!(lit, [&[true; 30][..], &[false; 2]].concat());
}

#[test]
fn a_field_that_shares_a_chip_dissolves() {
    for (x, y) in [(0..15, 0..8), (1..16, 0..8), (0..16, 0..7)] {
        let [fade, dissolve] = [FADE, Effect::DISSOLVE].map(|effect| {
            let (mut panel, model) = panel::<2>(FC16);
            let mut sign = Sign::new("12", passing(effect));
            Vec::from_iter((0..32).map(|step| {
                let _ = sign.update(&mut panel.area(x.clone(), y.clone()), 10 * step);
                panel.flush().unwrap();
                (art(&mut panel), intensities(&model))
            }))
        });
        assert_eq!(fade, dissolve);
    }
    let dissolved = |effect: Effect| {
        let (mut board, _) = boards::<1>();
        let mut sign = Sign::new("1234", passing(effect));
        play(&mut sign, &mut board.field(..4), |field| {
            [0, 1, 2, 3].map(|position| field.digit(position))
        })
    };
    assert_eq!(dissolved(FADE), dissolved(Effect::DISSOLVE));
}

#[test]
fn a_late_call_or_an_interruption_still_restores_the_brightness() {
    type Act = fn(&mut Sign<&str>);
    let acts: [(Act, u32); 5] = [
        (|_| {}, 60_000),
        (|sign| sign.set_text("3"), 0),
        (|sign| sign.restart(), 0),
        (|sign| sign.set_motion(entering(Effect::PRINT)), 0),
        (
            |sign| {
                sign.set_motion(entering(Effect::MESH));
                sign.set_text("3");
            },
            0,
        ),
    ];
    for (act, later_ms) in acts {
        let (mut panel, model) = panel::<2>(FC16);
        let mut sign = Sign::new("12", entering(Effect::PRINT).leave(FADE, 10));
        for now_ms in [0, 100] {
            assert!(sign.update(&mut panel, now_ms).changed);
        }
        panel.flush().unwrap();
        assert_eq!(intensities(&model), [2, 2]);
        act(&mut sign);
        assert!(sign.update(&mut panel, 100 + later_ms).changed);
        panel.flush().unwrap();
        assert_eq!(intensities(&model), [8, 8]);
    }
}
