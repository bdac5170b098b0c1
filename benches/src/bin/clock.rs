//! Redraws a clock on four modules with embedded-graphics.

#![no_std]
#![no_main]

use ledchain::pixels::{Layout, Wiring};
use ledchain::{max7219::Max7219, prelude::*};
use workloads::probe::{self, Bus};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut panel = Max7219::<_, 4>::new(Bus).matrix(Layout::row(Wiring::FC16));
    workloads::set_brightness(&mut panel);
    panel.flush().ok();
    probe::measure(&mut panel, |panel, i| {
        panel.erase();
        workloads::clock::draw(panel, i);
        panel.flush().ok();
    })
}
