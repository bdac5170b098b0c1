//! Finds the runs that keep their order in a line from the right. The rules are those of Unicode's
//! bidirectional algorithm (UAX #9).

use super::class::Class;
use super::letter::Letter;

/// What is left of a class once its neighbours are taken into account.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Direction {
    LeftToRight,
    RightToLeft,
    /// It keeps its order, but to what is neutral beside it, it is right to left.
    Number,
    Neutral,
}

/// The first letter of the left-to-right run that ends with `last`, if one does.
pub fn left_to_right_run(last: Letter<'_>) -> Option<Letter<'_>> {
    let (mut first, mut after, mut past_neutrals) = (None, Direction::RightToLeft, false);
    for letter in [last].into_iter().chain(last.earlier()) {
        match bracket(letter).unwrap_or_else(|| direction(letter)) {
            // N1: what is neutral belongs to a run only between two of its letters.
            Direction::Neutral if after == Direction::LeftToRight => past_neutrals = true,
            Direction::Number if past_neutrals => break,
            own @ (Direction::LeftToRight | Direction::Number) => {
                (first, after, past_neutrals) = (Some(letter), own, false);
            }
            Direction::Neutral | Direction::RightToLeft => break,
        }
    }
    first
}

/// W3 to W7: signs join the numbers that they touch, and those the Latin text that they follow.
fn direction(letter: Letter<'_>) -> Direction {
    let number = match letter.class {
        Class::LeftToRight => return Direction::LeftToRight,
        Class::RightToLeft | Class::ArabicLetter => return Direction::RightToLeft,
        Class::Neutral => None,
        Class::EuropeanNumber | Class::ArabicNumber => number(letter),
        Class::EuropeanSeparator | Class::CommonSeparator => {
            let (before, after) = (
                letter.previous().and_then(number),
                letter.next().and_then(number),
            );
            let may_part = |&class: &Class| {
                class == Class::EuropeanNumber || letter.class == Class::CommonSeparator
            };
            before.filter(|_| before == after).filter(may_part)
        }
        Class::EuropeanTerminator => {
            let is_other = |other: &Letter<'_>| other.class != Class::EuropeanTerminator;
            let ends = [
                letter.earlier().find(is_other),
                letter.later().find(is_other),
            ];
            ends.into_iter()
                .flatten()
                .filter_map(number)
                .find(|&class| class == Class::EuropeanNumber)
        }
    };
    match number {
        Some(Class::EuropeanNumber) if last_strong(letter) == Class::LeftToRight => {
            Direction::LeftToRight
        }
        Some(_) => Direction::Number,
        None => Direction::Neutral,
    }
}

/// The class of a digit. W2: after Arabic letters, all digits are Arabic.
fn number(letter: Letter<'_>) -> Option<Class> {
    match letter.class {
        Class::EuropeanNumber if last_strong(letter) == Class::ArabicLetter => {
            Some(Class::ArabicNumber)
        }
        Class::EuropeanNumber | Class::ArabicNumber => Some(letter.class),
        _ => None,
    }
}

fn last_strong(letter: Letter<'_>) -> Class {
    let mut classes = letter.earlier().map(|earlier| earlier.class);
    classes
        .find(|class| class.is_strong())
        .unwrap_or(Class::RightToLeft)
}

/// N0: a pair of brackets goes left to right only if what it holds does, and what it follows too.
fn bracket(letter: Letter<'_>) -> Option<Direction> {
    let (opening, content) = pair(letter)?;
    if content != Direction::LeftToRight {
        return Some(content);
    }
    // An earlier pair that holds only such text depends in turn on what comes before it.
    let mut earlier = opening.previous();
    while let Some(mut letter) = earlier {
        match (pair(letter), direction(letter)) {
            (Some((_, Direction::RightToLeft)), _) => break,
            (Some((opening, _)), _) => letter = opening,
            (None, Direction::LeftToRight) => return Some(Direction::LeftToRight),
            (None, Direction::Neutral) => {}
            (None, Direction::RightToLeft | Direction::Number) => break,
        }
        earlier = letter.previous();
    }
    Some(Direction::RightToLeft)
}

/// If `letter` is one of a pair of brackets: the opening one, and the direction of what they hold.
fn pair(letter: Letter<'_>) -> Option<(Letter<'_>, Direction)> {
    let brackets = [('(', ')'), ('[', ']'), ('{', '}')];
    let (open, close) = brackets
        .into_iter()
        .find(|&(open, close)| [open, close].contains(&letter.character))?;
    let mut depth = 1;
    let is_partner = |other: &Letter<'_>| {
        if other.character == open || other.character == close {
            depth += if other.character == letter.character {
                1
            } else {
                -1
            };
        }
        depth == 0
    };
    let (opening, closing) = match letter.character == open {
        true => (letter, letter.later().find(is_partner)?),
        false => (letter.earlier().find(is_partner)?, letter),
    };
    let mut content = Direction::Neutral;
    for inner in opening.later().take_while(|inner| inner.at < closing.at) {
        match direction(inner) {
            Direction::RightToLeft | Direction::Number => {
                return Some((opening, Direction::RightToLeft));
            }
            Direction::LeftToRight => content = Direction::LeftToRight,
            Direction::Neutral => {}
        }
    }
    Some((opening, content))
}
