//! `counter` with max7219.

#![no_std]
#![no_main]

use max7219::MAX7219;
use workloads::BRIGHTNESS;
use workloads::probe::{self, Bus};

#[cortex_m_rt::entry]
fn main() -> ! {
    let Ok(mut board) = MAX7219::from_spi(1, Bus) else {
        probe::finish()
    };
    board.set_intensity(0, BRIGHTNESS.level()).ok();
    board.power_on().ok();
    probe::measure(&mut board, |board, i| {
        board.write_integer(0, i as i32).ok();
    })
}
