//! A counter on an 8-character HCMS.

#![no_std]
#![no_main]

use avr::{Rs, Spi, must, show};
use ledchain::{hcms39xx::Hcms39xx, prelude::*};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    avr::run(|| {
        let mut display = Hcms39xx::<_, _, 8>::new(Spi, Rs).characters();
        for count in 65_534..65_538_u32 {
            must(display.print(("Hz ", count)));
            show(&mut display);
        }
    })
}
