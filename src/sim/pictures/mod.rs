//! What someone in front of a model sees.

pub(super) mod digit_picture;
pub(super) mod pixel_picture;
mod reading;
mod terminal;
