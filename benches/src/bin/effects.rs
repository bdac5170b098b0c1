//! Lets a time enter and leave by four effects in turn, a frame an update. With `latin1` it is a
//! German word, and that set of glyphs is named.

#![no_std]
#![no_main]

use core::hint::black_box;

use ledchain::sign::Sign;
use ledchain::{Align, font, max7219::Max7219, prelude::*};
use workloads::playlist::motion;
use workloads::probe::{self, Bus};
use workloads::{CHIPS, layout};

const LATIN1: bool = cfg!(feature = "latin1");
const TEXT: &str = if LATIN1 { "Grüße" } else { "12:34" };

#[cfg_attr(target_arch = "arm", cortex_m_rt::entry)]
#[cfg_attr(target_arch = "avr", unsafe(no_mangle))]
fn main() -> ! {
    let mut panel = Max7219::<_, CHIPS>::new(Bus).matrix(layout());
    workloads::set_brightness(&mut panel);
    if LATIN1 {
        panel.set_font(&[font::LATIN1]);
    }
    panel.set_align(Align::Center).flush().ok();
    let (mut sign, mut turn) = (Sign::new(black_box(TEXT), motion(0)), 0);
    probe::measure(&mut panel, |panel, now_ms| {
        while sign.update(panel, now_ms).wait_ms.is_none() {
            turn += 1;
            sign.set_motion(motion(turn));
            sign.restart();
        }
        panel.flush().ok();
    })
}
