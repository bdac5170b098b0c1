//! Holds as many digits as the run's setting says at their start, in a font lower than the panel.

#![no_std]
#![no_main]

use core::hint::black_box;

use ledchain::marquee::{Marquee, Scroll};
use ledchain::{font, max7219::Max7219, prelude::*};
use workloads::probe::{self, Bus};
use workloads::{CHIPS, LONGEST_TEXT, layout};

#[cortex_m_rt::entry]
fn main() -> ! {
    let bytes: [u8; LONGEST_TEXT] = core::array::from_fn(|at| b'0' + (at % 10) as u8);
    let text = core::str::from_utf8(&bytes[..probe::setting()]).unwrap_or_default();
    let mut panel = Max7219::<_, CHIPS>::new(Bus).matrix(layout());
    workloads::set_brightness(&mut panel);
    panel.set_font(&[font::SMALL]).flush().ok();
    let mut marquee = Marquee::new(black_box(text), Scroll::Bounce).pause(100);
    probe::measure_pass(&mut panel, |panel| {
        let pass = marquee.step(panel);
        panel.flush().ok();
        pass
    })
}
