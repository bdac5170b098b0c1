//! Scrolls a message in an area whose edges lie inside modules.

#![no_std]
#![no_main]

use core::hint::black_box;

use ledchain::marquee::{Marquee, Scroll};
use ledchain::{max7219::Max7219, prelude::*};
use workloads::probe::{self, Bus};
use workloads::{CHIPS, layout};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut panel = Max7219::<_, CHIPS>::new(Bus).matrix(layout());
    workloads::set_brightness(&mut panel);
    panel.flush().ok();
    let mut marquee = Marquee::new(black_box(workloads::message!()), Scroll::Once);
    probe::measure_pass(&mut panel, |panel| {
        let pass = marquee.step(&mut panel.area(3..29, 1..));
        panel.flush().ok();
        pass
    })
}
