//! SPI on three ordinary output pins, for boards with no free SPI peripheral: see [`BitBang`].

use core::fmt;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{self, ErrorKind, ErrorType, Operation, SpiDevice};

/// The wait between any two edges: half the HCMS's clock period. No other time is longer in the
/// table of [`timing`](crate::timing).
const STEP_NS: u32 = 125;

/// A blocking, write-only `SpiDevice` on three output pins: mode 0, MSB first, 4 MHz at most.
///
/// It meets the [set-up, hold and pulse times](crate::timing) of all three families, if the delay
/// [really waits](crate::timing#a-delay-that-really-waits). A delay that counts the ticks of a
/// timer may return too early.
///
/// The pins may start at any level. Each transaction first sets CLK low and CS high. It tries to
/// leave them at these levels, even after an error.
///
/// Every wait is 125 ns. In simultaneous mode, an HCMS cascade needs 30 ns for each IC, and a fault
/// can also put it in that mode. So with more than four ICs, use a delay that waits that long.
///
/// ```
/// use ledchain::pixels::{Layout, Wiring};
/// use ledchain::{bitbang::BitBang, max7219::Max7219, prelude::*};
/// # let model = ledchain::sim::MaxModel::max7219(4);
/// # let (din, clk, cs) = (model.din(), model.clk(), model.cs());
/// # let delay = embedded_hal_mock::eh1::delay::NoopDelay::new();
///
/// // `din`, `clk` and `cs` are any three of your HAL's output pins.
/// let spi = BitBang::new(din, clk, cs, delay);
/// let mut panel = Max7219::<_, 4>::new(spi).matrix(Layout::row(Wiring::FC16));
/// panel.print("Hi")?;
/// panel.flush()?;
/// # assert_eq!(model.pixels(Layout::row(Wiring::FC16)).text(), "Hi");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct BitBang<DIN, CLK, CS, D> {
    din: DIN,
    clk: CLK,
    cs: CS,
    delay: D,
}

impl<DIN, CLK, CS, D> BitBang<DIN, CLK, CS, D> {
    /// Creates a device on these pins, without changing any of them. `cs` is LOAD on a MAX7219 and
    /// CE on an HCMS.
    pub const fn new(din: DIN, clk: CLK, cs: CS, delay: D) -> Self {
        Self {
            din,
            clk,
            cs,
            delay,
        }
    }

    /// Returns the pins and the delay, in the order of [`new`](Self::new).
    pub fn release(self) -> (DIN, CLK, CS, D) {
        (self.din, self.clk, self.cs, self.delay)
    }
}

type Outcome<DEVICE> = Result<(), <DEVICE as ErrorType>::Error>;

impl<DIN: OutputPin, CLK: OutputPin, CS: OutputPin, D: DelayNs> BitBang<DIN, CLK, CS, D> {
    /// Runs `send` in one CS-low period, and returns the first error.
    fn while_selected(&mut self, send: impl FnOnce(&mut Self) -> Outcome<Self>) -> Outcome<Self> {
        // An HCMS samples RS only when CS falls, so CS must be high first.
        let sent = self.deselect().and_then(|()| {
            self.cs.set_low().map_err(BitBangError::Cs)?;
            send(self)
        });
        sent.and(self.deselect())
    }

    /// Takes CLK low and CS high, which latches. Tries CS even if CLK fails.
    fn deselect(&mut self) -> Outcome<Self> {
        self.delay.delay_ns(STEP_NS);
        let clk = self.clk.set_low().map_err(BitBangError::Clk);
        let cs = self.cs.set_high().map_err(BitBangError::Cs);
        self.delay.delay_ns(STEP_NS);
        clk.and(cs)
    }

    fn shift(&mut self, bytes: &[u8]) -> Outcome<Self> {
        // Pictures are mostly runs of equal bits, so DIN is written only where it changes.
        self.din.set_low().map_err(BitBangError::Din)?;
        let mut din = 0_u32;
        for &byte in bytes {
            // `din` has the level in every bit, so `unlike` marks the bits that differ from it.
            let mut unlike = u32::from(byte) ^ din;
            let mut bit = 0x80;
            while bit != 0 {
                if unlike & bit != 0 {
                    din = !din;
                    unlike = !unlike;
                    self.din
                        .set_state((din & 1 == 1).into())
                        .map_err(BitBangError::Din)?;
                }
                bit >>= 1;
                self.delay.delay_ns(STEP_NS);
                self.clk.set_high().map_err(BitBangError::Clk)?;
                self.delay.delay_ns(STEP_NS);
                self.clk.set_low().map_err(BitBangError::Clk)?;
            }
        }
        Ok(())
    }
}

impl<DIN: OutputPin, CLK: OutputPin, CS: OutputPin, D> ErrorType for BitBang<DIN, CLK, CS, D> {
    type Error = BitBangError<DIN::Error, CLK::Error, CS::Error>;
}

impl<DIN: OutputPin, CLK: OutputPin, CS: OutputPin, D: DelayNs> SpiDevice
    for BitBang<DIN, CLK, CS, D>
{
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Self::Error> {
        let reads = |operation| !matches!(operation, &Operation::Write(_) | &Operation::DelayNs(_));
        if operations.iter().any(reads) {
            return Err(BitBangError::Read);
        }
        self.while_selected(|device| {
            for operation in operations {
                match *operation {
                    Operation::Write(bytes) => device.shift(bytes)?,
                    Operation::DelayNs(ns) => device.delay.delay_ns(ns),
                    _ => {}
                }
            }
            Ok(())
        })
    }

    // The drivers call only this, so `transaction` is not linked for them.
    fn write(&mut self, bytes: &[u8]) -> Result<(), Self::Error> {
        self.while_selected(|device| device.shift(bytes))
    }
}

/// The error of a [`BitBang`]. Either a pin failed, and this holds the HAL's own error, or a read
/// was refused.
///
/// ```
/// use embedded_hal::spi::SpiDevice;
/// use ledchain::bitbang::{BitBang, BitBangError};
/// # let model = ledchain::sim::MaxModel::max7219(1);
/// # let (din, clk, cs) = (model.din(), model.clk(), model.cs());
/// # let delay = embedded_hal_mock::eh1::delay::NoopDelay::new();
///
/// let mut spi = BitBang::new(din, clk, cs, delay);
/// assert_eq!(spi.read(&mut [0; 2]), Err(BitBangError::Read));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum BitBangError<DIN, CLK = DIN, CS = DIN> {
    /// DIN failed.
    Din(DIN),
    /// CLK failed.
    Clk(CLK),
    /// CS failed.
    Cs(CS),
    /// The transaction contained a read or a transfer, but there is no input pin. No pin was
    /// changed.
    Read,
}

impl<DIN: fmt::Debug, CLK: fmt::Debug, CS: fmt::Debug> fmt::Display for BitBangError<DIN, CLK, CS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Din(error) => write!(f, "DIN failed: {error:?}"),
            Self::Clk(error) => write!(f, "CLK failed: {error:?}"),
            Self::Cs(error) => write!(f, "CS failed: {error:?}"),
            Self::Read => f.write_str("a bit-banged device can only write, not read"),
        }
    }
}

impl<DIN: fmt::Debug, CLK: fmt::Debug, CS: fmt::Debug> core::error::Error
    for BitBangError<DIN, CLK, CS>
{
}

impl<DIN: fmt::Debug, CLK: fmt::Debug, CS: fmt::Debug> spi::Error for BitBangError<DIN, CLK, CS> {
    fn kind(&self) -> ErrorKind {
        match self {
            Self::Cs(_) => ErrorKind::ChipSelectFault,
            _ => ErrorKind::Other,
        }
    }
}
