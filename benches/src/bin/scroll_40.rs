//! `scroll` on forty modules.

#![no_std]
#![no_main]

use workloads::message;

/// Ten times the text for ten times the modules, which keeps them as busy as four. One copy would
/// fit, and stand still.
#[rustfmt::skip]
const TEXT: &str = concat!(
    message!(), message!(), message!(), message!(), message!(),
    message!(), message!(), message!(), message!(), message!(),
);

#[cortex_m_rt::entry]
fn main() -> ! {
    workloads::panel::scroll::<40>(TEXT)
}
