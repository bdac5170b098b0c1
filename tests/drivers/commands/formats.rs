//! What `Debug` says of commands and frames.

use ledchain::chain::Frame;
use ledchain::hcms39xx::{ControlWord, DataOut, PeakCurrent, Prescaler};
use ledchain::max695x::{self, Config, Plane};
use ledchain::{Brightness, Digit, Segments, max7219};

const SEVEN: Brightness = Brightness::new(7);

#[test]
fn a_max7219_command_names_its_register() {
    use max7219::Command;
    for (command, words) in [
        (Command::NO_OP, "NoOp"),
        (
            Command::digit(Digit::D0, Segments::G),
            "Digit { digit: 0, data: 1 }",
        ),
        (
            Command::digit(Digit::D7, Segments::A),
            "Digit { digit: 7, data: 64 }",
        ),
        (Command::decode(3), "DecodeMode(3)"),
        (Command::brightness(SEVEN), "Intensity(7)"),
        (Command::scan_limit(Digit::D5), "ScanLimit(5)"),
        (Command::power(false), "Shutdown(true)"),
        (Command::power(true), "Shutdown(false)"),
        (Command::test(true), "DisplayTest(true)"),
    ] {
        assert_eq!(format!("{command:?}"), words);
    }
}

#[test]
fn a_max695x_command_names_its_register() {
    use max695x::Command;
    for (command, words) in [
        (Command::NO_OP, "NoOp"),
        (
            Command::digit(Plane::P1, Digit::D3, Segments::G),
            "Digit { plane: P1, digit: 3, data: 1 }",
        ),
        (Command::decode(3), "DecodeMode(3)"),
        (Command::brightness(SEVEN), "Intensity(7)"),
        (Command::scan_limit(Digit::D5), "ScanLimit(5)"),
        (
            Command::config(Config::POWER | Config::BLINK | Config::CLEAR),
            "Configuration { shutdown: false, blink: true, fast: false, sync: false, clear: true }",
        ),
        (
            Command::config(Config::BLINK_FAST | Config::BLINK_SYNC),
            "Configuration { shutdown: true, blink: false, fast: true, sync: true, clear: false }",
        ),
        (Command::test(false), "DisplayTest(false)"),
    ] {
        assert_eq!(format!("{command:?}"), words);
    }
}

#[test]
fn a_control_word_names_its_fields() {
    for (word, words) in [
        (
            ControlWord::word0(SEVEN, PeakCurrent::Ma6_4, true),
            "Word0 { brightness: 7, peak_current: Ma6_4, sleep: false }",
        ),
        (
            ControlWord::word1(DataOut::Serial, Prescaler::Div8),
            "Word1 { data_out: Serial, prescaler: Div8 }",
        ),
        (
            ControlWord::word1(DataOut::Simultaneous, Prescaler::Div1),
            "Word1 { data_out: Simultaneous, prescaler: Div1 }",
        ),
    ] {
        assert_eq!(format!("{word:?}"), words);
    }
}

#[test]
fn a_frame_lists_its_commands_from_chip_0() {
    let dim = max7219::Command::brightness(SEVEN);
    let plain = Frame::<_, 2>::one(0, dim).unwrap();
    assert_eq!(format!("{plain:?}"), "Frame([Intensity(7), NoOp])");

    // A MAX7219 would read this word as digit 6.
    let test = max695x::Command::test(true);
    let mixed = Frame::<_, 2, _>::all(dim).with_last(test);
    assert_eq!(
        format!("{mixed:?}"),
        "Frame([Intensity(7), DisplayTest(true)])"
    );
    let alone = Frame::<_, 1>::all(test);
    assert_eq!(format!("{alone:?}"), "Frame([DisplayTest(true)])");
}

#[test]
fn a_generic_type_derives_debug_around_a_frame_without_a_bound() {
    #[derive(Debug)]
    struct Pending<C>(Frame<C, 1>);

    let pending = Pending::<max7219::Command>(Frame::NO_OP);
    assert_eq!(format!("{pending:?}"), "Pending(Frame([NoOp]))");
    assert!(matches!(pending.0, Frame::NO_OP));
}
