//! A thermometer: the RP2040's own temperature on an 8-digit MAX7219 board.

#![no_std]
#![no_main]

use ledchain::{digits::DigitLayout, max7219::Max7219, prelude::*, sign::Pace};
use pico::{Board, millis, thermometer};

#[rp2040_hal::entry]
fn main() -> ! {
    let Board {
        spi,
        timer,
        mut adc,
        ..
    } = pico::board();
    let mut sensor = adc.take_temp_sensor().unwrap();
    let mut display = Max7219::<_, 1>::new(spi).digits(DigitLayout::RIGHT_TO_LEFT);

    let mut pace = Pace::new(1000);
    let mut second = 0_u32;
    loop {
        while !pace.update(millis(&timer)).changed {}
        // What does not fit is clipped or marked, so the display can be flushed in any case.
        thermometer::show(&mut display, adc.read(&mut sensor).ok()).ok();
        if second.is_multiple_of(5) {
            // Repairs any register that noise has corrupted.
            display.refresh();
        }
        // After a failed flush, the next one rewrites everything.
        display.flush().ok();
        second += 1;
    }
}
