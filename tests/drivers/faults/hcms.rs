//! What only HCMS displays have: two modes for control words, and more pins.

use embedded_hal::digital::OutputPin;
use embedded_hal_mock::eh1::delay::NoopDelay;
use ledchain::hcms39xx::{
    Cascade, ControlWord, DataOut, Hcms39xx, PeakCurrent, PinError, Pins, Prescaler, Strapped,
};
use ledchain::prelude::*;
use ledchain::sim::{HcmsModel, HcmsRegister, PinFault};
use ledchain::{Brightness, Error};

use super::calls::Call;
use super::drivers::Hcms;
use super::rig::{Mode, Rig};
use super::wire::OnDrop;
use crate::common::random::seed;

const DATA_OUTS: [DataOut; 2] = [DataOut::Serial, DataOut::Simultaneous];

/// Scrambles the ICs, and puts IC n in simultaneous mode if bit n of `mix` is set.
fn mix_modes(model: &HcmsModel, ics: usize, mix: u8) {
    model.scramble(seed().wrapping_add(mix.into()));
    for ic in 0..ics {
        model
            .corrupt(ic, HcmsRegister::Word1, mix >> ic & 1)
            .unwrap();
    }
}

fn from_every_mix<const CHARS: usize>() {
    for mix in 0..1 << (CHARS / 4) {
        for data_out in DATA_OUTS {
            for equal_words in [false, true] {
                println!("{CHARS} characters, {mix:b}, {data_out:?}, equal: {equal_words}");
                let mut rig = Rig::<Hcms<CHARS>>::new(OnDrop::CsRaised);
                rig.draw(0);
                rig.call(None, Call::DataOut(data_out));
                if equal_words {
                    rig.call(None, Call::Brightness(6));
                }
                // The first flush, then a refresh.
                for _ in 0..2 {
                    mix_modes(&rig.model, CHARS / 4, mix);
                    rig.flush_right(Mode::Blocking);
                    rig.call(None, Call::Refresh);
                }
            }
        }
    }
}

#[test]
fn a_flush_overcomes_every_mix_of_modes() {
    from_every_mix::<4>();
    from_every_mix::<8>();
    from_every_mix::<12>();
    from_every_mix::<20>();
}

#[test]
fn every_mix_of_modes_with_ce_left_low_in_either_register() {
    // The frames of a refresh: words 1 twice, dots, words 0, words 1.
    for frame in 0..5 {
        for mix in 0..8 {
            let mut rig = Rig::<Hcms<12>>::showing(OnDrop::CsLeftLow);
            rig.call(None, Call::DataOut(DataOut::Simultaneous));
            rig.call(None, Call::Refresh);
            rig.model.pend_at(frame, 1);
            assert!(!rig.flush(Mode::Async));
            mix_modes(&rig.model, 3, mix);
            rig.flush_right(Mode::Async);
        }
    }
}

#[test]
fn control_words_sent_at_once_overcome_every_mix_of_modes() {
    let word = |level: u8| ControlWord::word0(Brightness::new(level), PeakCurrent::Ma9_3, true);
    for mix in 0..16 {
        let model = HcmsModel::new(16);
        let words = || [0, 1, 2, 3].map(|ic| model.chip(ic).unwrap().word0());
        let mut cascade = Cascade::<_, _, 16>::new(model.clone(), model.rs());
        mix_modes(&model, 4, mix);
        cascade.send_all(word(9)).unwrap();
        assert_eq!(words(), [0x49; 4]);
        cascade
            .send_each([1, 2, 3, 4].map(word), Prescaler::Div1)
            .unwrap();
        assert_eq!(words(), [0x41, 0x42, 0x43, 0x44]);
    }
}

#[test]
fn every_change_of_control_words_takes_the_fewest_frames() {
    // Bit 0: the mode. Bit 1: the prescaler. The rest: the brightness of each IC.
    fn set(rig: &mut Rig<Hcms<8>>, bits: usize) {
        let prescaler = [Prescaler::Div1, Prescaler::Div8][bits >> 1 & 1];
        rig.call(None, Call::DataOut(DATA_OUTS[bits & 1]));
        rig.call(None, Call::Prescaler(prescaler));
        rig.call(Some(0), Call::Brightness(bits as u8 >> 2 & 1));
        rig.call(Some(1), Call::Brightness(bits as u8 >> 3 & 1));
        rig.flush_right(Mode::Blocking);
    }
    let mut rig = Rig::new(OnDrop::CsRaised);
    for from in 0..16 {
        for to in 0..16 {
            println!("{from:04b} to {to:04b}");
            set(&mut rig, from);
            set(&mut rig, to);
        }
    }
}

#[test]
fn in_simultaneous_mode_a_common_setting_is_one_byte() {
    let mut rig = Rig::<Hcms<12>>::showing(OnDrop::CsRaised);
    rig.call(None, Call::DataOut(DataOut::Simultaneous));
    rig.flush_right(Mode::Blocking);
    rig.call(None, Call::Brightness(9));
    assert_eq!(rig.flush_right(Mode::Blocking)[0].to_string(), "control 49");
}

#[test]
fn the_pins_may_start_at_any_level() {
    for levels in 0..16 {
        let mut rig = Rig::<Hcms<8>>::new(OnDrop::CsRaised);
        let model = &rig.model;
        let pins = [model.rs(), model.reset(), model.blank(), model.sel()];
        for (at, mut pin) in pins.into_iter().enumerate() {
            pin.set_state((levels >> at & 1 == 1).into()).unwrap();
        }
        rig.draw(0);
        rig.flush_right(Mode::Blocking);
    }
}

#[test]
fn blank_hides_every_frame_of_the_flush_that_sets_or_lifts_it() {
    let mut rig = Rig::<Hcms<8>>::showing(OnDrop::CsRaised);
    for (number, blank) in [(1, true), (2, false)] {
        rig.draw(number);
        rig.call(None, Call::Blank(blank));
        rig.flush_right(Mode::Blocking);
        assert!(rig.seen().iter().all(|look| look.lit == [[0; 20]; 2]));
        assert_eq!(rig.model.lit() == [0; 40], blank);
    }
}

#[test]
fn the_flush_after_a_reset_restores_everything_even_if_the_pin_failed() {
    for failing_write in [None, Some(0), Some(1)] {
        let model = HcmsModel::new(8);
        let states = || [0, 1].map(|ic| model.chip(ic).unwrap());
        let pins = Pins {
            rs: model.rs(),
            reset: model.reset(),
            blank: Strapped,
            sel: Strapped,
        };
        let mut display = Hcms39xx::<_, _, 8>::new(model.clone(), pins).characters();
        display.print("ledchain").unwrap();
        let driver = display.driver_mut();
        driver.set_data_out(DataOut::Simultaneous);
        driver.set_prescaler(Prescaler::Div8);
        driver.chip(1).unwrap().set_brightness(Brightness::new(3));
        driver.flush().unwrap();
        let before = states();

        model.fail_pin(failing_write.unwrap_or(usize::MAX));
        let error = failing_write.map(|_| Error::Pin(PinError::Reset(PinFault)));
        assert_eq!(driver.reset(NoopDelay).err(), error);
        assert_eq!(model.lit() == [0; 40], failing_write != Some(0));
        driver.flush().unwrap();
        assert_eq!(states(), before);
    }
}
