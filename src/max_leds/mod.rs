//! The LEDs of the MAX chips: the way from a surface to their digit registers.

mod chips;
mod led;
#[cfg(feature = "max695x")]
mod max695x;
#[cfg(feature = "max7219")]
mod max7219;
mod remap;
mod routing;

pub use chips::MaxChips;
pub use led::Led;
#[cfg(feature = "max695x")]
pub use max695x::BlinkMask;
pub use remap::Remap;
pub use routing::Routing;
