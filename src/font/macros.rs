//! The three ways to make glyphs of your own.

/// Makes [`Glyphs`](crate::font::Glyphs) from ASCII art, at compile time.
///
/// Draw the glyphs in strips. A strip is a group of lines, and a blank line separates it from the
/// next. The first line of a strip holds the labels. A label is a character, or a code point like
/// `U+0020`. Draw each glyph below its label, with `#` and `.`. A glyph can have up to 32 rows, and
/// be as wide as it needs. Use spaces or tabs between labels and between glyphs.
///
/// A line of dashes marks the baseline. Without it, a strip of up to eight rows starts at the same
/// height as the built-in capitals. In a taller strip, the baseline is below the last row.
///
/// ```
/// const HOOKS: ledchain::font::Glyphs = ledchain::glyphs!("
///     ȷ     ,
///     ..#   ..
///     ..#   ..
///     ..#   .#
///     --------
///     .#.   #.
/// ");
/// ```
///
/// On a matrix, blank columns at the sides of a glyph are removed, except for digits. With
/// `as_drawn`, every glyph keeps its width, even a blank glyph:
///
/// ```
/// const BLINK: ledchain::font::Glyphs = ledchain::glyphs!("
///     U+0020  :
///     .       #
///     .       .
///     .       #
/// ", as_drawn);
/// ```
///
/// Art that breaks these rules does not compile:
///
/// ```compile_fail,E0080
/// const RAGGED: ledchain::font::Glyphs = ledchain::glyphs!("
///     x
///     #.#
///     .#
/// ");
/// ```
#[macro_export]
macro_rules! glyphs {
    ($($arguments:tt)+) => {
        $crate::__choose_memory!(__art_glyphs ($($arguments)+) $($arguments)+)
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __art_glyphs {
    ($pack:ident($art:expr $(,)?)) => {
        $crate::__art_glyphs!($pack, $art, from_art)
    };
    ($pack:ident($art:expr, as_drawn $(,)?)) => {
        $crate::__art_glyphs!($pack, $art, from_art_as_drawn)
    };
    ($pack:ident, $art:expr, $read:ident) => {
        $crate::$pack!(&$crate::font::compile::Draft::<
            { $crate::font::compile::Room::for_art($art).glyphs },
            { $crate::font::compile::Room::for_art($art).columns },
        >::or_stop($crate::font::compile::Draft::$read($art)))
    };
}

/// Makes [`Glyphs`](crate::font::Glyphs) from the bytes of a BDF font, at compile time.
///
/// `bdf!(include_bytes!("x.bdf"))` takes every printable character, and
/// `bdf!(bytes, "0123456789:")` takes only the listed ones. Each glyph keeps its box, offsets and
/// advance, and no gap is added. The height of the set is that of the lit pixels of its glyphs.
///
/// A character counts as missing if the font does not have it. A glyph with no lit pixel also
/// counts as missing, unless it is a space. If the font is not encoded as Unicode or Latin-1, only
/// its ASCII characters are used.
///
/// For a file over 1 MB, such as Unifont, you must give a list, and the file must have every
/// character on that list.
///
/// ```
/// use ledchain::{bdf, font::Glyphs};
///
/// const FILE: &[u8] = b"STARTFONT 2.1
/// STARTCHAR seven
/// ENCODING 55
/// DWIDTH 4 0
/// BBX 3 3 0 0
/// BITMAP
/// E0
/// 20
/// 40
/// ENDCHAR
/// ENDFONT";
///
/// const WHOLE: Glyphs = bdf!(FILE);
/// const CLOCK: Glyphs = bdf!(FILE, "0123456789:");
/// ```
///
/// A file that cannot be used gives a build error that names the cause. The file may be of another
/// kind, be in UTF-16, or have shades of grey. A chosen glyph may be damaged, or over 32 rows high.
/// Or the file may be incomplete:
///
/// ```compile_fail,E0080
/// const CUT: ledchain::font::Glyphs = ledchain::bdf!(b"STARTFONT 2.1\nSTARTCHAR sev", "7");
/// ```
///
/// It is also an error to list characters beyond ASCII for a font in another encoding:
///
/// ```compile_fail,E0080
/// const FILE: &[u8] = b"STARTFONT 2.1\nCHARSET_REGISTRY \"KOI8\"\nENDFONT";
/// const YES: ledchain::font::Glyphs = ledchain::bdf!(FILE, "Да");
/// ```
#[macro_export]
macro_rules! bdf {
    ($file:expr $(,)?) => {
        $crate::__bdf_glyphs!($file, ::core::option::Option::None)
    };
    ($file:expr, $characters:expr $(,)?) => {
        $crate::__bdf_glyphs!($file, ::core::option::Option::Some($characters))
    };
}

/// Does the work of `bdf!`. It keeps the draft in a constant, so that the file is read once.
#[doc(hidden)]
#[macro_export]
macro_rules! __bdf_glyphs {
    ($file:expr, $listed:expr) => {{
        const __BDF_ROOM: $crate::font::compile::Room =
            $crate::font::compile::Room::for_bdf_list($file, $listed);
        #[allow(long_running_const_eval)]
        const __BDF_DRAFT: &$crate::font::compile::Draft<
            { __BDF_ROOM.glyphs },
            { __BDF_ROOM.columns },
        > = &$crate::font::compile::Draft::or_stop($crate::font::compile::Draft::from_bdf(
            $file, $listed,
        ));
        #[allow(long_running_const_eval)]
        const __BDF_GLYPHS: $crate::font::Glyphs =
            $crate::__choose_memory!(__draft_glyphs(__BDF_DRAFT));
        __BDF_GLYPHS
    }};
}

/// Makes [`Glyphs`](crate::font::Glyphs) from a table of bytes, at compile time.
///
/// It takes an array, and the [`Table`](crate::font::Table) that describes it. The array is either
/// flat, or has an inner array for each glyph. The glyphs are spaced like those of
/// [`glyphs!`](crate::glyphs), and a glyph with no lit pixel counts as missing unless it is a
/// space. Use [`as_drawn`](crate::font::Table::as_drawn) to change both rules.
///
/// ```
/// use ledchain::font::{FirstBit, Glyphs, Table};
/// use ledchain::glyph_table;
///
/// const FLAT: [u8; 6] = [0x1F, 0x11, 0x1F, 0x12, 0x1F, 0x10];
/// const BITS: Glyphs = glyph_table!(FLAT, Table::columns(3, 5, FirstBit::Low).starting_at('0'));
///
/// const NESTED: [[u8; 3]; 2] = [[0x20, 0x70, 0xF8], [0xF8, 0x70, 0x20]];
/// const ARROWS: Glyphs = glyph_table!(NESTED, Table::rows(5, 3, FirstBit::High).characters("▲▼"));
/// ```
///
/// If you give two arrays, they are the upper and the lower half of a tall font. The `Table`
/// describes one half, but its baseline counts the rows of both.
///
/// ```
/// use ledchain::font::{Glyphs, Table};
///
/// const UPPER: &[u8] = &[b'F', 1, b'1', b'1', 8, 2, 0x02, 0xFF];
/// const LOWER: &[u8] = &[b'F', 1, b'1', b'1', 8, 2, 0x00, 0xFF];
/// const TALL: Glyphs = ledchain::glyph_table!(UPPER, LOWER, Table::MD_MAX72XX);
/// ```
///
/// A table that does not match its description does not compile:
///
/// ```compile_fail,E0080
/// use ledchain::font::{FirstBit, Glyphs, Table};
///
/// const SHORT: Glyphs = ledchain::glyph_table!([0x1F, 0x11], Table::columns(3, 5, FirstBit::Low));
/// ```
#[macro_export]
macro_rules! glyph_table {
    ($($arguments:tt)+) => {
        $crate::__choose_memory!(__table_glyphs ($($arguments)+) $($arguments)+)
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __table_glyphs {
    ($pack:ident($bytes:expr, $table:expr $(,)?)) => {
        // `split_at` makes a slice of an array, and of any reference to one.
        $crate::$pack!(&$crate::font::compile::Draft::<
            { $crate::font::compile::Room::for_table($bytes.len(), $table).glyphs },
            { $crate::font::compile::Room::for_table($bytes.len(), $table).columns },
        >::or_stop(
            $crate::font::compile::Bytes($bytes.split_at(0).1).read($table)
        ))
    };
    ($pack:ident($upper:expr, $lower:expr, $table:expr $(,)?)) => {
        $crate::$pack!(&$crate::font::compile::Draft::<
            { $crate::font::compile::Room::for_table($upper.len(), $table).glyphs },
            { $crate::font::compile::Room::for_table($upper.len(), $table).columns },
        >::or_stop(
            $crate::font::compile::Bytes($upper.split_at(0).1)
                .read_above($lower.split_at(0).1, $table)
        ))
    };
}
