//! `counter` with commands alone.

#![no_std]
#![no_main]

use ledchain::chain::{Chain, Frame};
use ledchain::{Digit, font, max7219::Command};
use workloads::BRIGHTNESS;
use workloads::decimal::from_right;
use workloads::probe::{self, Bus};

#[cfg_attr(target_arch = "arm", cortex_m_rt::entry)]
#[cfg_attr(target_arch = "avr", unsafe(no_mangle))]
fn main() -> ! {
    let mut chain = Chain::<_, Command, 1>::new(Bus);
    for &command in &const { Command::start_up(BRIGHTNESS, Digit::D7) } {
        chain.send(Frame::all(command)).ok();
    }
    probe::measure(&mut chain, |chain, i| {
        for (&digit, &character) in Digit::ALL.iter().zip(&from_right(i)) {
            let segments = font::segments(character.into()).unwrap_or_default();
            chain.send(Frame::all(Command::digit(digit, segments))).ok();
        }
    })
}
