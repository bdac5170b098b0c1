//! A marquee of 10000 characters.

#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    workloads::bounce::bounce::<10000>()
}
