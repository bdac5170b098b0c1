//! `scroll` on four modules.

#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    workloads::panel::scroll::<4>(workloads::message!())
}
