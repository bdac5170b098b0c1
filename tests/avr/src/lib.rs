//! An ATmega328P whose display is its UART. tests/boards/avr.mjs reads the lines:
//!
//! | Line    | Means                                           |
//! |---------|-------------------------------------------------|
//! | `@08f3` | A run starts, with its stack near this address  |
//! | `>0c01` | A frame                                         |
//! | `R`,`r` | RS goes high, low                               |
//! | `?`     | Look at the display                             |
//! | `!`     | Corrupt every register                          |
//! | `E`     | A call failed, or the program panicked          |
//! | `$`     | All runs are over                               |
//!
//! The marks are single bytes because strings would count as the program's static RAM.

#![no_std]
#![feature(asm_experimental_arch)]

use core::convert::Infallible;
use core::hint::black_box;

use embedded_hal::digital::{self, OutputPin};
use embedded_hal::spi::{self, Operation, SpiDevice};
use ledchain::prelude::*;

// USART0 and the sleep control, from the ATmega328P's register summary.
const UCSR0A: *mut u8 = 0xC0 as _;
const UCSR0B: *mut u8 = 0xC1 as _;
const UDR0: *mut u8 = 0xC6 as _;
const SMCR: *mut u8 = 0x53 as _;
const UDRE0: u8 = 1 << 5;
const TXEN0: u8 = 1 << 3;
const SE: u8 = 1 << 0;

/// Runs `program` four times, with the stack one byte deeper each time.
///
/// The AVR back end does not align stack variables, so code that relies on an alignment works at
/// some offsets only.
pub fn run(program: fn()) -> ! {
    // SAFETY: a register that nothing else uses.
    unsafe { UCSR0B.write_volatile(TXEN0) };
    below::<1>(program);
    below::<2>(program);
    below::<3>(program);
    below::<4>(program);
    halt(b'$')
}

#[inline(never)]
fn below<const BYTES: usize>(program: fn()) {
    let mut padding = [0_u8; BYTES];
    black_box(&mut padding);
    start(program);
    black_box(&mut padding);
}

#[inline(never)]
fn start(program: fn()) {
    let local = 0_u8;
    line(b'@', &black_box(&raw const local).addr().to_be_bytes());
    black_box(program)();
}

/// Flushes and has the picture looked at, and again after noise and a refresh.
pub fn show(display: &mut impl Flush) {
    must(display.flush());
    line(b'?', &[]);
    line(b'!', &[]);
    display.refresh();
    must(display.flush());
    line(b'?', &[]);
}

/// As `unwrap`, without the strings.
pub fn must<T, E>(result: Result<T, E>) -> T {
    result.unwrap_or_else(|_| halt(b'E'))
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    halt(b'E')
}

fn halt(mark: u8) -> ! {
    line(mark, &[]);
    loop {
        // SAFETY: this only stops the core. simavr ends at a sleep with interrupts off.
        unsafe {
            SMCR.write_volatile(SE);
            core::arch::asm!("cli", "sleep");
        }
    }
}

fn line(mark: u8, bytes: &[u8]) {
    put(mark);
    put_hex(bytes);
    put(b'\n');
}

fn put_hex(bytes: &[u8]) {
    for digit in bytes.iter().flat_map(|byte| [byte >> 4, byte & 0xF]) {
        put(digit + if digit < 10 { b'0' } else { b'a' - 10 });
    }
}

fn put(byte: u8) {
    // SAFETY: registers that nothing else uses.
    unsafe {
        while UCSR0A.read_volatile() & UDRE0 == 0 {}
        UDR0.write_volatile(byte);
    }
}

/// Prints each transaction as a frame.
pub struct Spi;

impl spi::ErrorType for Spi {
    type Error = Infallible;
}

impl SpiDevice for Spi {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Infallible> {
        put(b'>');
        for operation in operations {
            match operation {
                Operation::Write(bytes) => put_hex(bytes),
                _ => halt(b'E'),
            }
        }
        put(b'\n');
        Ok(())
    }
}

/// Prints each level of an HCMS's register select.
pub struct Rs;

impl digital::ErrorType for Rs {
    type Error = Infallible;
}

impl OutputPin for Rs {
    fn set_low(&mut self) -> Result<(), Infallible> {
        line(b'r', &[]);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        line(b'R', &[]);
        Ok(())
    }
}
