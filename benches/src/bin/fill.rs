//! Turns the modules all on and all off in turn.

#![no_std]
#![no_main]

use embedded_graphics::{pixelcolor::BinaryColor, prelude::DrawTarget};
use ledchain::{max7219::Max7219, prelude::*};
use workloads::probe::{self, Bus};
use workloads::{CHIPS, layout};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut panel = Max7219::<_, CHIPS>::new(Bus).matrix(layout());
    workloads::set_brightness(&mut panel);
    panel.flush().ok();
    probe::measure(&mut panel, |panel, i| {
        panel.clear(BinaryColor::from(i % 2 == 0)).ok();
        panel.flush().ok();
    })
}
