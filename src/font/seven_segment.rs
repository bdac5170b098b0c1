//! The seven-segment font.

use super::ascii;
use super::shapes::Shapes;
use crate::segments::Segments;
use crate::support::rom::{Rom, rom};

/// The lit segments of printable ASCII, the fallback and the degree sign; `.` is the point.
///
/// A letter that seven segments can form in one case only has that shape in both.
#[rustfmt::skip]
const SHAPES: [&str; ascii::COUNT] = [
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

const GLYPHS: Rom<'static> = rom!([u8; ascii::COUNT], {
    let mut glyphs = [0; ascii::COUNT];
    let mut index = 0;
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
});

/// The segments of a character: from the user's shapes, or else the built-in ones.
pub fn glyph(shapes: Option<&Shapes>, character: char) -> Option<u8> {
    let own = shapes.and_then(|shapes| shapes.glyph(character));
    own.or_else(|| built_in(character))
}

/// The built-in segments of a character.
pub fn built_in(character: char) -> Option<u8> {
    GLYPHS.get(ascii::index(character)?)
}
