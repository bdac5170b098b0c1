//! Shows two pictures of 32×8 in turn.

#![no_std]
#![no_main]

use ledchain::{max7219::Max7219, prelude::*};
use workloads::probe::{self, Bus};
use workloads::{CHIPS, layout};

/// No two bytes are the same, so every register changes, and none can stand in for another.
static PICTURES: [[u8; 32]; 2] = {
    let (mut pictures, mut byte) = ([[0; 32]; 2], 0);
    while byte < 64 {
        pictures[byte / 32][byte % 32] = (byte * 37 + 11) as u8;
        byte += 1;
    }
    pictures
};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut panel = Max7219::<_, CHIPS>::new(Bus).matrix(layout());
    workloads::set_brightness(&mut panel);
    panel.flush().ok();
    probe::measure(&mut panel, |panel, i| {
        panel.set_bitmap(0, 0, 32, &PICTURES[i as usize % 2]);
        panel.flush().ok();
    })
}
