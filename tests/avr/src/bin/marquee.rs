//! One pass of a marquee over four matrix modules, and one in a field that straddles them.

#![no_std]
#![no_main]

use avr::{Spi, show};
use ledchain::marquee::{Marquee, Pass, Scroll};
use ledchain::pixels::{Layout, Wiring};
use ledchain::{max7219::Max7219, prelude::*};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    avr::run(|| {
        let mut panel = Max7219::<_, 4>::new(Spi).matrix(Layout::row(Wiring::FC16));
        let mut marquee = Marquee::new("Hello, AVR", Scroll::Once);
        while marquee.step(&mut panel) != Pass::Over {
            show(&mut panel);
        }

        panel.fill(true);
        marquee.restart();
        while marquee.step(&mut panel.field(5..26)) != Pass::Over {
            show(&mut panel);
        }
    })
}
