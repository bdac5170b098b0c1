//! Models of the chips, for tests on a host. Needs the `sim` feature, which uses `std`.
//!
//! Hand a clone of a [`MaxModel`] or an [`HcmsModel`] to a driver in place of its SPI device, and
//! ask the other what is lit. The models follow the datasheets edge by edge and share no table with
//! the drivers. They know nothing of time, and have not been compared with hardware.
//!
//! ```
//! use ledchain::{digits::DigitLayout, max7219::Max7219, prelude::*, sim::MaxModel};
//!
//! let model = MaxModel::max7219(1);
//! let mut display = Max7219::<_, 1>::new(model.clone()).digits(DigitLayout::RIGHT_TO_LEFT);
//! display.print("21.5°C")?;
//! display.flush()?;
//!
//! let picture = model.digits(DigitLayout::RIGHT_TO_LEFT);
//! assert_eq!(picture.text(), "21.5°C");
//! assert_eq!(model.take_frames()[0].to_string(), "0F 00");
//! println!("{picture}");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! [`Model`] lists what the two have in common: their pins, the frames they saw, and faults.

mod board;
mod bus;
#[cfg(feature = "async")]
mod bus_async;
mod digit_picture;
mod fault;
mod frame;
mod hcms;
mod hcms_chip;
mod max;
mod max_chip;
mod model;
mod noise;
mod pixel_picture;
mod reading;
mod terminal;

pub use bus::{Bus, Pin};
pub use digit_picture::DigitPicture;
pub use fault::{BusFault, PinFault};
pub use frame::{Frame, FrameKind};
pub use hcms::HcmsModel;
pub use hcms_chip::{HcmsRegister, HcmsState};
pub use max::MaxModel;
pub use max_chip::{MaxState, Phase};
pub use model::Model;
pub use pixel_picture::PixelPicture;
