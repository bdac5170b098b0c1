//! Counts seconds on an 8-digit MAX7219 board with single commands, and no picture in RAM.

#![no_std]
#![no_main]

use ledchain::chain::{Chain, Frame};
use ledchain::{Brightness, Digit, max7219::Command, sign::Pace};
use pico::{Board, counter, millis};

#[rp2040_hal::entry]
fn main() -> ! {
    let Board { spi, timer, .. } = pico::board();
    let mut chain = Chain::<_, Command, 1>::new(spi);

    let mut pace = Pace::new(1000);
    let mut seconds = 0_u32;
    loop {
        while !pace.update(millis(&timer)).changed {}
        if seconds.is_multiple_of(5) {
            // Each new start-up repairs what noise or a failed frame has changed.
            for command in Command::start_up(Brightness::new(3), Digit::D7) {
                chain.send(Frame::all(command)).ok();
            }
        }
        counter::show(&mut chain, seconds).ok();
        seconds += 1;
    }
}
