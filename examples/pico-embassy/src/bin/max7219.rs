//! Scrolls a message over four MAX7219 matrix modules, while another task blinks the LED.

#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_time::{Duration, Ticker};
use ledchain::marquee::{Marquee, Pass, Scroll};
use ledchain::pixels::{Layout, Wiring};
use ledchain::{Brightness, max7219::Max7219, prelude::*};

const LAYOUT: Layout = Layout::row(Wiring::FC16);
const BRIGHTNESS: Brightness = Brightness::new(2);

#[embassy_executor::main]
async fn main(spawner: Spawner) -> ! {
    let board = pico_embassy::board(spawner);
    let mut panel = Max7219::<_, 4>::new(board.spi).matrix(LAYOUT);
    panel.set_brightness(BRIGHTNESS);
    defmt::info!("scrolling on {} at {}", LAYOUT, BRIGHTNESS);

    let mut ticker = Ticker::every(Duration::from_millis(40));
    loop {
        let mut marquee = Marquee::new("Hello from Embassy", Scroll::Once);
        while marquee.step(&mut panel) != Pass::Over {
            if let Err(error) = panel.flush_async().await {
                // The next flush rewrites everything.
                defmt::warn!("flush failed: {}", error);
            }
            ticker.next().await;
        }
        // Heals whatever noise did to the chips' registers.
        panel.refresh();
    }
}
