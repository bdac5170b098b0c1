//! Draws a bar in every column, as a spectrum display does.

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
    probe::measure(&mut panel, |panel, i| {
        for x in 0..32 {
            panel.set_column(x, 0xFF << ((i as usize + x * x) & 7));
        }
        panel.flush().ok();
    })
}
