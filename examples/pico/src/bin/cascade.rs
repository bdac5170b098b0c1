//! Sweeps a line down an 8-character HCMS with single commands, and no picture in RAM.

#![no_std]
#![no_main]

use embedded_hal::delay::DelayNs;
use ledchain::hcms39xx::{Cascade, PeakCurrent};
use ledchain::{Brightness, sign::Pace};
use pico::{Board, millis};

const BRIGHTNESS: Brightness = Brightness::new(9);

#[rp2040_hal::entry]
fn main() -> ! {
    let Board {
        spi, rs, mut timer, ..
    } = pico::board();
    let mut cascade = Cascade::<_, _, 8>::new(spi, rs);

    // The display's power-on reset must end first: commands during it are lost.
    timer.delay_ms(1000);

    let mut pace = Pace::new(200);
    let mut row = 0;
    loop {
        while !pace.update(millis(&timer)).changed {}
        if row == 0 {
            // Each new start-up repairs what noise or a failed frame has changed.
            cascade.start_up(BRIGHTNESS, PeakCurrent::Ma6_4).ok();
        }
        cascade.send_dots(&[1 << row; 40]).ok();
        row = (row + 1) % 7;
    }
}
