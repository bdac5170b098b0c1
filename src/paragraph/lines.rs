//! A string as lines on a page.

use super::wrap::{Wrapper, is_white_space};
use crate::{Overflow, Page, Printer, Surface, Text};

/// A function that prints one line. It is a pointer, so that only programs that use
/// [`RightToLeft`](crate::RightToLeft) link that code.
pub type PrintLine = fn(&str, &mut Printer<'_>);

/// Which line is the last that has to fit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    /// The last line that has ink: blank lines at the end do not count.
    LastInk,
    LastLine,
}

/// The lines of a string that have not been taken yet.
#[derive(Clone, Copy, Debug)]
pub struct Lines<'a> {
    rest: &'a str,
    stacked: bool,
    print_line: PrintLine,
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str, stacked: bool, print_line: PrintLine) -> Self {
        Self {
            rest: text,
            stacked,
            print_line,
        }
    }

    /// Draws the lines up to `end` from the top of `surface`, each in the width of its own rows.
    pub fn print(mut self, surface: &mut impl Surface, end: End) -> Result<(), Overflow> {
        let mut page = Page::new(surface);
        let mut fits = Ok(());
        let mut row = 0;
        while !self.is_empty() && (end == End::LastLine || self.has_ink(&page)) {
            if row >= page.height() {
                return Err(Overflow);
            }
            let width = page.width(row..row + page.line_height());
            let line = self.take(&page, width);
            fits = fits.and(page.print_at(row as i32, line));
            row += page.line_height();
        }
        fits
    }

    pub fn is_empty(&self) -> bool {
        self.rest.is_empty()
    }

    /// Whether the rest has any character that would be visible.
    fn has_ink(&self, page: &Page<'_, impl Surface>) -> bool {
        for (at, character) in self.rest.char_indices() {
            let alone = self.rest.get(at..at + character.len_utf8());
            if !is_white_space(character) && self.measure(page, alone.unwrap_or_default()) > 0 {
                return true;
            }
        }
        false
    }

    /// Takes as much as fits in `width` as the next line.
    pub fn take(&mut self, page: &Page<'_, impl Surface>, width: usize) -> Line<'a> {
        let measure = &|part: &str| self.measure(page, part);
        let wrapper = Wrapper { measure, width };
        let (text, rest) = if self.stacked {
            wrapper.split_letter(self.rest)
        } else {
            wrapper.split_line(self.rest)
        };
        self.rest = rest;
        self.line(text)
    }

    pub fn skip_bytes(&mut self, bytes: usize) {
        self.rest = self.rest.get(bytes..).unwrap_or_default();
    }

    pub fn bytes_left(&self) -> usize {
        self.rest.len()
    }

    fn measure(&self, page: &Page<'_, impl Surface>, text: &str) -> usize {
        page.measure(self.line(text))
    }

    fn line<'t>(&self, text: &'t str) -> Line<'t> {
        Line {
            text,
            print: self.print_line,
        }
    }
}

/// A part of the string, as a `Text` in the direction of its paragraph.
#[derive(Debug)]
pub struct Line<'a> {
    text: &'a str,
    print: PrintLine,
}

impl Text for Line<'_> {
    fn print_to(&self, printer: &mut Printer<'_>) {
        (self.print)(self.text, printer);
    }
}
