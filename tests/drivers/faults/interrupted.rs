//! A flush that fails or is dropped, at every place where it can be.

use super::calls::Call;
use super::rig::{MODES, Mode, Rig, Subject, for_each_driver};
use super::wire::{OnDrop, Sim};
use crate::common::random::seed;

for_each_driver!(
    an_error_at_any_bit,
    a_future_dropped_with_cs_raised,
    a_future_dropped_with_cs_left_low,
    a_recovery_that_is_dropped_too,
    an_error_on_any_pin_write,
    going_back_to_the_old_picture,
);

/// The flush that is interrupted.
#[derive(Clone, Copy, Debug)]
enum Start {
    /// The first, on chips full of junk.
    First,
    /// One that replaces the picture.
    Update,
}

const STARTS: [Start; 2] = [Start::First, Start::Update];

fn about_to_flush<S: Subject>(start: Start, on_drop: OnDrop) -> Rig<S> {
    let mut rig = match start {
        Start::First => Rig::<S>::new(on_drop),
        Start::Update => Rig::<S>::showing(on_drop),
    };
    if let Start::First = start {
        rig.model.scramble(seed());
    }
    rig.draw(1);
    rig
}

/// Each frame of that flush with each multiple of `step` bits in it, its two ends included.
fn places<S: Subject>(start: Start, step: usize) -> Vec<(usize, usize)> {
    let frames = about_to_flush::<S>(start, OnDrop::CsRaised).flush_right(Mode::Blocking);
    assert!(frames.len() > 1);
    let frames = frames.iter().enumerate();
    frames
        .flat_map(|(at, frame)| (0..=frame.bits() / step).map(move |steps| (at, steps)))
        .collect()
}

/// One flush puts it right, and leaves nothing for the next.
fn recovers<S: Subject>(rig: &mut Rig<S>, mode: Mode) {
    rig.flush_right(mode);
    assert_eq!(rig.flush_right(mode), []);
}

fn an_error_at_any_bit<S: Subject>() {
    for start in STARTS {
        for (frame, bits) in places::<S>(start, 1) {
            for mode in MODES {
                println!("{start:?}, {mode:?}: frame {frame}, bit {bits}");
                let mut rig = about_to_flush::<S>(start, OnDrop::CsLeftLow);
                rig.model.fail_at(frame, bits);
                assert!(!rig.flush(mode));
                recovers(&mut rig, mode);
            }
        }
    }
}

fn dropped_at_any_byte<S: Subject>(on_drop: OnDrop) {
    for start in STARTS {
        for (frame, bytes) in places::<S>(start, 8) {
            for mode in MODES {
                println!("{start:?}, then {mode:?}: frame {frame}, byte {bytes}");
                let mut rig = about_to_flush::<S>(start, on_drop);
                rig.model.pend_at(frame, bytes);
                assert!(!rig.flush(Mode::Async));
                recovers(&mut rig, mode);
            }
        }
    }
}

fn a_future_dropped_with_cs_raised<S: Subject>() {
    dropped_at_any_byte::<S>(OnDrop::CsRaised);
}

fn a_future_dropped_with_cs_left_low<S: Subject>() {
    dropped_at_any_byte::<S>(OnDrop::CsLeftLow);
}

fn a_recovery_that_is_dropped_too<S: Subject>() {
    for (frame, bytes) in places::<S>(Start::Update, 8) {
        for again in 0..4 {
            println!("frame {frame}, byte {bytes}, then frame {again}");
            let mut rig = about_to_flush::<S>(Start::Update, OnDrop::CsLeftLow);
            for (frame, bytes) in [(frame, bytes), (again, 1)] {
                rig.model.pend_at(frame, bytes);
                assert!(!rig.flush(Mode::Async));
            }
            recovers(&mut rig, Mode::Async);
        }
    }
}

/// Chip select is among the pins: one that fails to rise stays low.
fn an_error_on_any_pin_write<S: Subject>() {
    for start in STARTS {
        for mode in MODES {
            for write in 0.. {
                println!("{start:?}, {mode:?}: write {write}");
                let mut rig = about_to_flush::<S>(start, OnDrop::CsLeftLow);
                rig.call(None, Call::Blank(matches!(start, Start::Update)));
                rig.model.fail_pin(write);
                if rig.flush(mode) {
                    assert!(write >= 2 * rig.seen().len(), "a pin error was swallowed");
                    break;
                }
                recovers(&mut rig, mode);
            }
        }
    }
}

/// What is wanted again equals what was last sent in full, but the chips no longer hold it.
fn going_back_to_the_old_picture<S: Subject>() {
    for (frame, bytes) in places::<S>(Start::Update, 8) {
        println!("frame {frame}, byte {bytes}");
        let mut rig = about_to_flush::<S>(Start::Update, OnDrop::CsRaised);
        rig.model.fail_at(frame, 8 * bytes);
        assert!(!rig.flush(Mode::Blocking));
        rig.draw(0);
        recovers(&mut rig, Mode::Blocking);
    }
}
