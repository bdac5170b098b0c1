//! A voltmeter on an 8-character HCMS: shows what is on GP26, from 0 to 3.3 V.

#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_time::{Duration, Ticker, Timer};
use ledchain::hcms39xx::{Hcms39xx, PeakCurrent};
use ledchain::{Align, Brightness, Number, prelude::*};

const BRIGHTNESS: Brightness = Brightness::new(10);

#[embassy_executor::main]
async fn main(spawner: Spawner) -> ! {
    let mut board = pico_embassy::board(spawner);
    let mut display = Hcms39xx::<_, _, 8>::new(board.spi, board.rs).characters();
    display.set_align(Align::Right);
    display.set_brightness(BRIGHTNESS);
    // Less than the default, because the Pico's 3V3 pin gives little current: see README.md.
    display.driver_mut().set_peak_current(PeakCurrent::Ma6_4);
    defmt::info!("measuring at {}", BRIGHTNESS);

    // The display's power-on reset must end first: a flush during it is lost.
    Timer::after_secs(1).await;

    let mut ticker = Ticker::every(Duration::from_millis(250));
    loop {
        for _ in 0..20 {
            let sample = board.adc.blocking_read(&mut board.probe);
            match sample.map(|sample| i32::from(sample) * 3300 / 4096) {
                Ok(millivolts) => display.print((Number::fixed(millivolts, 3), " V")).ok(),
                Err(_) => display.print("error").ok(),
            };
            if let Err(error) = display.flush_async().await {
                // The next flush rewrites everything.
                defmt::warn!("flush failed: {}", error);
            }
            ticker.next().await;
        }
        // Repairs any register that noise has corrupted.
        display.refresh();
    }
}
