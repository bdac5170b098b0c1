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
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Number {
    digits: Stack,
    /// How many digits there are; 0 for what is not a number.
    length: usize,
    /// How many are shown, with the leading zeros.
    shown: usize,
    places: usize,
    negative: bool,
}

/// Digits of four bits each. They are found from the last and shown from the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
struct Stack([u32; 3]);

impl Stack {
    fn push(&mut self, digit: u32) {
        let [top, middle, bottom] = self.0;
        self.0 = [
            top << 4 | digit,
            middle << 4 | top >> 28,
            bottom << 4 | middle >> 28,
        ];
    }

    fn pop(&mut self) -> u8 {
        let [top, middle, bottom] = self.0;
        self.0 = [
            top >> 4 | middle << 28,
            middle >> 4 | bottom << 28,
            bottom >> 4,
        ];
        top as u8 & 0xF
    }
}

impl Number {
    /// An integer whose last `places` digits follow a point: `fixed(215, 1)` is 21.5.
    pub fn fixed(value: impl Into<Self>, places: u8) -> Self {
        let (number, places) = (value.into(), usize::from(places));
        Self {
            places,
            shown: number.shown.max(places + 1),
            ..number
        }
    }

    /// An unsigned integer in upper-case hexadecimal. A literal needs its type: `0xFF_u8`.
    // The compiler's message quotes the line of the bound, and with it the cure.
    pub fn hex(value: impl Into<u64>, // give a literal an unsigned type, as in `0xFF_u8`
    ) -> Self {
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
            None => Self::new(Stack([0; 3]), 0),
        }
    }

    /// Adds leading zeros, until the sign and the digits are `width` characters. The point does
    /// not count.
    #[must_use]
    pub fn zero_pad(self, width: u8) -> Self {
        let shown = self
            .shown
            .max(width.saturating_sub(self.negative.into()).into());
        Self { shown, ..self }
    }

    const fn new(digits: Stack, length: usize) -> Self {
        Self {
            digits,
            length,
            shown: length,
            places: 0,
            negative: false,
        }
    }

    /// `split` takes the last digit off a value.
    fn digits<T: Copy + Default + PartialEq>(mut rest: T, split: impl Fn(T) -> (T, u32)) -> Self {
        let (mut digits, mut length) = (Stack([0; 3]), 0);
        loop {
            let digit;
            (rest, digit) = split(rest);
            digits.push(digit);
            length += 1;
            if rest == T::default() {
                return Self::new(digits, length);
            }
        }
    }

    /// Hands over the characters from the left, and says whether this is a number at all.
    pub(super) fn spell(&self, mut put: impl FnMut(char)) -> bool {
        if self.negative {
            put('-');
        }
        let (mut digits, mut remaining) = (self.digits, self.shown);
        while remaining > 0 {
            if remaining == self.places {
                put('.');
            }
            let digit = if remaining > self.length {
                0
            } else {
                digits.pop()
            };
            put(char::from(
                digit + if digit < 10 { b'0' } else { b'A' - 10 },
            ));
            remaining -= 1;
        }
        self.length > 0
    }

    /// How many characters are shown, unless one of them is a point.
    pub(super) fn whole_length(&self) -> Option<usize> {
        (self.places == 0).then_some(self.shown + usize::from(self.negative))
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
    // 0.8 is 0.1100 1100… in binary. What the shifts drop leaves the estimate 1 short at most.
    let mut estimate = (value >> 1) + (value >> 2);
    estimate += estimate >> 4;
    estimate += estimate >> 8;
    estimate = (estimate + (estimate >> 16)) >> 3;
    let quotient = estimate + u32::from(value - estimate * 10 >= 10);
    (quotient, value - quotient * 10)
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
