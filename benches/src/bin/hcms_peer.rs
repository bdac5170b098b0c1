//! `hcms` with hcms-29xx.

#![no_std]
#![no_main]

use hcms_29xx::{Hcms29xx, UnconfiguredPin as Unused};
use workloads::BRIGHTNESS;
use workloads::probe::{self, CLK, CS, DIN, RS};

#[cortex_m_rt::entry]
fn main() -> ! {
    let Ok(mut display) = Hcms29xx::<8, _, _, _, _>::new(DIN, RS, CLK, CS, Unused, Unused, Unused)
    else {
        probe::finish()
    };
    display.begin().ok();
    display.set_brightness(BRIGHTNESS.level()).ok();
    probe::measure(&mut display, |display, i| {
        display.print_int(i).ok();
    })
}
