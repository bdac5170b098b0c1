//! The wires between the MCU and a chain: levels, edges, and the faults that wait on them.

use core::fmt::Debug;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::vec::Vec;

use super::fault::{BusFault, PinFault, Trigger};
use super::frame::{Frame, FrameKind};
use super::noise::Noise;

#[derive(Clone, Copy, Debug)]
pub(super) enum Line {
    Din,
    Clk,
    Cs,
    Rs,
    Reset,
    Blank,
    Sel,
}

/// The level of every line; `true` is high. `cs` is also LOAD and CE.
#[derive(Clone, Copy, Debug)]
pub struct Levels {
    pub(super) din: bool,
    pub(super) clk: bool,
    pub(super) cs: bool,
    pub(super) rs: bool,
    pub(super) reset: bool,
    pub(super) blank: bool,
    pub(super) sel: bool,
}

impl Levels {
    /// An idle bus in mode 0, with the HCMS pins as a board would strap them.
    const IDLE: Self = Self {
        din: false,
        clk: false,
        cs: true,
        rs: false,
        reset: true,
        blank: false,
        sel: true,
    };
}

/// One IC. No other crate can name this trait.
pub trait Chip: Debug + Send + 'static {
    /// Where a frame goes that starts with RS at this level.
    fn kind(rs: bool) -> FrameKind;

    /// A rising edge of CLK. Returns DOUT as the next chip samples it on the same edge.
    fn clock(&mut self, din: bool, levels: Levels) -> bool;

    /// Any other change of a line.
    fn follow(&mut self, before: Levels, now: Levels);

    fn power_up(&mut self, noise: &mut Noise);

    fn scramble(&mut self, noise: &mut Noise);
}

/// Chips in a row, with their family erased so that all models have one type of pin and bus.
pub(super) trait Chain: Debug + Send {
    fn kind(&self, rs: bool) -> FrameKind;

    fn follow(&mut self, before: Levels, now: Levels);
}

impl<C: Chip> Chain for Vec<C> {
    fn kind(&self, rs: bool) -> FrameKind {
        C::kind(rs)
    }

    fn follow(&mut self, before: Levels, now: Levels) {
        let mut data = now.din;
        for chip in self {
            if now.clk && !before.clk {
                data = chip.clock(data, now);
            } else {
                chip.follow(before, now);
            }
        }
    }
}

#[derive(Debug)]
pub(super) struct Board<T: ?Sized> {
    pub(super) levels: Levels,
    /// The frame under way, while CS is low.
    open: Option<Frame>,
    pub(super) frames: Vec<Frame>,
    pub(super) bus_fault: Trigger,
    pub(super) pause: Trigger,
    /// How many pin writes succeed before one fails.
    pub(super) pin_fault: Option<usize>,
    pub(super) noise: Noise,
    /// Nearest the MCU first.
    pub(super) chips: T,
}

pub(super) type Shared<T = dyn Chain> = Arc<Mutex<Board<T>>>;

/// A test that panicked elsewhere leaves the board usable.
pub(super) fn lock<T: ?Sized>(board: &Shared<T>) -> MutexGuard<'_, Board<T>> {
    board.lock().unwrap_or_else(PoisonError::into_inner)
}

impl<T> Board<T> {
    pub(super) fn new(chips: T) -> Self {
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

impl<T: Chain + ?Sized> Board<T> {
    pub(super) fn drive(&mut self, line: Line, high: bool) {
        let before = self.levels;
        let level = match line {
            Line::Din => &mut self.levels.din,
            Line::Clk => &mut self.levels.clk,
            Line::Cs => &mut self.levels.cs,
            Line::Rs => &mut self.levels.rs,
            Line::Reset => &mut self.levels.reset,
            Line::Blank => &mut self.levels.blank,
            Line::Sel => &mut self.levels.sel,
        };
        if core::mem::replace(level, high) == high {
            return;
        }
        match (line, high, &mut self.open) {
            (Line::Din, ..) => return,
            (Line::Clk, true, Some(frame)) => frame.push(before.din),
            (Line::Cs, false, open) => *open = Some(Frame::new(self.chips.kind(before.rs))),
            (Line::Cs, true, open) => {
                self.frames.extend(open.take());
                self.bus_fault.end_frame();
                self.pause.end_frame();
            }
            _ => {}
        }
        self.chips.follow(before, self.levels);
    }

    /// A write to a [`Pin`](super::Pin), which may fail.
    pub(super) fn write_pin(&mut self, line: Line, high: bool) -> Result<(), PinFault> {
        let left = self.pin_fault;
        self.pin_fault = left.and_then(|writes| writes.checked_sub(1));
        if left == Some(0) {
            return Err(PinFault);
        }
        self.drive(line, high);
        Ok(())
    }

    /// One clock period in SPI mode 0.
    fn send_bit(&mut self, bit: bool) {
        self.drive(Line::Clk, false);
        self.drive(Line::Din, bit);
        self.drive(Line::Clk, true);
        self.drive(Line::Clk, false);
    }

    /// A byte that no fault interrupts.
    pub(super) fn send_foreign(&mut self, byte: u8) {
        bits(byte).for_each(|bit| self.send_bit(bit));
    }

    pub(super) fn send(&mut self, byte: u8) -> Result<(), BusFault> {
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
    pub(super) fn pauses(&mut self) -> bool {
        let open = self.open.as_ref();
        open.is_some_and(|frame| self.pause.fires(frame.bits()))
    }
}

/// Most significant first.
fn bits(byte: u8) -> impl Iterator<Item = bool> {
    (0..8).map(move |bit| byte << bit & 0x80 != 0)
}
