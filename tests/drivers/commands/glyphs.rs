//! Single glyphs, and a word on each family through commands alone.

use ledchain::chain::{Chain, Frame};
use ledchain::digits::DigitLayout;
use ledchain::hcms39xx::{Cascade, PeakCurrent};
use ledchain::max695x::{self, Plane};
use ledchain::sim::{HcmsModel, MaxModel};
use ledchain::{Brightness, Digit, Segments, font, max7219, prelude::*};

use crate::common::rig::{BOARD, boards, hcms, hex};

const HELP: [char; 4] = ['H', 'E', 'L', 'P'];

/// Those letters in the MAX7219 datasheet's Table 5.
const HELP_SEGMENTS: &str = "37 4F 0E 67";

#[test]
fn known_glyphs() {
    assert_eq!(font::segments('H'), Some(Segments::from_bits_retain(0x37)));
    assert_eq!(font::columns('F'), Some([0x7F, 0x09, 0x09, 0x09, 0x01]));
    for missing in ['\u{4E2D}', '\0', '\n', '\u{80}', 'é', char::MAX] {
        assert_eq!(font::segments(missing), None);
        assert_eq!(font::columns(missing), None);
    }
}

#[test]
fn they_are_what_print_draws() {
    let mut board = boards::<1>().display;
    let (mut display, model) = hcms::<4>().split();
    for character in (' '..='\x7F').chain(['°']) {
        board.print(character).unwrap();
        assert_eq!(font::segments(character), board.digit(0).ok());
        display.print(character).unwrap();
        display.flush().unwrap();
        assert_eq!(font::columns(character).unwrap(), model.lit()[..5]);
    }
}

#[test]
fn help_on_a_max7219() {
    use max7219::Command;
    let model = MaxModel::max7219(1);
    let mut chain = Chain::<_, Command, 1>::new(model.clone());
    let letters = Digit::ALL.into_iter().rev().zip(HELP);
    let word =
        letters.map(|(digit, letter)| Command::digit(digit, font::segments(letter).unwrap()));
    for command in Command::start_up(Brightness::MIN, Digit::D7)
        .into_iter()
        .chain(word)
    {
        chain.send(Frame::all(command)).unwrap();
    }
    assert_eq!(hex(&model.digits(BOARD)), HELP_SEGMENTS);
}

#[test]
fn help_on_a_max6951() {
    use max695x::Command;
    let model = MaxModel::max6951();
    let mut chain = Chain::<_, Command, 1>::new(model.clone());
    let letters = Digit::ALL.into_iter().zip(HELP);
    let word = letters
        .map(|(digit, letter)| Command::digit(Plane::Both, digit, font::segments(letter).unwrap()));
    for command in Command::start_up(Brightness::MIN, Digit::D7)
        .into_iter()
        .chain(word)
    {
        chain.send(Frame::all(command)).unwrap();
    }
    assert_eq!(
        hex(&model.digits(DigitLayout::LEFT_TO_RIGHT)),
        HELP_SEGMENTS
    );
}

#[test]
fn help_on_an_hcms() {
    let model = HcmsModel::new(4);
    let mut cascade = Cascade::<_, _, 4>::new(model.clone(), model.rs());
    cascade
        .start_up(Brightness::new(9), PeakCurrent::Ma4_0)
        .unwrap();
    let glyphs = HELP.map(|letter| font::columns(letter).unwrap());
    cascade.send_dots(glyphs.as_flattened()).unwrap();
    assert_eq!(model.pixels().text(), "HELP");
}
