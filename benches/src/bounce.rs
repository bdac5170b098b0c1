//! A marquee on texts of more than one length.

use core::hint::black_box;

use ledchain::marquee::{Marquee, Pass, Scroll};
use ledchain::{digits::DigitLayout, max7219::Max7219};

use crate::probe::{self, Bus};

/// Moves `LENGTH` characters to their end and back on an 8-digit board. It never flushes, so an
/// update is the step alone.
#[inline(always)]
pub fn bounce<const LENGTH: usize>() -> ! {
    let message = crate::message!().as_bytes();
    let text: [u8; LENGTH] = core::array::from_fn(|at| message[at % message.len()]);
    let text = core::str::from_utf8(black_box(&text)).unwrap_or_default();
    let mut board = Max7219::<_, 1>::new(Bus).digits(DigitLayout::RIGHT_TO_LEFT);
    let mut marquee = Marquee::new(text, Scroll::Bounce);
    probe::start(&board);
    loop {
        let pass = marquee.step(black_box(&mut board));
        probe::updated();
        if pass == Pass::Over {
            probe::finish()
        }
    }
}
