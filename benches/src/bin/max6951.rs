//! Counts on a MAX6951.

#![no_std]
#![no_main]

use ledchain::{Align, digits::DigitLayout, max695x::Max6951, prelude::*};
use workloads::probe::{self, Bus};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut board = Max6951::new(Bus).digits(DigitLayout::LEFT_TO_RIGHT);
    workloads::set_brightness(&mut board);
    board.set_align(Align::Right);
    board.flush().ok();
    probe::measure(&mut board, |board, i| {
        board.print(i).ok();
        board.flush().ok();
    })
}
