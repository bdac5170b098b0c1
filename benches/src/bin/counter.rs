//! Counts on an 8-digit board.

#![no_std]
#![no_main]

use ledchain::{Align, digits::DigitLayout, max7219::Max7219, prelude::*};
use workloads::probe::{self, Bus};

#[cfg_attr(target_arch = "arm", cortex_m_rt::entry)]
#[cfg_attr(target_arch = "avr", unsafe(no_mangle))]
fn main() -> ! {
    let mut board = Max7219::<_, 1>::new(Bus).digits(DigitLayout::RIGHT_TO_LEFT);
    workloads::set_brightness(&mut board);
    board.set_align(Align::Right);
    board.flush().ok();
    probe::measure(&mut board, |board, i| {
        board.print(i).ok();
        board.flush().ok();
    })
}
