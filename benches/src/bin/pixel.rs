//! Moves one pixel over the modules.

#![no_std]
#![no_main]

use ledchain::{max7219::Max7219, prelude::*};
use workloads::probe::{self, Bus};
use workloads::{CHIPS, layout};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut panel = Max7219::<_, CHIPS>::new(Bus).matrix(layout());
    workloads::set_brightness(&mut panel);
    panel.flush().ok();
    let (mut x, mut y) = (0, 0);
    probe::measure(&mut panel, |panel, i| {
        panel.set_pixel(x, y, false);
        (x, y) = (i as usize % 32, i as usize / 32 % 8);
        panel.set_pixel(x, y, true);
        panel.flush().ok();
    })
}
