//! Brightness, current, heat and timing of HCMS displays: estimates from typical values.
//!
//! ```
//! use ledchain::Brightness;
//! use ledchain::hcms39xx::{PeakCurrent, power};
//!
//! assert_eq!(power::nearest_setting(44), Ok((Brightness::new(13), PeakCurrent::Ma9_3)));
//! ```

use super::control::{PeakCurrent, Prescaler, Word0};
use super::display::Hcms39xx;
use crate::brightness::Brightness;
use crate::power::{self, BeyondLimit, Quantity, check_ranges, saturate};

/// The highest power that one IC may dissipate at 25 °C.
pub const MAX_DISSIPATION_MW: u32 = 766;

/// The typical current that one IC takes from the LED supply while it is blanked. In sleep mode, it
/// takes 7.5 µA.
pub const BLANKED_CURRENT_UA: u32 = 2_000;

/// Oscillator cycles in one refresh of the display: 64 for each of 8 rows (Appendix D).
const CYCLES: u32 = 512;

/// For how many cycles a pixel is lit in each refresh (Table 2).
const fn on_cycles(brightness: Brightness) -> u32 {
    const ON: [u8; 16] = [0, 1, 2, 3, 4, 5, 7, 9, 11, 14, 18, 22, 28, 36, 48, 60];
    ON[brightness.level() as usize] as u32
}

/// The current of a lit pixel (Table 2).
const fn pixel_ua(current: PeakCurrent) -> u32 {
    match current {
        PeakCurrent::Ma4_0 => 4_000,
        PeakCurrent::Ma6_4 => 6_400,
        PeakCurrent::Ma9_3 => 9_300,
        PeakCurrent::Ma12_8 => 12_800,
    }
}

/// The relative brightness of a lit pixel (Table 2).
const fn pixel_percent(current: PeakCurrent) -> u32 {
    match current {
        PeakCurrent::Ma4_0 => 31,
        PeakCurrent::Ma6_4 => 50,
        PeakCurrent::Ma9_3 => 73,
        PeakCurrent::Ma12_8 => 100,
    }
}

/// Relative brightness in 60ths of a percent.
const fn relative(brightness: Brightness, current: PeakCurrent) -> u32 {
    on_cycles(brightness) * pixel_percent(current)
}

/// The share of the time that a pixel is lit, in parts per million (Equation 2).
pub const fn duty_factor_ppm(brightness: Brightness) -> u32 {
    on_cycles(brightness) * 1_000_000 / CYCLES
}

/// The brightness of a setting, as a rounded percentage of the brightest (Appendix E).
pub const fn relative_brightness_percent(brightness: Brightness, current: PeakCurrent) -> u8 {
    ((relative(brightness, current) + 30) / 60) as u8
}

/// The setting whose brightness is nearest to `percent`. If several are equally near, this is the
/// one with the lowest current.
///
/// # Errors
/// If `percent` is above 100.
pub const fn nearest_setting(percent: u8) -> Result<(Brightness, PeakCurrent), BeyondLimit> {
    if let Err(error) = check_ranges(&[(Quantity::Percent, percent as u32, 0, 100)]) {
        return Err(error);
    }
    let mut best = (Brightness::MIN, PeakCurrent::Ma4_0);
    let wanted = 60 * percent as u32;
    let mut setting = 0;
    while setting < 64 {
        let brightness = Brightness::new(setting % 16);
        let current = PeakCurrent::ALL[setting as usize / 16];
        let distance = relative(brightness, current).abs_diff(wanted);
        if distance < relative(best.0, best.1).abs_diff(wanted) {
            best = (brightness, current);
        }
        setting += 1;
    }
    Ok(best)
}

/// The highest momentary current of `ics` ICs, each with 20 pixels lit (Equation 3). The result
/// saturates at `u32::MAX`.
pub const fn peak_current_ua(ics: u32, current: PeakCurrent) -> u32 {
    ics.saturating_mul(20 * pixel_ua(current))
}

/// The mean current of this number of lit pixels (Equation 4), rounded up. The result saturates at
/// `u32::MAX`.
pub const fn average_current_ua(pixels: u32, brightness: Brightness, current: PeakCurrent) -> u32 {
    let charge = pixels as u64 * (pixel_ua(current) * on_cycles(brightness)) as u64;
    saturate(charge.div_ceil(CYCLES as u64))
}

/// The power that one IC dissipates (Equation 2), rounded up. Compare it with
/// [`MAX_DISSIPATION_MW`].
///
/// # Errors
/// If `pixels` is above 140, which is all that one IC has, or if a supply is outside 3.1 to 5.5 V.
pub const fn dissipation_mw(
    pixels: u32,
    brightness: Brightness,
    current: PeakCurrent,
    led_mv: u32,
    logic_mv: u32,
) -> Result<u32, BeyondLimit> {
    /// The typical operating current of one IC's logic.
    const LOGIC_UA: u32 = 400;

    if let Err(error) = check_ranges(&[
        (Quantity::Leds, pixels, 0, 140),
        (Quantity::LedVoltage, led_mv, 3_100, 5_500),
        (Quantity::Supply, logic_mv, 3_100, 5_500),
    ]) {
        return Err(error);
    }
    let nw = average_current_ua(pixels, brightness, current) * led_mv + LOGIC_UA * logic_mv;
    Ok(nw.div_ceil(1_000_000))
}

/// The ambient temperature at which one IC's junction reaches 150 °C (Equation 1). You must also
/// stay within the part's own rating, which is 85 °C.
///
/// θJA is typically 100 °C/W, in a socket behind a plastic filter. Then an IC may dissipate its
/// full 766 mW up to 73 °C, and 10 mW less for each degree above.
///
/// # Errors
/// If the dissipation is above [`MAX_DISSIPATION_MW`], if θJA is 0, or if the IC would be too hot
/// even at −40 °C.
pub const fn max_ambient_c(dissipation_mw: u32, theta_ja_c_per_w: u32) -> Result<i32, BeyondLimit> {
    power::max_ambient_c(dissipation_mw, MAX_DISSIPATION_MW, theta_ja_c_per_w)
}

/// How often the display is refreshed on an external clock (Appendix C).
///
/// # Errors
/// If the frequency is outside 51.2 kHz to 1 MHz. With [`Prescaler::Div8`], the range is 410 kHz to
/// 8 MHz.
pub const fn refresh_rate_hz(oscillator_hz: u32, prescaler: Prescaler) -> Result<u32, BeyondLimit> {
    let divisor = match prescaler {
        Prescaler::Div1 => 1,
        Prescaler::Div8 => 8,
    };
    let (min, max) = match prescaler {
        Prescaler::Div1 => (51_200, 1_000_000),
        Prescaler::Div8 => (410_000, 8_000_000),
    };
    match check_ranges(&[(Quantity::Oscillator, oscillator_hz, min, max)]) {
        Ok(()) => Ok(oscillator_hz / (divisor * CYCLES)),
        Err(error) => Err(error),
    }
}

impl<SPI, PINS, const CHARS: usize> Hcms39xx<SPI, PINS, CHARS> {
    /// Estimates the mean current of the LEDs, for the picture and settings that the driver holds.
    ///
    /// This does not include the current of the ICs themselves. Even a blanked IC takes
    /// [`BLANKED_CURRENT_UA`].
    pub fn led_current_ua(&self) -> u32 {
        self.total_ua(|word| {
            let lit = word.is_awake() && !self.blanked;
            if lit {
                word.brightness()
            } else {
                Brightness::MIN
            }
        })
    }

    /// The highest brightness at which [`led_current_ua`](Self::led_current_ua) stays within
    /// `budget_ma`, with the display on and at its present peak current.
    ///
    /// The result is valid only for the current picture. Call it again after you draw, or call it
    /// once with every LED on.
    ///
    /// # Errors
    /// If only level 0, which is dark, stays within the budget. The error holds the smallest budget
    /// that is enough for level 1.
    pub fn max_brightness(&self, budget_ma: u32) -> Result<Brightness, BeyondLimit> {
        power::max_brightness(budget_ma, Brightness::new(1), |brightness| {
            self.total_ua(|_| brightness)
        })
    }

    /// The mean current of the LEDs of all ICs. `brightness` gives an IC's level from its control word
    /// 0.
    fn total_ua(&self, brightness: impl Fn(Word0) -> Brightness) -> u32 {
        // IC 0 is the rightmost.
        let columns = self.registers.dots.0.as_flattened().rchunks(20);
        let currents = columns.zip(&self.registers.word0).map(|(columns, &word)| {
            let pixels = columns.iter().map(|column| column.count_ones()).sum();
            average_current_ua(pixels, brightness(word), word.peak_current())
        });
        currents.fold(0, u32::saturating_add)
    }
}
