//! Scrolls a message once across the modules.

#![no_std]
#![no_main]

use core::hint::black_box;

use ledchain::marquee::{Marquee, Scroll};
use ledchain::{max7219::Max7219, prelude::*};
use workloads::probe::{self, Bus};
use workloads::{CHIPS, layout, message};

/// Ten times the text for ten times the modules, which keeps them as busy as four. One copy would
/// fit, and stand still.
#[rustfmt::skip]
const TEXT: &str = if CHIPS == 4 { message!() } else {
    concat!(
        message!(), message!(), message!(), message!(), message!(),
        message!(), message!(), message!(), message!(), message!(),
    )
};

#[cfg_attr(target_arch = "arm", cortex_m_rt::entry)]
#[cfg_attr(target_arch = "avr", unsafe(no_mangle))]
fn main() -> ! {
    let mut panel = Max7219::<_, CHIPS>::new(Bus).matrix(layout());
    workloads::set_brightness(&mut panel);
    panel.flush().ok();
    let mut marquee = Marquee::new(black_box(TEXT), Scroll::Once);
    probe::measure_pass(&mut panel, |panel| {
        let pass = marquee.step(panel);
        panel.flush().ok();
        pass
    })
}
