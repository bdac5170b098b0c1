//! A place in a string, from which rules can look both ways without a buffer.

use super::class::Class;

/// The direction that the rules give to a letter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    LeftToRight,
    RightToLeft,
    /// The direction of a number. It keeps its order, but counts as right to left for the neutral
    /// letters beside it.
    Number,
    Neutral,
}

/// A character that has a class of its own. Marks, and most invisible characters, belong to the
/// letter before them (rules W1 and X9).
#[derive(Clone, Copy, Debug)]
pub struct Letter<'a> {
    pub text: &'a str,
    /// The first byte of the letter in `text`.
    pub at: usize,
    pub character: char,
    pub class: Class,
    /// The class of the nearest strong letter before it. Each letter passes it on to its
    /// neighbours, so that a list of numbers is not searched again for each digit.
    last_strong: Class,
}

impl<'a> Letter<'a> {
    pub fn last(text: &'a str) -> Option<Self> {
        Self::before(text, text.len(), None)
    }

    pub fn previous(&self) -> Option<Self> {
        Self::before(self.text, self.at, Some(self.last_strong))
    }

    pub fn next(&self) -> Option<Self> {
        let last_strong = if self.class.is_strong() {
            self.class
        } else {
            self.last_strong
        };
        let mut at = self.at + self.character.len_utf8();
        loop {
            let character = character_at(self.text, at)?;
            if let Some(class) = Class::of(character) {
                return Some(Self::new(self.text, at, character, class, last_strong));
            }
            at += character.len_utf8();
        }
    }

    /// The direction of the letter, if signs and brackets count as neutral.
    pub fn direction(&self) -> Direction {
        match self.class {
            Class::LeftToRight => Direction::LeftToRight,
            Class::RightToLeft | Class::ArabicLetter => Direction::RightToLeft,
            // W7: a number is a part of the Latin text that it follows.
            Class::EuropeanNumber if self.last_strong == Class::LeftToRight => {
                Direction::LeftToRight
            }
            Class::EuropeanNumber | Class::ArabicNumber => Direction::Number,
            _ => Direction::Neutral,
        }
    }

    /// The last letter before byte `end`. `known` is the last strong class before that byte.
    fn before(text: &'a str, end: usize, known: Option<Class>) -> Option<Self> {
        let mut at = end;
        loop {
            let character = character_before(text, at)?;
            at -= character.len_utf8();
            if let Some(class) = Class::of(character) {
                let last_strong = match known {
                    Some(known) if !class.is_strong() => known,
                    _ => last_strong_before(text, at),
                };
                return Some(Self::new(text, at, character, class, last_strong));
            }
        }
    }

    fn new(text: &'a str, at: usize, character: char, class: Class, last_strong: Class) -> Self {
        let class = match class {
            // W2: after Arabic letters, all digits are Arabic.
            Class::EuropeanNumber if last_strong == Class::ArabicLetter => Class::ArabicNumber,
            _ => class,
        };
        Self {
            text,
            at,
            character,
            class,
            last_strong,
        }
    }
}

/// The class of the last strong letter before byte `end`. The start of the line counts as a
/// right-to-left letter.
fn last_strong_before(text: &str, mut end: usize) -> Class {
    while let Some(character) = character_before(text, end) {
        match Class::of(character) {
            Some(class) if class.is_strong() => return class,
            _ => end -= character.len_utf8(),
        }
    }
    Class::RightToLeft
}

pub fn character_at(text: &str, start: usize) -> Option<char> {
    text.get(start..)?.chars().next()
}

pub fn character_before(text: &str, end: usize) -> Option<char> {
    text.get(..end)?.chars().next_back()
}
