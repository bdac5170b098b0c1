//! The traits that programs use as `dyn`. A hidden function without `self` would forbid that.

use ledchain::hcms39xx::{ControlPins, OptionalPin, Strapped};
use ledchain::sim::{HcmsModel, Picture, PinFault};

#[test]
fn a_picture_can_be_boxed() {
    let picture: Box<dyn Picture> = Box::new(HcmsModel::new(4).pixels());
    assert_eq!(picture.to_string().lines().count(), 7);
}

#[test]
fn an_optional_pin_can_be_dyn() {
    let pin: &dyn OptionalPin<Error = _> = &Strapped;
    assert_eq!(size_of_val(pin), 0);
}

#[test]
fn control_pins_can_be_dyn() {
    let rs = HcmsModel::new(4).rs();
    let pins: &dyn ControlPins<Error = PinFault> = &rs;
    assert_eq!(size_of_val(pins), size_of_val(&rs));
}
