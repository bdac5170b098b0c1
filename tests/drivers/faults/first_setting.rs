//! A MAX7219 chain has flush code of its own until a control is set or a chip is lent. The change
//! to the general code must not show, wherever it falls among failed flushes and refreshes.

use std::task::Poll;

use ledchain::digits::{DigitLayout, Digits};
use ledchain::max695x::Max6951;
use ledchain::max7219::{CodeB, Max7219};
use ledchain::prelude::*;
use ledchain::sim::{Frame, MaxModel};
use ledchain::{Brightness, Digit, MixedChain, Segments};

use crate::common::poll_once;
use crate::common::random::seed;

/// A first flush takes a frame for each register (Table 2).
const REGISTERS: usize = 13;

/// Two MAX7219s, and whatever follows them.
trait Board: Flush + FlushAsync + Sized {
    type Spi;

    fn new() -> (MaxModel, Self);

    fn head(&mut self) -> &mut Digits<Max7219<Self::Spi, 2>>;

    fn draw_tail(&mut self, _text: &str) {}
}

type Alone = Digits<Max7219<MaxModel, 2>>;
type Mixed = MixedChain<MaxModel, Digits<Max7219<(), 2>>, Digits<Max6951<()>>>;

impl Board for Alone {
    type Spi = MaxModel;

    fn new() -> (MaxModel, Self) {
        let model = MaxModel::max7219(2);
        let chain = Max7219::new(model.clone());
        (model, chain.digits(DigitLayout::LEFT_TO_RIGHT))
    }

    fn head(&mut self) -> &mut Self {
        self
    }
}

impl Board for Mixed {
    type Spi = ();

    fn new() -> (MaxModel, Self) {
        let model = MaxModel::max7219(2).then_max6951();
        let head = Max7219::new(()).digits(DigitLayout::LEFT_TO_RIGHT);
        let tail = Max6951::new(()).digits(DigitLayout::LEFT_TO_RIGHT);
        (model.clone(), MixedChain::new(model, head, tail))
    }

    fn head(&mut self) -> &mut Digits<Max7219<(), 2>> {
        &mut self.head
    }

    fn draw_tail(&mut self, text: &str) {
        self.tail.print(text).unwrap();
    }
}

#[derive(Clone, Copy, Debug)]
enum Step {
    /// Draws every place that is a multiple of this, with data that depends on it.
    Draw(u8),
    Flush,
    /// Junk in every register, and a refresh.
    Refresh,
    /// A bus error in the middle of a word of this frame.
    Fail(usize),
    /// A future dropped there.
    Drop(usize),
    Lend,
    Brighten,
    ShutDown,
    ShortenScan,
    DecodeOnChip1,
}

/// The steps that leave the code for default controls.
const SETTINGS: [Step; 5] = [
    Step::Lend,
    Step::Brighten,
    Step::ShutDown,
    Step::ShortenScan,
    Step::DecodeOnChip1,
];

/// Takes the steps, and holds the registers against what was asked after each good flush.
/// Returns the frames, and the last picture.
fn run<B: Board>(steps: &[Step]) -> (Vec<Frame>, Vec<[Segments; 8]>) {
    let (model, mut board) = B::new();
    model.scramble(seed());
    let (mut digits, mut decode) = ([[0; 8]; 2], [0; 2]);
    let (mut intensity, mut scan_limit, mut shutdown) = (3, 7, false);
    for &step in steps {
        let chain = board.head().driver_mut();
        match step {
            Step::Draw(every) => {
                for place in (0..16).step_by(every.into()) {
                    let data = 16 * every + place as u8;
                    let segments = Segments::from_bits_retain(data);
                    board.head().set_digit(place, segments).unwrap();
                    digits[place / 8][place % 8] = data;
                    decode[place / 8] &= !(1 << (place % 8));
                }
                board.draw_tail(&"87654321"[usize::from(every)..]);
            }
            Step::Flush => {
                board.flush().unwrap();
                for chip in 0..2 {
                    let held = model.chip(chip).unwrap();
                    assert_eq!(
                        (held.digits(), held.decode(), held.is_testing()),
                        (digits[chip], decode[chip], false),
                        "{steps:?}"
                    );
                    assert_eq!(
                        (held.intensity(), held.scan_limit(), held.is_shutdown()),
                        (intensity, scan_limit, shutdown),
                        "{steps:?}"
                    );
                }
            }
            Step::Refresh => {
                model.scramble(seed().wrapping_add(1));
                board.refresh();
            }
            // A flush that is too short to reach the frame succeeds.
            Step::Fail(frame) => {
                model.fail_at(frame, 11);
                let failed = board.flush().is_err();
                model.fail_at(usize::MAX, 0);
                assert!(failed || frame > 0, "{steps:?}");
            }
            Step::Drop(frame) => {
                model.pend_at(frame, 3);
                let dropped = matches!(poll_once(board.flush_async()), Poll::Pending);
                model.pend_at(usize::MAX, 0);
                assert!(dropped || frame > 0, "{steps:?}");
            }
            Step::Lend => assert!(chain.chip(0).is_ok()),
            Step::Brighten => {
                chain.set_brightness(Brightness::MAX);
                intensity = 15;
            }
            Step::ShutDown => {
                chain.set_power(false);
                shutdown = true;
            }
            Step::ShortenScan => {
                chain.set_scan_limit(Digit::D4);
                scan_limit = 4;
            }
            Step::DecodeOnChip1 => {
                let seven = CodeB::new('7').unwrap();
                chain.chip(1).unwrap().set_code_b(Digit::D2, seven, false);
                (digits[1][2], decode[1]) = (7, 1 << 2);
            }
        }
    }
    let frames = model.take_frames();
    board.flush().unwrap();
    assert_eq!(model.take_frames(), [], "{steps:?}");
    (frames, model.lit())
}

/// A first flush, an update and a refresh, each cut at `frame`; and a recovery that is cut too.
fn stories(frame: usize) -> [Vec<Step>; 4] {
    use Step::{Draw, Drop, Fail, Flush, Refresh};
    [
        vec![Draw(1), Fail(frame), Draw(5)],
        vec![Flush, Draw(1), Drop(frame), Draw(5)],
        vec![Draw(1), Flush, Refresh, Draw(3), Fail(frame)],
        vec![Flush, Draw(1), Fail(0), Drop(frame), Refresh, Draw(5)],
    ]
}

/// The chain must also send what one does that had the general code from the start.
fn a_setting_at_every_point<B: Board>() {
    for story in (0..=REGISTERS).flat_map(stories) {
        let story = [&story[..], &[Step::Flush, Step::Draw(2), Step::Flush]].concat();
        for (at, setting) in (0..story.len()).flat_map(|at| SETTINGS.map(|setting| (at, setting))) {
            let steps = [&story[..at], &[setting], &story[at..]].concat();
            let general = [&[Step::Lend], &steps[..]].concat();
            assert_eq!(run::<B>(&steps), run::<B>(&general), "{steps:?}");
        }
    }
}

#[test]
fn a_setting_at_every_point_of_a_chain() {
    a_setting_at_every_point::<Alone>();
}

#[test]
fn a_setting_at_every_point_of_a_mixed_chain() {
    a_setting_at_every_point::<Mixed>();
}
