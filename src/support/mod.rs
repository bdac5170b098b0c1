//! Small parts that know nothing of displays.

pub mod aligned;
pub mod packed_range;
pub mod range;
pub mod rom;
pub mod unicode;
