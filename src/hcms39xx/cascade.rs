//! Sends dots and control words directly.

use embedded_hal::digital::OutputPin;
use embedded_hal::spi::SpiDevice;

use super::bus::{self, CONTROL, DOTS};
use super::control::{self, ControlWord, DataOut, PeakCurrent, Prescaler, Word0};
use crate::brightness::Brightness;
use crate::error::Error;

/// Control word 1 as a reset leaves it.
const WORD_1_AFTER_RESET: ControlWord = ControlWord::word1(DataOut::Serial, Prescaler::Div1);

/// A cascade of `CHARS` characters that keeps no picture in RAM.
///
/// Every send returns an error if the bus or the RS pin fails. A cascade does not recover from errors,
/// as [`Hcms39xx`](super::Hcms39xx) does: call [`start_up`](Self::start_up) again.
///
/// ```
/// use ledchain::hcms39xx::{Cascade, PeakCurrent};
/// use ledchain::{Brightness, font};
/// # let spi = ledchain::sim::HcmsModel::new(4);
/// # let (rs, model) = (spi.rs(), spi.clone());
///
/// let mut cascade = Cascade::<_, _, 4>::new(spi, rs);
/// cascade.start_up(Brightness::new(9), PeakCurrent::Ma6_4)?;
/// let glyphs = ['H', 'E', 'L', 'P'].map(|letter| font::columns(letter).unwrap_or_default());
/// cascade.send_dots(glyphs.as_flattened())?;
/// # assert_eq!(model.pixels().text(), "HELP");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Cascade<SPI, RS, const CHARS: usize> {
    spi: SPI,
    rs: RS,
}

impl<SPI, RS, const CHARS: usize> Cascade<SPI, RS, CHARS> {
    const ICS: usize = control::ics(CHARS);

    /// Creates a cascade on `spi` and `rs`. It sends nothing yet, and does not change the pin.
    pub const fn new(spi: SPI, rs: RS) -> Self {
        const { control::ics(CHARS) };
        Self { spi, rs }
    }

    /// Returns the SPI device and the RS pin.
    pub fn release(self) -> (SPI, RS) {
        (self.spi, self.rs)
    }

    /// The frame that gives each IC its own word.
    fn frame<const ICS: usize>(words: [ControlWord; ICS]) -> [u8; ICS] {
        const { assert!(ICS == Self::ICS, "give one word for every 4 characters") };
        let mut frame = [0; ICS];
        bus::put_words(&mut frame, words.into_iter());
        frame
    }
}

impl<SPI: SpiDevice, RS: OutputPin, const CHARS: usize> Cascade<SPI, RS, CHARS> {
    /// Takes the ICs from any state to awake and blank, in serial mode and with no prescaler. No LED
    /// gets brighter on the way.
    ///
    /// Wait until the display's [reset](crate::manual::hcms39xx#reset) has ended before you call it.
    pub fn start_up(
        &mut self,
        brightness: Brightness,
        current: PeakCurrent,
    ) -> Result<(), Error<SPI::Error, RS::Error>> {
        // If a cancelled write has left CE low, this first frame may land among the dots.
        self.send_all(Word0::ASLEEP.to_word())?;
        self.send_dots([[0; 5]; CHARS].as_flattened())?;
        self.send_all(WORD_1_AFTER_RESET)?;
        self.send_all(ControlWord::word0(brightness, current, true))
    }

    /// Shifts columns in from the right. A character has five columns, with bit 0 at the top. Bit 7
    /// is sent first; it is the unused row 0 of the datasheet. If you send fewer columns than the
    /// display has, the picture moves to the left.
    pub fn send_dots(&mut self, columns: &[u8]) -> Result<(), Error<SPI::Error, RS::Error>> {
        bus::write(&mut self.spi, &mut self.rs, DOTS, columns)
    }

    /// Sends one word to every IC, whatever their [`DataOut`] modes.
    pub fn send_all(&mut self, word: ControlWord) -> Result<(), Error<SPI::Error, RS::Error>> {
        let bytes = [word.to_byte(); CHARS];
        bus::write(&mut self.spi, &mut self.rs, CONTROL, &bytes[..Self::ICS])
    }

    /// Sends each IC its own word, IC 0 first.
    ///
    /// This needs serial mode, so it first sends control word 1, with that mode and `prescaler`.
    /// The wrong number of words does not compile:
    ///
    /// ```compile_fail,E0080
    /// # use ledchain::hcms39xx::{Cascade, ControlWord, DataOut, Prescaler};
    /// # let spi = ledchain::sim::HcmsModel::new(8);
    /// # let word = ControlWord::word1(DataOut::Serial, Prescaler::Div1);
    /// Cascade::<_, _, 8>::new(spi.clone(), spi.rs()).send_each([word; 3], Prescaler::Div1);
    /// ```
    pub fn send_each<const ICS: usize>(
        &mut self,
        words: [ControlWord; ICS],
        prescaler: Prescaler,
    ) -> Result<(), Error<SPI::Error, RS::Error>> {
        self.send_all(ControlWord::word1(DataOut::Serial, prescaler))?;
        bus::write(&mut self.spi, &mut self.rs, CONTROL, &Self::frame(words))
    }
}

#[cfg(feature = "async")]
impl<SPI: embedded_hal_async::spi::SpiDevice, RS: OutputPin, const CHARS: usize>
    Cascade<SPI, RS, CHARS>
{
    /// The async form of [`start_up`](Self::start_up).
    pub async fn start_up_async(
        &mut self,
        brightness: Brightness,
        current: PeakCurrent,
    ) -> Result<(), Error<SPI::Error, RS::Error>> {
        self.send_all_async(Word0::ASLEEP.to_word()).await?;
        self.send_dots_async([[0; 5]; CHARS].as_flattened()).await?;
        self.send_all_async(WORD_1_AFTER_RESET).await?;
        self.send_all_async(ControlWord::word0(brightness, current, true))
            .await
    }

    /// The async form of [`send_dots`](Self::send_dots).
    pub async fn send_dots_async(
        &mut self,
        columns: &[u8],
    ) -> Result<(), Error<SPI::Error, RS::Error>> {
        bus::write_async(&mut self.spi, &mut self.rs, DOTS, columns).await
    }

    /// The async form of [`send_all`](Self::send_all).
    pub async fn send_all_async(
        &mut self,
        word: ControlWord,
    ) -> Result<(), Error<SPI::Error, RS::Error>> {
        let bytes = [word.to_byte(); CHARS];
        bus::write_async(&mut self.spi, &mut self.rs, CONTROL, &bytes[..Self::ICS]).await
    }

    /// The async form of [`send_each`](Self::send_each).
    pub async fn send_each_async<const ICS: usize>(
        &mut self,
        words: [ControlWord; ICS],
        prescaler: Prescaler,
    ) -> Result<(), Error<SPI::Error, RS::Error>> {
        let serial = ControlWord::word1(DataOut::Serial, prescaler);
        self.send_all_async(serial).await?;
        bus::write_async(&mut self.spi, &mut self.rs, CONTROL, &Self::frame(words)).await
    }
}
