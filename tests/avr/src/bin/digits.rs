//! Numbers, some beyond 16 bits, on two MAX7219 digit boards.

#![no_std]
#![no_main]

use avr::{Spi, must, show};
use ledchain::{Align, Number, digits::DigitLayout, max7219::Max7219, prelude::*};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    avr::run(|| {
        let mut display = Max7219::<_, 2>::new(Spi).digits(DigitLayout::RIGHT_TO_LEFT);
        display.set_align(Align::Right);
        for tenths in [0, -75, 65_536, i32::MIN] {
            must(display.print((Number::fixed(tenths, 1), "°C")));
            show(&mut display);
        }
    })
}
