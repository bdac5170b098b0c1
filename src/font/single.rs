//! Single built-in glyphs, for programs that send commands themselves.

use super::{ascii, seven_segment};
use crate::segments::Segments;

/// The segments of a character, as [`print`](crate::Surface::print) draws it on a digit.
///
/// There are glyphs for printable ASCII and for `°`. U+007F gives the three bars that `print` shows for
/// a missing glyph. Any other character gives `None`.
///
/// ```
/// use ledchain::{Segments, font};
///
/// assert_eq!(font::segments('7'), Some(Segments::A | Segments::B | Segments::C));
/// assert_eq!(font::segments('中'), None);
/// ```
pub fn segments(character: char) -> Option<Segments> {
    seven_segment::built_in(character).map(Segments::from_bits_retain)
}

/// The five columns of a character from the left, with bit 0 on top, as
/// [`print`](crate::Surface::print) draws it on HCMS.
///
/// There are glyphs for printable ASCII and for `°`. U+007F gives the box that `print` shows for a
/// missing glyph. Any other character gives `None`.
///
/// ```
/// use ledchain::font;
///
/// assert_eq!(font::columns('F'), Some([0x7F, 0x09, 0x09, 0x09, 0x01]));
/// assert_eq!(font::columns('中'), None);
/// ```
pub fn columns(character: char) -> Option<[u8; 5]> {
    let mut columns = [0; ascii::WIDTH];
    for (column, stored) in columns.iter_mut().zip(ascii::columns(character)?.iter()) {
        *column = stored;
    }
    Some(columns)
}
