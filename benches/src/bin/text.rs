//! Prints two numbers with a colon between them.

#![no_std]
#![no_main]

use ledchain::{Number, max7219::Max7219, prelude::*};
use workloads::probe::{self, Bus};
use workloads::{CHIPS, layout};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut panel = Max7219::<_, CHIPS>::new(Bus).matrix(layout());
    workloads::set_brightness(&mut panel);
    panel.flush().ok();
    probe::measure(&mut panel, |panel, i| {
        let two_digits = |value: u32| Number::from(value).zero_pad(2);
        panel
            .print((two_digits(i / 64), ':', two_digits(i % 64)))
            .ok();
        panel.flush().ok();
    })
}
