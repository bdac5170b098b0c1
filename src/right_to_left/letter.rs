//! A place in a string, from which rules can look both ways without a buffer.

use core::iter::successors;

use super::class::Class;

/// A character that has a class of its own: marks, and most of what is invisible, go with the one
/// before them (rules W1 and X9).
#[derive(Clone, Copy, Debug)]
pub struct Letter<'a> {
    pub text: &'a str,
    /// Its first byte.
    pub at: usize,
    pub character: char,
    pub class: Class,
}

impl<'a> Letter<'a> {
    /// The last one before byte `end`.
    pub fn before(text: &'a str, end: usize) -> Option<Self> {
        let mut characters = text.get(..end)?.char_indices().rev();
        characters.find_map(|(at, character)| Self::new(text, at, character))
    }

    pub fn previous(&self) -> Option<Self> {
        Self::before(self.text, self.at)
    }

    pub fn next(&self) -> Option<Self> {
        let mut characters = self.text.get(self.at..)?.char_indices().skip(1);
        characters.find_map(|(offset, character)| Self::new(self.text, self.at + offset, character))
    }

    /// Those before it, the nearest first.
    pub fn earlier(self) -> impl Iterator<Item = Self> {
        successors(self.previous(), Self::previous)
    }

    pub fn later(self) -> impl Iterator<Item = Self> {
        successors(self.next(), Self::next)
    }

    fn new(text: &'a str, at: usize, character: char) -> Option<Self> {
        let class = Class::of(character)?;
        Some(Self {
            text,
            at,
            character,
            class,
        })
    }
}
