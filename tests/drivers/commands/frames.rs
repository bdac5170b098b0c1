//! Frames of MAX commands, and where they and an HCMS cascade's words end up.

use std::array;

use ledchain::chain::{Chain, Frame};
use ledchain::hcms39xx::{Cascade, ControlWord, DataOut, PeakCurrent, Prescaler};
use ledchain::max695x::{self, Config, Plane};
use ledchain::max7219::Command;
use ledchain::sim::{HcmsModel, MaxModel};
use ledchain::{Brightness, Digit, OutOfRange, Segments};

/// Two MAX7219s, then a MAX695x.
type Mixed = Frame<Command, 3, max695x::Command>;

const ON: Command = Command::power(true);

fn digit_0(bits: u8) -> Command {
    Command::digit(Digit::D0, Segments::from_bits_retain(bits))
}

/// The example in the MAX7219 datasheet's "No-Op Register".
#[test]
fn a_word_for_the_fourth_chip_is_followed_by_three_no_ops() {
    let frame = Frame::<_, 4>::one(3, ON).unwrap();
    assert_eq!(frame.as_bytes(), [0x0C, 0x01, 0, 0, 0, 0, 0, 0]);
}

#[test]
fn chip_0_has_the_last_word() {
    let one = Frame::<_, 3>::one(0, ON).unwrap();
    assert_eq!(one.as_bytes(), [0, 0, 0, 0, 0x0C, 0x01]);
    let each = Frame::<_, 3>::each([ON, Command::NO_OP, Command::test(true)]);
    assert_eq!(each.as_bytes(), [0x0F, 0x01, 0, 0, 0x0C, 0x01]);
}

#[test]
fn every_frame_is_as_long_as_the_chain() {
    assert_eq!(Frame::<Command, 10>::NO_OP.as_bytes(), [0; 20]);
    assert_eq!(Frame::<_, 1>::all(ON).as_bytes(), [0x0C, 0x01]);
    assert_eq!(
        Frame::<_, 300>::all(ON).as_bytes(),
        [0x0C, 0x01].repeat(300)
    );
    for chip in 0..300 {
        let bytes = [
            vec![0; 2 * (299 - chip)],
            vec![0x0C, 0x01],
            vec![0; 2 * chip],
        ];
        let frame = Frame::<_, 300>::one(chip, ON).unwrap();
        assert_eq!(frame.as_bytes(), bytes.concat());
    }
}

#[test]
fn a_chip_past_the_end_is_refused() {
    for index in [4, 5, 256, usize::MAX] {
        let error = OutOfRange { index, count: 4 };
        assert_eq!(Frame::<_, 4>::one(index, ON), Err(error));
    }
}

#[test]
fn a_lone_max695x_is_a_chain_of_one() {
    let test = max695x::Command::test(true);
    assert_eq!(Frame::<_, 1>::all(test).as_bytes(), [0x07, 0x01]);
    assert_eq!(
        Frame::<_, 1>::one(0, test).unwrap().as_bytes(),
        [0x07, 0x01]
    );
    let error = OutOfRange { index: 1, count: 1 };
    assert_eq!(Frame::<_, 1>::one(1, test), Err(error));
}

#[test]
fn the_max695x_of_a_mixed_chain_gets_no_max7219_word() {
    assert_eq!(Mixed::all(ON).as_bytes(), [0, 0, 0x0C, 0x01, 0x0C, 0x01]);
    let one = Mixed::one(1, ON).unwrap();
    assert_eq!(one.as_bytes(), [0, 0, 0x0C, 0x01, 0, 0]);
    let each = Mixed::each([digit_0(0xAA), digit_0(0xBB)]);
    assert_eq!(each.as_bytes(), [0, 0, 0x01, 0xBB, 0x01, 0xAA]);
    assert_eq!(Mixed::one(2, ON), Err(OutOfRange { index: 2, count: 2 }));
}

#[test]
fn with_last_changes_the_first_word_alone() {
    let mixed = Mixed::all(ON).with_last(max695x::Command::test(true));
    assert_eq!(mixed.as_bytes(), [0x07, 0x01, 0x0C, 0x01, 0x0C, 0x01]);
    let plain = Frame::<_, 2>::all(ON).with_last(Command::test(true));
    assert_eq!(plain.as_bytes(), [0x0F, 0x01, 0x0C, 0x01]);
}

#[test]
fn each_of_a_hundred_chips_shows_its_own_word() {
    let model = MaxModel::max7219(100);
    let mut chain = Chain::<_, Command, 100>::new(model.clone());
    let commands: [Command; 100] = array::from_fn(|chip| digit_0(chip as u8));
    chain.send(Frame::each(commands)).unwrap();
    chain.send(Frame::all(ON)).unwrap();
    let shown: Vec<u8> = model.lit().iter().map(|chip| chip[0].bits()).collect();
    assert_eq!(shown, Vec::from_iter(0..100));
}

#[test]
fn both_families_of_a_mixed_chain_light() {
    let model = MaxModel::max7219(2).then_max6951();
    let mut chain = Chain::<_, Command, 3, max695x::Command>::new(model.clone());
    let minus = max695x::Command::digit(Plane::Both, Digit::D0, Segments::G);
    let wake = max695x::Command::config(Config::POWER);
    let digits = Frame::each([digit_0(0x30), digit_0(0x6D)]);
    chain.send(digits.with_last(minus)).unwrap();
    chain.send(Frame::all(ON).with_last(wake)).unwrap();
    let shown: Vec<u8> = model.lit().iter().map(|chip| chip[0].bits()).collect();
    assert_eq!(shown, [0x30, 0x6D, 0x01]);
}

#[test]
fn each_ic_of_a_long_cascade_gets_its_own_word_from_either_mode() {
    let word = |awake: bool| ControlWord::word0(Brightness::MAX, PeakCurrent::Ma4_0, awake);
    for mode in [DataOut::Serial, DataOut::Simultaneous] {
        let model = HcmsModel::new(100);
        let mut cascade = Cascade::<_, _, 100>::new(model.clone(), model.rs());
        cascade.send_dots(&[0x7F; 500]).unwrap();
        let word1 = ControlWord::word1(mode, Prescaler::Div1);
        cascade.send_all(word1).unwrap();
        cascade.send_all(word(true)).unwrap();
        assert_eq!(model.lit(), [0x7F; 500]);

        // IC 0 is the rightmost.
        let words: [ControlWord; 25] = array::from_fn(|ic| word(ic < 2));
        cascade.send_each(words, Prescaler::Div1).unwrap();
        assert_eq!(model.lit(), [&[0; 460][..], &[0x7F; 40]].concat());
    }
}

#[test]
fn with_gives_several_chips_a_command() {
    let dim = Command::brightness(Brightness::new(7));
    let frame = Frame::<_, 3>::one(0, dim).unwrap().with(2, ON).unwrap();
    assert_eq!(frame.as_bytes(), [0x0C, 0x01, 0x00, 0x00, 0x0A, 0x07]);
    let replaced = frame.with(0, ON).unwrap();
    assert_eq!(replaced.as_bytes(), [0x0C, 0x01, 0x00, 0x00, 0x0C, 0x01]);

    for index in [3, usize::MAX] {
        assert_eq!(frame.with(index, ON), Err(OutOfRange { index, count: 3 }));
    }
    let other_family = OutOfRange { index: 2, count: 2 };
    assert_eq!(Mixed::NO_OP.with(2, ON), Err(other_family));
}
