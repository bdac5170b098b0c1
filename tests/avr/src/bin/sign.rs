//! A sign in a field that straddles four matrix modules.

#![no_std]
#![no_main]

use avr::{Spi, show};
use ledchain::pixels::{Layout, Wiring};
use ledchain::sign::{Direction, Effect, Motion, Sign};
use ledchain::{max7219::Max7219, prelude::*};

const UP: Effect = Effect::slide(Direction::Up);

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    avr::run(|| {
        let mut panel = Max7219::<_, 4>::new(Spi).matrix(Layout::row(Wiring::FC16));
        panel.fill(true);
        // The hold needs more than 16 bits, and the time wraps during it.
        let mut sign = Sign::new("Sign", Motion::enter(UP, 40).hold(70_000).leave(UP, 40));
        let mut now_ms = u32::MAX - 1000;
        while let Some(wait_ms) = sign.update(&mut panel.field(5..26), now_ms).wait_ms {
            show(&mut panel);
            now_ms = now_ms.wrapping_add(wait_ms);
        }
    })
}
