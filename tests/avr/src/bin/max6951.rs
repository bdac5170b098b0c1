//! A counter on a MAX6951, with a point that the chip blinks.

#![no_std]
#![no_main]

use avr::{Spi, must, show};
use ledchain::{Number, Segments, digits::DigitLayout, max695x::Max6951, prelude::*};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    avr::run(|| {
        let mut display = Max6951::new(Spi).digits(DigitLayout::LEFT_TO_RIGHT);
        must(display.set_blinking(1..2, Segments::DP));
        for count in 65_534..65_538_u32 {
            must(display.print(("Ab.", Number::from(count).zero_pad(6))));
            show(&mut display);
        }
    })
}
