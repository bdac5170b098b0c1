//! The seven-segment font.

use super::shapes::Shapes;
use crate::font::ascii_index;
use crate::segments::Segments;
use crate::text::face::{Align, Face};
use crate::text::nib::{After, Nib, Paper};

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
pub struct SevenSegment {
    /// The user's own shapes. A program that names none links no search.
    pub(super) own: Option<&'static Shapes>,
    align: Align,
}

impl SevenSegment {
    pub const NEW: Self = Self {
        own: None,
        align: Align::Left,
    };

    pub fn segments(&self, character: char) -> Option<u8> {
        let own = self.own.and_then(|own| own.find(character));
        own.or_else(|| GLYPHS.get(ascii_index(character)?)).copied()
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for SevenSegment {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "SevenSegment({})", self.align);
    }
}

impl Face for SevenSegment {
    const HAS_ROWS: bool = false;

    fn align(&self) -> Align {
        self.align
    }

    fn set_align(&mut self, align: Align) {
        self.align = align;
    }

    fn put<W: Paper>(nib: &mut Nib<Self, W>, character: char) -> bool {
        let segments = nib.face.segments(character);
        segments
            .map(|segments| Self::put_segments(nib, segments))
            .is_some()
    }

    #[inline(always)]
    fn put_segments<W: Paper>(nib: &mut Nib<Self, W>, segments: u8) {
        const POINT: u8 = Segments::DP.bits();
        let (mut x, mut after) = (nib.cursor.x, After::FreePoint);
        if segments & POINT != 0 {
            x -= isize::from(segments == POINT && nib.cursor.after == After::FreePoint);
            after = After::Glyph;
        }
        nib.cursor.after = after;
        nib.pass(x, (1, 1), &[segments]);
        nib.paper.stamp(x, 0, &[segments]);
    }
}
