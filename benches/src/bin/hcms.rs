//! Counts on an 8-character HCMS, over bit-banged pins.

#![no_std]
#![no_main]

use ledchain::{Align, bitbang::BitBang, hcms39xx::Hcms39xx, prelude::*};
use workloads::probe::{self, CLK, CS, DIN, NoDelay, RS};

#[cortex_m_rt::entry]
fn main() -> ! {
    let bus = BitBang::new(DIN, CLK, CS, NoDelay);
    let mut display = Hcms39xx::<_, _, 8>::new(bus, RS).characters();
    workloads::set_brightness(&mut display);
    display.set_align(Align::Right);
    display.flush().ok();
    probe::measure(&mut display, |display, i| {
        display.print(i).ok();
        display.flush().ok();
    })
}
