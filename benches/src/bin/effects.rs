//! Lets a time enter and leave by four effects in turn, a frame an update.

#![no_std]
#![no_main]

use core::hint::black_box;

use ledchain::sign::Sign;
use ledchain::{Align, max7219::Max7219, prelude::*};
use workloads::playlist::motion;
use workloads::probe::{self, Bus};
use workloads::{BRIGHTNESS, CHIPS, layout};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut panel = Max7219::<_, CHIPS>::new(Bus).matrix(layout());
    panel.set_brightness(BRIGHTNESS);
    panel.set_align(Align::Center).flush().ok();
    let (mut sign, mut turn) = (Sign::new(black_box("12:34"), motion(0)), 0);
    probe::measure(&mut panel, |panel, now_ms| {
        while sign.update(panel, now_ms).wait_ms.is_none() {
            turn += 1;
            sign.set_motion(motion(turn));
            sign.restart();
        }
        panel.flush().ok();
    })
}
