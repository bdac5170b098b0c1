//! The order in which a flush writes the registers of one MAX chip.
//!
//! What takes light away goes before the digits, and what adds light after them. So no frame lights
//! an LED more than the old or the new picture does, with two exceptions:
//!
//! - A digit and its decoding take a word each, and no data is dark both raw and decoded. Between
//!   the two words that digit is wrong, at the lesser of the two intensities.
//! - At a first flush and after a failed one, the old picture is unknown. The controls then go
//!   first, as if the chip were too bright, and waking last.

use core::cmp::Ordering;
use core::ops::Range;

use super::controls::Control::{self, Decode, Intensity, Power, ScanLimit, Test};
use super::controls::Controls;

/// What the order needs to know of a family.
pub trait Family {
    /// Whether digits that start to be decoded get their data before the decode register does.
    const DATA_BEFORE_DECODING: bool;

    /// Whether a lit LED is brighter at these settings than in display test.
    fn outshines_test(intensity: u8, scan_limit: u8) -> bool;
}

/// No digit goes first.
const NONE: Range<usize> = 0..0;

/// Every digit goes first.
pub const ALL: Range<usize> = 0..8;

/// The control to send next, and the digits that must be right before it. Some control must be
/// pending: `wanted != sent`.
#[inline(always)]
pub fn next_control<F: Family>(wanted: Controls, sent: Controls) -> (Range<usize>, Control) {
    let change = |control: Control| wanted.get(control).cmp(&sent.get(control));
    let pending = |control: Control| change(control).is_ne() || sent.doubts(control);
    let outshines = |at: Controls| F::outshines_test(at.get(Intensity), at.get(ScanLimit));

    // Display test adds light, unless the picture that it hides is the brighter of the two.
    let test_goes_first = match change(Test) {
        Ordering::Less => !outshines(sent),
        Ordering::Equal => sent.doubts(Test),
        Ordering::Greater => outshines(wanted),
    };
    let decoding_waits = F::DATA_BEFORE_DECODING && change(Decode).is_gt();

    if test_goes_first {
        (NONE, Test)
    } else if !wanted.is_on() && (sent.is_on() || sent.doubts(Power)) {
        (NONE, Power)
    } else if change(Intensity).is_lt() {
        (NONE, Intensity)
    } else if pending(Decode) && !decoding_waits {
        (NONE, Decode)
    } else if change(Intensity).is_eq() && sent.doubts(Intensity) {
        (NONE, Intensity)
    } else if pending(ScanLimit) {
        let digits = |at: Controls| usize::from(at.get(ScanLimit)) + 1;
        let first = match change(ScanLimit) {
            // It brightens the digits that stay, and hides the others.
            Ordering::Less => 0..digits(wanted),
            Ordering::Equal => NONE,
            // It dims the digits that are shown, and reveals the others.
            Ordering::Greater => digits(sent)..ALL.end,
        };
        (first, ScanLimit)
    } else if pending(Decode) {
        (ALL, Decode)
    } else if pending(Intensity) {
        (ALL, Intensity)
    } else if pending(Test) {
        (ALL, Test)
    } else {
        (ALL, Power)
    }
}
