//! Power-up, noise and refreshing.

use ledchain::hcms39xx::DataOut;
use ledchain::max695x::Plane;
use ledchain::sim::{HcmsRegister, MaxModel};

use super::calls::{Call, PLACES};
use super::drivers::{Hcms, Max695xs, Max7219s, Mixed};
use super::rig::{MODES, Mode, Rig, Subject, for_each_driver};
use super::wire::{OnDrop, Oracle, Sim};
use crate::common::random::{seed, seeds};

for_each_driver!(
    the_first_flush_overcomes_random_registers,
    a_refresh_heals_any_register,
    a_refresh_heals_a_loss_of_power,
    a_refresh_of_a_healthy_display_is_invisible,
    foreign_bytes_between_flushes_change_nothing,
    brightness_alone_reaches_every_chip_and_saturates,
    the_same_picture_again_sends_nothing,
);

fn the_first_flush_overcomes_random_registers<S: Subject>() {
    for seed in seeds(64) {
        let mut rig = Rig::<S>::new(OnDrop::CsRaised);
        rig.model.scramble(seed);
        if seed % 2 == 0 {
            rig.draw(0);
        }
        rig.flush_right(Mode::Blocking);
    }
}

fn starts_with<S: Subject<Model = MaxModel>>(seed: u64, words: &[(u8, u8)]) -> Rig<S> {
    let mut rig = Rig::<S>::new(OnDrop::CsRaised);
    rig.model.scramble(seed);
    for chip in 0..rig.chips() {
        for &(address, data) in words {
            rig.model.corrupt(chip, address, data).unwrap();
        }
    }
    rig.draw(0);
    rig
}

fn leaves_display_test_at_once<S: Subject<Model = MaxModel>>(test: u8) {
    for seed in seeds(16) {
        let mut rig = starts_with::<S>(seed, &[(test, 1)]);
        let frames = rig.flush_right(Mode::Blocking);
        assert_eq!(frames[0].bytes(), [test, 0].repeat(rig.chips()));
    }
}

#[test]
fn chips_that_start_in_display_test_leave_it_with_the_first_frame() {
    leaves_display_test_at_once::<Max7219s<3>>(0x0F);
    leaves_display_test_at_once::<Max695xs<8>>(0x07);
}

/// After every frame, each chip is dark or shows its final picture.
fn never_lights_junk<S: Subject>(mut rig: Rig<S>) {
    rig.flush_right(Mode::Blocking);
    let end = rig.model.look();
    for look in rig.seen() {
        for (lit, wanted) in look.lit.iter().zip(&end.lit) {
            assert!(
                lit == wanted || lit.iter().all(|&leds| leds == 0),
                "{lit:02X?}"
            );
        }
    }
}

#[test]
fn junk_in_chips_that_start_shut_down_is_never_lit() {
    for seed in seeds(16) {
        never_lights_junk(starts_with::<Max7219s<3>>(seed, &[(0x0F, 0), (0x0C, 0)]));
        never_lights_junk(starts_with::<Max695xs<5>>(seed, &[(0x07, 0), (0x04, 0)]));
        never_lights_junk(starts_with::<Max695xs<8>>(seed, &[(0x07, 0), (0x04, 0)]));
        let both_families = [(0x0F, 0), (0x0C, 0), (0x07, 0), (0x04, 0)];
        never_lights_junk(starts_with::<Mixed<2>>(seed, &both_families));

        let mut rig = Rig::<Hcms<12>>::new(OnDrop::CsRaised);
        rig.model.scramble(seed);
        for chip in 0..3 {
            rig.model.corrupt(chip, HcmsRegister::Word0, 0x0F).unwrap();
        }
        rig.draw(0);
        never_lights_junk(rig);
    }
}

fn a_refresh_heals_any_register<S: Subject>() {
    let mut rig = Rig::<S>::showing(OnDrop::CsRaised);
    for chip in 0..rig.chips() {
        for corrupt in S::Model::corruptions(chip) {
            for target in [None, Some(chip)] {
                corrupt(&rig.model);
                rig.call(target, Call::Refresh);
                rig.flush_right(Mode::Blocking);
            }
        }
    }
}

fn a_refresh_heals_a_loss_of_power<S: Subject>() {
    let mut rig = Rig::<S>::showing(OnDrop::CsRaised);
    let picture = rig.model.look();
    rig.model.lose_power();
    assert_ne!(rig.model.look().lit, picture.lit);
    rig.call(None, Call::Refresh);
    rig.flush_right(Mode::Async);
    assert_eq!(rig.model.look(), picture);
}

fn a_refresh_of_a_healthy_display_is_invisible<S: Subject>() {
    let blank = (0..PLACES).map(|place| Call::Draw(Plane::Both, place, 0));
    let states = [
        vec![],
        vec![Call::Power(false)],
        vec![Call::Test(true)],
        vec![Call::Blank(true)],
        vec![Call::SyncBlink],
        vec![Call::DataOut(DataOut::Simultaneous)],
        blank
            .chain([Call::Coded(Plane::Both, 0, 0, false)])
            .collect(),
    ];
    for calls in states {
        for mode in MODES {
            let mut rig = Rig::<S>::showing(OnDrop::CsRaised);
            calls.iter().for_each(|&call| rig.call(None, call));
            rig.flush_right(mode);
            let before = rig.model.look();
            rig.call(None, Call::Refresh);
            let frames = rig.flush_right(mode);
            assert_eq!(rig.seen(), vec![before; frames.len()], "after {calls:?}");
        }
    }
}

fn foreign_bytes_between_flushes_change_nothing<S: Subject>() {
    let mut rig = Rig::<S>::showing(OnDrop::CsRaised);
    // Display test on, to either MAX family.
    let foreign = [0x0F, 0x01, 0x07, 0x01].repeat(3);
    for length in 1..=foreign.len() {
        rig.model.foreign_bytes(&foreign[..length]);
        rig.assert_right();
        rig.call(Some(0), Call::Draw(Plane::Both, 1, length as u8));
        assert_eq!(rig.flush_right(Mode::Blocking).len(), 1);
    }
}

fn brightness_alone_reaches_every_chip_and_saturates<S: Subject>() {
    let mut rig = Rig::<S>::showing(OnDrop::CsRaised);
    for level in [9, 16, 0, 255] {
        rig.call(None, Call::Brightness(level));
        assert_eq!(rig.flush_right(Mode::Blocking).len(), 1);
    }
}

fn the_same_picture_again_sends_nothing<S: Subject>() {
    for mode in MODES {
        let mut rig = Rig::<S>::showing(OnDrop::CsRaised);
        assert_eq!(rig.flush_right(mode), []);
        rig.draw(1);
        rig.draw(0);
        assert_eq!(rig.flush_right(mode), []);
    }
}

#[test]
fn long_chains_recover_like_short_ones() {
    fn check<S: Subject>() {
        let mut rig = Rig::<S>::new(OnDrop::CsLeftLow);
        rig.model.scramble(seed());
        rig.draw(0);
        rig.model.pend_at(2, 13);
        assert!(!rig.flush(Mode::Async));
        rig.flush_right(Mode::Async);
    }
    check::<Max7219s<10>>();
    check::<Max7219s<100>>();
    check::<Mixed<10>>();
    check::<Hcms<128>>();
}
