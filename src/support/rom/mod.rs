//! Tables that must not take RAM.
//!
//! Most processors read constants straight from flash. AVR has two address spaces. At start-up it
//! copies all constants to RAM, except those in program memory. Reading program memory needs a
//! special instruction, so fonts are never lent as plain slices: they are read through a [`Rom`].

#[cfg(target_arch = "avr")]
mod avr;

use core::ops::Range;

/// A slice that may be in program memory.
#[derive(Clone, Copy, Debug)]
pub struct Rom<'a, T = u8> {
    /// The items. Only [`read`](Self::read) may dereference them.
    items: &'a [T],
    #[cfg(target_arch = "avr")]
    in_program_memory: bool,
}

impl<'a, T: Copy> Rom<'a, T> {
    /// An ordinary slice.
    pub const fn new(items: &'a [T]) -> Self {
        Self::with_place(items, false)
    }

    /// A slice that is ordinary, or else part of a `__program_memory!`.
    #[cfg_attr(not(target_arch = "avr"), allow(unused_variables))]
    pub const fn with_place(items: &'a [T], in_program_memory: bool) -> Self {
        Self {
            items,
            #[cfg(target_arch = "avr")]
            in_program_memory,
        }
    }

    pub const fn len(self) -> usize {
        self.items.len()
    }

    pub fn get(self, index: usize) -> Option<T> {
        self.items.get(index).map(|item| self.read(item))
    }

    pub fn slice(mut self, range: Range<usize>) -> Option<Self> {
        self.items = self.items.get(range)?;
        Some(self)
    }

    pub fn iter(self) -> impl Iterator<Item = T> {
        self.items.iter().map(move |item| self.read(item))
    }

    fn read(self, item: &T) -> T {
        #[cfg(target_arch = "avr")]
        if self.in_program_memory {
            return avr::load(item);
        }
        *item
    }
}

impl Rom<'_> {
    /// The slice without the zeros at both ends.
    pub fn trimmed(mut self) -> Self {
        while let [first, rest @ ..] = self.items {
            if self.read(first) != 0 {
                break;
            }
            self.items = rest;
        }
        while let [rest @ .., last] = self.items {
            if self.read(last) != 0 {
                break;
            }
            self.items = rest;
        }
        self
    }

    /// The bits that are set in any byte.
    pub fn any_bits(self) -> u8 {
        self.iter().fold(0, |bits, byte| bits | byte)
    }
}

/// A reference to a static of this type and value, which on AVR is in program memory.
#[doc(hidden)]
#[macro_export]
macro_rules! __program_memory {
    ($type:ty, $value:expr) => {{
        #[cfg_attr(target_arch = "avr", unsafe(link_section = ".progmem.data"))]
        #[allow(long_running_const_eval)]
        static __LEDCHAIN_DATA: $type = $value;
        &__LEDCHAIN_DATA
    }};
}

/// A [`Rom`] of an array of this type and value.
macro_rules! rom {
    ($type:ty, $value:expr) => {
        $crate::support::rom::Rom::with_place($crate::__program_memory!($type, $value), true)
    };
}

pub(crate) use rom;
