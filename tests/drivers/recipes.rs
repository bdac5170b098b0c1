//! Code that users paste from the manual, and its advice, run on the models.

use core::cell::RefCell;

use embedded_hal::digital::{ErrorType, OutputPin};
use embedded_hal_mock::eh1::delay::NoopDelay;
use ledchain::hcms39xx::{Hcms39xx, PeakCurrent, Pins, Strapped};
use ledchain::max7219::Max7219;
use ledchain::pixels::{Layout, Rotation, Wiring};
use ledchain::prelude::*;
use ledchain::sim::{HcmsModel, MaxModel, Pin, PinFault};
use ledchain::{Brightness, Segments, hcms39xx, max695x};

use crate::common::random::seed;
use crate::common::rig::{BOARD, FC16, boards, lit};

struct Shared<'a, P>(&'a RefCell<P>);

impl<P: ErrorType> ErrorType for Shared<'_, P> {
    type Error = P::Error;
}

impl<P: OutputPin> OutputPin for Shared<'_, P> {
    fn set_low(&mut self) -> Result<(), P::Error> {
        self.0.borrow_mut().set_low()
    }

    fn set_high(&mut self) -> Result<(), P::Error> {
        self.0.borrow_mut().set_high()
    }
}

fn dim<D: Driver + Flush>(display: &mut D, tick: u32) -> Result<(), D::Error> {
    display.set_power(tick % 4 == 0);
    display.flush()
}

fn each_second<D: Flush>(display: &mut D, seconds: u32) -> Result<(), D::Error> {
    if seconds % 5 == 0 {
        display.refresh();
    }
    display.flush()
}

#[test]
fn the_code_above_is_the_manuals() {
    let this_file = include_str!("recipes.rs");
    for (page, start) in [
        (include_str!("../../docs/hcms39xx.md"), "struct Shared"),
        (include_str!("../../docs/power.md"), "fn dim"),
        (include_str!("../../docs/troubleshooting.md"), "fn each_"),
    ] {
        let from_start = &page[page.find(start).expect(start)..];
        let (code, _) = from_start.split_once("```").unwrap();
        assert!(this_file.contains(code), "{code}");
    }
}

/// One GPIO that is wired to both displays.
struct Both(Pin, Pin);

impl ErrorType for Both {
    type Error = PinFault;
}

impl OutputPin for Both {
    fn set_low(&mut self) -> Result<(), PinFault> {
        self.0.set_low()?;
        self.1.set_low()
    }

    fn set_high(&mut self) -> Result<(), PinFault> {
        self.0.set_high()?;
        self.1.set_high()
    }
}

#[test]
fn the_other_hcms_is_dark_after_a_reset_until_it_is_refreshed() {
    let left_ics = HcmsModel::new(8);
    let right_ics = HcmsModel::new(8);
    let rs = RefCell::new(Both(left_ics.rs(), right_ics.rs()));
    let reset = RefCell::new(Both(left_ics.reset(), right_ics.reset()));
    let display = |ics: &HcmsModel| {
        let pins = Pins {
            rs: Shared(&rs),
            reset: Shared(&reset),
            blank: Strapped,
            sel: Strapped,
        };
        Hcms39xx::<_, _, 8>::new(ics.clone(), pins).characters()
    };
    let mut left = display(&left_ics);
    let mut right = display(&right_ics);
    let shown = || [left_ics.pixels().text(), right_ics.pixels().text()];
    left.print("Left").unwrap();
    right.print("Right").unwrap();
    left.flush().unwrap();
    right.flush().unwrap();
    assert_eq!(shown(), ["Left", "Right"]);

    left.driver_mut().reset(NoopDelay).unwrap();
    assert_eq!(shown(), ["", ""]);
    left.flush().unwrap();
    right.flush().unwrap();
    assert_eq!(shown(), ["Left", ""]);

    // A failed write to the shared pin is reported, and leaves the pin free for the next try.
    right.refresh();
    left_ics.fail_pin(0);
    assert!(right.flush().is_err());
    right.flush().unwrap();
    assert_eq!(shown(), ["Left", "Right"]);
}

#[test]
fn an_hcms_flush_during_the_power_on_reset_is_lost_until_a_refresh() {
    let ics = HcmsModel::new(8);
    let mut display = Hcms39xx::<_, _, 8>::new(ics.clone(), ics.rs()).characters();
    ics.reset().set_low().unwrap();
    display.print("Early").unwrap();
    display.flush().unwrap();
    ics.reset().set_high().unwrap();
    display.print("Later").unwrap();
    display.flush().unwrap();
    assert_eq!(ics.pixels().text(), "");

    display.refresh();
    display.flush().unwrap();
    assert_eq!(ics.pixels().text(), "Later");
}

#[test]
fn dimming_lights_one_tick_in_four_also_when_the_count_wraps() {
    let (mut display, chips) = boards::<1>().split();
    display.print("8").unwrap();
    let mut shown = Vec::new();
    for tick in [u32::MAX - 3, u32::MAX - 2, u32::MAX - 1, u32::MAX, 0, 1] {
        dim(&mut display, tick).unwrap();
        shown.push(chips.digits(BOARD).text());
    }
    assert_eq!(shown, ["8", "", "", "", "8", ""]);
}

#[test]
fn dimming_reports_a_bus_error_and_recovers_at_the_next_tick() {
    let (mut display, chips) = boards::<1>().split();
    display.print("8").unwrap();
    dim(&mut display, 2).unwrap();
    chips.fail_at(0, 5);
    assert!(dim(&mut display, 4).is_err());
    dim(&mut display, 5).unwrap();
    assert_eq!(chips.digits(BOARD).text(), "");
    dim(&mut display, 8).unwrap();
    assert_eq!(chips.digits(BOARD).text(), "8");
}

#[test]
fn the_periodic_refresh_repairs_noise_even_if_its_flush_fails() {
    let (mut display, chips) = boards::<1>().split();
    display.print("42").unwrap();
    each_second(&mut display, 0).unwrap();
    chips.scramble(seed());
    each_second(&mut display, 4).unwrap();
    assert_ne!(chips.digits(BOARD).text(), "42");

    chips.fail_at(3, 9);
    assert!(each_second(&mut display, 5).is_err());
    each_second(&mut display, 6).unwrap();
    assert_eq!(chips.digits(BOARD).text(), "42");
}

/// Checks the end of the row of `setting` in the table of peak currents.
fn assert_peaks(setting: &str, typical_ua: u32, worst_ua: u32) {
    let [typical, worst] = [typical_ua, worst_ua].map(|ua| (ua + 500) / 1000);
    let row = format!("| {setting} | {typical} mA | {worst} mA |");
    assert!(include_str!("../../docs/power.md").contains(&row), "{row}");
}

#[test]
fn the_peak_currents_follow_from_the_datasheets() {
    assert_peaks("RSET 9.53 kΩ", 330_000, 8_000 + 8 * 45_000);

    for (kohms, pf) in [(56, 27), (68, 22), (82, 18)] {
        let leds_ua = 8 * max695x::power::segment_current_ua(kohms * 1000).unwrap();
        let setting = format!("RSET {kohms} kΩ, CSET {pf} pF");
        assert_peaks(&setting, 15_000 + leds_ua, 15_000 + leds_ua * 50 / 40);
        let hz = max695x::power::oscillator_hz(kohms * 1000, pf, 3).unwrap();
        assert!((3_900_000..4_100_000).contains(&hz), "{hz}");
    }

    for (setting, current) in [
        ("9.3 mA, the default", PeakCurrent::Ma9_3),
        ("`PeakCurrent::Ma6_4`", PeakCurrent::Ma6_4),
        ("`PeakCurrent::Ma4_0`", PeakCurrent::Ma4_0),
    ] {
        let typical_ua = hcms39xx::power::peak_current_ua(2, current);
        assert_peaks(setting, typical_ua, typical_ua * 171 / 128);
    }
}

#[test]
fn the_last_chips_are_the_zone_at_the_left() {
    let chips = MaxModel::max7219(8);
    let mut panel = Max7219::<_, 8>::new(chips.clone()).matrix(FC16);
    let mut zone = panel.driver_mut().chips(5..).unwrap();
    zone.set_brightness(Brightness::MAX);
    panel.field(..24).fill(true);
    panel.flush().unwrap();
    for (index, digits) in chips.lit().into_iter().enumerate() {
        let is_bright = chips.chip(index).unwrap().intensity() == 15;
        assert_eq!(is_bright, index >= 5);
        assert_eq!(is_bright, digits == [Segments::all(); 8]);
    }
}

#[test]
fn a_chip_in_display_test_shows_its_old_data_for_a_frame_before_it_shuts_down() {
    let (mut display, chips) = boards::<1>().split();
    for (address, data) in [(0x0B, 0x07), (0x01, 0x7E), (0x0C, 0x01), (0x0F, 0x01)] {
        chips.corrupt(0, address, data).unwrap();
    }
    display.set_power(false);
    // The flush stops after its first frame.
    chips.fail_at(1, 0);
    assert!(display.flush().is_err());
    assert_eq!(chips.digits(BOARD).text().trim(), "0");
}

/// How many LEDs each chip lights, from chip 0.
fn lit_by_chip(chips: &MaxModel) -> Vec<u32> {
    let count = |digits: &[Segments; 8]| digits.iter().map(|d| d.bits().count_ones()).sum();
    chips.lit().iter().map(count).collect()
}

/// What four modules light in the display test and after it, with a driver for `N` of them.
fn display_test<const N: usize>() -> [Vec<u32>; 2] {
    let chips = MaxModel::max7219(4);
    let mut panel = Max7219::<_, N>::new(chips.clone()).matrix(FC16);
    [true, false].map(|on| {
        panel.driver_mut().set_test(on);
        panel.flush().unwrap();
        lit_by_chip(&chips)
    })
}

#[test]
fn the_display_test_shows_whether_n_is_too_small() {
    assert_eq!(display_test::<4>(), [[64; 4], [0; 4]]);
    assert_eq!(display_test::<2>(), [[64; 4], [0, 0, 64, 64]]);
}

#[test]
fn filling_an_hcms_lights_every_led() {
    let ics = HcmsModel::new(8);
    let mut display = Hcms39xx::<_, _, 8>::new(ics.clone(), ics.rs()).characters();
    for (on, column) in [(true, 0x7F), (false, 0x00)] {
        display.fill(on);
        display.flush().unwrap();
        assert_eq!(ics.lit(), [column; 40]);
    }
}

#[test]
fn chips_beyond_n_repeat_the_picture_but_lack_the_end_of_the_flush() {
    let chips = MaxModel::max7219(2);
    let mut panel = Max7219::<_, 1>::new(chips.clone()).matrix(FC16);
    panel.flush().unwrap();
    panel.fill(true);
    panel.flush().unwrap();
    assert_eq!(lit_by_chip(&chips), [64, 56]);

    panel.set_brightness(Brightness::MAX);
    panel.flush().unwrap();
    assert_eq!(lit_by_chip(&chips), [64, 64]);
}

/// Where the pixel (1, 2) lights, if the program has one layout and the four modules another.
fn seen(program: Layout, modules: Layout) -> Vec<(usize, usize)> {
    let chips = MaxModel::max7219(4);
    let mut panel = Max7219::<_, 4>::new(chips.clone()).matrix(program);
    panel.set_pixel(1, 2, true);
    panel.flush().unwrap();
    lit(&chips.pixels(modules))
}

#[test]
fn a_mirrored_picture_has_the_causes_that_the_manual_lists() {
    let parola = Layout::row(Wiring::PAROLA);
    assert_eq!(seen(FC16, parola), [(6, 2)]);
    assert_eq!(seen(parola, FC16), [(6, 2)]);
    assert_eq!(seen(FC16, FC16.mirrored()), [(30, 2)]);
    assert_eq!(seen(FC16, FC16.rotated(Rotation::Deg180)), [(30, 5)]);
}

#[test]
fn a_driver_for_too_many_chips_needs_the_number_of_modules() {
    let chips = MaxModel::max7219(1);
    for (layout, wanted) in [(FC16, ""), (FC16.modules(1), "A")] {
        let mut panel = Max7219::<_, 4>::new(chips.clone()).matrix(layout);
        panel.print("A").unwrap();
        panel.flush().unwrap();
        assert_eq!(chips.pixels(FC16).text(), wanted);
    }
}
