//! No frame of an HCMS flush lights more than the old or the new picture asks for.

use std::cell::RefCell;
use std::rc::Rc;

use embedded_hal::spi::{ErrorType, Operation, SpiDevice};
use ledchain::Brightness;
use ledchain::hcms39xx::{DataOut, Hcms39xx, PeakCurrent, Pins, Strapped};
use ledchain::pixels::Characters;
use ledchain::prelude::*;
use ledchain::sim::{BusFault, HcmsModel, Pin};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use crate::common::random::runner;

const ICS: usize = 3;

/// What one IC emits.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Light {
    columns: [u8; 20],
    pwm: u8,
    peak_ua: u32,
    word0: u8,
}

impl Light {
    fn within(&self, bound: &Self) -> bool {
        let mut columns = self.columns.iter().zip(bound.columns);
        self.columns == [0; 20]
            || self.pwm <= bound.pwm
                && self.peak_ua <= bound.peak_ua
                && columns.all(|(lit, allowed)| lit & !allowed == 0)
    }
}

type Look = [Light; ICS];

fn look(model: &HcmsModel) -> Look {
    std::array::from_fn(|ic| {
        let state = model.chip(ic).unwrap();
        Light {
            columns: state.lit(),
            pwm: state.pwm(),
            // Table 2.
            peak_ua: [9_300, 6_400, 4_000, 12_800][usize::from(state.word0() >> 4 & 3)],
            word0: state.word0(),
        }
    })
}

/// The model, looked at before and after every frame.
struct Watched(HcmsModel, Rc<RefCell<Vec<Look>>>);

impl ErrorType for Watched {
    type Error = BusFault;
}

impl SpiDevice for Watched {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusFault> {
        self.1.borrow_mut().push(look(&self.0));
        let result = self.0.transaction(operations);
        self.1.borrow_mut().push(look(&self.0));
        result
    }
}

struct Rig {
    model: HcmsModel,
    seen: Rc<RefCell<Vec<Look>>>,
    display: Characters<Hcms39xx<Watched, Pins<Pin, Strapped, Pin>, { 4 * ICS }>>,
    /// Whether a frame that failed has changed a word 0 since the last good flush.
    has_stray_word0: bool,
}

impl Rig {
    fn new() -> Self {
        let (model, seen) = (HcmsModel::new(4 * ICS), Rc::default());
        let pins = Pins {
            rs: model.rs(),
            reset: Strapped,
            blank: model.blank(),
            sel: Strapped,
        };
        let display = Hcms39xx::new(Watched(model.clone(), Rc::clone(&seen)), pins).characters();
        Self {
            model,
            seen,
            display,
            has_stray_word0: false,
        }
    }

    /// Flushes, checks the rule after every frame, and returns the frames with the dots' bytes left
    /// out.
    fn flush(&mut self) -> Vec<String> {
        let old = look(&self.model);
        self.model.fail_at(usize::MAX, 0);
        self.model.take_frames();
        self.seen.take();
        self.display.flush().unwrap();
        let new = look(&self.model);
        let has_stray_word0 = std::mem::take(&mut self.has_stray_word0);
        for now in self.seen.borrow().iter() {
            // The driver cannot know a stray word, so the rule holds once it has replaced it.
            let is_stray = |ic: usize| has_stray_word0 && now[ic].word0 == old[ic].word0;
            let within =
                |bound: &Look| (0..ICS).all(|ic| is_stray(ic) || now[ic].within(&bound[ic]));
            assert!(within(&old) || within(&new), "{old:?}\n{now:?}\n{new:?}");
        }
        let frames = self.model.take_frames().into_iter();
        frames
            .map(|frame| frame.to_string())
            .map(|frame| frame.strip_prefix("control ").unwrap_or("dots").into())
            .collect()
    }

    /// A new picture, which shares no pixel with that for `row` ± 1.
    fn draw(&mut self, row: u8) {
        (0..20 * ICS).for_each(|x| self.display.set_column(x, 1 << (row % 7)));
    }

    fn change(&mut self, change: Change) {
        let driver = self.display.driver_mut();
        match change {
            Change::Draw(row) => self.draw(row),
            Change::Clear => self.display.fill(false),
            Change::Level(None, level) => driver.set_brightness(Brightness::new(level)),
            Change::Level(Some(ic), level) => {
                (driver.chip(ic).unwrap()).set_brightness(Brightness::new(level));
            }
            Change::Current(None, current) => driver.set_peak_current(current),
            Change::Current(Some(ic), current) => {
                driver.chip(ic).unwrap().set_peak_current(current)
            }
            Change::Power(None, on) => driver.set_power(on),
            Change::Power(Some(ic), on) => driver.chip(ic).unwrap().set_power(on),
            Change::Mode(mode) => driver.set_data_out(mode),
            Change::Blank(blank) => driver.set_blank(blank),
            Change::Refresh => driver.refresh(),
            Change::LosePower => {
                self.model.lose_power();
                driver.refresh();
            }
            Change::FailAt(frame, bits) => {
                self.model.fail_at(frame, bits);
                if self.display.flush().is_ok() {
                    self.model.fail_at(usize::MAX, 0);
                    self.has_stray_word0 = false;
                } else if let [.., before, after] = self.seen.borrow()[..] {
                    self.has_stray_word0 |= (0..ICS).any(|ic| before[ic].word0 != after[ic].word0);
                }
            }
        }
    }

    fn frames_after(&mut self, changes: &[Change]) -> Vec<String> {
        changes.iter().for_each(|&change| self.change(change));
        self.flush()
    }
}

/// An `Option<usize>` is one IC, or all.
#[derive(Clone, Copy, Debug)]
enum Change {
    Draw(u8),
    Clear,
    Level(Option<usize>, u8),
    Current(Option<usize>, PeakCurrent),
    Power(Option<usize>, bool),
    Mode(DataOut),
    Blank(bool),
    Refresh,
    LosePower,
    FailAt(usize, usize),
}

use Change::*;

fn change() -> impl Strategy<Value = Change> {
    let ic = || proptest::option::of(0..ICS);
    prop_oneof![
        8 => (0..7u8).prop_map(Draw),
        1 => Just(Clear),
        6 => (ic(), 0..16u8).prop_map(|(ic, level)| Level(ic, level)),
        4 => (ic(), select(&PeakCurrent::ALL)).prop_map(|(ic, current)| Current(ic, current)),
        2 => (ic(), prop::bool::weighted(0.7)).prop_map(|(ic, on)| Power(ic, on)),
        2 => select(&[DataOut::Serial, DataOut::Simultaneous]).prop_map(Mode),
        1 => prop::bool::weighted(0.3).prop_map(Blank),
        2 => Just(Refresh),
        1 => Just(LosePower),
        3 => (0..5usize, 0..=8 * ICS).prop_map(|(frame, bits)| FailAt(frame, bits)),
    ]
}

#[test]
fn after_every_frame_of_random_changes() {
    let result = runner().run(&vec(vec(change(), 0..6), 0..20), |flushes| {
        let mut rig = Rig::new();
        for changes in &flushes {
            rig.frames_after(changes);
        }
        Ok(())
    });
    if let Err(failure) = result {
        panic!("{failure}");
    }
}

/// Shows a picture with `4C` in every IC.
fn showing() -> Rig {
    let mut rig = Rig::new();
    rig.frames_after(&[Draw(0)]);
    rig
}

#[test]
fn what_takes_light_away_goes_before_the_dots_and_what_adds_light_after() {
    let (low, high) = (PeakCurrent::Ma6_4, PeakCurrent::Ma12_8);
    let cases: [(&[Change], &[&str]); 7] = [
        (&[Level(None, 1)], &["41 41 41", "dots"]),
        (&[Current(None, low)], &["5C 5C 5C", "dots"]),
        (&[Power(None, false)], &["0C 0C 0C", "dots"]),
        (&[Level(None, 15)], &["dots", "4F 4F 4F"]),
        (&[Current(None, high)], &["dots", "7C 7C 7C"]),
        (
            &[Level(None, 2), Current(None, high)],
            &["42 42 42", "dots", "72 72 72"],
        ),
        (
            &[Level(Some(0), 2), Level(Some(2), 15)],
            &["4C 4C 42", "dots", "4F 4C 42"],
        ),
    ];
    for (changes, frames) in cases {
        let mut rig = showing();
        rig.draw(1);
        assert_eq!(rig.frames_after(changes), frames);
    }
}

#[test]
fn ics_that_differ_only_while_the_dots_change_pass_through_serial_mode() {
    let mut rig = showing();
    rig.frames_after(&[Mode(DataOut::Simultaneous), Level(Some(0), 2)]);
    let frames = rig.frames_after(&[Draw(1), Level(None, 5)]);
    assert_eq!(frames, ["80", "45 45 42", "81 81 81", "dots", "45"]);
}

#[test]
fn ics_in_an_unknown_state_are_dimmed_by_sleep() {
    for unknown in [Refresh, LosePower] {
        let frames = showing().frames_after(&[unknown, Draw(1), Level(None, 1)]);
        assert_eq!(frames[2..], ["00 00 00", "dots", "41 41 41"]);
    }
    // The dimming of a flush that failed is still owed.
    let frames = showing().frames_after(&[Level(None, 1), FailAt(0, 3), Draw(1)]);
    assert_eq!(frames[2..], ["00 00 00", "dots", "41 41 41"]);
}

#[test]
fn a_refresh_or_a_recovery_that_does_not_dim_never_darkens() {
    let frames = showing().frames_after(&[Refresh, Draw(1), Level(Some(1), 15)]);
    assert_eq!(frames[2..], ["dots", "4C 4F 4C"]);
    let frames = showing().frames_after(&[Level(None, 15), Draw(1), FailAt(0, 3)]);
    assert_eq!(frames[2..], ["dots", "4F 4F 4F"]);
}

#[test]
fn a_word_0_that_a_failed_frame_left_lasts_until_the_dots_are_loaded() {
    let mut rig = showing();
    rig.frames_after(&[Level(None, 8), Current(None, PeakCurrent::Ma4_0)]);
    // After 11 bits, each IC latches parts of two words.
    let frames = rig.frames_after(&[Draw(1), Refresh, FailAt(0, 11)]);
    assert_eq!(frames[2..], ["dots", "68 68 68"]);
    let [.., with_new_dots, _] = rig.seen.borrow()[..] else {
        panic!("the flush sent no frame");
    };
    assert!(
        with_new_dots
            .iter()
            .any(|light| light.columns == [2; 20] && light.peak_ua > 4_000)
    );
}
