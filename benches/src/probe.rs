//! The cheapest possible bus, pins and delay, and the marks that time a run.
//!
//! Each act is one store to a port that `emulator/costs/probe.mjs` follows.

use core::convert::Infallible;
use core::hint::black_box;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{self, OutputPin};
use embedded_hal::spi::{self, Operation, SpiDevice};
use ledchain::marquee::Pass;

/// Free space on the RP2040's peripheral bus, so a store costs what one to a real SPI block does.
#[cfg(target_arch = "arm")]
const PORTS: *mut u32 = 0x4007_0000 as _;
/// Likewise, reserved addresses in the ATmega328P's I/O space. `SETTING` is not among them.
#[cfg(target_arch = "avr")]
const PORTS: *mut u8 = 0x2C as _;

const BYTE: usize = 0;
const LATCH: usize = 1;
const START: usize = 2;
const UPDATED: usize = 3;
const FINISH: usize = 4;
const SETTING: usize = 9;

/// The data pin.
pub const DIN: Pin<5> = Pin;
/// The clock pin.
pub const CLK: Pin<6> = Pin;
/// The chip select.
pub const CS: Pin<7> = Pin;
/// The register select of an HCMS.
pub const RS: Pin<8> = Pin;

#[inline(always)]
fn store(port: usize, value: u32) {
    // SAFETY: the ports lie outside all memory that Rust owns.
    unsafe { PORTS.wrapping_add(port).write_volatile(value as _) }
}

/// The number that this run was started with, which the compiler cannot know.
#[inline(always)]
pub fn setting() -> usize {
    // SAFETY: as in `store`.
    unsafe { PORTS.wrapping_add(SETTING).read_volatile() as usize }
}

/// Ends the set-up, and reports the RAM that `display` takes.
#[inline(always)]
pub fn start<T>(display: &T) {
    store(START, size_of_val(display) as u32);
}

/// Ends one update.
#[inline(always)]
pub fn updated() {
    store(UPDATED, 0);
}

/// Ends the run.
#[inline(always)]
pub fn finish() -> ! {
    loop {
        store(FINISH, 0);
    }
}

/// Times `update` for each `i` below [`UPDATES`](crate::UPDATES), then ends the run.
#[inline(always)]
pub fn measure<T>(display: &mut T, update: impl FnMut(&mut T, u32)) -> ! {
    measure_for(crate::UPDATES, display, update)
}

/// Times `update` for each `i` below `updates`, then ends the run.
#[inline(always)]
pub fn measure_for<T>(updates: u32, display: &mut T, mut update: impl FnMut(&mut T, u32)) -> ! {
    start(display);
    for i in 0..updates {
        update(display, black_box(i));
        updated();
    }
    finish()
}

/// Times each `step` of a marquee's pass, then ends the run.
#[inline(always)]
pub fn measure_pass<T>(display: &mut T, mut step: impl FnMut(&mut T) -> Pass) -> ! {
    start(display);
    loop {
        let pass = step(display);
        updated();
        if pass == Pass::Over {
            finish()
        }
    }
}

/// An SPI device that only writes.
pub struct Bus;

impl spi::ErrorType for Bus {
    type Error = Infallible;
}

impl SpiDevice for Bus {
    // A real HAL's transaction is too large to inline.
    #[inline(never)]
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Infallible> {
        for operation in operations {
            if let Operation::Write(bytes) = operation {
                bytes.iter().for_each(|&byte| store(BYTE, byte.into()));
            }
        }
        store(LATCH, 0);
        Ok(())
    }
}

/// An output pin.
pub struct Pin<const PORT: usize>;

impl<const PORT: usize> digital::ErrorType for Pin<PORT> {
    type Error = Infallible;
}

impl<const PORT: usize> OutputPin for Pin<PORT> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        store(PORT, 0);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        store(PORT, 1);
        Ok(())
    }
}

/// A delay that returns at once.
pub struct NoDelay;

impl DelayNs for NoDelay {
    #[inline]
    fn delay_ns(&mut self, _: u32) {}
}
