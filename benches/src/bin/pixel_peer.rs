//! `pixel` with max7219-display.

#![no_std]
#![no_main]

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use max7219_display::led_matrix::display::Matrix4;
use workloads::BRIGHTNESS;
use workloads::probe::{self, Bus};

#[cortex_m_rt::entry]
fn main() -> ! {
    let Ok(mut panel) = Matrix4::from_spi(Bus) else {
        probe::finish()
    };
    panel.driver().set_intensity_all(BRIGHTNESS.level()).ok();
    let mut point = Point::zero();
    probe::measure(&mut panel, |panel, i| {
        Pixel(point, BinaryColor::Off).draw(panel).ok();
        point = Point::new((i % 32) as i32, (i / 32 % 8) as i32);
        Pixel(point, BinaryColor::On).draw(panel).ok();
        panel.flush().ok();
    })
}
