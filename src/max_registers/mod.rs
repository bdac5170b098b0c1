//! What the buffered drivers of both MAX families share: the registers as wanted and as last sent,
//! and the order in which a flush sends the difference.

pub mod controls;
pub mod digit_set;
pub mod order;
pub mod summary;
