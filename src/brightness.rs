//! The sixteen brightness levels that all three families have.

/// A brightness level from 0 to 15.
///
/// Level 0 is dim on the MAX families and dark on HCMS.
///
/// ```
/// use ledchain::{Brightness, prelude::*};
///
/// fn dim_at_night(display: &mut impl Driver, night: bool) {
///     display.set_brightness(if night { Brightness::new(1) } else { Brightness::MAX });
/// }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Brightness(u8);

impl Brightness {
    /// Level 0.
    pub const MIN: Self = Self(0);
    /// Level 15.
    pub const MAX: Self = Self(15);

    /// Creates a brightness. Any level above 15 becomes [`MAX`](Self::MAX).
    pub const fn new(level: u8) -> Self {
        if level > 15 { Self::MAX } else { Self(level) }
    }

    /// The level, from 0 to 15.
    pub const fn level(self) -> u8 {
        self.0
    }

    /// This level, scaled to so many `sixteenths` (0 to 16) and rounded down.
    #[cfg_attr(target_arch = "avr", inline(never))] // See "Lost products" in docs/avr.md.
    pub(crate) const fn scaled(self, sixteenths: u8) -> Self {
        Self(self.0 * sixteenths / 16)
    }
}

/// What one frame of a sign does to the brightness of its chips.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Fading {
    /// A new brightness for the chips, as if the program had set it.
    pub brightness: Option<Brightness>,
    /// How much of its brightness each chip shows, from 0 to 16.
    pub sixteenths: u8,
}

impl Fading {
    /// Each chip shows all of the brightness that it has.
    // It is no constant, because a copy of one links `memcpy` on the Cortex-M0+.
    pub const fn none() -> Self {
        Self {
            brightness: None,
            sixteenths: 16,
        }
    }

    /// The level that a chip with this `brightness` shows, and by how many levels it is faded.
    pub(crate) fn apply(self, brightness: Brightness) -> (Brightness, u8) {
        let brightness = self.brightness.unwrap_or(brightness);
        let shown = brightness.scaled(self.sixteenths);
        (shown, brightness.level() - shown.level())
    }
}
