//! The wires between the MCU and a chain: levels, edges, and the faults that wait on them.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::vec::Vec;

use super::fault::{BusFault, PinFault, Trigger};
use super::frame::Frame;
use crate::sim::chips::chain::{Chain, Chip, Levels};
use crate::sim::chips::noise::Noise;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Wire {
    Din,
    Clk,
    Cs,
    Rs,
    Reset,
    Blank,
    Sel,
}

#[derive(Debug)]
pub(crate) struct Board<T: ?Sized> {
    levels: Levels,
    /// The frame under way, while CS is low.
    open: Option<Frame>,
    frames: Vec<Frame>,
    bus_fault: Trigger,
    pause: Trigger,
    /// How many pin writes succeed before one fails.
    pin_fault: Option<usize>,
    noise: Noise,
    /// The chips, starting with the one nearest the MCU.
    pub(crate) chips: T,
}

pub(crate) type Shared<T = dyn Chain> = Arc<Mutex<Board<T>>>;

/// Locks the board. A test that panicked elsewhere leaves the board usable.
pub(crate) fn lock<T: ?Sized>(board: &Shared<T>) -> MutexGuard<'_, Board<T>> {
    board.lock().unwrap_or_else(PoisonError::into_inner)
}

impl<T> Board<T> {
    pub(crate) fn new(chips: T) -> Self {
        Self {
            levels: Levels::IDLE,
            open: None,
            frames: Vec::new(),
            bus_fault: Trigger::default(),
            pause: Trigger::default(),
            pin_fault: None,
            noise: Noise::new(1),
            chips,
        }
    }
}

impl<C: Chip> Board<Vec<C>> {
    pub(crate) fn power_up(&mut self) {
        for chip in &mut self.chips {
            chip.power_up(&mut self.noise);
        }
    }
}

impl<T: Chain + ?Sized> Board<T> {
    pub(crate) fn levels(&self) -> Levels {
        self.levels
    }

    pub(crate) fn take_frames(&mut self) -> Vec<Frame> {
        core::mem::take(&mut self.frames)
    }

    pub(crate) fn schedule_bus_fault(&mut self, frame: usize, bits: usize) {
        self.bus_fault.set(frame, bits);
    }

    pub(crate) fn schedule_pause(&mut self, frame: usize, bits: usize) {
        self.pause.set(frame, bits);
    }

    pub(crate) fn schedule_pin_fault(&mut self, write: usize) {
        self.pin_fault = Some(write);
    }

    pub(crate) fn drive(&mut self, wire: Wire, high: bool) {
        let before = self.levels;
        let level = match wire {
            Wire::Din => &mut self.levels.din,
            Wire::Clk => &mut self.levels.clk,
            Wire::Cs => &mut self.levels.cs,
            Wire::Rs => &mut self.levels.rs,
            Wire::Reset => &mut self.levels.reset,
            Wire::Blank => &mut self.levels.blank,
            Wire::Sel => &mut self.levels.sel,
        };
        if *level == high {
            return;
        }
        *level = high;
        match (wire, high, &mut self.open) {
            (Wire::Din, ..) => return,
            (Wire::Clk, true, Some(frame)) => frame.push(before.din),
            (Wire::Cs, false, open) => *open = Some(Frame::new(self.chips.kind(before.rs))),
            (Wire::Cs, true, open) => {
                self.frames.extend(open.take());
                self.bus_fault.end_frame();
                self.pause.end_frame();
            }
            _ => {}
        }
        self.chips.follow(before, self.levels);
    }

    /// Writes to a [`Pin`](crate::sim::Pin), which may fail.
    pub(crate) fn write_pin(&mut self, wire: Wire, high: bool) -> Result<(), PinFault> {
        let left = self.pin_fault;
        self.pin_fault = left.and_then(|writes| writes.checked_sub(1));
        if left == Some(0) {
            return Err(PinFault);
        }
        self.drive(wire, high);
        Ok(())
    }

    /// Sends one bit: one clock period in SPI mode 0.
    fn send_bit(&mut self, bit: bool) {
        self.drive(Wire::Clk, false);
        self.drive(Wire::Din, bit);
        self.drive(Wire::Clk, true);
        self.drive(Wire::Clk, false);
    }

    /// Sends a byte that no fault interrupts.
    pub(crate) fn send_foreign(&mut self, byte: u8) {
        for bit in bits(byte) {
            self.send_bit(bit);
        }
    }

    pub(crate) fn send(&mut self, byte: u8) -> Result<(), BusFault> {
        for bit in bits(byte) {
            self.check_bus()?;
            self.send_bit(bit);
        }
        self.check_bus()
    }

    fn check_bus(&mut self) -> Result<(), BusFault> {
        match &self.open {
            Some(frame) if self.bus_fault.fires(frame.bits()) => Err(BusFault),
            _ => Ok(()),
        }
    }

    /// Whether an async transfer is to return `Pending` here.
    #[cfg(feature = "async")]
    pub(crate) fn pauses(&mut self) -> bool {
        let open = self.open.as_ref();
        open.is_some_and(|frame| self.pause.fires(frame.bits()))
    }
}

/// The bits of a byte, the most significant first.
fn bits(byte: u8) -> impl Iterator<Item = bool> {
    (0..8).map(move |bit| byte << bit & 0x80 != 0)
}
