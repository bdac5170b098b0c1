//! `hcms` with commands alone.

#![no_std]
#![no_main]

use ledchain::hcms39xx::{Cascade, PeakCurrent};
use ledchain::{bitbang::BitBang, font};
use workloads::BRIGHTNESS;
use workloads::decimal::from_right;
use workloads::probe::{self, CLK, CS, DIN, NoDelay, RS};

#[cfg_attr(target_arch = "arm", cortex_m_rt::entry)]
#[cfg_attr(target_arch = "avr", unsafe(no_mangle))]
fn main() -> ! {
    let bus = BitBang::new(DIN, CLK, CS, NoDelay);
    let mut cascade = Cascade::<_, _, 8>::new(bus, RS);
    cascade.start_up(BRIGHTNESS, PeakCurrent::Ma9_3).ok();
    probe::measure(&mut cascade, |cascade, i| {
        let mut glyphs = [[0; 5]; 8];
        for (glyph, &character) in glyphs.iter_mut().rev().zip(&from_right(i)) {
            *glyph = font::columns(character.into()).unwrap_or_default();
        }
        cascade.send_dots(glyphs.as_flattened()).ok();
    })
}
