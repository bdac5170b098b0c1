//! The RP2040's own temperature, on any display.

use ledchain::{Align, Number, Overflow, prelude::*};

/// Shows a sample of the temperature sensor, or `Err` if there is none.
pub fn show(display: &mut impl Surface, sample: Option<u16>) -> Result<(), Overflow> {
    display.set_align(Align::Right);
    match sample.map(tenths_celsius) {
        Some(tenths) => display.print((Number::fixed(tenths, 1), "°C")),
        None => display.print("Err"),
    }
}

/// The sensor gives 706 mV at 27 °C, and 1.721 mV less for each degree above that.
fn tenths_celsius(sample: u16) -> i32 {
    // 3.3 V over 4,096 steps.
    let microvolts = i32::from(sample.min(4095)) * 103_125 / 128;
    270 - (microvolts - 706_000) * 10 / 1721
}

#[cfg(test)]
mod tests {
    use ledchain::{digits::DigitLayout, max7219::Max7219, sim::MaxModel};

    use super::*;

    #[test]
    fn each_sample_replaces_the_one_before() {
        let layout = DigitLayout::RIGHT_TO_LEFT;
        let model = MaxModel::max7219(1);
        let mut display = Max7219::<_, 1>::new(model.clone()).digits(layout);
        // The temperatures are from the formula in the RP2040's datasheet.
        let cases = [
            (Some(880), "   25.3°C"),
            (Some(950), "   -7.5°C"),
            (Some(u16::MAX), "-1479.7°C"),
            (None, "     Err"),
        ];
        for (sample, text) in cases {
            show(&mut display, sample).unwrap();
            display.flush().unwrap();
            assert_eq!(model.digits(layout).text(), text);
        }
    }
}
