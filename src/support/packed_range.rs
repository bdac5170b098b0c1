//! Ranges of code points in four bytes each, for tables in flash.

use core::ops::RangeInclusive;

use super::unicode::Ranges;

/// The low bits of a packed range, which hold its length less one. Its first code is above them.
const LENGTH_BITS: u32 = 12;

#[derive(Clone, Copy)]
pub struct PackedRange(u32);

impl PackedRange {
    pub fn first(self) -> u32 {
        self.0 >> LENGTH_BITS
    }

    pub fn contains(self, code: u32) -> bool {
        code.wrapping_sub(self.first()) <= self.0 % (1 << LENGTH_BITS)
    }
}

/// Merges two sorted lists. Ranges that touch become one. Call it in a `const`.
pub const fn packed_union<const SIZE: usize>(
    mut left: Ranges,
    mut right: Ranges,
) -> [PackedRange; SIZE] {
    let mut packed = [PackedRange(0); SIZE];
    let mut count = 0;
    let mut first = 0;
    let mut last = 0;
    while let Some(range) = take_lowest(&mut left, &mut right) {
        if count == 0 || *range.start() > last + 1 {
            first = *range.start();
            count += 1;
        }
        if *range.end() > last {
            last = *range.end();
        }
        assert!(last - first < 1 << LENGTH_BITS);
        packed[count - 1] = PackedRange(first << LENGTH_BITS | (last - first));
    }
    assert!(count == SIZE);
    packed
}

const fn take_lowest(
    left: &mut Ranges,
    right: &mut Ranges,
) -> Option<&'static RangeInclusive<u32>> {
    let list = match (left.first(), right.first()) {
        (Some(a), Some(b)) if *a.start() <= *b.start() => left,
        (_, None) => left,
        _ => right,
    };
    let [lowest, rest @ ..] = *list else {
        return None;
    };
    *list = rest;
    Some(lowest)
}
