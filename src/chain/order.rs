//! The order in which a flush writes the registers of one MAX chip.
//!
//! What takes light away goes before the digits, and what adds light after them. So no frame lights
//! an LED more than the old or the new picture does, in the brighter half of a blink. There are two
//! exceptions:
//!
//! - A digit and its decoding take a word each, and no data is dark both raw and decoded. Between
//!   the two words that digit is wrong, at the lesser of the two intensities.
//! - At a first flush the old picture is unknown. The controls then go first, as if the chip were
//!   too bright, and waking last. After a failed one, what a torn word did is unknown.

use super::controls::Control::{self, Decode, Intensity, Power, ScanLimit, Test};
use super::controls::Controls;
use super::word::Word;

/// What the order needs to know of a family.
pub trait Family {
    /// The addresses of `Power`, `Test`, `Intensity`, `ScanLimit` and `Decode`.
    const ADDRESSES: [u8; 5];

    /// Whether the decode register goes before the digits even when it rises.
    const DECODES_FIRST: bool;

    /// Whether a lit LED can be brighter at these settings than in display test.
    fn may_outshine_test(intensity: u8, scan_limit: u8) -> bool;
}

/// One chance for a control to be sent. Most have two: before the digits, and after them.
#[derive(Clone, Copy)]
pub struct Step {
    pub control: Control,
    address: u8,
    /// The bits of its key that are compared.
    bits: u16,
}

impl Step {
    const fn new(control: Control, address: u8) -> Self {
        let bits = control.bits();
        Self {
            control,
            address,
            bits,
        }
    }

    /// Counts the control as sent, and returns its word.
    #[inline(always)]
    pub const fn take(&self, wanted: Controls, sent: &mut Controls) -> Word {
        let bits = self.bits as u32 | 1;
        sent.0 ^= (sent.0 ^ wanted.0) & bits << self.control as u32;
        [
            self.address,
            (wanted.key(self.control, self.bits) / 2) as u8,
        ]
    }
}

/// Before this step a control is sent if its key falls, and from it on if its key differs.
const SCAN_LIMIT: usize = 5;

const fn steps<F: Family>() -> [Step; 10] {
    let [power, test, intensity, scan_limit, decode] = F::ADDRESSES;
    let (power, test) = (Step::new(Power, power), Step::new(Test, test));
    let (intensity, decode) = (Step::new(Intensity, intensity), Step::new(Decode, decode));
    // Blind to doubt, which alone is no reason to go before the decoder.
    let dimming = Step {
        bits: intensity.bits - 1,
        ..intensity
    };
    let scan_limit = Step::new(ScanLimit, scan_limit);
    // Less light; the scan limit, amid the digits; more light.
    [
        test, power, dimming, decode, intensity, scan_limit, decode, intensity, test, power,
    ]
}

/// The step of the control to send next, and the mask of the digits that must be right before it.
#[inline(never)] // rare, and it would take the registers of the search for digits
pub fn next_step<F: Family>(wanted: Controls, sent: Controls) -> (Option<&'static Step>, u32) {
    // Display test hides the picture. Where that may be the brighter of the two, it is the test
    // that takes light away, so it starts first and ends last. Shutting down hides it as well.
    let (highest, lowest) = (Controls(wanted.0 | sent.0), Controls(wanted.0 & sent.0));
    let hides_light = F::may_outshine_test(highest.get(Intensity), lowest.get(ScanLimit))
        && (wanted.is_on() || wanted.get(Test) == 0);
    let flip = u32::from(hides_light) * Test.one();
    let (wanted, sent) = (Controls(wanted.0 ^ flip), Controls(sent.0 ^ flip));

    for (at, step) in const { &steps::<F>() }.iter().enumerate() {
        let Step { control, bits, .. } = *step;
        let (new, old) = (wanted.key(control, bits), sent.key(control, bits));
        let may_rise = at >= SCAN_LIMIT || F::DECODES_FIRST && control == Decode;
        if new < old || new > old && may_rise {
            let (new, old) = (new / 2 % 32, old / 2 % 32);
            let digits = if at > SCAN_LIMIT {
                0xFF
            } else if at < SCAN_LIMIT || new == old {
                0
            } else if new < old {
                // A shorter scan brightens the digits that stay, and hides the others.
                !(0xFE << new)
            } else {
                // A longer one dims the digits that are shown, and reveals the others.
                0xFE << old
            };
            return (Some(step), digits);
        }
    }
    (None, 0xFF)
}
