//! Small parts that know nothing of displays.

pub mod aligned;
pub mod range;
pub mod rom;
pub mod unicode;
