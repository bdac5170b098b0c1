//! The user's own seven-segment shapes.

use core::fmt;

use crate::segments::Segments;

/// Your own seven-segment shapes for chosen characters, from [`shapes!`](crate::shapes).
///
/// ```
/// const CROSSED_SEVEN: &ledchain::digits::Shapes = ledchain::shapes!['7' => A B C G];
/// ```
pub struct Shapes {
    /// Each character with its segments, sorted by character.
    table: &'static [(char, u8)],
}

/// Makes [`&'static Shapes`](crate::digits::Shapes) at compile time, for
/// [`set_shapes`](crate::digits::DigitSurface::set_shapes).
///
/// Each character is followed by the segments that it lights: `A` to `G`, and `DP`. A shape that
/// has only `DP` is added to the digit before it, like a decimal point.
///
/// ```
/// use ledchain::{prelude::*, shapes};
/// # use ledchain::{digits::DigitLayout, max7219::Max7219};
/// # let mut board = Max7219::<_, 1>::new(()).digits(DigitLayout::RIGHT_TO_LEFT);
///
/// board.set_shapes(shapes!['7' => A B C F, 'µ' => B E F G, ':' => D G]);
/// board.print("47µF")?;
/// # Ok::<(), ledchain::Overflow>(())
/// ```
///
/// A character that is named twice does not compile:
///
/// ```compile_fail,E0080
/// const TWICE: &ledchain::digits::Shapes = ledchain::shapes!['7' => A B C F, '7' => B C];
/// ```
#[macro_export]
macro_rules! shapes {
    ($($character:expr => $($segment:ident)*),* $(,)?) => {
        &const {
            $crate::digits::Shapes::from_sorted(&const {
                $crate::digits::Shapes::sorted([$((
                    $character,
                    $crate::Segments::empty()$(.union($crate::Segments::$segment))*,
                )),*])
            })
        }
    };
}

impl Shapes {
    /// The table of these shapes, sorted by character. It runs at compile time, where a failed assertion
    /// is a build error.
    #[doc(hidden)]
    pub const fn sorted<const N: usize>(shapes: [(char, Segments); N]) -> [(char, u8); N] {
        let mut table = [('\0', 0); N];
        let mut count = 0;
        while count < N {
            let (character, segments) = shapes[count];
            let mut place = count;
            while place > 0 && table[place - 1].0 >= character {
                assert!(
                    table[place - 1].0 != character,
                    "a character has two shapes"
                );
                table[place] = table[place - 1];
                place -= 1;
            }
            table[place] = (character, segments.bits());
            count += 1;
        }
        table
    }

    #[doc(hidden)]
    pub const fn from_sorted(table: &'static [(char, u8)]) -> Self {
        Self { table }
    }

    pub(super) fn glyph(&self, character: char) -> Option<u8> {
        let place = self.table.binary_search_by_key(&character, |entry| entry.0);
        Some(self.table.get(place.ok()?)?.1)
    }
}

impl fmt::Debug for Shapes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Shapes({} characters)", self.table.len())
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Shapes {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Shapes({} characters)", self.table.len());
    }
}
