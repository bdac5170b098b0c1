//! The seven-segment font.

use core::slice;

use crate::canvas::Face;
use crate::font::ascii_index;
use crate::segments::Segments;

/// The lit segments of printable ASCII, the fallback and the degree sign; `.` is the point.
///
/// A letter that seven segments can form in one case only has that shape in both.
#[rustfmt::skip]
const SHAPES: [&str; 97] = [
    // space  !         "         #         $         %         &         '
    "",       "B.",     "BF",     "BCEFG",  "ACDFG.", "BEG.",   "ABDEFG", "B",
    // (      )         *         +         ,         -         .         /
    "ADEF",   "ABCD",   "ABFG",   "EFG",    ".",      "G",      ".",      "BEG",
    // 0      1         2         3         4         5         6         7
    "ABCDEF", "BC",     "ABDEG",  "ABCDG",  "BCFG",   "ACDFG",  "ACDEFG", "ABC",
    // 8      9         :         ;         <         =         >         ?
    "ABCDEFG","ABCDFG", ".",      "C.",     "AFG",    "DG",     "ABG",    "ABEG",
    // @      A         B         C         D         E         F         G
    "ABCDEG", "ABCEFG", "CDEFG",  "ADEF",   "BCDEG",  "ADEFG",  "AEFG",   "ACDEF",
    // H      I         J         K         L         M         N         O
    "BCEFG",  "EF",     "BCDE",   "ACEFG",  "DEF",    "ACEG",   "ABCEF",  "ABCDEF",
    // P      Q         R         S         T         U         V         W
    "ABEFG",  "ABCFG",  "EG",     "ACDFG",  "DEFG",   "BCDEF",  "BDF",    "BDFG",
    // X      Y         Z         [         \         ]         ^         _
    "BCEFG",  "BCDFG",  "ABDEG",  "ADEF",   "CFG",    "ABCD",   "ABF",    "D",
    // `      a         b         c         d         e         f         g
    "F",      "ABCDEG", "CDEFG",  "DEG",    "BCDEG",  "ABDEFG", "AEFG",   "ABCDFG",
    // h      i         j         k         l         m         n         o
    "CEFG",   "E",      "BCD",    "ACEFG",  "EF",     "ACEG",   "CEG",    "CDEG",
    // p      q         r         s         t         u         v         w
    "ABEFG",  "ABCFG",  "EG",     "ACDFG",  "DEFG",   "CDE",    "CDE",    "BDFG",
    // x      y         z         {         |         }         ~         fallback
    "BCEFG",  "BCDFG",  "ABDEG",  "BCG",    "EF",     "EFG",    "A",      "ADG",
    // °
    "ABFG",
];

static GLYPHS: [u8; 97] = {
    let (mut glyphs, mut index) = ([0; 97], 0);
    while index < glyphs.len() {
        let mut shape = SHAPES[index].as_bytes();
        while let [segment, rest @ ..] = shape {
            glyphs[index] |= match segment {
                b'.' => Segments::DP.bits(),
                letter => Segments::A.bits() >> (*letter - b'A'),
            };
            shape = rest;
        }
        index += 1;
    }
    glyphs
};

/// One glyph a digit, with points joined to the digit before them.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct SevenSegment;

impl Face for SevenSegment {
    const POINT: Option<u8> = Some(Segments::DP.bits());

    fn glyph(self, character: char) -> Option<&'static [u8]> {
        GLYPHS.get(ascii_index(character)?).map(slice::from_ref)
    }
}
