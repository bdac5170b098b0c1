//! A marquee of 100 characters.

#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    workloads::bounce::bounce::<100>()
}
