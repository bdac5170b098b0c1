//! ASCII text on four matrix modules: on all of them, then in parts that straddle them.

#![no_std]
#![no_main]

use avr::{Spi, must, show};
use ledchain::pixels::{Layout, Wiring};
use ledchain::{max7219::Max7219, prelude::*};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    avr::run(|| {
        let mut panel = Max7219::<_, 4>::new(Spi).matrix(Layout::row(Wiring::FC16));
        for count in 9..12 {
            must(panel.print(("Hi ", count)));
            show(&mut panel);
        }

        panel.fill(true);
        must(panel.field(3..29).print("Lap"));
        show(&mut panel);

        panel.fill(true);
        must(panel.area(5..27, 1..).print(42));
        show(&mut panel);

        panel.shift(-3, 0);
        show(&mut panel);
    })
}
