//! The order and the forms of text that reads from the right.
//!
//! Each line of `fribidi.txt` has a generated text, a tab, and what FriBidi 1.0.8 makes of it with
//! `--rtl --nopad --nobreak --clean`.

use std::collections::BTreeSet;

use ledchain::font::compile::{Draft, Packed};
use ledchain::font::{self, Glyphs};
use ledchain::marquee::{Marquee, Scroll};
use ledchain::max7219::Max7219;
use ledchain::pixels::{Layout, Wiring};
use ledchain::prelude::*;
use ledchain::{RightToLeft, Text};

use super::printing::Font;

/// A font in which each of these characters is two columns that spell its code.
fn codes_of(characters: &str) -> Font {
    let mut art = String::new();
    for code in BTreeSet::from_iter(characters.chars().map(u32::from)) {
        art += &format!("\nU+{code:04X}\n");
        let dot = |bit: u32| if code >> bit & 1 == 1 { '#' } else { '.' };
        art.extend((0..8).flat_map(|row| [dot(row + 8), dot(row), '\n']));
    }
    let draft = Draft::<512, 1024>::or_stop(Draft::from_art_as_drawn(&art));
    let set: Glyphs = Box::leak(Box::new(Packed::<512, 1024, 64>::new(&draft))).glyphs();
    vec![set].leak()
}

/// The characters that `text` shows in such a font, from the left.
fn shown(font: Font, text: impl Text) -> String {
    let mut panel = Max7219::<_, 32>::new(()).matrix(Layout::row(Wiring::FC16));
    panel.set_font(font).set_spacing(0).print(&text).unwrap();
    let code = |x: usize| u16::from_be_bytes([panel.column(x), panel.column(x + 1)]);
    String::from_utf16_lossy(&Vec::from_iter(
        (0..panel.measure(text)).step_by(2).map(code),
    ))
}

#[track_caller]
fn assert_shows(text: &str, wanted: &str) {
    assert_eq!(shown(codes_of(wanted), RightToLeft(text)), wanted);
}

#[test]
fn a_number_after_hebrew_is_on_the_left() {
    assert_shows("\u{5E9}\u{5E2}\u{5E8} 12", "12 \u{5E8}\u{5E2}\u{5E9}");
}

#[test]
fn arabic_letters_join() {
    assert_shows("\u{633}\u{644}\u{627}\u{645}", "\u{FEE1}\u{FEFC}\u{FEB3}");
}

/// What a noon, `middle` and a beh show, in a font with these forms of the two.
#[track_caller]
fn assert_between(middle: &str, noon: char, beh: char) {
    for middle in middle.chars() {
        let text = format!("\u{646}{middle}\u{628}");
        assert_shows(&text, &format!("{beh}{middle}{noon}"));
    }
}

/// The joining types are those of Unicode 15.0's `ArabicShaping.txt`.
#[test]
fn a_letter_without_forms_makes_its_neighbours_join() {
    assert_shows("\u{646}\u{6C2}", "\u{6C2}\u{FEE7}");
    assert_shows("\u{646}\u{6C3}", "\u{6C3}\u{FEE7}");

    let dual = "\u{620}\u{63B}\u{66E}\u{678}\u{67C}\u{69A}\u{6BA}\u{6C2}\u{6CE}\u{6D1}\u{6FA}\
        \u{6FF}\u{750}\u{772}\u{77F}\u{886}\u{88D}\u{8A0}\u{8AF}\u{8C8}";
    assert_between(dual, '\u{FEE7}', '\u{FE90}');
    let right = "\u{672}\u{677}\u{689}\u{699}\u{6C3}\u{6CD}\u{6CF}\u{6D5}\u{6EF}\u{759}\u{771}\
        \u{779}\u{870}\u{882}\u{88E}\u{8AA}\u{8AE}\u{8B9}";
    assert_between(right, '\u{FEE7}', '\u{FE8F}');
    let non_joining = "\u{621}\u{674}\u{6D4}\u{6FD}\u{887}\u{888}\u{8AD}";
    assert_between(non_joining, '\u{FEE5}', '\u{FE8F}');
}

/// The types are those of Unicode 15.0's `ArabicShaping.txt`, where an unlisted Mn, Me or Cf is transparent.
#[test]
fn letters_join_across_transparent_characters() {
    let font = codes_of("\u{FEE5}\u{FEE6}\u{FEE7}\u{FEFB}");
    let around = |middle: char| shown(font, RightToLeft(format!("\u{646}{middle}\u{646}")));
    let transparent = "\u{200F}\u{200E}\u{61C}\u{AD}\u{34F}\u{180B}\u{200B}\u{202B}\u{202C}\u{2060}\
        \u{206F}\u{FE0F}\u{FEFF}\u{1D173}\u{E0020}\u{E0100}";
    for middle in transparent.chars() {
        assert_eq!(around(middle), "\u{FEE6}\u{FEE7}", "{middle:?}");
        let lam_alef = RightToLeft(format!("\u{644}{middle}\u{627}"));
        assert_eq!(shown(font, lam_alef), "\u{FEFB}", "{middle:?}");
    }
    // The marks of other scripts take room, and so part a ligature, but not a join.
    assert_between(
        "\u{711}\u{7A6}\u{93C}\u{E31}\u{3099}",
        '\u{FEE7}',
        '\u{FE90}',
    );
    assert_shows("\u{644}\u{711}\u{627}", "\u{FE8E}\u{711}\u{FEDF}");
    for non_joining in "\u{200C}\u{180E}\u{2066}\u{2069}\u{3164}".chars() {
        assert_eq!(around(non_joining), "\u{FEE5}\u{FEE5}", "{non_joining:?}");
    }
}

#[test]
fn a_row_of_signs_belongs_to_a_number_at_either_end() {
    assert_shows("א #$%1 2%$# #$%", "%$# 2%$# #$%1 א");
    // After an Arabic letter, the digits are Arabic numbers, which take no such sign.
    assert_shows("\u{621} #$%1", "1%$# \u{621}");
}

#[test]
fn each_pair_in_a_row_of_brackets_follows_the_text_before_the_row() {
    assert_shows("א (a)[b]()(c)", "(c)()[b](a) א");
    assert_shows("x (a)[b]()(c)", "x (a)[b]()(c)");
    assert_shows("x (a)(b)(c) א (d)(e)(f)", "(f)(e)(d) א x (a)(b)(c)");
    assert_shows("א (a)(x (b)(c))(d)", "(d)(x (b)(c))(a) א");
}

/// In quadratic time, each of these takes minutes. The benchmark measures the growth.
#[test]
fn very_long_lists_are_measured_whole() {
    const ITEMS: usize = 20_000;
    let mut panel = Max7219::<_, 1>::new(()).matrix(Layout::row(Wiring::FC16));
    panel.set_font(&[font::HEBREW]);
    for start in ["שבת ", "\u{633}\u{628}\u{62A} ", "שבת bus "] {
        for item in ["08:15, ", "(5₪) ", "$", "-", "(a)", "\u{301}"] {
            let list = format!("{start}{}", item.repeat(ITEMS));
            let unordered = panel.measure(list.as_str());
            assert_eq!(panel.measure(RightToLeft(&list)), unordered, "{item}");
        }
    }
}

#[test]
fn a_form_that_the_font_lacks_gives_way_to_a_plainer_one() {
    let salaam = "\u{633}\u{644}\u{627}\u{645}";
    assert_shows(salaam, "\u{FEE1}\u{FE8E}\u{FEE0}\u{FEB3}");
    assert_shows(salaam, "\u{645}\u{627}\u{644}\u{633}");
}

#[test]
fn marks_follow_their_letters_or_are_left_out() {
    let pointed = "\u{5E9}\u{5C1}\u{5B8}\u{5DC}";
    assert_shows(pointed, "\u{5DC}\u{5E9}\u{5C1}\u{5B8}");
    assert_shows(pointed, "\u{5DC}\u{5E9}");
    // Nor does one part a ligature, as a non-joiner does.
    assert_shows("\u{644}\u{64E}\u{627}", "\u{FEFB}\u{64E}");
    assert_shows("\u{644}\u{200C}\u{627}", "\u{FE8D}\u{FEDD}");
}

#[test]
fn the_order_is_fribidis() {
    let cases = include_str!("fribidi.txt")
        .lines()
        .map(|line| line.split_once('\t').unwrap());
    let font = codes_of(&String::from_iter(cases.clone().map(|(_, wanted)| wanted)));
    let differ = |(text, wanted): (&str, &str)| {
        let shown = shown(font, RightToLeft(text));
        (shown != wanted).then(|| {
            format!(
                "{:?}: {:?}, not {:?}",
                text.escape_unicode().to_string(),
                shown,
                wanted
            )
        })
    };
    assert_eq!(Vec::from_iter(cases.filter_map(differ)), [""; 0]);
}

#[test]
fn it_scrolls_rightward_from_its_first_letter() {
    let mut panel = Max7219::<_, 1>::new(()).matrix(Layout::row(Wiring::FC16));
    let mut marquee = Marquee::new(RightToLeft("שלום"), Scroll::Rewind).rightward();
    marquee.step(panel.set_font(&[font::HEBREW]));
    let scrolled = Vec::from_iter((3..8).map(|x| panel.column(x)));
    panel.print('ש').unwrap();
    assert_eq!(scrolled, Vec::from_iter((0..5).map(|x| panel.column(x))));
}

#[test]
fn hebrew_punctuation_has_look_alikes() {
    let mut panel = Max7219::<_, 4>::new(()).matrix(Layout::row(Wiring::FC16));
    panel.set_font(&[font::HEBREW]);
    let mut columns = |text: &str| {
        panel.print(RightToLeft(text)).unwrap();
        Vec::from_iter((0..32).map(|x| panel.column(x)))
    };
    assert_eq!(columns("ת\u{5F4}א"), columns("ת\"א"));
    assert_eq!(columns("ג\u{5F3}"), columns("ג'"));
    assert_eq!(columns("ב\u{5BE}5"), columns("ב-5"));
}
