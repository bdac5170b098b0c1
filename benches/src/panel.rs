//! The workloads that run on chains of more than one length.

use core::hint::black_box;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::DrawTarget;
use ledchain::marquee::{Marquee, Pass, Scroll};
use ledchain::max7219::Max7219;
use ledchain::pixels::{Layout, Wiring};
use ledchain::prelude::*;

use crate::probe::{self, Bus};

/// Turns `N` modules all on and all off in turn.
#[inline(always)]
pub fn fill<const N: usize>() -> ! {
    let mut panel = Max7219::<_, N>::new(Bus).matrix(Layout::row(Wiring::FC16));
    panel.flush().ok();
    probe::measure(&mut panel, |panel, i| {
        panel.clear(BinaryColor::from(i % 2 == 0)).ok();
        panel.flush().ok();
    })
}

/// Scrolls `message` once across `N` modules.
#[inline(always)]
pub fn scroll<const N: usize>(message: &str) -> ! {
    let mut panel = Max7219::<_, N>::new(Bus).matrix(Layout::row(Wiring::FC16));
    panel.flush().ok();
    probe::start(&panel);
    let mut marquee = Marquee::new(black_box(message), Scroll::Once);
    loop {
        let pass = marquee.step(&mut panel);
        panel.flush().ok();
        probe::updated();
        if pass == Pass::Over {
            probe::finish()
        }
    }
}
