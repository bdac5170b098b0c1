//! Every preset, found by its name.

#![no_std]
#![no_main]

use core::hint::black_box;

use avr::{Spi, must, note, send};
use ledchain::pixels::{Layout, Wiring};
use ledchain::sign::{Motion, Preset, Sign};
use ledchain::{Brightness, max7219::Max7219, prelude::*};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    avr::run(|| {
        let mut panel = Max7219::<_, 1>::new(Spi).matrix(Layout::row(Wiring::FC16));
        panel.set_brightness(black_box(Brightness::new(13)));
        let mut now_ms = 0;
        for preset in Preset::ALL {
            let preset = must(Preset::named(black_box(preset.name())).ok_or(()));
            note(preset.name().as_bytes());
            let mut sign = Sign::new("9", Motion::enter(preset.effect(), preset.step_ms()));
            while let Some(wait_ms) = sign.update(&mut panel, now_ms).wait_ms {
                send(&mut panel);
                now_ms += wait_ms;
            }
            note(&now_ms.to_be_bytes());
        }
    })
}
