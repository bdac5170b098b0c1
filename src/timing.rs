//! The minimum times that the chips need between edges, and a chip select pin that meets them.
//!
//! An SPI peripheral controls the timing of the clock and the data, but not of chip select or RS.
//! Between two frames, a fast MCU can leave CS high for only one cycle, and the chip may miss that
//! pulse. Wrap the chip select pin in [`Paced`]. Any `SpiDevice` that uses this pin then meets the
//! first six times below. [`BitBang`](crate::bitbang::BitBang) meets all of them without `Paced`.
//!
//! | Least time, in ns           | MAX7219/7221  | MAX6950/6951  | HCMS-39xx          |
//! |-----------------------------|---------------|---------------|--------------------|
//! | CS falling to CLK rising    | 25 (tCSS)     | 12 (tCSS)     | 55 (tces)          |
//! | CLK rising to CS rising     | 0 (tCSH)      | 4 (tCSH)      | 20 (tceh)          |
//! | CS high                     | 50 (tCSW)     | 24 (tCSW)     |                    |
//! | CS rising to CLK rising     | 50 (tLDCK)    |               |                    |
//! | CLK rising to CS falling    |               |               | 20 (tclkce)        |
//! | RS steady around CS falling |               |               | 10 (trss, trsh)    |
//! | CLK period                  | 100 (tCP)     | 50 (tCP)      | 250 (Fcyc)         |
//! | CLK high, CLK low           | 50 (tCH, tCL) | 24 (tCH, tCL) | 100 (tclkh, tclkl) |
//! | DIN set-up                  | 25 (tDS)      | 12 (tDS)      | 10 (tds)           |
//! | DIN hold                    | 0 (tDH)       | 4 (tDH)       | 10 (tdh)           |
//!
//! CS is LOAD on a MAX7219 and CE on an HCMS. The times and their symbols come from the timing
//! characteristics of the MAX datasheets, and the AC timing characteristics of the HCMS. They are
//! for the slowest case: the MAX6950 at 2.7 V, and the HCMS at 3 V.
//!
//! # A delay that really waits
//!
//! `DelayNs` promises to wait at least as long as you ask. But a delay that uses a free-running
//! timer may wait only for the next tick of that timer, which can come immediately. This is true of
//! `rp2040_hal::Timer` 0.12, `embassy_time::Delay` 0.5 and the `Delay` of `esp-hal` 1.2. The
//! `dwt::Delay` of `stm32f4xx-hal` 0.23 rounds down to whole cycles. The following delay needs no
//! timer and no HAL, and works on any MCU:
//!
//! ```
//! /// Your CPU's fastest clock, up to 1,000.
//! const CPU_MHZ: u32 = 160;
//!
//! struct Cycles;
//!
//! impl embedded_hal::delay::DelayNs for Cycles {
//!     fn delay_ns(&mut self, ns: u32) {
//!         let mut cycles = ns.div_ceil(1000 / CPU_MHZ);
//!         while cycles > 0 {
//!             cycles = core::hint::black_box(cycles) - 1;
//!         }
//!     }
//! }
//! ```
//!
//! `black_box` stops the compiler from removing the loop. Each iteration needs the result of the
//! one before, so it takes at least one cycle, and in practice several. The delay is therefore
//! longer than you ask: do not use it to measure time.
//!
//! At 16 MHz or less, as on an Uno, one CPU cycle is longer than each of the first six times, so an
//! SPI peripheral needs no `Paced`.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin, PinState};

/// The longest time in the table that ends at an edge of CS and starts on another wire: the HCMS's
/// tceh and tclkce.
const BEFORE_NS: u32 = 20;

/// The longest time in the table that starts at an edge of CS: the HCMS's tces.
const AFTER_NS: u32 = 55;

/// A chip select pin that waits 20 ns before each write and 55 ns after it.
///
/// This meets the [chip-select and RS times](self) of all three families, with a blocking or an
/// async `SpiDevice`. The times of RS are relative to chip select, so you do not need to wrap the
/// RS pin.
///
/// The delay must [really wait](self#a-delay-that-really-waits). A delay that counts the ticks of a
/// timer may return too early.
///
/// ```
/// use embedded_hal_bus::spi::ExclusiveDevice;
/// use ledchain::pixels::{Layout, Wiring};
/// use ledchain::{max7219::Max7219, prelude::*, timing::Paced};
/// # let model = ledchain::sim::MaxModel::max7219(4);
/// # let (bus, cs) = (model.bus(), model.cs());
/// # let delay = embedded_hal_mock::eh1::delay::NoopDelay::new();
///
/// // `bus` is your HAL's `SpiBus` in mode 0, and `cs` an output pin that starts high.
/// let spi = ExclusiveDevice::new_no_delay(bus, Paced::new(cs, delay)).unwrap();
/// let mut panel = Max7219::<_, 4>::new(spi).matrix(Layout::row(Wiring::FC16));
/// panel.print("Hi")?;
/// panel.flush()?;
/// # assert_eq!(model.pixels(Layout::row(Wiring::FC16)).text(), "Hi");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Paced<PIN, D> {
    pin: PIN,
    delay: D,
}

impl<PIN, D> Paced<PIN, D> {
    /// Wraps `pin`, without changing its level. It will use `delay` to wait.
    pub const fn new(pin: PIN, delay: D) -> Self {
        Self { pin, delay }
    }

    /// Returns the pin and the delay.
    pub fn release(self) -> (PIN, D) {
        (self.pin, self.delay)
    }
}

impl<PIN: OutputPin, D: DelayNs> Paced<PIN, D> {
    fn write(&mut self, level: PinState) -> Result<(), PIN::Error> {
        self.delay.delay_ns(BEFORE_NS);
        let written = self.pin.set_state(level);
        // A pin that reports an error may still have changed its level.
        self.delay.delay_ns(AFTER_NS);
        written
    }
}

impl<PIN: ErrorType, D> ErrorType for Paced<PIN, D> {
    type Error = PIN::Error;
}

impl<PIN: OutputPin, D: DelayNs> OutputPin for Paced<PIN, D> {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        self.write(PinState::Low)
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        self.write(PinState::High)
    }
}
