//! Surfaces and pictures know their real size.

use ledchain::max695x::Max6950;
use ledchain::max7219::{CodeB, Max7219};
use ledchain::prelude::*;
use ledchain::sim::MaxModel;
use ledchain::{Digit, Overflow, Picture, Stack};

use super::rig::{FC16, boards, panel};
use super::sheet::Sheet;

#[test]
fn a_number_is_struck_out_on_the_shorter_board_of_a_stack() {
    let (mut upper, mut lower) = (boards::<1>(), boards::<1>());
    let mut stack = Stack {
        top: upper.display.field(..4),
        bottom: &mut lower.display,
    };
    assert_eq!(stack.print(123_456), Err(Overflow));
    assert_eq!(stack.line(0).print(123_456), Err(Overflow));
    assert_eq!(stack.line(1).print(123_456), Ok(()));
    assert_eq!(
        [upper.seen().text(), lower.seen().text()],
        ["----", "123456"]
    );
}

#[test]
fn a_line_of_a_stack_of_max6950s_is_one_of_them() {
    let [top, bottom] = [(); 2].map(|()| Max6950::new(()).matrix(FC16));
    let mut stack = Stack { top, bottom };
    stack.line(0).fill(true);
    assert_eq!(Sheet::read(&stack), Sheet::new((8, 10), |_, y| y < 5));
}

#[test]
fn an_empty_field_leaves_a_decoded_digit_alone() {
    let model = MaxModel::max7219(1);
    let mut panel = Max7219::<_, 1>::new(model.clone()).matrix(FC16);
    let mut chip = panel.driver_mut().chip(0).unwrap();
    chip.set_code_b(Digit::D0, CodeB::new('8').unwrap(), false);
    panel.flush().unwrap();
    let before = model.pixels(FC16);
    assert!((0..8).any(|x| before.pixel(x, 0)));
    panel.field(3..3).erase();
    panel.field(3..3).print("8").ok();
    panel.area(.., 5..5).fill(true);
    panel.flush().unwrap();
    assert_eq!(model.pixels(FC16), before);
}

#[test]
fn a_picture_is_as_wide_as_it_says() {
    let panel = panel::<1>(FC16).display;
    assert_eq!(panel.measure(Picture::new(3, &[])), 3);
    assert_eq!(panel.measure(Picture::new(300, &[0; 38])), 300);
}
