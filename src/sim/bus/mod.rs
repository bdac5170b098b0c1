//! The wires from the MCU to the chips: the embedded-hal traits, the frames that pass, and faults.

#[cfg(feature = "async")]
mod asynchronous;
pub(super) mod blocking;
pub(super) mod board;
pub(super) mod fault;
pub(super) mod frame;
