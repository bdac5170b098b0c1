//! `clock` with max7219-display.

#![no_std]
#![no_main]

use max7219_display::led_matrix::display::Matrix4;
use workloads::BRIGHTNESS;
use workloads::probe::{self, Bus};

#[cortex_m_rt::entry]
fn main() -> ! {
    let Ok(mut panel) = Matrix4::from_spi(Bus) else {
        probe::finish()
    };
    panel.driver().set_intensity_all(BRIGHTNESS.level()).ok();
    probe::measure(&mut panel, |panel, i| {
        panel.clear_buffer();
        workloads::clock::draw(panel, i);
        panel.flush().ok();
    })
}
