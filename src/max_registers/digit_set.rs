//! The eight digit registers that both MAX families have, and sets of them.

use core::ops::{BitAnd, BitOr};

use crate::support::aligned::Aligned;

/// The digit registers of one chip. Byte d is the data of digit d.
pub type DigitRegisters = Aligned<[u8; 8]>;

pub const BLANK: DigitRegisters = Aligned::new([0; 8]);

/// A set of digits. Bit d stands for digit d, as in the decode-mode register.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DigitSet(pub u8);

impl DigitSet {
    pub const NONE: Self = Self(0);
    pub const ALL: Self = Self(0xFF);

    pub const fn only(digit: usize) -> Self {
        Self(1 << (digit % 8))
    }

    /// The first `count` digits, of 8 at most.
    pub const fn below(count: u8) -> Self {
        Self(!(0xFF_u16 << (count % 16)) as u8)
    }

    /// The digits whose data differs.
    pub fn differing(a: &DigitRegisters, b: &DigitRegisters) -> Self {
        let pairs = a.0.iter().zip(&b.0).rev();
        Self(pairs.fold(0, |set, (a, b)| set << 1 | u8::from(a != b)))
    }

    pub const fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    pub const fn remove(&mut self, digit: usize) {
        *self = self.without(Self::only(digit));
    }

    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub const fn contains(self, digit: usize) -> bool {
        self.0 as usize >> (digit % 8) & 1 == 1
    }

    /// The lowest digit.
    pub fn first(self) -> Option<usize> {
        (!self.is_empty()).then(|| self.0.trailing_zeros() as usize)
    }

    /// Changes the data of each digit in the set.
    pub fn update(self, registers: &mut DigitRegisters, change: impl Fn(u8) -> u8) {
        let mut rest = self.0;
        for data in &mut registers.0 {
            if rest == 0 {
                break;
            }
            if rest & 1 == 1 {
                *data = change(*data);
            }
            rest >>= 1;
        }
    }
}

impl BitAnd for DigitSet {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl BitOr for DigitSet {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}
