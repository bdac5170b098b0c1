//! Current, heat and timing of the MAX6950 and MAX6951: estimates from typical values.
//!
//! ```
//! use ledchain::max695x::power;
//!
//! assert_eq!(power::segment_current_ua(56_000), Ok(40_000));
//! assert_eq!(power::oscillator_hz(56_000, 27, 3), Ok(4_000_000));
//! ```

use super::command::BlinkRate;
use super::display::Max695x;
use crate::brightness::Brightness;
use crate::power::{self, BeyondLimit, Load, Quantity, check_ranges};
use crate::segments::Digit;

/// The duty cycle in 32nds (Table 13). On this chip it is always an even number.
pub const fn duty_32nds(brightness: Brightness) -> u8 {
    match brightness.level() {
        15 => 30,
        level => 2 * level + 2,
    }
}

/// The peak segment current that RSET sets: 2240 V / RSET.
///
/// # Errors
/// If RSET is below 56 kΩ.
pub const fn segment_current_ua(rset_ohms: u32) -> Result<u32, BeyondLimit> {
    match check_ranges(&[(Quantity::Rset, rset_ohms, 56_000, u32::MAX)]) {
        Ok(()) => Ok(2_240_000_000 / rset_ohms),
        Err(error) => Err(error),
    }
}

/// The frequency of the RC oscillator: 6.72 / (RSET × (CSET + CSTRAY)), in hertz, ohms and farads.
/// CSTRAY is about 3 pF.
///
/// # Errors
/// If RSET is below 56 kΩ, or the result is outside 1 to 8 MHz.
pub const fn oscillator_hz(
    rset_ohms: u32,
    cset_pf: u32,
    stray_pf: u32,
) -> Result<u32, BeyondLimit> {
    if let Err(error) = segment_current_ua(rset_ohms) {
        return Err(error);
    }
    let rc = rset_ohms as u64 * cset_pf.saturating_add(stray_pf) as u64;
    checked_oscillator(match 6_720_000_000_000_u64.checked_div(rc) {
        Some(hz) => hz as u32,
        None => u32::MAX,
    })
}

const fn checked_oscillator(hz: u32) -> Result<u32, BeyondLimit> {
    match check_ranges(&[(Quantity::Oscillator, hz, 1_000_000, 8_000_000)]) {
        Ok(()) => Ok(hz),
        Err(error) => Err(error),
    }
}

/// The scan rate when the digits from 0 to `last` are scanned. Each digit takes 800 cycles.
///
/// # Errors
/// If the frequency is outside 1 to 8 MHz.
pub const fn scan_rate_hz(oscillator_hz: u32, last: Digit) -> Result<u32, BeyondLimit> {
    match checked_oscillator(oscillator_hz) {
        Ok(hz) => Ok(hz / (800 * (last as u32 + 1))),
        error => error,
    }
}

/// The whole blink period, which covers both planes. It is 2 s at the slow rate and 4 MHz.
///
/// This follows Table 7 and the text of the datasheet. Its electrical characteristics give half
/// this time.
///
/// # Errors
/// If the frequency is outside 1 to 8 MHz.
pub const fn blink_period_ms(oscillator_hz: u32, rate: BlinkRate) -> Result<u32, BeyondLimit> {
    let cycles: u64 = match rate {
        BlinkRate::Slow => 8_000_000,
        BlinkRate::Fast => 4_000_000,
    };
    match checked_oscillator(oscillator_hz) {
        Ok(hz) => Ok((cycles * 1000 / hz as u64) as u32),
        error => error,
    }
}

/// The power that the chip dissipates, rounded up.
///
/// # Errors
/// If the supply is outside 2.7 to 5.5 V or less than 0.6 V above the LED voltage, if the current
/// is above 40 mA, or if there are more than 8 segments.
pub const fn dissipation_mw(load: Load) -> Result<u32, BeyondLimit> {
    load.dissipation_mw(2_700, 600, 15_000, duty_32nds(load.brightness))
}

/// The ambient temperature at which the junction reaches 150 °C, at the package's 120 °C/W. You
/// must also stay within the part's own rating, which is 70 or 85 °C.
///
/// # Errors
/// If the dissipation is above the package's absolute maximum of 667 mW, which is valid up to
/// 70 °C.
pub const fn max_ambient_c(dissipation_mw: u32) -> Result<i32, BeyondLimit> {
    power::max_ambient_c(dissipation_mw, 667, 120)
}

impl<SPI, const DIGITS: usize> Max695x<SPI, DIGITS> {
    /// Estimates the mean current of the LEDs, for the picture and settings that the driver holds,
    /// in the brighter half of the blink period.
    ///
    /// `segment_ua` is the peak current that RSET sets. The chip takes up to 15 mA more for itself.
    ///
    /// # Errors
    /// If `segment_ua` is above 40 mA.
    pub fn led_current_ua(&self, segment_ua: u32) -> Result<u32, BeyondLimit> {
        power::check_segment_current(segment_ua)?;
        let controls = &self.chip.controls;
        if !controls.is_testing() && !controls.is_on() {
            return Ok(0);
        }
        Ok(self.lit_ua(controls.intensity(), segment_ua))
    }

    /// The highest brightness at which [`led_current_ua`](Self::led_current_ua) stays within
    /// `budget_ma`, with the chip on.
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
        segment_ua: u32,
    ) -> Result<Brightness, BeyondLimit> {
        power::check_segment_current(segment_ua)?;
        power::max_brightness(budget_ma, Brightness::MIN, |brightness| {
            self.lit_ua(brightness, segment_ua)
        })
    }

    fn lit_ua(&self, brightness: Brightness, segment_ua: u32) -> u32 {
        if self.chip.controls.is_testing() {
            // Display test scans eight digits at 7/16.
            return power::multiplexed_ua(8 * DIGITS as u32, 8, 14, segment_ua);
        }
        let chip = &self.chip;
        let scanned = chip.controls.scan_limit() as usize + 1;
        let [p0, p1] = chip.planes().map(|plane| -> u32 {
            let digits = chip.segments_of(plane).0.into_iter();
            digits.take(scanned.min(DIGITS)).map(u8::count_ones).sum()
        });
        let lit = if chip.blink_rate().is_some() {
            p0.max(p1)
        } else {
            p0
        };
        power::multiplexed_ua(lit, scanned as u32, duty_32nds(brightness), segment_ua)
    }
}
