//! Sends commands to a chain of MAX chips, with no picture in RAM.
//!
//! A [`Frame`] holds one command for every chip, and a [`Chain`] sends it in one transaction. Chip
//! 0 is nearest the MCU. The buffered drivers send their commands through this module too.
//!
//! ```
//! use ledchain::chain::{Chain, Frame};
//! use ledchain::{Brightness, Digit, font, max7219::Command};
//! # let spi = ledchain::sim::MaxModel::max7219(3);
//! # let model = spi.clone();
//!
//! let mut chain = Chain::<_, Command, 3>::new(spi);
//! for command in Command::start_up(Brightness::new(3), Digit::D7) {
//!     chain.send(Frame::all(command))?;
//! }
//! let h = font::segments('H').unwrap_or_default();
//! chain.send(Frame::one(2, Command::digit(Digit::D0, h))?)?;
//! # assert_eq!(model.lit()[2][0].bits(), 0x37);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! A `Chain` does not recover from errors: start the chips up again.
//! [The manual](crate::manual::commands) has an example for each family, and all the registers.
//!
//! A MAX695x has no DOUT, so it must be the last chip. Any other chain does not compile:
//!
//! ```compile_fail,E0080
//! # use ledchain::{chain::Chain, max695x};
//! let chain = Chain::<_, max695x::Command, 2>::new(());
//! ```

mod bus;
pub(crate) mod flush;
pub(crate) mod frame;
pub(crate) mod word;

use core::marker::PhantomData;

use embedded_hal::spi::SpiDevice;

pub use frame::Frame;
pub use word::Command;

use crate::error::Error;

/// `N` chips on one chip select. They take commands of type `C`, except that the last chip may be
/// of another family.
///
/// ```
/// use ledchain::chain::{Chain, Frame};
/// use ledchain::max7219::Command;
/// # let spi = ledchain::sim::MaxModel::max7219(3);
///
/// let mut chain = Chain::<_, Command, 3>::new(spi);
/// chain.send(Frame::all(Command::test(true)))?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Chain<SPI, C, const N: usize, LAST = C> {
    spi: SPI,
    commands: PhantomData<(C, LAST)>,
}

impl<SPI, C: Command, const N: usize, LAST: Command> Chain<SPI, C, N, LAST> {
    /// Creates a chain on `spi`. It sends nothing yet.
    pub const fn new(spi: SPI) -> Self {
        const { word::check_chain::<C>(N) };
        Self {
            spi,
            commands: PhantomData,
        }
    }

    /// Returns the SPI device.
    pub fn release(self) -> SPI {
        self.spi
    }

    /// Sends one frame.
    ///
    /// # Errors
    /// If the bus fails. The chips may then have latched an incomplete frame into any register.
    // The compiler's message quotes the line of the bound, and with it the cure.
    pub fn send(&mut self, frame: Frame<C, N, LAST>) -> Result<(), Error<SPI::Error>>
    where
        SPI: SpiDevice, // wrap a bare `SpiBus` in an `ExclusiveDevice`
    {
        bus::write(&mut self.spi, frame.words())
    }

    /// Sends one frame.
    ///
    /// # Errors
    /// As for [`send`](Self::send).
    #[cfg(feature = "async")]
    pub async fn send_async(&mut self, frame: Frame<C, N, LAST>) -> Result<(), Error<SPI::Error>>
    where
        SPI: embedded_hal_async::spi::SpiDevice, // wrap a bare `SpiBus` in an `ExclusiveDevice`
    {
        bus::write_async(&mut self.spi, frame.words()).await
    }
}
