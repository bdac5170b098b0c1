//! A bounce or a rewind whose text grows while it crosses the surface.

use ledchain::marquee::{Marquee, Pass, Scroll};
use ledchain::prelude::*;

use crate::common::rig::boards;

/// What four digits show for the rest of the pass, if a `1` turns into `text` after so many steps.
fn rest_of_pass(marquee: Marquee<&'static str>, steps: usize, text: &'static str) -> Vec<String> {
    let mut marquee = marquee.always();
    let mut rig = boards::<1>();
    for _ in 0..steps {
        marquee.step(&mut rig.display.field(..4));
    }
    marquee.update_text(text);
    let mut frames = Vec::new();
    while frames.len() < 100 {
        let pass = marquee.step(&mut rig.display.field(..4));
        frames.push(rig.seen().text());
        if pass == Pass::Over {
            return frames;
        }
    }
    panic!("the pass does not end: {frames:?}");
}

#[test]
fn the_text_moves_on_to_its_end() {
    let out = ["   1", "  12", " 123", "1234", "2345", "3456", "4567"];
    assert_eq!(
        rest_of_pass(Marquee::new("1", Scroll::Rewind), 3, "1234567"),
        out
    );
    let bounce = rest_of_pass(Marquee::new("1", Scroll::Bounce), 3, "1234567");
    assert_eq!(bounce, [&out[..], &["3456", "2345"]].concat());
}

#[test]
fn the_end_shows_whenever_the_text_grows() {
    for scroll in [Scroll::Bounce, Scroll::Rewind] {
        for steps in 0..14 {
            for text in ["17", "127", "1237", "12347", "1234567"] {
                let leftward = rest_of_pass(Marquee::new("1", scroll), steps, text);
                assert!(leftward.concat().contains('7'), "{steps}: {leftward:?}");
            }
            for text in ["71", "721", "7321", "74321", "7654321"] {
                let rightward = rest_of_pass(Marquee::new("1", scroll).rightward(), steps, text);
                assert!(rightward.concat().contains('7'), "{steps}: {rightward:?}");
            }
        }
    }
}
