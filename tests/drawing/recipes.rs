//! Code that users paste from the manual's pages on drawing, and their advice, run on the models.

use ledchain::digits::Bar;
use ledchain::max7219::Max7219;
use ledchain::pixels::Wiring;
use ledchain::sign::{Direction, Effect, Motion, Preset, Sign, Tick};
use ledchain::{Align, Columns, Led, Overflow, Paragraph, Picture, prelude::*};

use crate::common::rig::{FC16, assert_art, boards, hcms, hex, lit, panel, rows_of};

// Rows, with bit 7 on the left. For XBM and font8x8 data, add `lsb_first()`.
const DROP: Picture = Picture::new(5, &[0x20, 0x20, 0x70, 0xF8, 0xF8, 0xF8, 0x70]);
// Columns, with bit 0 on top. The bytes can also be in RAM.
const FLAG: Columns = Columns::new(&[0xFF, 0x09, 0x09, 0x12, 0x1E]);
// One 64-bit word from an online matrix editor. Its lowest byte is the top row.
const NOTE: Picture = Picture::new(8, &0x0006_0f0e_4828_1808_u64.to_le_bytes()).lsb_first();

fn icons(panel: &mut impl PixelSurface) -> Result<(), ledchain::Overflow> {
    panel.print((DROP, FLAG, NOTE))
}

/// Shows `value` on a scale from 0 to `full`. A greater value shows a full bar.
fn level(board: &mut impl DigitSurface, value: u16, full: u16) -> Result<(), Overflow> {
    let strokes = 2 * board.width() as u32;
    let length = strokes * u32::from(value.min(full)) / u32::from(full.max(1));
    board.set_bar(Bar::Strokes, length as usize)
}

fn two_lines(panel: &mut impl Surface, signs: &mut [Sign<&str>; 2], now_ms: u32) -> Tick {
    let top = signs[0].update(panel.line(0).set_align(Align::Center), now_ms);
    top.and(signs[1].update(&mut panel.line(1), now_ms))
}

#[derive(Default)]
struct SignClock {
    stopped_at: Option<u32>,
    behind_ms: u32,
}

impl SignClock {
    /// The time without the pauses. `now_ms` may wrap around, even during a pause.
    fn time(&mut self, now_ms: u32, paused: bool) -> u32 {
        let running_ms = now_ms.wrapping_sub(self.behind_ms);
        let sign_ms = self.stopped_at.unwrap_or(running_ms);
        self.behind_ms = now_ms.wrapping_sub(sign_ms);
        self.stopped_at = paused.then_some(sign_ms);
        sign_ms
    }
}

/// The motion for a serial command such as `slide up`, or `None` for an unknown command.
fn motion_for(command: &[u8]) -> Option<Motion> {
    let preset = Preset::named(core::str::from_utf8(command).ok()?)?;
    Some(Motion::enter(preset.effect(), preset.step_ms()))
}

#[test]
fn the_code_above_is_the_manuals() {
    let this_file = include_str!("recipes.rs");
    let graphics = include_str!("../../docs/graphics.md");
    let motion = include_str!("../../docs/motion.md");
    for (page, start) in [
        (graphics, "const DROP"),
        (graphics, "fn level"),
        (motion, "fn two_lines"),
        (motion, "struct SignClock"),
        (motion, "fn motion_for"),
    ] {
        let from_start = &page[page.find(start).expect(start)..];
        let (code, _) = from_start.split_once("```").unwrap();
        assert!(this_file.contains(code), "{code}");
    }
}

#[test]
fn rows_columns_and_a_word_of_64_bits_are_all_upright() {
    let mut rig = panel::<3>(FC16);
    assert_eq!(icons(&mut rig.display), Ok(()));
    let art = [
        "..#...###......#........",
        "..#...#..##....##.......",
        ".###..#...#....#.#......",
        "#####.###.#....#..#.....",
        "#####.#..##..###........",
        "#####.#.....####........",
        ".###..#......##.........",
        "......#.................",
    ];
    assert_art(&rig.seen(), &art);
}

#[test]
fn a_bar_is_in_proportion_and_never_more_than_full() {
    const FULL: &str = "36 36 36 36 36 36 36 36";
    // The left stroke is E and F, 06. The right one is B and C, 30.
    for (value, full, shown) in [
        (0, 100, "00"),
        (50, 100, "36 36 36 36"),
        (3, 16, "36 06"),
        (100, 100, FULL),
        (u16::MAX, 1, FULL),
        (u16::MAX, u16::MAX, FULL),
        (5, 0, "00"),
    ] {
        let mut rig = boards::<1>();
        rig.display.print(88_888_888).unwrap();
        assert_eq!(level(&mut rig.display, value, full), Ok(()));
        assert_eq!(hex(&rig.seen()), shown, "{value} of {full}");
    }
    assert_eq!(level(&mut boards::<1>().display.field(..0), 1, 1), Ok(()));
}

/// The top one is in place after one step, and the other after four.
fn signs() -> [Sign<&'static str>; 2] {
    [
        Sign::new("Go", Motion::enter(Effect::PRINT, 10)),
        Sign::new("Home", Motion::enter(Effect::TYPEWRITER, 100)),
    ]
}

#[test]
fn two_lines_run_until_the_slower_one_ends() {
    let mut rig = panel::<8>(rows_of(4));
    let mut signs = signs();
    let mut shown = Vec::new();
    let mut next_ms = Some(0);
    while let Some(now_ms) = next_ms {
        let tick = two_lines(&mut rig.display, &mut signs, now_ms);
        if tick.changed {
            shown.push(String::from(rig.seen().text().trim()));
        }
        next_ms = tick.wait_ms.map(|wait_ms| now_ms + wait_ms);
    }
    assert_eq!(shown, ["Go\nH", "Go\nHo", "Go\nHom", "Go\nHome"]);
    // `Go` has 11 columns, so centred on 32 it starts at column 10.
    let top = lit(&rig.seen()).into_iter().filter(|&(_, y)| y < 8);
    assert_eq!(top.map(|(x, _)| x).min(), Some(10));
}

#[test]
fn a_second_line_that_does_not_exist_shows_nothing_and_ends() {
    let mut rig = panel::<4>(FC16);
    let mut signs = signs();
    assert!(two_lines(&mut rig.display, &mut signs, 0).changed);
    assert_eq!(two_lines(&mut rig.display, &mut signs, 1000).wait_ms, None);
    assert_eq!(rig.seen().text().trim(), "Go");
}

#[test]
fn a_paused_sign_goes_on_from_its_frame_wherever_the_clock_wraps() {
    // The time since the start, whether that is in a pause, and the letters that are then due.
    let calls = [
        (0, false, "A"),
        (150, true, "AB"),
        (900, true, "AB"),
        (5150, false, "AB"),
        (5199, false, "AB"),
        (5200, false, "ABC"),
        // No call comes during this pause.
        (5250, true, "ABC"),
        (9250, false, "ABC"),
        (9299, false, "ABC"),
        (9300, false, "ABCD"),
    ];
    for wraps_after in [0_u32, 1, 100, 150, 500, 5150, 5200, 7000, 9280] {
        let mut rig = hcms::<4>();
        let mut sign = Sign::new("ABCD", Motion::enter(Effect::TYPEWRITER, 100));
        let mut clock = SignClock::default();
        for (ms, paused, shown) in calls {
            let now_ms = u32::wrapping_sub(ms, wraps_after);
            let _ = sign.update(&mut rig.display, clock.time(now_ms, paused));
            assert_eq!(rig.seen().text(), shown, "at {ms}, {wraps_after}");
        }
    }
}

#[test]
fn a_pause_may_come_first_and_outlast_the_clock() {
    let mut clock = SignClock::default();
    for now_ms in [7, 1 << 31, u32::MAX, 7, 1 << 31] {
        assert_eq!(clock.time(now_ms, true), 7);
    }
    assert_eq!(clock.time(3, false), 7);
    assert_eq!(clock.time(13, false), 17);
}

#[test]
fn a_serial_command_gives_its_motion_or_none() {
    let slide = Motion::enter(Effect::slide(Direction::Up), 70);
    assert_eq!(motion_for(b"slide up"), Some(slide));
    assert_eq!(motion_for(b"Slide_Up\r\n"), Some(slide));
    for unknown in [&b""[..], b"\r\n", b"slide", b"slide up\xFF", b"\0"] {
        assert_eq!(motion_for(unknown), None, "{unknown:?}");
    }
}

#[test]
fn two_rows_of_5_by_7_modules_need_areas_for_two_lines() {
    let map = |x: usize, y: usize| -> Option<Led> {
        Some(Wiring::FC16.led(3 * (y / 7) + 2 - x / 5, x % 5, y % 7))
    };
    let mut panel = Max7219::<_, 6>::new(()).custom_matrix(15, 14, map);
    assert_eq!(panel.line(1).print("LF"), Err(Overflow));
    assert_eq!(Paragraph::new("FL\nLF").print(&mut panel), Err(Overflow));
    assert_eq!(panel.area(.., 7..).print("LF"), Ok(()));
}
