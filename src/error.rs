//! What can go wrong.

use core::convert::Infallible;
use core::fmt;

use crate::power::BeyondLimit;

/// Text, a number or a bar did not fit on the display or in its field.
///
/// ```
/// use ledchain::{Overflow, digits::DigitLayout, max7219::Max7219, prelude::*};
/// # let spi = ledchain::sim::MaxModel::max7219(1);
///
/// let mut board = Max7219::<_, 1>::new(spi).digits(DigitLayout::RIGHT_TO_LEFT);
/// assert_eq!(board.print(123_456_789), Err(Overflow)); // the board has eight digits
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Overflow;

impl fmt::Display for Overflow {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("it does not fit on the display")
    }
}

impl core::error::Error for Overflow {}

/// There is no such chip or digit. Nothing was changed.
///
/// ```
/// use ledchain::{Digit, OutOfRange};
///
/// assert_eq!(Digit::new(9), Err(OutOfRange { index: 9, count: 8 }));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct OutOfRange {
    /// The index that was asked for.
    pub index: usize,
    /// How many chips or digits there are.
    pub count: usize,
}

impl OutOfRange {
    pub(crate) const fn check(index: usize, count: usize) -> Result<(), Self> {
        if index < count {
            Ok(())
        } else {
            Err(Self { index, count })
        }
    }
}

impl fmt::Display for OutOfRange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { index, count } = self;
        write!(f, "index {index} is outside 0..{count}")
    }
}

impl core::error::Error for OutOfRange {}

/// The error of a flush or a send. It holds the HAL's own error, from the bus or from a pin.
///
/// The crate's other errors convert into it, so one function can use `?` on them all.
///
/// ```
/// use embedded_hal::spi::SpiDevice;
/// use ledchain::{Error, digits::DigitLayout, max7219::Max7219, prelude::*};
///
/// fn greet<S: SpiDevice>(spi: S) -> Result<(), Error<S::Error>> {
///     let mut board = Max7219::<_, 1>::new(spi).digits(DigitLayout::RIGHT_TO_LEFT);
///     board.print("HELLO")?;
///     board.flush()
/// }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<SPI, PIN = Infallible> {
    /// The SPI device failed.
    Spi(SPI),
    /// A control pin of an HCMS display failed.
    Pin(PIN),
    /// Something did not fit: an [`Overflow`].
    Overflow,
    /// There is no such chip or digit: an [`OutOfRange`].
    OutOfRange(OutOfRange),
    /// A value is beyond a limit of the datasheet: a [`BeyondLimit`].
    BeyondLimit(BeyondLimit),
}

impl<SPI> Error<SPI> {
    /// The same error, in the type that can also hold the error of a pin. One function can then use
    /// `?` on a MAX driver and on an HCMS driver, if their buses have the same error type.
    ///
    /// ```
    /// use ledchain::{Error, prelude::*};
    ///
    /// fn flush_both<SPI, PIN>(
    ///     max: &mut impl Flush<Error = Error<SPI>>,
    ///     hcms: &mut impl Flush<Error = Error<SPI, PIN>>,
    /// ) -> Result<(), Error<SPI, PIN>> {
    ///     max.flush().map_err(Error::widen)?;
    ///     hcms.flush()
    /// }
    /// ```
    pub fn widen<PIN>(self) -> Error<SPI, PIN> {
        match self {
            Self::Spi(error) => Error::Spi(error),
            Self::Overflow => Error::Overflow,
            Self::OutOfRange(error) => Error::OutOfRange(error),
            Self::BeyondLimit(error) => Error::BeyondLimit(error),
        }
    }
}

impl<SPI, PIN> From<Overflow> for Error<SPI, PIN> {
    fn from(_: Overflow) -> Self {
        Self::Overflow
    }
}

impl<SPI, PIN> From<OutOfRange> for Error<SPI, PIN> {
    fn from(error: OutOfRange) -> Self {
        Self::OutOfRange(error)
    }
}

impl<SPI, PIN> From<BeyondLimit> for Error<SPI, PIN> {
    fn from(error: BeyondLimit) -> Self {
        Self::BeyondLimit(error)
    }
}

impl<SPI: fmt::Debug, PIN: fmt::Debug> fmt::Display for Error<SPI, PIN> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Spi(error) => write!(f, "the SPI device failed: {error:?}"),
            Self::Pin(error) => write!(f, "a control pin failed: {error:?}"),
            Self::Overflow => Overflow.fmt(f),
            Self::OutOfRange(error) => error.fmt(f),
            Self::BeyondLimit(error) => error.fmt(f),
        }
    }
}

impl<SPI: fmt::Debug, PIN: fmt::Debug> core::error::Error for Error<SPI, PIN> {}
