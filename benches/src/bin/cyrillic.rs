//! Scrolls a Russian message, with three font sets named.

#![no_std]
#![no_main]

use core::hint::black_box;

use ledchain::marquee::{Marquee, Scroll};
use ledchain::{font, max7219::Max7219, prelude::*};
use workloads::probe::{self, Bus};
use workloads::{CHIPS, layout};

const TEXT: &str = "Поезд на Москву отходит от пятой платформы";

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut panel = Max7219::<_, CHIPS>::new(Bus).matrix(layout());
    workloads::set_brightness(&mut panel);
    panel.set_font(&[font::LATIN1, font::CYRILLIC, font::KATAKANA]);
    panel.flush().ok();
    let mut marquee = Marquee::new(black_box(TEXT), Scroll::Once);
    probe::measure_pass(&mut panel, |panel| {
        let pass = marquee.step(panel);
        panel.flush().ok();
        pass
    })
}
