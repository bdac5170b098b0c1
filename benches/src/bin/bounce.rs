//! Moves as many characters as the run's setting says to their end and back, on an 8-digit board.
//! It never flushes, so an update is the step alone.

#![no_std]
#![no_main]

use core::hint::black_box;

use ledchain::marquee::{Marquee, Scroll};
use ledchain::{digits::DigitLayout, max7219::Max7219};
use workloads::LONGEST_TEXT;
use workloads::probe::{self, Bus};

#[cortex_m_rt::entry]
fn main() -> ! {
    let message = workloads::message!().as_bytes();
    let bytes: [u8; LONGEST_TEXT] = core::array::from_fn(|at| message[at % message.len()]);
    let text = core::str::from_utf8(&bytes[..probe::setting()]).unwrap_or_default();
    let mut board = Max7219::<_, 1>::new(Bus).digits(DigitLayout::RIGHT_TO_LEFT);
    workloads::set_brightness(&mut board);
    let mut marquee = Marquee::new(text, Scroll::Bounce);
    probe::measure_pass(&mut board, |board| marquee.step(black_box(board)))
}
