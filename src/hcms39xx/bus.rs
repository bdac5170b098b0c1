//! How dots and control words go on the wire.

use embedded_hal::digital::PinState;
use embedded_hal::spi::SpiDevice;

use super::control::ControlWord;
use super::pins::{ControlPins, Drive};
use crate::error::Error;

/// The level of RS that selects the dot register (Table 1).
pub const DOTS: PinState = PinState::Low;
/// The level of RS that selects the control register.
pub const CONTROL: PinState = PinState::High;

/// Puts a word for each IC into `frame`, given from IC 0. The first byte on the wire travels farthest.
pub fn put_words(frame: &mut [u8], words: impl DoubleEndedIterator<Item = ControlWord>) {
    for (byte, word) in frame.iter_mut().zip(words.rev()) {
        *byte = word.to_byte();
    }
}

/// Sends a frame to the register that `rs` selects. RS is set first, since it is sampled when CE falls.
pub fn write<SPI: SpiDevice, PINS: ControlPins>(
    spi: &mut SPI,
    pins: &mut PINS,
    rs: PinState,
    frame: &[u8],
) -> Result<(), Error<SPI::Error, PINS::Error>> {
    PINS::drive_control_pin(pins, Drive::Rs(rs)).map_err(Error::Pin)?;
    spi.write(frame).map_err(Error::Spi)
}

#[cfg(feature = "async")]
pub async fn write_async<SPI: embedded_hal_async::spi::SpiDevice, PINS: ControlPins>(
    spi: &mut SPI,
    pins: &mut PINS,
    rs: PinState,
    frame: &[u8],
) -> Result<(), Error<SPI::Error, PINS::Error>> {
    PINS::drive_control_pin(pins, Drive::Rs(rs)).map_err(Error::Pin)?;
    spi.write(frame).await.map_err(Error::Spi)
}
