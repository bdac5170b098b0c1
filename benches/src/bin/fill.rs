//! `fill` on four modules.

#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    workloads::panel::fill::<4>()
}
