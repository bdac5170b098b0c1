//! A stopwatch on an 8-character HCMS, over plain GPIOs: no SPI block is used.

#![no_std]
#![no_main]

use embedded_hal::delay::DelayNs;
use ledchain::hcms39xx::{Hcms39xx, PeakCurrent};
use ledchain::{Align, Number, bitbang::BitBang, prelude::*, sign::Pace};
use pico::{Board, Cycles, millis};

#[rp2040_hal::entry]
fn main() -> ! {
    let Board {
        outputs, mut timer, ..
    } = pico::board();
    let [clk, din, rs, ce] = outputs;
    let bus = BitBang::new(din, clk, ce, Cycles);
    let mut display = Hcms39xx::<_, _, 8>::new(bus, rs).characters();
    display.set_align(Align::Right);
    // Less than the default, because the Pico's 3V3 pin gives little current: see README.md.
    display.driver_mut().set_peak_current(PeakCurrent::Ma6_4);

    // The display's power-on reset must end first: a flush during it is lost.
    timer.delay_ms(1000);

    let mut pace = Pace::new(100);
    let mut tenths = 0_u32;
    loop {
        while !pace.update(millis(&timer)).changed {}
        // After 9999.9 s the number no longer fits, and shows as dashes.
        display.print((Number::fixed(tenths, 1), " s")).ok();
        if tenths.is_multiple_of(50) {
            // Repairs any register that noise has corrupted.
            display.refresh();
        }
        // After a failed flush, the next one rewrites everything.
        display.flush().ok();
        tenths += 1;
    }
}
