//! Moves the picture left and adds a column, as a chart does.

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
        panel.shift(-1, 0);
        panel.set_column(31, (i * 37) as u8);
        panel.flush().ok();
    })
}
