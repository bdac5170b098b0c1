//! A stopwatch on an 8-character HCMS, over plain GPIOs: no SPI block is used.

#![no_std]
#![no_main]

use ledchain::{Align, Number, bitbang::BitBang, hcms39xx::Hcms39xx, prelude::*};
use pico::{Board, Cycles, Ticker};

#[rp2040_hal::entry]
fn main() -> ! {
    let Board { outputs, timer, .. } = pico::board();
    let [clk, din, rs, ce] = outputs;
    let bus = BitBang::new(din, clk, ce, Cycles);
    let mut display = Hcms39xx::<_, _, 8>::new(bus, rs).characters();
    display.set_align(Align::Right);

    let mut ticker = Ticker::new(timer, 100);
    loop {
        let tenths = ticker.wait();
        // After 9999.9 s the number no longer fits, and shows as an overflow mark.
        display.print((Number::fixed(tenths, 1), " s")).ok();
        if tenths.is_multiple_of(50) {
            // Heals whatever noise did to the display's registers.
            display.refresh();
        }
        // After a failed flush, the next one rewrites everything.
        display.flush().ok();
    }
}
