//! A paragraph from the right on four matrix modules.

#![no_std]
#![no_main]

use avr::{Spi, show};
use ledchain::marquee::Pass;
use ledchain::pixels::{Layout, Wiring};
use ledchain::{Paragraph, RightToLeft, max7219::Max7219};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    avr::run(|| {
        let mut panel = Max7219::<_, 4>::new(Spi).matrix(Layout::row(Wiring::FC16));
        let mut paragraph = Paragraph::new(RightToLeft("12 34 5:67"));
        paragraph.step(&mut panel);
        show(&mut panel);
        while paragraph.step(&mut panel) != Pass::Over {}
        show(&mut panel);
    })
}
