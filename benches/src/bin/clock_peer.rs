//! `clock` with max7219-display.

#![no_std]
#![no_main]

use max7219_display::led_matrix::display::Matrix4;
use workloads::probe::{self, Bus};

#[cortex_m_rt::entry]
fn main() -> ! {
    let Ok(mut panel) = Matrix4::from_spi(Bus) else {
        probe::finish()
    };
    probe::measure(&mut panel, |panel, i| {
        panel.clear_buffer();
        workloads::clock::draw(panel, i);
        panel.flush().ok();
    })
}
