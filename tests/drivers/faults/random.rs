//! Random calls and faults. The rig checks the registers and the number of frames at every good
//! flush; here a blocking and an async driver also have to send the same bytes.

use ledchain::hcms39xx::{DataOut, Oscillator, PeakCurrent, Prescaler};
use ledchain::max695x::{BlinkRate, Plane};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::calls::{Call, PLACES, Target};
use super::rig::{Mode, Rig, Subject, for_each_driver};
use super::wire::{OnDrop, Sim};
use crate::common::random::runner;

for_each_driver!(calls_and_faults);

#[derive(Clone, Debug)]
enum Step {
    Call(Target, Call),
    Clear(Target),
    Scene(u8),
    Flush,
    FailAt(usize, usize),
    FailPin(usize),
    DropAt(usize, usize),
    Scramble(u64),
    LosePower,
    Foreign(Vec<u8>),
}

/// Few values, so that a call often changes nothing or undoes another.
fn call_for_a_chip() -> impl Strategy<Value = Call> {
    use PeakCurrent::*;
    let plane = || select(&[Plane::P0, Plane::P1, Plane::Both, Plane::Both]);
    let data = prop_oneof![select(&[0x00, 0x01, 0xFF]), any::<u8>()];
    prop_oneof![
        6 => (plane(), 0..PLACES, data).prop_map(|(plane, at, data)| Call::Draw(plane, at, data)),
        2 => (plane(), 0..PLACES, 0..16u8, any::<bool>())
            .prop_map(|(plane, at, code, point)| Call::Coded(plane, at, code, point)),
        2 => select(&[0, 3, 7, 12, 15, 16]).prop_map(Call::Brightness),
        1 => any::<bool>().prop_map(Call::Power),
        1 => any::<bool>().prop_map(Call::Test),
        1 => (0..8u8).prop_map(Call::ScanLimit),
        1 => select(&[Ma4_0, Ma6_4, Ma9_3, Ma12_8]).prop_map(Call::Current),
        1 => (0..PLACES, select(&[0x00, 0x80, 0xFF]))
            .prop_map(|(at, mask)| Call::Blinking(at, mask)),
        1 => Just(Call::Refresh),
    ]
}

fn call_for_all() -> impl Strategy<Value = Call> {
    prop_oneof![
        select(&[None, Some(BlinkRate::Slow), Some(BlinkRate::Fast)]).prop_map(Call::Blink),
        Just(Call::SyncBlink),
        select(&[Prescaler::Div1, Prescaler::Div8]).prop_map(Call::Prescaler),
        select(&[DataOut::Serial, DataOut::Simultaneous]).prop_map(Call::DataOut),
        any::<bool>().prop_map(Call::Blank),
        select(&[Oscillator::Internal, Oscillator::External]).prop_map(Call::Oscillator),
    ]
}

fn step(chips: usize) -> impl Strategy<Value = Step> {
    let target = move || proptest::option::of(0..chips);
    let frame = || prop_oneof![0..2usize, 0..13usize];
    let fault = prop_oneof![
        (frame(), 0..=16 * chips).prop_map(|(frame, bits)| Step::FailAt(frame, bits)),
        (frame(), 0..=2 * chips).prop_map(|(frame, bytes)| Step::DropAt(frame, bytes)),
        (0..12usize).prop_map(Step::FailPin),
        any::<u64>().prop_map(Step::Scramble),
        Just(Step::LosePower),
        vec(any::<u8>(), 1..8).prop_map(Step::Foreign),
    ];
    prop_oneof![
        16 => (target(), call_for_a_chip()).prop_map(|(target, call)| Step::Call(target, call)),
        8 => call_for_all().prop_map(|call| Step::Call(None, call)),
        1 => target().prop_map(Step::Clear),
        1 => (0..3u8).prop_map(Step::Scene),
        8 => Just(Step::Flush),
        4 => fault,
    ]
}

fn take<S: Subject>(rig: &mut Rig<S>, step: &Step, mode: Mode) {
    match *step {
        Step::Call(target, call) => rig.call(target, call),
        Step::Clear(target) => {
            (0..PLACES).for_each(|place| rig.call(target, Call::Draw(Plane::Both, place, 0)));
        }
        Step::Scene(number) => rig.draw(number),
        Step::Flush => assert!(rig.flush(mode)),
        Step::FailAt(frame, bits) => {
            rig.model.fail_at(frame, bits);
            rig.flush(mode);
        }
        Step::FailPin(write) => {
            rig.model.fail_pin(write);
            rig.flush(mode);
        }
        Step::DropAt(frame, bytes) => {
            rig.model.pend_at(frame, bytes);
            rig.flush(Mode::Async);
        }
        Step::Scramble(seed) => {
            rig.model.scramble(seed);
            rig.call(None, Call::Refresh);
        }
        Step::LosePower => {
            rig.model.lose_power();
            rig.call(None, Call::Refresh);
        }
        Step::Foreign(ref bytes) => rig.model.foreign_bytes(bytes),
    }
}

fn calls_and_faults<S: Subject>() {
    let on_drop = select(&[OnDrop::CsRaised, OnDrop::CsLeftLow]);
    let steps = vec(step(S::parts().1.len()), 0..60);
    let result = runner().run(&(on_drop, steps), |(on_drop, steps)| {
        let (mut blocking, mut not_blocking) = (Rig::<S>::new(on_drop), Rig::<S>::new(on_drop));
        for step in steps.iter().chain([&Step::Flush]) {
            take(&mut blocking, step, Mode::Blocking);
            take(&mut not_blocking, step, Mode::Async);
            prop_assert_eq!(
                blocking.model.take_frames(),
                not_blocking.model.take_frames()
            );
        }
        Ok(())
    });
    if let Err(failure) = result {
        panic!("{failure}");
    }
}
