//! Models of the chips, for tests on a host. Needs the `sim` feature, which uses `std`.
//!
//! Hand a clone of a [`MaxModel`] or an [`HcmsModel`] to a driver in place of its SPI device, and
//! ask the other what is lit. The models follow the datasheets edge by edge and share no table with
//! the drivers. They know nothing of time, and have not been compared with hardware.
//!
//! ```
//! use embedded_hal::spi::SpiDevice;
//! use ledchain::Segments;
//! use ledchain::sim::MaxModel;
//!
//! let model = MaxModel::max7219(1);
//! let mut spi = model.clone();
//! spi.write(&[0x01, 0x30])?;
//! assert_eq!(model.chip(0)?.lit()[0], Segments::empty()); // still shut down
//! spi.write(&[0x0C, 0x01])?;
//! assert_eq!(model.chip(0)?.lit()[0], Segments::B | Segments::C);
//! assert_eq!(model.take_frames()[1].to_string(), "0C 01");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! [`Model`] lists what the two have in common: their pins, the frames they saw, and faults.

mod board;
mod bus;
#[cfg(feature = "async")]
mod bus_async;
mod fault;
mod frame;
mod hcms;
mod hcms_chip;
mod max;
mod max_chip;
mod model;
mod noise;

pub use bus::{Bus, Pin};
pub use fault::{BusFault, PinFault};
pub use frame::{Frame, FrameKind};
pub use hcms::HcmsModel;
pub use hcms_chip::{HcmsRegister, HcmsState};
pub use max::MaxModel;
pub use max_chip::{MaxState, Phase};
pub use model::Model;
