//! Numbers as digits, without `core::fmt` and without float arithmetic.

/// A number and its format, to [`print`](crate::Surface::print). Plain integers need none.
///
/// ```
/// use ledchain::{Number, prelude::*};
/// # use ledchain::{digits::DigitLayout, max7219::Max7219};
/// # let mut display = Max7219::<_, 1>::new(()).digits(DigitLayout::RIGHT_TO_LEFT);
///
/// display.print((Number::fixed(-215, 1), "°C"))?; // -21.5°C
/// display.print(Number::float(9.96, 1))?; // 10.0
/// display.print(Number::hex(0xBEEF_u16).zero_pad(6))?; // 00BEEF
/// display.print((9, ':', Number::from(5).zero_pad(2)))?; // 9:05
/// # Ok::<(), ledchain::Overflow>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Number {
    /// One digit in each, the last digit lowest.
    nibbles: [u32; 3],
    /// How many of them count; 0 for what is not a number.
    length: u8,
    negative: bool,
    places: u8,
    width: u8,
}

impl Number {
    const INVALID: Self = Self {
        nibbles: [0; 3],
        length: 0,
        negative: false,
        places: 0,
        width: 0,
    };

    /// An integer whose last `places` digits follow a point: `fixed(215, 1)` is 21.5.
    pub fn fixed(value: impl Into<Self>, places: u8) -> Self {
        Self {
            places,
            ..value.into()
        }
    }

    /// An unsigned integer in upper-case hexadecimal.
    pub fn hex(value: impl Into<u64>) -> Self {
        Self::digits(value.into(), |rest| (rest >> 4, rest as u32 & 0xF))
    }

    /// A float, rounded to `places` as `format!` does, but a zero has no sign.
    ///
    /// NaN, the infinities, more than 17 places and more digits than a `u64` holds are shown as
    /// an overflow.
    pub fn float(value: f32, places: u8) -> Self {
        match scaled(value.to_bits(), places) {
            Some(magnitude) => Self {
                negative: value.is_sign_negative() && magnitude > 0,
                ..Self::fixed(magnitude, places)
            },
            None => Self::INVALID,
        }
    }

    /// Adds leading zeros, until the sign and the digits are `width` characters. The point does
    /// not count.
    #[must_use]
    pub const fn zero_pad(self, width: u8) -> Self {
        Self { width, ..self }
    }

    /// `split` takes the last digit off a value.
    fn digits<T: Copy + Default + PartialEq>(mut rest: T, split: impl Fn(T) -> (T, u32)) -> Self {
        let mut number = Self::INVALID;
        while let Some(word) = number.nibbles.get_mut(usize::from(number.length / 8)) {
            let digit;
            (rest, digit) = split(rest);
            *word |= digit << (number.length % 8 * 4);
            number.length += 1;
            if rest == T::default() {
                break;
            }
        }
        number
    }

    /// Hands over the characters from the left, and says whether this is a number at all.
    pub(super) fn spell(&self, mut put: impl FnMut(char)) -> bool {
        if self.negative {
            put('-');
        }
        let places = usize::from(self.places);
        let padded = self.width.saturating_sub(self.negative.into());
        for place in (0..usize::from(self.length.max(padded)).max(places + 1)).rev() {
            if place + 1 == places {
                put('.');
            }
            let word = self.nibbles.get(place / 8).unwrap_or(&0);
            let digit = (word >> (place % 8 * 4)) as u8 & 0xF;
            put(char::from(
                digit + if digit < 10 { b'0' } else { b'A' - 10 },
            ));
        }
        self.length > 0
    }
}

/// The magnitude of the float with these bits times 10^`places`, with a tie rounded to even.
fn scaled(bits: u32, places: u8) -> Option<u64> {
    let (exponent, fraction) = (bits >> 23 & 0xFF, bits & 0x7F_FFFF);
    if exponent == 0xFF || places > 17 {
        return None;
    }
    // 10^n is 5^n × 2^n, and 24 bits times 5^17 still fit, so nothing is lost before the shift.
    let mantissa = fraction | u32::from(exponent > 0) << 23;
    let exact = u64::from(mantissa) * 5_u64.pow(places.into());
    let (up, down) = (exponent.max(1) + u32::from(places), 150);
    if up >= down {
        return (up - down <= exact.leading_zeros()).then(|| exact << (up - down));
    }
    let halves = exact.checked_shr(down - up - 1).unwrap_or(0);
    let tie = exact.trailing_zeros() == down - up - 1;
    Some(halves / 2 + (halves & 1 & if tie { halves / 2 } else { 1 }))
}

/// The quotient and the remainder by 10. A Cortex-M0 has no divide, and the routine is large.
fn split_decimal(value: u32) -> (u32, u32) {
    // 0.8 is 0.1100 1100… in binary. What the shifts drop leaves the quotient 1 short at most.
    let mut estimate = (value >> 1) + (value >> 2);
    estimate += estimate >> 4;
    estimate += estimate >> 8;
    estimate += estimate >> 16;
    let quotient = estimate >> 3;
    match value - quotient * 10 {
        rest @ 10.. => (quotient + 1, rest - 10),
        rest => (quotient, rest),
    }
}

macro_rules! from_integers {
    ($($unsigned:ty, $signed:ty);+) => {$(
        impl From<$unsigned> for Number {
            fn from(value: $unsigned) -> Self {
                if <$unsigned>::BITS <= 32 {
                    Self::digits(value as u32, split_decimal)
                } else {
                    Self::digits(value as u64, |rest| (rest / 10, (rest % 10) as u32))
                }
            }
        }

        impl From<$signed> for Number {
            fn from(value: $signed) -> Self {
                Self { negative: value < 0, ..value.unsigned_abs().into() }
            }
        }
    )+};
}

from_integers!(u8, i8; u16, i16; u32, i32; u64, i64; usize, isize);
