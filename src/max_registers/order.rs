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
//!
//! docs/power.md gives the same order in words.

use super::controls::Control::{self, DecodeMode, DisplayTest, Intensity, ScanLimit, Shutdown};
use super::controls::Controls;
use super::digit_set::DigitSet;

/// What the order needs to know of a family.
pub trait Family {
    /// When the decode mode goes before the digits.
    const DECODES_FIRST: When;

    /// Whether a lit LED can be brighter at these settings than in display test.
    fn may_outshine_test(intensity: u8, scan_limit: u8) -> bool;
}

/// The rows of the order. A stale control is sent at the first of its rows that applies.
#[rustfmt::skip]
const fn order<F: Family>() -> [(Control, When, Place); 10] {
    [
        // Less light.
        (DisplayTest, When::NotBrighter, Place::Before),
        (Shutdown,    When::NotRising,   Place::Before),
        (Intensity,   When::Falling,     Place::Before),
        (DecodeMode,  F::DECODES_FIRST,  Place::Before),
        (Intensity,   When::NotRising,   Place::Before),

        (ScanLimit,   When::Always,      Place::Amid),

        // More light.
        (DecodeMode,  When::Always,      Place::After),
        (Intensity,   When::Always,      Place::After),
        (DisplayTest, When::Always,      Place::After),
        (Shutdown,    When::Always,      Place::After),
    ]
}

/// How the wanted data compares with what was sent. They can be equal when all is rewritten.
#[derive(Clone, Copy)]
pub enum When {
    Falling,
    NotRising,
    /// Not rising; or where [the test may be dimmer](test_may_be_dimmer), not falling.
    NotBrighter,
    Always,
}

impl When {
    const fn applies(self, new: u8, old: u8, test_may_be_dimmer: bool) -> bool {
        match self {
            Self::Falling => new < old,
            Self::NotBrighter if test_may_be_dimmer => new >= old,
            Self::NotRising | Self::NotBrighter => new <= old,
            Self::Always => true,
        }
    }
}

/// Where a control goes among the digits.
#[derive(Clone, Copy)]
enum Place {
    Before,
    Amid,
    After,
}

/// What a flush does next: it sends the stale digits among `due`, and then `control`.
pub struct Step {
    pub due: DigitSet,
    /// `None` if no control is stale.
    pub control: Option<Control>,
}

impl Step {
    const DIGITS_ONLY: Self = Self {
        due: DigitSet::ALL,
        control: None,
    };
}

/// Finds the first row of the order that applies to a stale control.
pub fn next_step<F: Family>(controls: &Controls) -> Step {
    // Most flushes change only digits, and need not search the table.
    if !controls.any_stale() {
        return Step::DIGITS_ONLY;
    }
    let test_may_be_dimmer = test_may_be_dimmer::<F>(controls);
    let mut rows = const { &order::<F>() }.iter();
    let row = rows.find(|&&(control, when, _)| {
        let new = controls.wanted(control);
        let old = controls.sent(control);
        controls.is_stale(control) && when.applies(new, old, test_may_be_dimmer)
    });
    let Some(&(control, _, place)) = row else {
        return Step::DIGITS_ONLY;
    };
    let due = match place {
        Place::Before => DigitSet::NONE,
        Place::Amid => before_scan_limit(controls.wanted(ScanLimit), controls.sent(ScanLimit)),
        Place::After => DigitSet::ALL,
    };
    Step {
        due,
        control: Some(control),
    }
}

/// Display test hides the picture. Where that may be the brighter of the two, it is the test that
/// takes light away, so it starts first and ends last. But a chip that is to be off shuts down first.
fn test_may_be_dimmer<F: Family>(controls: &Controls) -> bool {
    // `|` is at least the greater of two values, and `&` at most the lesser.
    let intensity = controls.wanted(Intensity) | controls.sent(Intensity);
    let scan_limit = controls.wanted(ScanLimit) & controls.sent(ScanLimit);
    F::may_outshine_test(intensity, scan_limit) && (controls.is_on() || !controls.is_testing())
}

/// The digits that must be right before the scan limit goes from `old` to `new`.
fn before_scan_limit(new: u8, old: u8) -> DigitSet {
    let always_scanned = DigitSet::below(new.min(old) + 1);
    if new < old {
        // A shorter scan brightens the digits that stay, and hides the others.
        always_scanned
    } else if new > old {
        // A longer one dims the digits that are shown, and reveals the others.
        DigitSet::ALL.without(always_scanned)
    } else {
        DigitSet::NONE
    }
}
