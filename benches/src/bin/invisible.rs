//! Scrolls a text that holds as many zero-width spaces as the run's setting says.

#![no_std]
#![no_main]

use core::hint::black_box;
use core::iter::{once, repeat_n};

use ledchain::marquee::{Marquee, Scroll};
use ledchain::{max7219::Max7219, prelude::*};
use workloads::probe::{self, Bus};
use workloads::{CHIPS, layout};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut panel = Max7219::<_, CHIPS>::new(Bus).matrix(layout());
    let mut bytes = [0; 32_000];
    let run = repeat_n("\u{200B}", probe::setting());
    let parts = once("Mi").chain(run).chain(once("nd the gap"));
    let places = bytes.iter_mut().zip(parts.flat_map(str::bytes));
    let length = places.fold(0, |length, (place, byte)| {
        *place = byte;
        length + 1
    });
    let text = core::str::from_utf8(&bytes[..length]).unwrap_or_default();

    panel.flush().ok();
    let mut marquee = Marquee::new(black_box(text), Scroll::Once);
    probe::measure_pass(&mut panel, |panel| {
        let pass = marquee.step(panel);
        panel.flush().ok();
        pass
    })
}
