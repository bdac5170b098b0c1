//! `scroll` with max7219-display.

#![no_std]
#![no_main]

use core::hint::black_box;

use embedded_hal::delay::DelayNs;
use max7219_display::led_matrix::{display::Matrix4, scroll::ScrollConfig};
use workloads::probe::{self, Bus};
use workloads::{BRIGHTNESS, message};

/// The peer runs the whole pass itself; its pauses are where one update ends.
struct BetweenSteps;

impl DelayNs for BetweenSteps {
    fn delay_ns(&mut self, _: u32) {
        probe::updated();
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let Ok(mut panel) = Matrix4::from_spi(Bus) else {
        probe::finish()
    };
    panel.driver().set_intensity_all(BRIGHTNESS.level()).ok();
    let once = ScrollConfig {
        loop_text: false,
        ..ScrollConfig::default()
    };
    probe::start(&panel);
    panel
        .scroll_text(&mut BetweenSteps, black_box(message!()), once)
        .ok();
    probe::updated();
    probe::finish()
}
