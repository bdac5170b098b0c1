//! Writes every digit of a row of 8-digit boards.

#![no_std]
#![no_main]

use ledchain::{Segments, digits::DigitLayout, max7219::Max7219, prelude::*};
use workloads::CHIPS;
use workloads::probe::{self, Bus};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut boards = Max7219::<_, CHIPS>::new(Bus).digits(DigitLayout::RIGHT_TO_LEFT);
    workloads::set_brightness(&mut boards);
    boards.flush().ok();
    probe::measure(&mut boards, |boards, i| {
        for position in 0..8 * CHIPS {
            let segments = Segments::from_bits_retain((i as usize + position) as u8);
            boards.set_digit(position, segments).ok();
        }
        boards.flush().ok();
    })
}
