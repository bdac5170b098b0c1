//! The buffered HCMS driver.

use embedded_hal_mock::eh1::MockError;
use embedded_hal_mock::eh1::digital::{self, State, Transaction};
use embedded_hal_mock::eh1::spi::Mock;
use ledchain::hcms39xx::{
    DataOut, Hcms39xx, Oscillator, PeakCurrent, PinError, Pins, Prescaler, Strapped,
};
use ledchain::prelude::*;
use ledchain::{Brightness, Error, OutOfRange};

use super::script::{Pin, Wire, block_on, both_ways};

/// Flushes, and expects every register between the pin levels `before` and `after`: control word 1
/// twice, as the first may be lost, then blank dots, and control word 0 last.
fn flush_everything(
    wire: &Wire,
    display: &mut (impl Flush + FlushAsync),
    ics: usize,
    [before, after]: [&[&str]; 2],
) {
    let [word1, dots, word0] = ["80 ", &"00 ".repeat(20), "4C "].map(|bytes| bytes.repeat(ics));
    let frames = [
        "rs high", &word1, "rs high", &word1, "rs low", &dots, "rs high", &word0,
    ];
    wire.flush(display, &[before, &frames, after].concat());
}

/// A driver with RS alone, after its first flush.
fn started<const CHARS: usize>(wire: &Wire) -> Hcms39xx<Mock<u8>, Pin, CHARS> {
    let mut display = Hcms39xx::new(wire.spi(), wire.pin("rs"));
    flush_everything(wire, &mut display, CHARS / 4, [&[], &[]]);
    display
}

fn all_pins(wire: &Wire) -> Pins<Pin, Pin, Pin, Pin> {
    Pins {
        rs: wire.pin("rs"),
        reset: wire.pin("reset"),
        blank: wire.pin("blank"),
        sel: wire.pin("sel"),
    }
}

#[test]
fn a_first_flush_and_a_refresh_load_the_dots_before_waking() {
    both_ways(|wire| {
        started::<4>(wire).release();
        started::<100>(wire);
        let mut display = started::<8>(wire);
        display.refresh();
        flush_everything(wire, &mut display, 2, [&[], &[]]);
        display.chip(1).unwrap().refresh();
        flush_everything(wire, &mut display, 2, [&[], &[]]);
    });
}

#[test]
fn any_change_of_the_dots_sends_them_all_from_the_left() {
    both_ways(|wire| {
        let mut display = started::<8>(wire).characters();
        display.set_pixel(0, 0, true);
        display.set_pixel(1, 6, true);
        display.set_column(39, 0xFF);
        let dots = format!("01 40 {}7F", "00 ".repeat(37));
        wire.flush(&mut display, &["rs low", &dots]);
        display.set_column(39, 0x00);
        display.set_column(39, 0x7F);
        wire.flush(&mut display, &[]);
    });
}

#[test]
fn each_setting_is_one_frame_to_every_ic() {
    both_ways(|wire| {
        let mut display = started::<8>(wire);
        display.set_brightness(Brightness::new(16));
        wire.flush(&mut display, &["rs high", "4F 4F"]);
        display.set_peak_current(PeakCurrent::Ma4_0);
        wire.flush(&mut display, &["rs high", "6F 6F"]);
        display.set_power(false);
        wire.flush(&mut display, &["rs high", "2F 2F"]);
        display.set_prescaler(Prescaler::Div8);
        wire.flush(&mut display, &["rs high", "82 82"]);
        display.set_power(true);
        wire.flush(&mut display, &["rs high", "6F 6F"]);
    });
}

#[test]
fn ic_0_has_the_last_byte() {
    both_ways(|wire| {
        let mut display = started::<12>(wire);
        display.chip(0).unwrap().set_brightness(Brightness::new(1));
        let mut middle = display.chip(1).unwrap();
        middle.set_peak_current(PeakCurrent::Ma12_8);
        display.chip(2).unwrap().set_power(false);
        wire.flush(&mut display, &["rs high", "0C 7C 41"]);
    });
}

#[test]
fn in_simultaneous_mode_a_setting_is_one_byte() {
    both_ways(|wire| {
        let mut display = started::<12>(wire);
        display.set_data_out(DataOut::Simultaneous);
        wire.flush(&mut display, &["rs high", "81 81 81"]);
        display.set_brightness(Brightness::new(5));
        wire.flush(&mut display, &["rs high", "45"]);
        display.set_data_out(DataOut::Serial);
        wire.flush(&mut display, &["rs high", "80"]);
        display.set_brightness(Brightness::new(6));
        wire.flush(&mut display, &["rs high", "46 46 46"]);
    });
}

#[test]
fn settings_that_differ_pass_through_serial_mode() {
    both_ways(|wire| {
        let mut display = started::<8>(wire);
        display.set_data_out(DataOut::Simultaneous);
        display.set_prescaler(Prescaler::Div8);
        wire.flush(&mut display, &["rs high", "83 83"]);
        display.chip(1).unwrap().set_brightness(Brightness::new(2));
        let script = ["rs high", "82", "rs high", "42 4C", "rs high", "83 83"];
        wire.flush(&mut display, &script);
        display.set_brightness(Brightness::new(2));
        wire.flush(&mut display, &["rs high", "42"]);
    });
}

#[test]
fn an_ic_past_the_end_is_an_error_that_changes_nothing() {
    both_ways(|wire| {
        let mut display = started::<8>(wire);
        for index in [2, 8, usize::MAX] {
            let error = OutOfRange { index, count: 2 };
            assert_eq!(display.chip(index).err(), Some(error));
        }
        wire.flush(&mut display, &[]);
    });
}

#[test]
fn blank_rises_before_the_frames_and_falls_after_them() {
    both_ways(|wire| {
        let mut display = Hcms39xx::<_, _, 4>::new(wire.spi(), all_pins(wire));
        let levels: [&[&str]; 2] = [&["sel high", "reset high"], &["blank low"]];
        flush_everything(wire, &mut display, 1, levels);
        display.set_brightness(Brightness::new(1));
        display.set_blank(false);
        display.set_oscillator(Oscillator::Internal);
        wire.flush(&mut display, &["rs high", "41"]);

        display.set_blank(true);
        display.set_brightness(Brightness::new(2));
        let script = ["blank high", "sel high", "reset high", "rs high", "42"];
        wire.flush(&mut display, &script);
        display.set_blank(false);
        display.set_brightness(Brightness::new(3));
        let script = ["sel high", "reset high", "rs high", "43", "blank low"];
        wire.flush(&mut display, &script);
    });
}

#[test]
fn sel_is_low_for_an_external_oscillator_and_a_refresh_drives_the_pins_again() {
    both_ways(|wire| {
        let mut display = Hcms39xx::<_, _, 4>::new(wire.spi(), all_pins(wire));
        display.set_oscillator(Oscillator::External);
        display.set_blank(true);
        for _ in 0..2 {
            let before = ["blank high", "sel low", "reset high"];
            flush_everything(wire, &mut display, 1, [&before, &[]]);
            display.refresh();
        }
    });
}

#[test]
fn each_pin_may_be_the_only_one_that_is_not_strapped() {
    both_ways(|wire| {
        let (rs, reset, blank, sel) = (wire.pin("rs"), wire.pin("reset"), Strapped, Strapped);
        let mut display = Hcms39xx::<_, _, 4>::new(wire.spi(), pins(rs, reset, blank, sel));
        flush_everything(wire, &mut display, 1, [&["reset high"], &[]]);

        let (rs, reset, blank, sel) = (wire.pin("rs"), Strapped, wire.pin("blank"), Strapped);
        let mut display = Hcms39xx::<_, _, 4>::new(wire.spi(), pins(rs, reset, blank, sel));
        flush_everything(wire, &mut display, 1, [&[], &["blank low"]]);

        let (rs, reset, blank, sel) = (wire.pin("rs"), Strapped, Strapped, wire.pin("sel"));
        let mut display = Hcms39xx::<_, _, 4>::new(wire.spi(), pins(rs, reset, blank, sel));
        flush_everything(wire, &mut display, 1, [&["sel high"], &[]]);
    });
}

fn pins<A, B, C, D>(rs: A, reset: B, blank: C, sel: D) -> Pins<A, B, C, D> {
    Pins {
        rs,
        reset,
        blank,
        sel,
    }
}

#[test]
fn a_pin_error_names_the_pin_and_the_next_flush_starts_over() {
    let fault = MockError::Io(std::io::ErrorKind::NotConnected);
    both_ways(|wire| {
        let high = Transaction::set(State::High);
        let mut reset = digital::Mock::new(&[high.clone().with_error(fault.clone()), high]);
        let pins = pins(wire.pin("rs"), reset.clone(), Strapped, Strapped);
        let mut display = Hcms39xx::<_, _, 4>::new(wire.spi(), pins);
        let result = match wire.blocking {
            true => display.flush(),
            false => block_on(display.flush_async()),
        };
        assert_eq!(result, Err(Error::Pin(PinError::Reset(fault.clone()))));
        flush_everything(wire, &mut display, 1, [&[], &[]]);
        reset.done();
    });
}

#[test]
fn a_pin_error_prints_the_pin_and_the_hals_error() {
    use ledchain::hcms39xx::PinError::{self, Blank, Reset, Rs, Sel};
    let errors: [PinError<u8, u8, u8, u8>; 4] = [Rs(1), Reset(2), Blank(3), Sel(4)];
    let expected = [
        "RS failed: 1",
        "RESET failed: 2",
        "BLANK failed: 3",
        "SEL failed: 4",
    ];
    assert_eq!(errors.map(|error| error.to_string()), expected);
}
