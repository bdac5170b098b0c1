//! The five control registers that both MAX families have, in one word.

/// A control register.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Control {
    /// Shutdown, or the configuration of a MAX695x. On both, bit 0 is set while the chip runs.
    Power,
    Test,
    Intensity,
    ScanLimit,
    Decode,
}

impl Control {
    /// Where its data starts in [`Controls`].
    const fn shift(self) -> u32 {
        4 + 5 * self as u32
    }

    const fn mask(self) -> u8 {
        match self {
            Self::Decode => 0xFF,
            _ => 0x0F,
        }
    }

    const fn doubt(self) -> u32 {
        1 << (self.shift() - 1)
    }
}

/// The data of every [`Control`], as it is wanted or as it was sent. One word keeps a chip small,
/// and one comparison tells that no control needs sending.
///
/// Each has four bits, but `Decode` has eight. In what was sent, the bit below them is set while
/// the chip may hold something else, and between two flushes bits 0 and 1 tell how the last ended.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Controls(pub u32);

impl Controls {
    /// The last flush succeeded.
    const FINISHED: u32 = 1;
    /// And no refresh was asked for since.
    const TRUSTED: u32 = 2;
    const DOUBTS: u32 = Control::Power.doubt()
        | Control::Test.doubt()
        | Control::Intensity.doubt()
        | Control::ScanLimit.doubt()
        | Control::Decode.doubt();

    /// Running, with nothing decoded and no display test.
    pub const fn running(intensity: u8, scan_limit: u8) -> Self {
        Self(0)
            .with(Control::Power, 1)
            .with(Control::Intensity, intensity)
            .with(Control::ScanLimit, scan_limit)
    }

    #[inline(always)] // for a known control this is two shifts
    pub const fn get(self, control: Control) -> u8 {
        (self.0 >> control.shift()) as u8 & control.mask()
    }

    /// With other data in one control, which is then beyond doubt. The data must fit its bits.
    #[inline(always)]
    pub const fn with(self, control: Control, data: u8) -> Self {
        let bits = (control.mask() as u32) << control.shift() | control.doubt();
        Self(self.0 & !bits | (data as u32) << control.shift())
    }

    pub const fn is_on(self) -> bool {
        self.get(Control::Power) & 1 == 1
    }

    #[inline(always)]
    pub const fn doubts(self, control: Control) -> bool {
        self.0 & control.doubt() != 0
    }

    /// Whether the chip is sure to hold all that was sent, its digits too.
    pub const fn is_trusted(self) -> bool {
        self.0 & Self::TRUSTED != 0
    }

    /// What was sent, as a flush starts. Unless it [is trusted](Self::is_trusted), every control is
    /// in doubt. After a refresh its data still tells which way each control moves.
    pub const fn begun(self, wanted: Self) -> Self {
        let data = self.0 & !(Self::FINISHED | Self::TRUSTED);
        Self(if self.is_trusted() {
            data
        } else if self.0 & Self::FINISHED != 0 {
            data | Self::DOUBTS
        } else {
            wanted.0 | Self::DOUBTS
        })
    }

    /// What was sent, once every frame of a flush went out.
    pub const fn finished(self) -> Self {
        Self(self.0 | Self::FINISHED | Self::TRUSTED)
    }

    /// What was sent, once a refresh is asked for.
    pub const fn distrusted(self) -> Self {
        Self(self.0 & !Self::TRUSTED)
    }
}
