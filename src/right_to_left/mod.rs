//! Hebrew and Arabic. It uses only the methods of `Printer` that users can call.

mod brackets;
mod class;
mod forms;
mod joining;
mod letter;
mod order;
mod signs;
mod transparent;

use crate::support::unicode::is_accent;
use crate::{Printer, Text};
use letter::Letter;
use order::Order;

/// Makes [`Text`] of a string that is read from right to left. Write the string in the order in
/// which it is typed.
///
/// Numbers, times and Latin words in it keep their own order. Brackets are mirrored, and marks stay
/// with their letters. Vowel points that the font lacks are left out.
///
/// Arabic, Persian and Urdu letters take their joined forms, and lam with alef becomes a ligature, if
/// the font has those glyphs. Any other joining letter of the Arabic script keeps its own shape, but
/// its neighbours join to it. Letters also join across the characters that Unicode lists as
/// transparent, such as a vowel point or a mark of direction.
///
/// ```
/// use ledchain::marquee::{Marquee, Scroll};
/// use ledchain::{Align, RightToLeft, font, prelude::*};
/// # use ledchain::{max7219::Max7219, pixels::{Layout, Wiring}};
/// # let mut panel = Max7219::<_, 4>::new(()).matrix(Layout::row(Wiring::FC16));
///
/// panel.set_font(&[font::HEBREW]).set_align(Align::Right);
/// let gate = RightToLeft("שער ");
/// panel.print((12, gate))?; // the parts of a tuple run from the left, so this reads "gate 12"
///
/// // If a text is too wide, `print` shows its left end. A rightward marquee shows its start first.
/// let mut news = Marquee::new(RightToLeft("הרכבת יוצאת ב-12:30"), Scroll::Once).rightward();
/// news.step(&mut panel);
/// # Ok::<(), ledchain::Overflow>(())
/// ```
///
/// It follows Unicode's bidirectional algorithm for one line of a right-to-left paragraph, with
/// these exceptions:
///
/// - Embeddings, overrides and isolates are ignored. The marks LRM, RLM and ALM work.
/// - A bracket pairs with one of its own kind, `()`, `[]` or `{}`, even if other brackets lie between.
/// - Only those brackets and `<> «» ‹› ≤≥` are mirrored.
/// - Control characters are neutral, because fonts keep icons at those codes.
/// - Outside Latin, Hebrew, Arabic and the common signs, a character takes the class of its Unicode
///   block.
///
/// It needs no buffer, and its time grows in proportion to the length of the string. There are two
/// exceptions: brackets inside other brackets, and brackets without a partner. Each of those can
/// make it read the string again, so a long text with dozens of them is slow.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct RightToLeft<T>(pub T);

impl<T: AsRef<str>> Text for RightToLeft<T> {
    fn print_to(&self, printer: &mut Printer<'_>) {
        print(self.0.as_ref(), printer);
    }
}

/// Prints `text` from right to left. A printer moves from left to right, so this starts at the end of
/// `text`.
fn print(text: &str, printer: &mut Printer<'_>) {
    let mut order = Order::NEW;
    let mut end = text.len();
    let mut unprinted = Letter::last(text);
    while let Some(last) = unprinted {
        let first = match order.left_to_right_run(&last) {
            Some(first) => {
                printer.print(text.get(first.at..end));
                first
            }
            None => {
                let first = print_letter(&last, printer);
                print_marks(text.get(first.at..end).unwrap_or_default(), printer);
                first
            }
        };
        end = first.at;
        unprinted = first.previous();
    }
}

/// Prints a letter in the best form that the font has. Returns that letter, or the first letter of
/// its ligature.
fn print_letter<'a>(letter: &Letter<'a>, printer: &mut Printer<'_>) -> Letter<'a> {
    match forms::ligature(letter) {
        Some((lam, ligature)) if printer.has_glyph(ligature) => {
            printer.print(ligature);
            lam
        }
        _ => {
            let form = forms::form(letter).filter(|&form| printer.has_glyph(form));
            printer.print(form.unwrap_or(mirrored(letter.character)));
            *letter
        }
    }
}

/// Prints the marks in `text` that the font has.
fn print_marks(text: &str, printer: &mut Printer<'_>) {
    for mark in text.chars() {
        if is_accent(mark.into()) && printer.has_glyph(mark) {
            printer.print(mark);
        }
    }
}

fn mirrored(character: char) -> char {
    match character {
        '(' => ')',
        ')' => '(',
        '[' => ']',
        ']' => '[',
        '{' => '}',
        '}' => '{',
        '<' => '>',
        '>' => '<',
        '«' => '»',
        '»' => '«',
        '‹' => '›',
        '›' => '‹',
        '≤' => '≥',
        '≥' => '≤',
        _ => character,
    }
}
