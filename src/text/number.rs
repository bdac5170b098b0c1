//! Numbers as digits, without `core::fmt` and without float arithmetic.

use super::{Printer, Text};

/// A number with a format, to [`print`](crate::Surface::print). You can print a plain integer without it.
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
/// display.print(Number::fixed(215, 1).plus().pad(5))?; // a blank, then +21.5
/// # Ok::<(), ledchain::Overflow>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Number {
    /// The first 16 of up to 20 digits, of four bits each. The first digit is in the lowest bits.
    first_digits: [u32; 2],
    /// The digits after the first 16, in the same form.
    last_digits: u16,
    /// How many digits there are; 0 for what is not a number.
    count: u8,
    /// How many zeros go before the digits.
    zeros: u8,
    places: u8,
    sign: Sign,
    /// Whether it would have a plus if it were not negative.
    plus: bool,
    /// The length that blanks fill it up to.
    width: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
enum Sign {
    None = 0,
    Plus = b'+' as isize,
    Minus = b'-' as isize,
}

impl Number {
    /// An integer whose last `places` digits follow a point: `fixed(215, 1)` is 21.5.
    pub fn fixed(value: impl Into<Self>, places: u8) -> Self {
        value.into().with_places(places)
    }

    /// [`fixed`](Self::fixed) for a `const`, where an argument cannot be converted.
    ///
    /// ```
    /// use ledchain::Number;
    ///
    /// const LIMIT: Number = Number::const_fixed(-215, 1);
    /// const ID: Number = Number::const_hex(0xBEEF).zero_pad(6);
    /// assert_eq!(LIMIT, Number::fixed(-215, 1));
    /// ```
    pub const fn const_fixed(value: i64, places: u8) -> Self {
        Self::in_base::<10>(value.unsigned_abs(), value < 0).with_places(places)
    }

    /// An unsigned integer in upper-case hexadecimal. A literal needs its type: `0xFF_u8`.
    // The compiler's message quotes the line of the bound, and with it the cure.
    pub fn hex(value: impl Into<u64>, // give a literal an unsigned type, as in `0xFF_u8`
    ) -> Self {
        Self::const_hex(value.into())
    }

    /// [`hex`](Self::hex) for a `const`.
    pub const fn const_hex(value: u64) -> Self {
        Self::in_base::<16>(value, false)
    }

    /// A float, rounded to `places` decimal places in the same way as by `format!`. Zero has no minus
    /// sign.
    ///
    /// These are shown as an overflow (dashes): NaN, infinity, more than 17 places, and digits that do
    /// not fit in a `u64`.
    pub const fn float(value: f32, places: u8) -> Self {
        match scaled(value.to_bits(), places) {
            Some(magnitude) => {
                let negative = value.is_sign_negative() && magnitude > 0;
                Self::in_base::<10>(magnitude, negative).with_places(places)
            }
            None => Self::INVALID,
        }
    }

    /// A float with as many decimal places as fit in `width` characters, and 17 at most. The sign
    /// counts, and the point does not. It is rounded as in [`float`](Self::float).
    ///
    /// A value that does not fit even with no places is shown as an overflow (dashes). A negative value
    /// that rounds to zero loses its sign, and can then be one character shorter.
    ///
    /// Only on seven segments does the point take no room. On other displays, leave room for it. Also
    /// leave room for a [`plus`](Self::plus).
    ///
    /// ```
    /// use ledchain::Number;
    ///
    /// assert_eq!(Number::fit(9.9996, 4), Number::fixed(1000, 2)); // 10.00
    /// assert_eq!(Number::fit(-1.234, 4), Number::fixed(-123, 2)); // -1.23
    /// ```
    pub const fn fit(value: f32, width: u8) -> Self {
        // Rounding can add a digit or drop a sign, so only the result shows what fits.
        let mut places = width;
        while places > 0 {
            places -= 1;
            let number = Self::float(value, places);
            if number.count > 0 && number.length() <= width as usize {
                return number;
            }
        }
        Self::INVALID
    }

    /// Adds leading zeros, until the number is `width` characters wide, including its sign. The point
    /// does not count.
    #[must_use]
    pub const fn zero_pad(self, width: u8) -> Self {
        self.with_digits(width.saturating_sub(self.sign_length()) as usize)
    }

    /// Adds blanks on the left, until the number is `width` characters wide, including its sign. The
    /// point does not count. Each blank is as wide as a digit, so a number that changes does not move.
    ///
    /// A sign that is narrower than a digit takes the room of one. After [`plus`](Self::plus), both signs
    /// take the room of the wider one.
    #[must_use]
    pub const fn pad(mut self, width: u8) -> Self {
        if width > self.width {
            self.width = width;
        }
        self
    }

    /// Shows a `+` before zero and positive numbers. [`zero_pad`](Self::zero_pad) and
    /// [`pad`](Self::pad) count it, whether you call them before or after this.
    #[must_use]
    pub const fn plus(mut self) -> Self {
        self.plus = true;
        if matches!(self.sign, Sign::None) {
            self.sign = Sign::Plus;
            // The sign takes the place of a zero from `zero_pad`, but not of the one before the point.
            if self.zeros > 0 && self.digit_count() > self.places as usize + 1 {
                self.zeros -= 1;
            }
        }
        self
    }

    /// What is not a number. It prints as an overflow.
    const INVALID: Self = Self::without_digits(false);

    const fn without_digits(negative: bool) -> Self {
        Self {
            first_digits: [0; 2],
            last_digits: 0,
            count: 0,
            zeros: 0,
            places: 0,
            sign: if negative { Sign::Minus } else { Sign::None },
            plus: false,
            width: 0,
        }
    }

    pub(crate) fn decimal(mut rest: u32, negative: bool) -> Self {
        let mut number = Self::without_digits(negative);
        loop {
            let quotient = divide_by_10(rest);
            number.prepend(rest - 10 * quotient);
            if quotient == 0 {
                return number;
            }
            rest = quotient;
        }
    }

    const fn in_base<const BASE: u64>(mut rest: u64, negative: bool) -> Self {
        let mut number = Self::without_digits(negative);
        loop {
            number.prepend((rest % BASE) as u32);
            rest /= BASE;
            if rest == 0 {
                return number;
            }
        }
    }

    const fn prepend(&mut self, digit: u32) {
        let [first, second] = self.first_digits;
        self.first_digits = [first << 4 | digit, second << 4 | first >> 28];
        self.last_digits = self.last_digits << 4 | (second >> 28) as u16;
        self.count += 1;
    }

    fn take_first_digit(&mut self) -> u8 {
        let [first, second] = self.first_digits;
        let last = u32::from(self.last_digits);
        self.first_digits = [first >> 4 | second << 28, second >> 4 | last << 28];
        self.last_digits >>= 4;
        first as u8 & 0xF
    }

    const fn with_places(self, places: u8) -> Self {
        Self { places, ..self }.with_digits(places as usize + 1)
    }

    /// The number with leading zeros, until it has so many digits: 256 at most.
    const fn with_digits(mut self, digits: usize) -> Self {
        if digits > self.digit_count() {
            self.zeros = (digits - self.count as usize) as u8;
        }
        self
    }

    const fn digit_count(&self) -> usize {
        self.count as usize + self.zeros as usize
    }

    const fn sign_length(&self) -> u8 {
        !matches!(self.sign, Sign::None) as u8
    }

    /// How many characters it has, without its point and its blanks.
    pub(super) const fn length(&self) -> usize {
        self.digit_count() + self.sign_length() as usize
    }

    /// Hands over its characters, from the left, without its blanks.
    pub(super) fn for_each_character(mut self, mut put: impl FnMut(char)) {
        if self.sign != Sign::None {
            put(char::from(self.sign as u8));
        }
        for remaining in (1..self.digit_count() + 1).rev() {
            if remaining == self.places.into() {
                put('.');
            }
            let is_leading_zero = remaining > self.count.into();
            let digit = if is_leading_zero {
                0
            } else {
                self.take_first_digit()
            };
            let offset = if digit < 10 { b'0' } else { b'A' - 10 };
            put(char::from(digit + offset));
        }
    }
}

impl Text for Number {
    fn print_to(&self, printer: &mut Printer<'_>) {
        if self.count == 0 {
            printer.put_invalid();
            return;
        }
        // The blanks are no part of the number: an edge may cut them.
        for _ in self.length()..self.width.into() {
            printer.put_figure_space();
        }
        if self.width > 0 && self.sign != Sign::None {
            // A digit can stand in the place of the sign, and after `plus` so can the other sign.
            let other_sign = match self.sign {
                Sign::Minus if self.plus => b'+',
                _ => b'-',
            };
            printer.widen_next(self.sign as u8, [b'0', other_sign]);
        }
        printer.put_number(|printer| {
            self.for_each_character(|character| {
                printer.put_glyph(character);
            });
        });
    }
}

#[inline(never)] // Or else `opt-level = 3` makes a copy for each type of integer.
fn print_decimal(printer: &mut Printer<'_>, magnitude: u32, negative: bool) {
    Number::decimal(magnitude, negative).print_to(printer);
}

/// The magnitude of the float with these bits times 10^`places`, with a tie rounded to even.
const fn scaled(bits: u32, places: u8) -> Option<u64> {
    /// An `f32` is its mantissa times 2 to the power of its exponent less this (IEEE 754).
    const BIAS: u32 = 127 + 23;

    let mut exponent = bits >> 23 & 0xFF;
    let mut mantissa = bits & 0x7F_FFFF;
    if exponent == 0xFF || places > 17 {
        return None;
    }
    if exponent == 0 {
        exponent = 1;
    } else {
        mantissa |= 1 << 23;
    }
    // 10^n is 5^n × 2^n, and 24 bits times 5^17 still fit, so nothing is lost before the shift.
    let exact = mantissa as u64 * 5_u64.pow(places as u32);
    exponent += places as u32;
    if exponent < BIAS {
        Some(shift_rounded(exact, BIAS - exponent))
    } else if exponent - BIAS <= exact.leading_zeros() {
        Some(exact << (exponent - BIAS))
    } else {
        None
    }
}

/// `value` shifted right by 1 or more bits, with a tie rounded to even.
const fn shift_rounded(value: u64, bits: u32) -> u64 {
    if bits > 64 {
        return 0;
    }
    let halves = value >> (bits - 1);
    let whole = halves / 2;
    let is_tie = value.trailing_zeros() == bits - 1;
    let rounds_up = if is_tie { whole % 2 } else { halves % 2 };
    whole + rounds_up
}

/// Divides by 10 with shifts. A Cortex-M0 has no divide, and the routine for it is large.
fn divide_by_10(value: u32) -> u32 {
    // 0.8 is 0.1100 1100… in binary. What the shifts drop leaves the estimate 1 short at most.
    let mut estimate = (value >> 1) + (value >> 2);
    estimate += estimate >> 4;
    estimate += estimate >> 8;
    estimate = (estimate + (estimate >> 16)) >> 3;
    estimate + u32::from(value - estimate * 10 >= 10)
}

/// Lets these integer types print, and convert to a `Number`. `$parts` gives the magnitude of a
/// `$value`, and whether it is negative.
macro_rules! integers {
    ($($integer:ty),+; $value:ident => $parts:expr) => {$(
        impl From<$integer> for Number {
            fn from($value: $integer) -> Self {
                let (magnitude, negative) = $parts;
                match <$integer>::BITS {
                    ..=32 => Self::decimal(magnitude as u32, negative),
                    _ => Self::in_base::<10>(magnitude as u64, negative),
                }
            }
        }

        impl Text for $integer {
            fn print_to(&self, printer: &mut Printer<'_>) {
                match Self::as_integer(self) {
                    Some((magnitude, negative)) => print_decimal(printer, magnitude, negative),
                    None => Number::from(*self).print_to(printer),
                }
            }

            fn as_integer(&$value: &Self) -> Option<(u32, bool)> {
                let (magnitude, negative) = $parts;
                (<$integer>::BITS <= 32).then_some((magnitude as u32, negative))
            }
        }
    )+};
}

integers!(u8, u16, u32, u64, usize; value => (value, false));
integers!(i8, i16, i32, i64, isize; value => (value.unsigned_abs(), value < 0));
