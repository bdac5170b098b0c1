//! Current, heat and timing of the MAX7219 and MAX7221: estimates from typical values.
//!
//! ```
//! use ledchain::max7219::power;
//!
//! assert_eq!(power::rset_ohms(20_000, 2_000), Ok(28_000)); // 20 mA through a 2 V LED
//! ```

use super::chip::Chip;
use super::display::Max7219;
use crate::brightness::Brightness;
use crate::power::{self, BeyondLimit, Load, MAX_SEGMENT_UA, Quantity, check_ranges};
use crate::segments::Digit;

/// Which chip you have. The two take the same commands, but their duty cycles differ.
///
/// ```
/// use ledchain::Brightness;
/// use ledchain::max7219::power::{Part, duty_32nds};
///
/// assert_eq!(duty_32nds(Part::Max7219, Brightness::MAX), 31);
/// assert_eq!(duty_32nds(Part::Max7221, Brightness::MAX), 30);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Part {
    /// The MAX7219.
    Max7219,
    /// The MAX7221.
    Max7221,
}

/// The duty cycle in 32nds (Table 7).
pub const fn duty_32nds(part: Part, brightness: Brightness) -> u8 {
    match (part, brightness.level()) {
        (Part::Max7219, level) => 2 * level + 1,
        (Part::Max7221, 15) => 30,
        (Part::Max7221, level) => 2 * level + 2,
    }
}

/// RSET for a segment current and an LED's forward voltage (Table 11).
///
/// Between two voltages of the table, this interpolates the resistance. Between two currents it
/// interpolates the conductance, because the current follows the conductance.
///
/// # Errors
/// If the current is outside 10 to 40 mA, or the voltage is outside 1.5 to 3.5 V.
pub const fn rset_ohms(segment_ua: u32, led_mv: u32) -> Result<u32, BeyondLimit> {
    /// RSET from Table 11. Its rows are for 10, 20, 30 and 40 mA, and its columns for 1.5 to 3.5 V.
    const OHMS: [[u32; 5]; 4] = [
        [66_700, 63_700, 59_300, 55_400, 51_200],
        [29_800, 28_000, 25_900, 24_500, 22_600],
        [17_800, 17_100, 15_800, 15_000, 14_000],
        [12_200, 11_800, 11_000, 10_600, 9_690],
    ];
    const fn at_voltage(row: u32, led_mv: u32) -> u64 {
        let row = &OHMS[row as usize];
        let column = (led_mv / 500 - 3) as usize;
        match led_mv % 500 {
            0 => row[column] as u64,
            past => (row[column] * (500 - past) + row[column + 1] * past) as u64 / 500,
        }
    }

    if let Err(error) = check_ranges(&[
        (Quantity::SegmentCurrent, segment_ua, 10_000, MAX_SEGMENT_UA),
        (Quantity::LedVoltage, led_mv, 1_500, 3_500),
    ]) {
        return Err(error);
    }
    let below = at_voltage(segment_ua / 10_000 - 1, led_mv);
    let above = at_voltage(segment_ua.div_ceil(10_000) - 1, led_mv);
    let past = (segment_ua % 10_000) as u64;
    Ok((below * above * 10_000 / (above * (10_000 - past) + below * past)) as u32)
}

/// The largest segment current when the digits from 0 to `last` are scanned (Table 9).
pub const fn max_segment_current_ua(last: Digit) -> u32 {
    match last {
        Digit::D0 => 10_000,
        Digit::D1 => 20_000,
        Digit::D2 => 30_000,
        _ => MAX_SEGMENT_UA,
    }
}

/// The scan rate when the digits from 0 to `last` are scanned: 800 Hz for all eight.
pub const fn scan_rate_hz(last: Digit) -> u32 {
    800 * 8 / (last as u32 + 1)
}

/// The power that one chip dissipates, rounded up.
///
/// # Errors
/// If the supply is outside 4 to 5.5 V or below the LED voltage, if the current is above 40 mA, or
/// if there are more than 8 segments.
pub const fn dissipation_mw(part: Part, load: Load) -> Result<u32, BeyondLimit> {
    load.dissipation_mw(4_000, 0, 8_000, duty_32nds(part, load.brightness))
}

/// The ambient temperature at which the junction reaches 150 °C. You must also stay within the
/// part's own rating, which is 70 or 85 °C.
///
/// | Package     | θJA in °C/W (Table 12)    | Absolute maximum at 85 °C |
/// |-------------|---------------------------|---------------------------|
/// | Plastic DIP | 75                        | 870 mW                    |
/// | Wide SO     | 85                        | 760 mW                    |
/// | CERDIP      | 60; 80 in a later edition | 1,100 mW                  |
///
/// # Errors
/// If θJA is 0, or the chip would be too hot even at −40 °C.
pub const fn max_ambient_c(dissipation_mw: u32, theta_ja_c_per_w: u32) -> Result<i32, BeyondLimit> {
    power::max_ambient_c(dissipation_mw, u32::MAX, theta_ja_c_per_w)
}

impl<SPI, const N: usize> Max7219<SPI, N> {
    /// Estimates the mean current of the LEDs, for the picture and settings that the driver holds.
    ///
    /// `segment_ua` is the peak current that RSET sets. The dissipation equation adds 8 mA for each
    /// chip itself. With every LED on at 40 mA, the typical supply current is 20 mA above this
    /// figure.
    ///
    /// # Errors
    /// If `segment_ua` is above 40 mA.
    pub fn led_current_ua(&self, part: Part, segment_ua: u32) -> Result<u32, BeyondLimit> {
        power::check_segment_current(segment_ua)?;
        Ok(total_ua(&self.chips, part, segment_ua, |chip| {
            chip.controls.is_on().then_some(chip.controls.intensity())
        }))
    }

    /// The highest brightness at which [`led_current_ua`](Self::led_current_ua) stays within
    /// `budget_ma`, with every chip on.
    ///
    /// The result is valid only for the current picture. Call it again after you draw, or call it
    /// once with every LED on.
    ///
    /// # Errors
    /// If `segment_ua` is above 40 mA, or if even the lowest brightness needs more than the budget.
    /// In the second case, the error holds the smallest budget that is enough.
    pub fn max_brightness(
        &self,
        budget_ma: u32,
        part: Part,
        segment_ua: u32,
    ) -> Result<Brightness, BeyondLimit> {
        power::check_segment_current(segment_ua)?;
        power::max_brightness(budget_ma, Brightness::MIN, |brightness| {
            total_ua(&self.chips, part, segment_ua, |_| Some(brightness))
        })
    }
}

/// The mean current of the LEDs of all `chips`. `brightness` gives `None` for a chip that is shut down.
fn total_ua(
    chips: &[Chip],
    part: Part,
    segment_ua: u32,
    brightness: impl Fn(&Chip) -> Option<Brightness>,
) -> u32 {
    let chip_ua = |chip: &Chip| {
        if chip.controls.is_testing() {
            let duty = duty_32nds(part, Brightness::MAX);
            return Some(power::multiplexed_ua(64, 8, duty, segment_ua));
        }
        let duty = duty_32nds(part, brightness(chip)?);
        let scanned = chip.controls.scan_limit() as u8 + 1;
        let digits = chip.lit().0.into_iter().take(scanned.into());
        let lit = digits.map(u8::count_ones).sum();
        Some(power::multiplexed_ua(lit, scanned.into(), duty, segment_ua))
    };
    let currents = chips.iter().filter_map(chip_ua);
    currents.fold(0, u32::saturating_add)
}
