//! The types that the `power` modules of the families share: their error, and the operating point
//! of a MAX chip.
//!
//! All results are estimates from the datasheets' typical values.

use core::fmt;

use crate::brightness::Brightness;

/// A quantity that a datasheet limits. `Display` prints its name and unit.
///
/// ```
/// use ledchain::power::Quantity;
///
/// assert_eq!(Quantity::Supply.to_string(), "the supply voltage in mV");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Quantity {
    /// The current budget in mA. The limit is the current of the dimmest setting that still gives
    /// light.
    Budget,
    /// The dissipation in mW.
    Dissipation,
    /// The number of LEDs that are lit at once.
    Leds,
    /// The LEDs' forward voltage, or on HCMS their supply, in mV.
    LedVoltage,
    /// The oscillator's frequency in Hz.
    Oscillator,
    /// The relative brightness in percent.
    Percent,
    /// RSET in Ω.
    Rset,
    /// The peak current of a segment in µA.
    SegmentCurrent,
    /// The supply voltage in mV.
    Supply,
    /// The thermal resistance from junction to ambient in °C/W.
    ThermalResistance,
}

impl fmt::Display for Quantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Budget => "the current budget in mA",
            Self::Dissipation => "the dissipation in mW",
            Self::Leds => "the number of lit LEDs",
            Self::LedVoltage => "the LED voltage in mV",
            Self::Oscillator => "the oscillator frequency in Hz",
            Self::Percent => "the brightness in percent",
            Self::Rset => "RSET in Ω",
            Self::SegmentCurrent => "the segment current in µA",
            Self::Supply => "the supply voltage in mV",
            Self::ThermalResistance => "θJA in °C/W",
        })
    }
}

/// A value lies outside the range that the datasheet covers.
///
/// ```
/// use ledchain::{max695x, power::Quantity};
///
/// let error = max695x::power::segment_current_ua(10_000).unwrap_err();
/// assert_eq!(error.quantity, Quantity::Rset);
/// assert_eq!(error.min, 56_000);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct BeyondLimit {
    /// What is out of range.
    pub quantity: Quantity,
    /// The lowest allowed value.
    pub min: u32,
    /// The highest allowed value, or `u32::MAX` if there is no upper limit.
    pub max: u32,
}

impl fmt::Display for BeyondLimit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { quantity, min, max } = *self;
        match max {
            u32::MAX => write!(f, "{quantity} must be at least {min}"),
            _ => write!(f, "{quantity} must be from {min} to {max}"),
        }
    }
}

impl core::error::Error for BeyondLimit {}

/// The operating point of one MAX chip, from which its power dissipation is calculated.
///
/// ```
/// use ledchain::max7219::power::{Part, dissipation_mw};
/// use ledchain::{Brightness, power::Load};
///
/// let load = Load {
///     supply_mv: 5250,
///     led_mv: 2400,
///     segment_ua: 40_000,
///     segments: 8,
///     brightness: Brightness::MAX,
/// };
/// assert_eq!(dissipation_mw(Part::Max7219, load), Ok(926));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Load {
    /// The supply voltage.
    pub supply_mv: u32,
    /// The LEDs' forward voltage.
    pub led_mv: u32,
    /// The peak current of a segment, set by RSET.
    pub segment_ua: u32,
    /// How many segments of a digit are lit. The worst case is 8.
    pub segments: u8,
    /// The level in the intensity register.
    pub brightness: Brightness,
}

/// The largest segment current of both MAX families.
pub(crate) const MAX_SEGMENT_UA: u32 = 40_000;

impl Load {
    /// The dissipation by both MAX datasheets' equation: V+ × I+ + (V+ − VLED) × duty × ISEG × N,
    /// rounded up.
    pub(crate) const fn dissipation_mw(
        self,
        min_supply_mv: u32,
        headroom_mv: u32,
        idle_ua: u64,
        duty_32nds: u8,
    ) -> Result<u32, BeyondLimit> {
        let max_led_mv = self.supply_mv.saturating_sub(headroom_mv);
        if let Err(error) = check_ranges(&[
            (Quantity::Supply, self.supply_mv, min_supply_mv, 5_500),
            (Quantity::LedVoltage, self.led_mv, 0, max_led_mv),
            (Quantity::SegmentCurrent, self.segment_ua, 0, MAX_SEGMENT_UA),
            (Quantity::Leds, self.segments as u32, 0, 8),
        ]) {
            return Err(error);
        }
        let drop_mv = (self.supply_mv - self.led_mv) as u64;
        let peak_ua = self.segment_ua as u64 * self.segments as u64;
        let idle_nw = self.supply_mv as u64 * idle_ua;
        let segments_nw = drop_mv * peak_ua * duty_32nds as u64 / 32;
        Ok((idle_nw + segments_nw).div_ceil(1_000_000) as u32)
    }
}

/// Checks rows of (quantity, value, min, max), and names the first that is out of range.
pub(crate) const fn check_ranges(
    mut rows: &[(Quantity, u32, u32, u32)],
) -> Result<(), BeyondLimit> {
    while let &[(quantity, value, min, max), ref rest @ ..] = rows {
        if value < min || value > max {
            return Err(BeyondLimit { quantity, min, max });
        }
        rows = rest;
    }
    Ok(())
}

pub(crate) const fn saturate(value: u64) -> u32 {
    if value > u32::MAX as u64 {
        u32::MAX
    } else {
        value as u32
    }
}

/// The ambient temperature, rounded down, at which the junction reaches the 150 °C that all three
/// datasheets allow. A dissipation above `rated_mw`, or too high even for their lowest ambient,
/// −40 °C, is refused.
pub(crate) const fn max_ambient_c(
    dissipation_mw: u32,
    rated_mw: u32,
    theta_ja_c_per_w: u32,
) -> Result<i32, BeyondLimit> {
    let max_mw = match 190_000_u32.checked_div(theta_ja_c_per_w) {
        Some(max_mw) if max_mw < rated_mw => max_mw,
        _ => rated_mw,
    };
    match check_ranges(&[
        (Quantity::ThermalResistance, theta_ja_c_per_w, 1, u32::MAX),
        (Quantity::Dissipation, dissipation_mw, 0, max_mw),
    ]) {
        Ok(()) => Ok(150 - (dissipation_mw * theta_ja_c_per_w).div_ceil(1000) as i32),
        Err(error) => Err(error),
    }
}

/// The highest level, `dimmest` or above, at which `current_ua` stays within the budget.
pub(crate) fn max_brightness(
    budget_ma: u32,
    dimmest: Brightness,
    current_ua: impl Fn(Brightness) -> u32,
) -> Result<Brightness, BeyondLimit> {
    let needed_ma = |brightness: Brightness| current_ua(brightness).div_ceil(1000);
    check_ranges(&[(Quantity::Budget, budget_ma, needed_ma(dimmest), u32::MAX)])?;
    let mut levels = (0..=15).rev().map(Brightness::new);
    let highest = levels.find(|&level| needed_ma(level) <= budget_ma);
    Ok(highest.unwrap_or(dimmest))
}

/// The mean current of `lit` LEDs that take turns over the scanned digits.
pub(crate) fn multiplexed_ua(lit: u32, scanned: u32, duty_32nds: u8, segment_ua: u32) -> u32 {
    (lit * u32::from(duty_32nds) * segment_ua).div_ceil(32 * scanned)
}

pub(crate) const fn check_segment_current(segment_ua: u32) -> Result<(), BeyondLimit> {
    check_ranges(&[(Quantity::SegmentCurrent, segment_ua, 0, MAX_SEGMENT_UA)])
}
