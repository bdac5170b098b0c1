//! Text in several lines.

use ledchain::hcms39xx::Hcms39xx;
use ledchain::marquee::Pass;
use ledchain::max695x::Max6950;
use ledchain::pixels::{Layout, RowOrder, Wiring};
use ledchain::prelude::*;
use ledchain::sim::{HcmsModel, MaxModel};
use ledchain::{Align, Overflow, Page, Paragraph, RightToLeft, Stack, VerticalAlign, font};
use proptest::prelude::*;

use crate::common::random::seeded;
use crate::common::rig::{FC16, boards, hcms, panel, rows_of};
use crate::common::sheet::Sheet;
use crate::common::typesetter::Style;

fn frames<S: Surface, P>(
    mut paragraph: Paragraph<&str>,
    surface: &mut S,
    look: impl Fn(&S) -> P,
) -> Vec<P> {
    let mut frames = Vec::new();
    while paragraph.step(surface) == Pass::Running {
        frames.push(look(surface));
    }
    frames.push(look(surface));
    frames
}

/// The lines of a paragraph on so many HCMS characters.
fn lines(mut paragraph: Paragraph<&str>, width: usize) -> Vec<String> {
    let (mut rig, mut lines) = (hcms::<12>(), Vec::new());
    for step in 0.. {
        let pass = paragraph.step(&mut rig.display.field(..width));
        if step % 7 == 0 {
            lines.push(rig.seen().text());
        }
        if pass == Pass::Over {
            assert_eq!(step % 7, 0);
            break;
        }
    }
    lines
}

/// A pass must slide a window, a row at a time, over `lines` as `print` draws them `pitch` rows apart.
#[track_caller]
fn assert_scrolls<S: PixelSurface>(
    paragraph: Paragraph<&str>,
    surface: &mut S,
    pitch: usize,
    lines: &[&str],
) {
    let printed = Vec::from_iter(lines.iter().map(|line| {
        surface.area(.., ..pitch).print(line).unwrap();
        Sheet::read(surface)
    }));
    let (size, pitch) = ((printed[0].width, printed[0].height), pitch as i64);
    let window = |top: i64| {
        Sheet::new(size, |x, y| {
            printed[((top + y) / pitch) as usize].at(x, (top + y) % pitch)
        })
    };
    let wanted = Vec::from_iter((0..=pitch * lines.len() as i64 - size.1).map(window));
    assert_eq!(paragraph.print(surface).is_ok(), wanted.len() == 1);
    assert_eq!(Sheet::read(surface), wanted[0]);
    assert_eq!(frames(paragraph, surface, Sheet::read), wanted);
}

const NOTICE: &str = "Next train in 4 min";

#[test]
fn each_line_has_a_row_of_modules() {
    let mut rig = panel::<8>(rows_of(4));
    rig.display.fill(true);
    Paragraph::new("GO\nON").print(&mut rig.display).unwrap();
    assert_eq!(rig.seen().text(), "GO\nON");
    assert_scrolls(
        Paragraph::new("GO\r\nON\n"),
        &mut rig.display,
        8,
        &["GO", "ON"],
    );
}

/// Ends of a text that show nothing.
const BLANK_ENDS: [&str; 7] = [
    "\n ",
    "\n\n\n",
    "\r\n\t\r\n",
    "\n\u{A0}\u{2007}\u{202F}\u{3000}",
    "\u{A0}\u{A0}\u{A0}\u{A0}\u{A0}\u{A0}\u{A0}\u{A0}\u{A0}\u{A0}\u{A0}\u{A0}",
    " \n\u{FEFF}\u{200D}\u{AD}",
    "\n\0\n\u{301}",
];

#[test]
fn a_blank_end_is_no_overflow() {
    let mut row = panel::<4>(FC16);
    let mut strip = panel::<2>(rows_of(1));
    for end in BLANK_ENDS {
        let go = format!("GO{end}");
        assert_eq!(Paragraph::new(&go).print(&mut row.display), Ok(()));
        assert_eq!(row.seen().text(), "GO");
        assert_eq!(
            Paragraph::new(&go).stacked().print(&mut strip.display),
            Ok(())
        );
        assert_eq!(strip.seen().text(), "G\nO");
        assert_eq!(Paragraph::new(end).print(&mut row.display), Ok(()));
    }
}

#[test]
fn a_blank_end_scrolls_the_text_out_of_view() {
    let mut row = panel::<4>(FC16).display;
    let credits = Paragraph::new("\nTHE\nEND\n\n");
    assert_scrolls(credits.clone(), &mut row, 8, &["", "THE", "END", ""]);
    let lit = frames(credits, &mut row, |row| Sheet::read(row).count());
    assert_eq!((lit.len(), lit[24]), (25, 0));

    let mut strip = panel::<4>(rows_of(1)).display;
    let letters = ["", "", "", "", "F", "L", "L", "F", "L", "", "", "", ""];
    assert_scrolls(
        Paragraph::new("    FLLFL    ").stacked(),
        &mut strip,
        8,
        &letters,
    );

    // It scrolls even if all its ink fits.
    for end in BLANK_ENDS {
        let go = format!("GO{end}");
        let lit = frames(Paragraph::new(&go), &mut row, |row| {
            Sheet::read(row).count()
        });
        assert!(lit[0] > 0 && lit.last() == Some(&0), "{end:?}");
    }
}

#[test]
fn a_blank_end_fits_on_digits_and_from_the_right() {
    let mut rig = boards::<1>();
    for end in BLANK_ENDS {
        let text = format!("12{end}");
        assert_eq!(Paragraph::new(&text).print(&mut rig.display), Ok(()));
        assert_eq!(rig.seen().text(), "12");
        // From the right, a vowel point that the font lacks is invisible too.
        let pointed = Paragraph::new(RightToLeft(text + "\n\u{5B8}"));
        assert_eq!(pointed.print(&mut rig.display), Ok(()));
    }
    let point = Paragraph::new("12\n .");
    assert_eq!(point.print(&mut rig.display), Err(Overflow));
}

#[test]
fn a_long_text_scrolls_to_its_end_in_any_alignment() {
    let mut panel = panel::<8>(rows_of(4)).display;
    let lines = ["Next", "train", "in 4", "min"];
    assert_scrolls(Paragraph::new(NOTICE), &mut panel, 8, &lines);
    panel
        .set_align(Align::Right)
        .set_vertical_align(VerticalAlign::Bottom)
        .set_inverse(true);
    assert_scrolls(Paragraph::new(NOTICE), &mut panel, 8, &lines);
}

#[test]
fn on_two_rows_of_hcms_it_scrolls_by_pixels() {
    let model = HcmsModel::new(16);
    let mut display =
        Hcms39xx::<_, _, 16>::new(model.clone(), model.rs()).two_rows(RowOrder::TopFirst);
    assert_scrolls(
        Paragraph::new(NOTICE),
        &mut display,
        7,
        &["Next", "train in", "4 min"],
    );
}

#[test]
fn on_digits_it_pages_and_starts_again() {
    let (mut rig, mut wanted) = (boards::<1>(), boards::<1>());
    let mut paragraph = Paragraph::new(String::from(NOTICE));
    for line in ["Next", "train in", "4 min"].repeat(2) {
        assert_eq!(
            paragraph.step(&mut rig.display) == Pass::Over,
            line == "4 min"
        );
        wanted.display.print(line).unwrap();
        assert_eq!(rig.seen().segments(), wanted.seen().segments(), "{line}");
    }
}

#[test]
fn a_strip_on_end_has_a_letter_to_a_module() {
    let mut strip = panel::<4>(rows_of(1)).display;
    strip.set_align(Align::Center);
    assert_scrolls(
        Paragraph::new("OPEN").stacked(),
        &mut strip,
        8,
        &["O", "P", "E", "N"],
    );
    assert_scrolls(
        Paragraph::new("LIFT 1").stacked(),
        &mut strip,
        8,
        &["L", "I", "F", "T", "", "1"],
    );
    strip.set_font(&[font::LATIN1]);
    let accents = Paragraph::new("\u{FEFF}ai\u{308}\u{200D}\r\nb").stacked();
    assert_scrolls(accents, &mut strip, 8, &["a", "ï", "", "b"]);
}

#[test]
fn a_high_font_takes_as_many_rows_of_modules_as_it_needs() {
    let mut panel = panel::<8>(rows_of(2)).display;
    assert_scrolls(
        Paragraph::new("Hi Ho Ha"),
        panel.set_scale(1, 2),
        16,
        &["Hi", "Ho", "Ha"],
    );
    // The letters of this font are the built-in ones.
    panel.set_font(&[font::SMALL]).set_scale(1, 3);
    assert_eq!(Page::new(&mut panel).line_height(), 24);
    assert_eq!(Page::new(panel.set_font(&[font::TINY])).line_height(), 16);
}

#[test]
fn lines_break_at_line_feeds_between_words_and_inside_long_ones() {
    let cases: [(&str, &[&str]); 12] = [
        ("", &[""]),
        ("ab cd ef", &["ab cd", "ef"]),
        ("abcde fghij", &["abcde", "fghij"]),
        ("ab    cd   ", &["ab", "cd"]),
        ("a bcdefghijkl m", &["a", "bcdef", "ghijk", "l m"]),
        ("a\n\nb\r\n\r\nc", &["a", "", "b", "", "c"]),
        ("\n  \na", &["", "", "a"]),
        ("abcde  \r\nf", &["abcde", "f"]),
        ("a\n  b\n  cdef", &["a", "  b", "cdef"]),
        ("to 5\u{A0}km", &["to", "5 km"]),
        ("abc\u{200B}def\tg", &["abc", "def g"]),
        ("abcd…", &["abcd", "..."]),
    ];
    for (text, wanted) in cases {
        assert_eq!(lines(Paragraph::new(text), 5), wanted, "{text:?}");
    }
}

#[test]
fn a_point_stays_with_its_digit() {
    let mut rig = boards::<1>();
    let mut paragraph = Paragraph::new("123.456");
    for line in ["123.", "456"] {
        paragraph.step(&mut rig.display.field(..3));
        assert_eq!(rig.seen().text(), line);
    }
}

#[test]
fn on_unequal_displays_each_line_has_its_own_width() {
    let (mut upper, mut lower) = (boards::<1>(), boards::<1>());
    let mut stack = Stack {
        top: upper.display.field(..4),
        bottom: &mut lower.display,
    };
    Paragraph::new("12 345 6789")
        .print(stack.set_align(Align::Right))
        .unwrap();
    assert_eq!(
        (upper.seen().text(), lower.seen().text()),
        ("  12".into(), "345 6789".into())
    );
}

#[test]
fn a_line_of_small_displays_is_as_high_as_they_are() {
    let five_rows = || Max6950::new(MaxModel::max6950()).matrix(Layout::row(Wiring::FC16));
    let mut stack = Stack {
        top: five_rows(),
        bottom: five_rows(),
    };
    assert_scrolls(
        Paragraph::new("1 2 3").stacked(),
        stack.set_font(&[font::TINY]),
        5,
        &["1", "", "2", "", "3"],
    );
}

#[test]
fn a_paragraph_from_the_right_breaks_in_reading_order() {
    let (mut shown, mut wanted) = (
        panel::<8>(rows_of(4)).display,
        panel::<8>(rows_of(4)).display,
    );
    let paragraph = Paragraph::new(RightToLeft("שער 7 פתוח"));
    paragraph.print(shown.set_font(&[font::HEBREW])).unwrap();
    wanted
        .set_font(&[font::HEBREW])
        .line(0)
        .print("7 רעש")
        .unwrap();
    wanted.line(1).print("חותפ").unwrap();
    assert_eq!(Sheet::read(&shown), Sheet::read(&wanted));
}

#[test]
fn a_letter_that_is_wider_than_the_surface_is_an_overflow() {
    let mut panel = panel::<1>(FC16).display;
    assert_eq!(
        Paragraph::new("W").print(&mut panel.field(..3)),
        Err(Overflow)
    );
    assert_eq!(
        frames(Paragraph::new("WW"), &mut panel.field(..3), |_| ()).len(),
        9
    );
}

proptest! {
    #![proptest_config(seeded(128))]

    #[test]
    fn no_letter_is_lost_and_no_line_could_take_the_next_word(
        text in "[a-d]{1,9}( [a-d]{1,9}){0,6}",
        width in 1..13_usize,
    ) {
        let lines = lines(Paragraph::new(&text), width);
        prop_assert_eq!(lines.concat().replace(' ', ""), text.replace(' ', ""));
        if text.split(' ').all(|word| word.len() <= width) {
            prop_assert_eq!(lines.join(" "), text);
            for pair in lines.windows(2) {
                prop_assert!(pair[0].len() + 1 + pair[1].split(' ').next().unwrap().len() > width);
            }
        }
    }

    #[test]
    fn every_pass_ends(
        text in "[H1.gf \n\r\u{301}\u{200B}語]{0,8}",
        stacked in any::<bool>(),
        style in Style::any(),
        (width, height) in (0..17_usize, 0..17_usize),
    ) {
        let mut panel = panel::<4>(rows_of(2)).display;
        style.apply(&mut panel);
        let (mut area, paragraph) = (panel.area(..width, ..height), Paragraph::new(&text));
        let mut paragraph = if stacked { paragraph.stacked() } else { paragraph };
        let most = 8 * Page::new(&mut area).line_height();
        prop_assert!((0..=most).any(|_| paragraph.step(&mut area) == Pass::Over));
    }
}

#[test]
fn a_pause_holds_both_ends_of_each_pass() {
    let mut rig = boards::<1>();
    for (text, pass) in [("1\n2\n3", "1112333"), ("1", "111")] {
        let mut paragraph = Paragraph::new(text).pause(2);
        for (step, digit) in pass.char_indices().cycle().take(2 * pass.len()) {
            let is_over = paragraph.step(&mut rig.display) == Pass::Over;
            assert_eq!(rig.seen().text(), digit.to_string());
            assert_eq!(is_over, step + 1 == pass.len());
        }
    }
}
