//! What holds over any sequence of calls.

use ledchain::digits::DigitLayout;
use ledchain::max7219::Max7219;
use ledchain::prelude::*;
use ledchain::sign::{Effect, Motion, Sign};
use ledchain::sim::MaxModel;
use ledchain::{Brightness, Join, Stack};
use proptest::collection::vec;
use proptest::option;
use proptest::prelude::*;
use proptest::sample::select;

use super::playing::{PEAK, every_effect};
use crate::common::random::seeded;
use crate::common::rig::{BOARD, FC16, boards, panel};

/// Letters before and after a number.
type Reading = (&'static str, i32, &'static str);

#[derive(Clone, Copy, Debug)]
enum Call {
    Update { after_ms: u32 },
    SetText(Reading),
    UpdateText(Reading),
    SetMotion(Motion),
    Restart,
    Redraw,
    Leave,
}

fn reading() -> impl Strategy<Value = Reading> {
    let (letters, numbers) = (["", "H", "HHHHH"], [7, 123, 1234, 12345, 1_234_567]);
    (
        select(letters.to_vec()),
        select(numbers.to_vec()),
        select(letters.to_vec()),
    )
}

fn motion() -> impl Strategy<Value = Motion> {
    let any_effect = select(Vec::from_iter(
        every_effect().into_iter().map(|(_, effect)| effect),
    ));
    let effect = prop_oneof![2 => any_effect, 1 => Just(Effect::fade(PEAK))];
    let parts = (
        effect.clone(),
        select(&[0, 50, u32::MAX]),
        option::of(effect),
        any::<bool>(),
    );
    parts.prop_map(|(enter, hold_ms, leave, rightward)| {
        let motion = Motion::enter(enter, 10).hold(hold_ms).scroll(10);
        let motion = leave.map_or(motion, |leave| motion.leave(leave, 10));
        if rightward {
            motion.rightward()
        } else {
            motion
        }
    })
}

fn calls() -> impl Strategy<Value = Vec<Call>> {
    let call = prop_oneof![
        8 => select(&[0, 10, 30, 200, 60_000]).prop_map(|after_ms| Call::Update { after_ms }),
        1 => reading().prop_map(Call::SetText),
        2 => reading().prop_map(Call::UpdateText),
        1 => motion().prop_map(Call::SetMotion),
        2 => select(&[Call::Restart, Call::Redraw, Call::Leave]),
    ];
    vec(call, 1..30)
}

/// Makes the calls, and has `update` make each update.
fn make(calls: &[Call], mut sign: Sign<Reading>, mut update: impl FnMut(&mut Sign<Reading>, u32)) {
    let mut now_ms = 0;
    for &call in calls {
        match call {
            Call::Update { after_ms } => {
                now_ms += after_ms;
                update(&mut sign, now_ms);
            }
            Call::SetText(text) => sign.set_text(text),
            Call::UpdateText(text) => sign.update_text(text),
            Call::SetMotion(motion) => sign.set_motion(motion),
            Call::Restart => sign.restart(),
            Call::Redraw => sign.redraw(),
            Call::Leave => sign.leave(),
        }
    }
}

/// All the motions that a sign gets.
fn motions(first: Motion, calls: &[Call]) -> Vec<Motion> {
    let mut motions = vec![first];
    for call in calls {
        if let Call::SetMotion(motion) = call {
            motions.push(*motion);
        }
    }
    motions
}

/// Whether one of [`motion`]'s motions enters or leaves with a fade.
fn has_fade(motion: Motion) -> bool {
    let fade = Effect::fade(PEAK);
    // A motion has no getters, so this makes all but the way of entering equal.
    let entry = |motion: Motion| motion.hold(0).scroll(10).leave(fade, 10).rightward();
    entry(motion) == entry(Motion::enter(fade, 10)) || motion == motion.leave(fade, 10)
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn at_rest_a_number_is_whole_or_struck_out(text in reading(), motion in motion(), calls in calls()) {
        let (mut board, model) = boards::<1>().split();
        let motions = motions(motion, &calls);
        let may_run_right = motions.iter().any(|motion| *motion == motion.rightward());
        let may_run_left = motions.iter().any(|motion| *motion != motion.rightward());
        make(&calls, Sign::new(text, motion), |sign, now_ms| {
            let wait_ms = sign.update(&mut board.field(..4), now_ms).wait_ms;
            assert_eq!(wait_ms.is_none(), sign.is_done());
            if wait_ms.is_some_and(|wait_ms| wait_ms < u32::MAX / 2) {
                return;
            }
            board.flush().unwrap();
            let (shown, &(before, number, after)) = (model.digits(BOARD).text(), sign.text());
            let digits = shown.trim_matches('H');
            assert!(["", "----", &number.to_string()].contains(&digits), "{shown}");
            // Dashes stand only for what does not fit, and letters only for a number that has passed.
            assert!(digits != "----" || format!("{before}{number}{after}").len() > 4);
            let has_passed = may_run_left && after.len() > 4 || may_run_right && before.len() > 4;
            assert!(shown != "HHHH" || has_passed);
        });
    }

    #[test]
    fn only_a_fade_dims_and_only_its_own_chips(
        text in reading(),
        motion in motion(),
        calls in calls(),
        (left, right) in (select(&[0, 4, 8]), select(&[8, 12, 16_usize])),
    ) {
        const USERS: Brightness = Brightness::new(13);
        let (mut a, model_a) = panel::<2>(FC16).split();
        let (mut b, model_b) = panel::<2>(FC16).split();
        let is_whole = left % 8 == 0 && right % 8 == 0;
        // Whether the last update may have left a fade unfinished.
        let mut was_fading = false;
        make(&calls, Sign::new(text, motion), |sign, now_ms| {
            a.set_brightness(USERS);
            b.set_brightness(USERS);
            let may_fade = was_fading || has_fade(sign.motion()) && !sign.is_done();
            let tick = sign.update(&mut Join { left: a.field(left..), right: b.field(..right) }, now_ms);
            was_fading = may_fade && !tick.changed || has_fade(sign.motion()) && !sign.is_done();
            a.flush().unwrap();
            b.flush().unwrap();
            // From the left.
            let chips = [(&model_a, 1), (&model_a, 0), (&model_b, 1), (&model_b, 0)];
            let is_inside = [left == 0, true, true, right == 16];
            for ((model, chip), is_inside) in chips.into_iter().zip(is_inside) {
                let is_dimmed = model.chip(chip).unwrap().intensity() != USERS.level();
                assert!(!is_dimmed || may_fade && is_whole && is_inside);
            }
        });
    }

    #[test]
    fn a_line_of_unequal_boards_knows_its_width(
        digits in [1..9_u8, 1..9, 1..9],
        (start, end) in (0..4_usize, 4..18_usize),
        number in select(&[7, 123, 12_345, 1_234_567, 1_234_567_890]),
        motion in motion(),
    ) {
        let layouts = digits.map(|digits| DigitLayout::RIGHT_TO_LEFT.digits(digits));
        let [top, left, right] = layouts.map(|layout| Max7219::<_, 1>::new(MaxModel::max7219(1)).digits(layout));
        let mut stack = Stack { top, bottom: Join { left, right } };
        let mut field = stack.field(start..end);
        let widths = [digits[0], digits[1] + digits[2]].map(|width| usize::from(width).min(end).saturating_sub(start));
        for (index, width) in widths.into_iter().enumerate() {
            let (mut line, fits) = (field.line(index), number.to_string().len() <= width);
            prop_assert_eq!(line.width(), width);
            prop_assert_eq!(line.print(number).is_ok(), fits);
            let look = |line: &dyn Fn(usize) -> u8| Vec::from_iter((0..width).map(line));
            let printed = look(&|at| line.digit(at).unwrap().bits());
            let mut sign = Sign::new(number, motion.hold(u32::MAX));
            for now_ms in [0, 60_000] {
                let _ = sign.update(&mut line, now_ms);
            }
            prop_assert_eq!(look(&|at| line.digit(at).unwrap().bits()), printed);
        }
    }

    #[test]
    fn a_line_of_unequal_matrices_knows_its_size(sizes in [(1..17_usize, 1..9_usize), (1..17, 1..9)]) {
        let (mut a, mut b) = (panel::<2>(FC16).display, panel::<2>(FC16).display);
        let [top, bottom] = sizes;
        let mut stack = Stack { top: a.area(..top.0, ..top.1), bottom: b.area(..bottom.0, ..bottom.1) };
        for (index, (columns, rows)) in sizes.into_iter().enumerate() {
            let mut line = stack.line(index);
            prop_assert_eq!((line.columns(), line.rows()), (columns, rows));
            prop_assert_eq!(line.print(88).is_ok(), columns >= 11 && rows >= 7);
        }
    }
}
