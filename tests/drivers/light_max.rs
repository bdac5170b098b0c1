//! No frame of a flush lights an LED of a MAX chip more than the old or the new picture does.

use std::cell::RefCell;
use std::rc::Rc;

use embedded_hal::spi::{ErrorType, Operation, SpiDevice};
use ledchain::max695x::{BlinkRate, Hex, Max695x, Plane};
use ledchain::max7219::{CodeB, Max7219};
use ledchain::prelude::*;
use ledchain::sim::{BusFault, MaxModel, MaxState, Phase};
use ledchain::{Brightness, Digit, MixedChain, Segments};
use proptest::prelude::RngCore;
use proptest::test_runner::TestRng;

use crate::common::random::runner;

const FLUSHES: usize = 3_000;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Part {
    Max7219,
    Max7221,
    Max695x,
}

/// One chip in both halves of the blink period.
type Look = [MaxState; 2];

/// The mean current of a lit LED, in units that make it whole: duty × 840 / scanned digits.
/// MAX7219 Tables 7 and 10; MAX6950 Tables 11 and 13.
fn gain(part: Part, intensity: u8, scan_limit: u8) -> u32 {
    let duty_32nds = match part {
        Part::Max7219 => 2 * intensity + 1,
        _ => 2 * (intensity + 1).min(15),
    };
    u32::from(duty_32nds) * 840 / u32::from(scan_limit + 1)
}

/// The segments of each digit that are lit in either half of the blink period, and their gain.
fn light(part: Part, [first, second]: &Look) -> ([Segments; 8], u32) {
    let halves = [first.lit(), second.lit()];
    let lit = std::array::from_fn(|digit| halves[0][digit] | halves[1][digit]);
    if first.is_testing() {
        (
            lit,
            gain(part, if part == Part::Max695x { 6 } else { 15 }, 7),
        )
    } else {
        (lit, gain(part, first.intensity(), first.scan_limit()))
    }
}

fn judge(part: Part, old: &Look, now: &Look, new: &Look) {
    let (before, after) = (old[0], new[0]);
    let ends = [light(part, old), light(part, new)];
    let (lit, now_gain) = light(part, now);
    for (digit, lit) in lit.into_iter().enumerate() {
        // A digit whose decoding changes may be wrong, but only dimly, and not if the chip is off.
        let recoded = (before.decode() ^ after.decode()) >> digit & 1 == 1;
        let wrong = if recoded && !before.is_shutdown() && !after.is_shutdown() {
            gain(
                part,
                before.intensity().min(after.intensity()),
                now[0].scan_limit(),
            )
        } else {
            0
        };
        let asked = ends.iter().filter(|(_, asked)| *asked >= now_gain);
        let allowed: Segments = asked.map(|(lit, _)| lit[digit]).collect();
        assert!(
            allowed.contains(lit) || now_gain <= wrong,
            "digit {digit}\nold {before:?}\nnow {:?}\nnew {after:?}",
            now[0]
        );
    }
}

/// A model, and how its chips looked after each frame.
#[derive(Clone)]
struct Camera {
    model: MaxModel,
    film: Rc<RefCell<Vec<Vec<Look>>>>,
}

impl Camera {
    fn shoot(&self) {
        let look = |chip: usize| {
            [Phase::First, Phase::Second].map(|phase| {
                self.model.set_phase(phase);
                self.model.chip(chip).unwrap()
            })
        };
        let chips = 0..self.model.lit().len();
        self.film.borrow_mut().push(chips.map(look).collect());
    }
}

impl ErrorType for Camera {
    type Error = BusFault;
}

impl SpiDevice for Camera {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusFault> {
        self.model.transaction(operations)?;
        self.shoot();
        Ok(())
    }
}

struct Dice(TestRng);

impl Dice {
    fn below(&mut self, count: u32) -> u8 {
        (self.0.next_u32() % count) as u8
    }

    fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[usize::from(self.below(items.len() as u32))]
    }

    fn segments(&mut self) -> Segments {
        Segments::from_bits_retain(self.below(256))
    }
}

fn change_max7219<SPI, const N: usize>(chain: &mut Max7219<SPI, N>, dice: &mut Dice) {
    let mut chip = chain.chip(dice.below(N as u32).into()).unwrap();
    let digit = dice.pick(&Digit::ALL);
    match dice.below(16) {
        0 | 1 => chip.set_brightness(Brightness::new(dice.below(16))),
        2 | 3 => chip.set_scan_limit(dice.pick(&[digit, Digit::D7])),
        4 => chip.set_power(dice.below(4) > 0),
        5 => chip.set_test(dice.below(3) == 0),
        6 => chip.set_code_b(
            digit,
            CodeB::new(dice.pick(&['0', '7', ' '])).unwrap(),
            false,
        ),
        7 => chip.refresh(),
        _ => chip.set_segments(digit, dice.segments()),
    }
}

/// Returns whether it asked for a blink sync.
fn change_max695x<SPI, const DIGITS: usize>(
    chip: &mut Max695x<SPI, DIGITS>,
    dice: &mut Dice,
) -> bool {
    let digits = &Digit::ALL[..DIGITS];
    let (digit, plane) = (
        dice.pick(digits),
        dice.pick(&[Plane::P0, Plane::P1, Plane::Both]),
    );
    let roll = dice.below(20);
    match roll {
        0 => chip.sync_blink(),
        1 | 2 => chip.set_brightness(Brightness::new(dice.below(16))),
        3 | 4 => chip.set_scan_limit(dice.pick(&Digit::ALL)),
        5 => chip.set_power(dice.below(4) > 0),
        6 => chip.set_test(dice.below(3) == 0),
        7 | 8 => {
            chip.set_blink_rate(dice.pick(&[None, Some(BlinkRate::Slow), Some(BlinkRate::Fast)]))
        }
        9 => chip
            .set_hex(plane, digit, Hex::new(dice.below(16)).unwrap(), false)
            .unwrap(),
        10 => chip.refresh(),
        // Planes of zeros, for the R bit: blank, or with decoded digits that show "0".
        11 | 12 => {
            for &digit in digits {
                if roll == 11 || dice.below(2) == 0 {
                    chip.set_segments(Plane::Both, digit, Segments::empty())
                } else {
                    chip.set_hex(Plane::Both, digit, Hex::new(0).unwrap(), false)
                }
                .unwrap();
            }
        }
        _ => chip.set_segments(plane, digit, dice.segments()).unwrap(),
    }
    roll == 0
}

/// Flushes after random changes, and judges every frame. `change` tells if it asked for a sync.
fn check<D: Flush>(
    model: MaxModel,
    parts: &[Part],
    driver: impl FnOnce(Camera) -> D,
    change: impl Fn(&mut D, &mut Dice) -> bool,
) {
    let camera = Camera {
        model,
        film: Rc::default(),
    };
    let mut driver = driver(camera.clone());
    let mut dice = Dice(runner().new_rng());
    driver.flush().unwrap();
    for _ in 0..FLUSHES {
        camera.film.take();
        camera.shoot();
        let mut sync = false;
        for _ in 0..dice.below(10 * parts.len() as u32) {
            sync |= change(&mut driver, &mut dice);
        }
        driver.flush().unwrap();

        let film = camera.film.take();
        let (old, new) = (&film[0], &film[film.len() - 1]);
        for now in &film {
            for (chip, &part) in parts.iter().enumerate() {
                judge(part, &old[chip], &now[chip], &new[chip]);
            }
        }
        // The one sync is the last change to its chip, which is the last of the chain.
        let states: Vec<MaxState> = film.iter().map(|now| now[parts.len() - 1][0]).collect();
        let (first, last) = (states[0], states[states.len() - 1]);
        assert_eq!(last.blink_syncs(), first.blink_syncs() + usize::from(sync));
        for state in states {
            assert!(state.blink_syncs() == first.blink_syncs() || state == last);
        }
    }
}

#[test]
fn max7219_and_max7221() {
    for (model, part) in [
        (MaxModel::max7219(1), Part::Max7219),
        (MaxModel::max7221(1), Part::Max7221),
    ] {
        check(model, &[part], Max7219::<_, 1>::new, |chain, dice| {
            change_max7219(chain, dice);
            false
        });
    }
}

#[test]
fn max6950() {
    check(
        MaxModel::max6950(),
        &[Part::Max695x],
        Max695x::<_, 5>::new,
        change_max695x,
    );
}

#[test]
fn max6951() {
    check(
        MaxModel::max6951(),
        &[Part::Max695x],
        Max695x::<_, 8>::new,
        change_max695x,
    );
}

#[test]
fn mixed_chain() {
    check(
        MaxModel::max7219(2).then_max6951(),
        &[Part::Max7219, Part::Max7219, Part::Max695x],
        |spi| MixedChain::new(spi, Max7219::<_, 2>::new(()), Max695x::<_, 8>::new(())),
        |chain, dice| {
            change_max7219(&mut chain.head, dice);
            change_max695x(&mut chain.tail, dice)
        },
    );
}

/// The place of a word among the frames of one chip.
fn place(frames: &[String], word: &str) -> usize {
    frames.iter().position(|frame| frame == word).unwrap()
}

#[test]
fn a_flush_that_is_tried_again_still_brightens_last() {
    let one = Segments::B | Segments::C;
    let retried = |model: &MaxModel, flush: &mut dyn FnMut() -> bool| {
        model.fail_at(0, 0);
        assert!(!flush());
        model.take_frames();
        assert!(flush());
        Vec::from_iter(model.take_frames().iter().map(ToString::to_string))
    };

    let model = MaxModel::max7219(1);
    let mut chain = Max7219::<_, 1>::new(model.clone());
    chain.flush().unwrap();
    chain.chip(0).unwrap().set_segments(Digit::D0, one);
    chain.set_brightness(Brightness::MAX);
    let frames = retried(&model, &mut || chain.flush().is_ok());
    assert!(
        place(&frames, "08 00") < place(&frames, "0A 0F"),
        "{frames:?}"
    );

    let model = MaxModel::max6951();
    let mut chip = Max695x::<_, 8>::new(model.clone());
    chip.flush().unwrap();
    chip.set_segments(Plane::Both, Digit::D0, one).unwrap();
    chip.set_scan_limit(Digit::D4);
    chip.set_brightness(Brightness::MAX);
    let frames = retried(&model, &mut || chip.flush().is_ok());
    assert!(
        place(&frames, "64 00") < place(&frames, "03 04"),
        "{frames:?}"
    );
    assert!(
        place(&frames, "67 00") < place(&frames, "02 0F"),
        "{frames:?}"
    );
}
