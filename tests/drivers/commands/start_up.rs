//! Start-up by commands, from any state.

use std::task::Poll;

use ledchain::chain::{self, Chain, Frame};
use ledchain::hcms39xx::{Cascade, PeakCurrent};
use ledchain::max695x::{self, Plane};
use ledchain::sim::{HcmsModel, MaxModel, MaxState, Phase};
use ledchain::{Brightness, Digit, Segments, max7219};

use crate::common::poll_once;

const NINE: Brightness = Brightness::new(9);
const DARK: [Segments; 8] = [Segments::empty(); 8];

/// How many random states each family starts from.
const STATES: u64 = 200;

#[test]
fn the_words_are_in_the_safe_order() {
    const MAX7219: [max7219::Command; 14] = max7219::Command::start_up(NINE, Digit::D5);
    let words = MAX7219.map(max7219::Command::to_u16);
    assert_eq!(words[..3], [0x0C00, 0x0F00, 0x0900]);
    assert_eq!(
        words[3..11],
        [
            0x0100, 0x0200, 0x0300, 0x0400, 0x0500, 0x0600, 0x0700, 0x0800
        ]
    );
    assert_eq!(words[11..], [0x0B05, 0x0A09, 0x0C01]);

    const MAX695X: [max695x::Command; 6] = max695x::Command::start_up(NINE, Digit::D5);
    let words = MAX695X.map(max695x::Command::to_u16);
    assert_eq!(words, [0x0420, 0x0700, 0x0100, 0x0305, 0x0209, 0x0421]);
}

/// After each command the chip is dark, or still in the display test that it was in. The `digit`
/// command, segment G on digit 5, then shows.
fn check_max<C: chain::Command>(model: &MaxModel, start_up: &[C], digit: C) {
    let mut chain = Chain::<_, C, 1>::new(model.clone());
    let state = || -> MaxState { model.chip(0).unwrap() };
    for seed in 0..STATES {
        model.scramble(seed);
        model.set_phase([Phase::First, Phase::Second][seed as usize % 2]);
        for &command in start_up {
            let was_testing = state().is_testing();
            chain.send(Frame::all(command)).unwrap();
            assert!(
                state().lit() == DARK || was_testing && state().is_testing(),
                "{seed}"
            );
        }
        let chip = state();
        assert!(!chip.is_shutdown() && !chip.is_testing() && !chip.is_blinking());
        assert_eq!((chip.digits(), chip.digits_p1()), ([0; 8], [0; 8]));
        assert_eq!(
            (chip.decode(), chip.intensity(), chip.scan_limit()),
            (0, 9, 5)
        );
        chain.send(Frame::all(digit)).unwrap();
        assert_eq!(state().lit()[5], Segments::G);
    }
}

#[test]
fn a_max7219_starts_from_any_state() {
    let start_up = max7219::Command::start_up(NINE, Digit::D5);
    let digit = max7219::Command::digit(Digit::D5, Segments::G);
    check_max(&MaxModel::max7219(1), &start_up, digit);
}

#[test]
fn a_max6951_starts_from_any_state() {
    let start_up = max695x::Command::start_up(NINE, Digit::D5);
    let digit = max695x::Command::digit(Plane::Both, Digit::D5, Segments::G);
    check_max(&MaxModel::max6951(), &start_up, digit);
}

#[test]
fn an_hcms_starts_from_any_mix_of_modes() {
    let model = HcmsModel::new(12);
    let mut cascade = Cascade::<_, _, 12>::new(model.clone(), model.rs());
    for seed in 0..STATES {
        model.scramble(seed);
        if seed % 2 == 0 {
            cascade.start_up(NINE, PeakCurrent::Ma6_4).unwrap();
        } else {
            let started = poll_once(cascade.start_up_async(NINE, PeakCurrent::Ma6_4));
            assert_eq!(started, Poll::Ready(Ok(())));
        }
        for index in 0..3 {
            let ic = model.chip(index).unwrap();
            assert_eq!((ic.dots(), ic.word0(), ic.word1()), ([0; 20], 0x59, 0x80));
        }
    }
}

#[test]
fn an_hcms_is_dark_from_the_first_frame_of_its_start_up() {
    let model = HcmsModel::new(8);
    let mut cascade = Cascade::<_, _, 8>::new(model.clone(), model.rs());
    for seed in 0..STATES {
        model.scramble(seed);
        // RS is written once before each frame, so this stops after 1, 2 or 3 frames.
        model.fail_pin(1 + seed as usize % 3);
        assert!(
            cascade
                .start_up(Brightness::MAX, PeakCurrent::Ma12_8)
                .is_err()
        );
        assert_eq!(model.lit(), [0; 40]);
    }
}
