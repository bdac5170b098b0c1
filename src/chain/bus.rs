//! How the words of a frame go on the wire.

use embedded_hal::spi::SpiDevice;

use super::word::Word;
use crate::error::Error;

/// The words of a frame, starting with the word of chip 0. The first word on the wire travels farthest.
pub fn by_chip(frame: &mut [Word]) -> impl Iterator<Item = &mut Word> {
    frame.iter_mut().rev()
}

/// Sends a frame in one transaction, so that all chips latch their words together.
pub fn write<SPI: SpiDevice>(spi: &mut SPI, frame: &[Word]) -> Result<(), Error<SPI::Error>> {
    spi.write(frame.as_flattened()).map_err(Error::Spi)
}

#[cfg(feature = "async")]
pub async fn write_async<SPI: embedded_hal_async::spi::SpiDevice>(
    spi: &mut SPI,
    frame: &[Word],
) -> Result<(), Error<SPI::Error>> {
    spi.write(frame.as_flattened()).await.map_err(Error::Spi)
}
