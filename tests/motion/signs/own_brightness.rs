//! `Effect::FADE`, which keeps to the brightness that the program has set.

use ledchain::digits::DigitLayout;
use ledchain::max695x::Max6951;
use ledchain::prelude::*;
use ledchain::sign::{Effect, Sign};
use ledchain::sim::MaxModel;
use ledchain::{Brightness, Led};

use super::playing::{art, entering, passing, play};
use crate::common::rig::{FC16, boards, hcms, panel};

/// The sixteenths in each frame of a fade in and out. The last frame is blank.
const SIXTEENTHS: [u8; 32] = [
    1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3,
    2, 1, 0, 16,
];

/// Runs `check` on a display of each kind, with a function that reads the level of a chip.
macro_rules! on_every_display {
    ($check:expr) => {
        let intensity = |model: MaxModel| move || model.chip(0).unwrap().intensity();
        let (matrix, model) = panel::<2>(FC16).split();
        $check(matrix, intensity(model));
        let (digits, model) = boards::<1>().split();
        $check(digits, intensity(model));
        let (characters, model) = hcms::<8>().split();
        $check(characters, move || model.chip(1).unwrap().pwm());
        let model = MaxModel::max6951();
        $check(
            Max6951::new(model.clone()).digits(DigitLayout::LEFT_TO_RIGHT),
            intensity(model),
        );
        let model = MaxModel::max6951();
        let map = |x: usize, y: usize| Some(Led::new(0, y, x));
        $check(
            Max6951::new(model.clone()).custom_matrix(8, 8, map),
            intensity(model),
        );
    };
}

fn follows_each_new_level(mut display: impl Surface + Flush, level: impl Fn() -> u8) {
    // 5 is also the level that the fade has reached at step 7.
    for new in [0, 1, 5, 10, 15] {
        for set_at in 0..32 {
            display.set_brightness(Brightness::new(10));
            let mut sign = Sign::new("1", passing(Effect::FADE));
            let mut own = 10;
            for (step, sixteenths) in (0..).zip(SIXTEENTHS) {
                assert!(sign.update(&mut display, 10 * step).changed);
                if step == set_at {
                    own = new;
                    display.set_brightness(Brightness::new(new));
                    assert!(!sign.update(&mut display, 10 * step + 1).changed);
                }
                display.flush().unwrap();
                assert_eq!(level(), own * sixteenths / 16, "{new} at {set_at}, {step}");
                assert_eq!(display.brightness().level(), own);
            }
        }
    }
}

#[test]
fn a_fade_follows_the_brightness_whenever_that_is_set() {
    on_every_display!(follows_each_new_level);
}

fn ends_at_its_level_when_interrupted(mut display: impl Surface + Flush, level: impl Fn() -> u8) {
    let interruptions: [fn(&mut Sign<&'static str>); 6] = [
        |_| (),
        |sign| sign.set_text("2"),
        |sign| sign.leave(),
        |sign| sign.restart(),
        |sign| sign.set_motion(entering(Effect::PRINT)),
        |sign| *sign = Sign::new("2", entering(Effect::FADE)),
    ];
    display.set_brightness(Brightness::new(10));
    for interrupt in interruptions {
        for now_ms in (0..320).step_by(30) {
            let mut sign = Sign::new("1", passing(Effect::FADE));
            let _ = sign.update(&mut display, 0);
            let _ = sign.update(&mut display, now_ms);
            interrupt(&mut sign);
            let _ = sign.update(&mut display, now_ms);
            assert_eq!(sign.update(&mut display, 10_000).wait_ms, None);
            display.flush().unwrap();
            assert_eq!(level(), 10);
        }
    }
    // A sign that is never updated again has no hold on the brightness.
    let _ = Sign::new("1", passing(Effect::FADE)).update(&mut display, 0);
    display.set_brightness(Brightness::new(10));
    display.flush().unwrap();
    assert_eq!(level(), 10);
}

#[test]
fn an_interrupted_fade_ends_at_the_brightness() {
    on_every_display!(ends_at_its_level_when_interrupted);
}

#[test]
fn each_chip_keeps_its_own_level() {
    let (mut matrix, max) = panel::<2>(FC16).split();
    let (mut characters, ics) = hcms::<8>().split();
    for (chip, level) in [(0, 2), (1, 12)] {
        let level = Brightness::new(level);
        matrix
            .driver_mut()
            .chip(chip)
            .unwrap()
            .set_brightness(level);
        characters
            .driver_mut()
            .chip(chip)
            .unwrap()
            .set_brightness(level);
    }
    let wanted =
        Vec::from_iter((1..=16).map(|sixteenths| [2 * sixteenths / 16, 12 * sixteenths / 16]));
    let sign = || Sign::new("1", entering(Effect::FADE));
    let levels = play(&mut sign(), &mut matrix, |matrix| {
        matrix.flush().unwrap();
        [0, 1].map(|chip| max.chip(chip).unwrap().intensity())
    });
    assert_eq!(levels, wanted);
    let levels = play(&mut sign(), &mut characters, |characters| {
        characters.flush().unwrap();
        [0, 1].map(|chip| ics.chip(chip).unwrap().pwm())
    });
    assert_eq!(levels, wanted);
}

#[test]
fn it_rises_to_the_peak_of_a_fade_that_it_interrupts() {
    let (mut matrix, model) = panel::<1>(FC16).split();
    let mut sign = Sign::new("1", entering(Effect::fade(Brightness::new(12))));
    let _ = sign.update(&mut matrix, 0);
    sign.set_motion(entering(Effect::FADE));
    sign.set_text("2");
    let levels = play(&mut sign, &mut matrix, |matrix| {
        matrix.flush().unwrap();
        model.chip(0).unwrap().intensity()
    });
    assert_eq!(
        levels,
        Vec::from_iter((1..=16).map(|sixteenths| 12 * sixteenths / 16))
    );
}

#[test]
fn on_a_part_of_a_chip_it_dissolves() {
    let mut matrix = panel::<1>(FC16).display;
    let mut frames = |effect: Effect| {
        play(
            &mut Sign::new("1", passing(effect)),
            &mut matrix.field(..6),
            art,
        )
    };
    assert_eq!(frames(Effect::FADE), frames(Effect::DISSOLVE));
}
