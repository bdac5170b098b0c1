//! The ICs, bit by bit as their datasheets describe them. They see only the levels of their pins.

pub(super) mod chain;
pub(crate) mod hcms;
pub(crate) mod max;
pub(super) mod max_state;
pub(super) mod noise;
