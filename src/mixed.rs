//! MAX7219s and a MAX695x on one chip select.

use core::slice;

use embedded_hal::spi::{ErrorType, SpiDevice};

use crate::brightness::Brightness;
use crate::chain::flush::{self, buffer};
use crate::driver::{Connected, Driver, Flush, Sealed};
use crate::error::Error;
use crate::max695x::{self, Max695x};
use crate::max7219::{self, Max7219};
use crate::surface::View;

/// A chain of MAX7219s that ends in a MAX695x. One flush updates them all, in the same frames.
///
/// Its two parts are drivers, or views of drivers. Create each driver with `()` instead of an SPI
/// device.
///
/// ```
/// use ledchain::pixels::{Layout, Wiring};
/// use ledchain::{MixedChain, digits::DigitLayout, max695x::Max6951, max7219::Max7219, prelude::*};
/// # let spi = ledchain::sim::MaxModel::max7219(4).then_max6951();
///
/// let mut chain = MixedChain::new(
///     spi,
///     Max7219::<_, 4>::new(()).matrix(Layout::row(Wiring::FC16)),
///     Max6951::new(()).digits(DigitLayout::LEFT_TO_RIGHT),
/// );
/// chain.head.print("Lap 3")?;
/// chain.tail.print("1.32.07")?;
/// chain.flush()?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct MixedChain<SPI, H, T> {
    spi: SPI,
    /// The MAX7219s, nearest the MCU.
    pub head: H,
    /// The MAX695x at the end of the chain.
    pub tail: T,
}

impl<SPI, H, T> MixedChain<SPI, H, T> {
    /// Creates a chain on `spi`. It sends nothing yet.
    pub const fn new(spi: SPI, head: H, tail: T) -> Self {
        Self { spi, head, tail }
    }

    /// Returns the SPI device and both parts. The chips keep their picture.
    pub fn release(self) -> (SPI, H, T) {
        (self.spi, self.head, self.tail)
    }
}

impl<SPI, H, T, const N: usize, const DIGITS: usize> MixedChain<SPI, H, T>
where
    H: Part<Bare = Max7219<(), N>>,
    T: Part<Bare = Max695x<(), DIGITS>>,
{
    /// Borrows the bus and the chips at the same time.
    fn split(&mut self) -> (&mut SPI, Both<'_>) {
        let head = &mut self.head.bare().chips;
        let tail = slice::from_mut(&mut self.tail.bare().chip);
        (&mut self.spi, (head, tail))
    }
}

impl<SPI, H, T> Sealed for MixedChain<SPI, H, T> {}

impl<SPI, H: Driver, T: Driver> Driver for MixedChain<SPI, H, T> {
    fn set_brightness(&mut self, brightness: Brightness) {
        self.head.set_brightness(brightness);
        self.tail.set_brightness(brightness);
    }

    fn set_power(&mut self, on: bool) {
        self.head.set_power(on);
        self.tail.set_power(on);
    }

    fn brightness(&self) -> Brightness {
        self.head.brightness()
    }

    fn is_on(&self) -> bool {
        self.head.is_on()
    }

    fn refresh(&mut self) {
        self.head.refresh();
        self.tail.refresh();
    }
}

impl<SPI: ErrorType, H: Driver, T: Driver> Connected for MixedChain<SPI, H, T> {
    type Error = Error<SPI::Error>;
}

#[diagnostic::do_not_recommend]
impl<SPI: SpiDevice, H, T, const N: usize, const DIGITS: usize> Flush for MixedChain<SPI, H, T>
where
    H: Part<Bare = Max7219<(), N>>,
    T: Part<Bare = Max695x<(), DIGITS>>,
{
    fn flush(&mut self) -> Result<(), Self::Error> {
        let (spi, mut both) = self.split();
        // Stable Rust cannot size an array by `N + 1`.
        let mut buffers = [buffer::<N>(); 2];
        flush::flush(spi, &mut both, &mut buffers.as_flattened_mut()[..=N])
    }
}

#[cfg(feature = "async")]
#[diagnostic::do_not_recommend]
impl<SPI, H, T, const N: usize, const DIGITS: usize> crate::driver::FlushAsync
    for MixedChain<SPI, H, T>
where
    SPI: embedded_hal_async::spi::SpiDevice,
    H: Part<Bare = Max7219<(), N>>,
    T: Part<Bare = Max695x<(), DIGITS>>,
{
    async fn flush_async(&mut self) -> Result<(), Self::Error> {
        let (spi, mut both) = self.split();
        // Stable Rust cannot size an array by `N + 1`.
        let mut buffers = [buffer::<N>(); 2];
        flush::flush_async(spi, &mut both, &mut buffers.as_flattened_mut()[..=N]).await
    }
}

/// The chips of the head, and the chip of the tail.
type Both<'a> = (&'a mut [max7219::chip::Chip], &'a mut [max695x::chip::Chip]);

/// A driver without a bus, or a view of one.
pub trait Part: Driver {
    type Bare;

    fn bare(&mut self) -> &mut Self::Bare;
}

impl<const N: usize> Part for Max7219<(), N> {
    type Bare = Self;

    fn bare(&mut self) -> &mut Self {
        self
    }
}

impl<const DIGITS: usize> Part for Max695x<(), DIGITS> {
    type Bare = Self;

    fn bare(&mut self) -> &mut Self {
        self
    }
}

impl<D: Driver, G, F> Part for View<D, G, F> {
    type Bare = D;

    fn bare(&mut self) -> &mut D {
        self.driver_mut()
    }
}
