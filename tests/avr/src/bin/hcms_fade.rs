//! A fade on two HCMS ICs, each with a brightness of its own.

#![no_std]
#![no_main]

use core::hint::black_box;

use avr::{Rs, Spi, must, send};
use ledchain::sign::{Effect, Motion, Sign};
use ledchain::{Brightness, hcms39xx::Hcms39xx, prelude::*};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    avr::run(|| {
        let mut display = Hcms39xx::<_, _, 8>::new(Spi, Rs).characters();
        must(display.driver_mut().chip(black_box(1))).set_brightness(Brightness::MAX);
        let mut sign = Sign::new(
            "Night",
            Motion::enter(Effect::FADE, 10).leave(Effect::FADE, 10),
        );
        let mut now_ms = 0;
        while let Some(wait_ms) = sign.update(&mut display, now_ms).wait_ms {
            send(&mut display);
            if now_ms == 200 {
                display.set_brightness(black_box(Brightness::new(7)));
            }
            now_ms += wait_ms;
        }
    })
}
