//! A ticker on four matrix modules.

#![no_std]
#![no_main]

use avr::{Spi, show};
use ledchain::marquee::{Pass, Ticker};
use ledchain::max7219::Max7219;
use ledchain::pixels::{Layout, Wiring};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    avr::run(|| {
        let mut panel = Max7219::<_, 4>::new(Spi).matrix(Layout::row(Wiring::FC16));
        let (mut ticker, mut characters) = (Ticker::new(), "News".chars());
        while ticker.step(&mut panel, &mut characters) != Pass::Over {
            show(&mut panel);
        }
    })
}
