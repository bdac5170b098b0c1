//! The five control registers that both MAX families have, in one word.

/// A control register, by the place of its key in [`Controls`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Control {
    /// 1 while the chip runs. On a MAX695x it is bit S of the configuration.
    Power = 10,
    Test = 12,
    Intensity = 14,
    ScanLimit = 19,
    Decode = 23,
}

impl Control {
    /// The bits of its key.
    pub const fn bits(self) -> u16 {
        match self {
            Self::Power | Self::Test => 0b11,
            Self::Intensity => 0x1F,
            Self::ScanLimit => 0x0F,
            Self::Decode => 0x1FF,
        }
    }

    /// In [`Controls`], the bit that is set while the chip may hold other data than was sent.
    pub const fn doubt(self) -> u32 {
        1 << self as u32
    }

    /// In [`Controls`], bit 0 of its data.
    pub const fn one(self) -> u32 {
        2 << self as u32
    }
}

/// Every [`Control`], as it is wanted or as it was sent. One word keeps a chip small.
///
/// Each has a key: its data, and below that a bit for doubt. So a control in doubt compares as if
/// it were a little too high. The lowest byte is spare, for the family to use.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Controls(pub u32);

impl Controls {
    /// Running, with nothing decoded and no display test.
    pub const fn running(intensity: u8, scan_limit: u8) -> Self {
        Self(Control::Power.one())
            .with(Control::Intensity, intensity)
            .with(Control::ScanLimit, scan_limit)
    }

    /// The data of one control.
    #[inline(always)] // for a known control this is two shifts
    pub const fn get(self, control: Control) -> u8 {
        (self.key(control, control.bits()) / 2) as u8
    }

    /// With other data in one control. The data must fit its bits.
    #[inline(always)]
    pub const fn with(self, control: Control, data: u8) -> Self {
        let others = self.0 & !((control.bits() as u32) << control as u32);
        Self(others | (data as u32 * control.one()))
    }

    /// Some bits of one control's key.
    #[inline(always)]
    pub const fn key(self, control: Control, bits: u16) -> u32 {
        self.0 >> control as u32 & bits as u32
    }

    pub const fn is_on(self) -> bool {
        self.0 & Control::Power.one() != 0
    }

    /// With every control in doubt, and the power off: shutting down is then a fall, and waking a
    /// rise.
    pub const fn doubted(self) -> Self {
        use Control::{Decode, Intensity, Power, ScanLimit, Test};
        let doubts =
            Power.doubt() | Test.doubt() | Intensity.doubt() | ScanLimit.doubt() | Decode.doubt();
        Self((self.0 | doubts) & !Power.one())
    }
}
