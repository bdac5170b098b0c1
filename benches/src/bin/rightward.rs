//! Scrolls as many degree signs as the run's setting says to the right. They are in Latin-1, so each
//! byte looks like the middle of a UTF-8 sequence.

#![no_std]
#![no_main]

use core::hint::black_box;

use ledchain::marquee::{Marquee, Scroll};
use ledchain::{max7219::Max7219, prelude::*};
use workloads::probe::{self, Bus};
use workloads::{CHIPS, LONGEST_TEXT, layout};

#[cortex_m_rt::entry]
fn main() -> ! {
    let text = &[0xB0_u8; LONGEST_TEXT][..probe::setting()];
    let mut panel = Max7219::<_, CHIPS>::new(Bus).matrix(layout());
    workloads::set_brightness(&mut panel);
    panel.flush().ok();
    let mut marquee = Marquee::new(black_box(text), Scroll::Once).rightward();
    probe::measure_pass(&mut panel, |panel| {
        let pass = marquee.step(panel);
        panel.flush().ok();
        pass
    })
}
