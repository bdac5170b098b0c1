//! The old text of an effect is the one on the display, whatever was set and never drawn.

use ledchain::prelude::*;
use ledchain::sign::{Direction, Effect, Sign};

use super::playing::{entering, play};
use crate::common::rig::{BOARD, boards};

/// The frames in which `C` pushes in, after `calls` on a sign that has shown `A` if `has_shown`.
fn pushed(has_shown: bool, calls: fn(&mut Sign<&'static str>)) -> Vec<String> {
    let (mut board, model) = boards::<1>().split();
    let mut sign = Sign::new("A", entering(Effect::push(Direction::Right)));
    if has_shown {
        play(&mut sign, &mut board.field(..3), |_| ());
    }
    calls(&mut sign);
    sign.set_text("C");
    let mut frames = Vec::new();
    for now_ms in [0, 10, 20] {
        let _ = sign.update(&mut board.field(..3), now_ms);
        board.flush().unwrap();
        frames.push(model.digits(BOARD).text());
    }
    frames
}

#[test]
fn a_text_that_never_showed_is_never_the_old_one() {
    let calls: [fn(&mut Sign<&'static str>); 7] = [
        |_| (),
        |sign| sign.leave(),
        |sign| sign.set_text("B"),
        |sign| sign.update_text("B"),
        |sign| {
            sign.set_text("B");
            sign.leave();
        },
        |sign| {
            sign.leave();
            sign.update_text("B");
        },
        |sign| {
            sign.update_text("B");
            sign.set_text("D");
            sign.leave();
        },
    ];
    for (index, calls) in calls.into_iter().enumerate() {
        assert_eq!(pushed(true, calls), [" A", "  A", "C"], "{index}");
        assert_eq!(pushed(false, calls), ["", "", "C"], "{index}");
    }
}

#[test]
fn a_text_that_is_changed_as_it_enters_leaves_no_old_one() {
    let frames = pushed(false, |sign| {
        let _ = sign.update(&mut boards::<1>().display.field(..3), 0);
        sign.update_text("B");
    });
    assert_eq!(frames, ["", "", "C"]);
}
