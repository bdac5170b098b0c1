//! Rules W4 and W5: a sign that belongs to a number takes the direction of that number.

use core::ops::Range;

use super::class::Class;
use super::letter::{Direction, Letter};

/// The direction of a separator. By rule W4, one separator between two numbers of the same class joins
/// them.
pub fn separator(sign: &Letter<'_>) -> Direction {
    let Some(before) = sign.previous() else {
        return Direction::Neutral;
    };
    let may_join = match before.class {
        Class::EuropeanNumber => true,
        Class::ArabicNumber => sign.class == Class::CommonSeparator,
        _ => false,
    };
    if may_join && sign.next().is_some_and(|after| after.class == before.class) {
        before.direction()
    } else {
        Direction::Neutral
    }
}

/// The last row of terminators that was read, such as `$$$`. All its signs have one direction.
pub struct Terminators {
    bytes: Range<usize>,
    direction: Direction,
}

impl Terminators {
    pub const NONE: Self = Self {
        bytes: 0..0,
        direction: Direction::Neutral,
    };

    /// The direction of a terminator. By rule W5, terminators join a European number at either end of
    /// their row.
    pub fn direction(&mut self, sign: &Letter<'_>) -> Direction {
        if !self.bytes.contains(&sign.at) {
            self.direction = Direction::Neutral;
            self.bytes.start = self.read_to_end(sign, Letter::previous);
            self.bytes.end = self.read_to_end(sign, Letter::next) + 1;
        }
        self.direction
    }

    /// Steps to one end of the row, and takes the direction of a number there. Returns the byte of
    /// the sign at that end.
    fn read_to_end<'a>(
        &mut self,
        sign: &Letter<'a>,
        step: fn(&Letter<'a>) -> Option<Letter<'a>>,
    ) -> usize {
        let mut outermost = *sign;
        while let Some(neighbour) = step(&outermost) {
            if neighbour.class == Class::EuropeanNumber {
                self.direction = neighbour.direction();
            }
            if neighbour.class != Class::EuropeanTerminator {
                break;
            }
            outermost = neighbour;
        }
        outermost.at
    }
}
