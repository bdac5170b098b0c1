//! How a table of bytes holds its glyphs.

/// Which bit of a byte is the first dot: the top one of a column, or the left one of a row.
///
/// ```
/// use ledchain::font::{FirstBit, Glyphs, Table};
/// use ledchain::glyph_table;
///
/// // The same glyph twice: one column, with its top three dots lit.
/// const LOW: Glyphs = glyph_table!([0x07], Table::columns(1, 8, FirstBit::Low).characters("'"));
/// const HIGH: Glyphs = glyph_table!([0xE0], Table::columns(1, 8, FirstBit::High).characters("'"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum FirstBit {
    /// Bit 0.
    Low,
    /// Bit 7.
    High,
}

#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) enum Order {
    Columns,
    Bands,
    Rows,
}

#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) enum Format {
    /// All glyphs have one size.
    Fixed(Order),
    /// Each glyph starts with its width.
    MdMax72xx,
    /// Each glyph has seven bytes, and starts with its width and its height.
    MaxMatrix,
}

/// Which characters the glyphs stand for.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) enum Names {
    /// The glyphs stand for a run of codes that starts where the format does.
    Own,
    From(char),
    Listed(&'static str),
}

/// The layout of a font in an array of bytes, for [`glyph_table!`](crate::glyph_table).
///
/// If all glyphs have the same width, the first glyph is the space by default, and the others
/// follow in the order of their codes. Each column or row starts a new byte.
///
/// ```
/// use ledchain::font::{FirstBit, Glyphs, Table};
///
/// const BYTES: [u8; 6] = [0x1F, 0x11, 0x1F, 0x12, 0x1F, 0x10];
/// const BITS: Glyphs = ledchain::glyph_table!(BYTES, Table::columns(3, 5, FirstBit::Low).starting_at('0'));
/// ```
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Table {
    pub(super) format: Format,
    pub(super) width: u8,
    pub(super) height: u8,
    pub(super) first_bit: FirstBit,
    pub(super) skip: u8,
    pub(super) baseline: Option<u8>,
    pub(super) names: Names,
    pub(super) as_drawn: bool,
}

impl Table {
    /// A font of the Arduino libraries MD_MAX72XX and MD_Parola, with or without its header.
    ///
    /// For each code, the font has a width and then that number of columns, with bit 0 on top. A
    /// width of 0 means a missing glyph. The other glyphs are used [as drawn](Self::as_drawn). The
    /// codes are Unicode code points, so you print an icon at code 1 with `"\x01"`.
    ///
    /// ```
    /// use ledchain::font::{Glyphs, Table};
    /// use ledchain::glyph_table;
    ///
    /// const FONT: &[u8] = &[0, 3, 0x7E, 0x81, 0x7E, 3, 0x82, 0xFF, 0x80];
    /// const AT_1_AND_2: Glyphs = glyph_table!(FONT, Table::MD_MAX72XX);
    /// const DIGITS: Glyphs = glyph_table!(FONT, Table::MD_MAX72XX.characters("01"));
    /// ```
    pub const MD_MAX72XX: Self = Self {
        format: Format::MdMax72xx,
        ..Self::columns(0, 8, FirstBit::Low).as_drawn()
    };

    /// The font table of the Arduino library MaxMatrix, from the space on.
    ///
    /// Each glyph has seven bytes: its width, its height of 8, and five columns with bit 0 on top. The
    /// glyphs keep their widths, and as in that library, columns beyond the width are not shown. A width
    /// of 0 means a missing glyph.
    ///
    /// ```
    /// use ledchain::font::{Glyphs, Table};
    ///
    /// const CH: &[u8] = &[
    ///     3, 8, 0x00, 0x00, 0x00, 0x00, 0x00, // a space
    ///     1, 8, 0x5F, 0x00, 0x00, 0x00, 0x00, // !
    /// ];
    /// const FONT: Glyphs = ledchain::glyph_table!(CH, Table::MAX_MATRIX);
    /// ```
    ///
    /// A table whose length is not a multiple of 7 does not compile. Nor does a width over 5, or a
    /// height other than 8:
    ///
    /// ```compile_fail,E0080
    /// # use ledchain::font::{Glyphs, Table};
    /// const WIDE: Glyphs = ledchain::glyph_table!([6, 8, 0, 0, 0, 0, 0], Table::MAX_MATRIX);
    /// ```
    pub const MAX_MATRIX: Self = Self {
        format: Format::MaxMatrix,
        ..Self::columns(5, 8, FirstBit::Low).as_drawn()
    };

    /// A table that stores each glyph column by column, from the left. Each column starts at the top.
    pub const fn columns(width: u8, height: u8, first_bit: FirstBit) -> Self {
        Self {
            format: Format::Fixed(Order::Columns),
            width,
            height,
            first_bit,
            skip: 0,
            baseline: None,
            names: Names::Own,
            as_drawn: false,
        }
    }

    /// A table that stores each glyph as the top eight rows of every column, then the next eight rows,
    /// and so on. Fonts for OLED displays use this layout.
    pub const fn bands(width: u8, height: u8, first_bit: FirstBit) -> Self {
        Self {
            format: Format::Fixed(Order::Bands),
            ..Self::columns(width, height, first_bit)
        }
    }

    /// A table that stores each glyph row by row, from the top. Each row starts at the left.
    pub const fn rows(width: u8, height: u8, first_bit: FirstBit) -> Self {
        Self {
            format: Format::Fixed(Order::Rows),
            ..Self::columns(width, height, first_bit)
        }
    }

    /// Makes the glyphs stand for `first` and the code points after it.
    ///
    /// In an MD_MAX72XX font, all codes move by the same amount. Its first code becomes `first`,
    /// even if that glyph is missing.
    pub const fn starting_at(self, first: char) -> Self {
        Self {
            names: Names::From(first),
            ..self
        }
    }

    /// Makes the glyphs stand for `characters`, in that order.
    ///
    /// In an MD_MAX72XX font, missing glyphs are skipped: do not list a character for them.
    pub const fn characters(self, characters: &'static str) -> Self {
        Self {
            names: Names::Listed(characters),
            ..self
        }
    }

    /// Makes every glyph keep the table's width, including the blank columns at its sides.
    ///
    /// A blank glyph also keeps its width. The exception is a blank glyph at a control code, which
    /// counts as missing unless [`characters`](Self::characters) names it.
    pub const fn as_drawn(self) -> Self {
        Self {
            as_drawn: true,
            ..self
        }
    }

    /// Sets how many unused bits each column or row starts with. For example, the rows of a character
    /// LCD start with 3.
    pub const fn skip_bits(self, bits: u8) -> Self {
        Self { skip: bits, ..self }
    }

    /// Sets how many rows are above the baseline. Without this, the glyphs are placed like those of
    /// [`glyphs!`](crate::glyphs).
    pub const fn baseline(self, rows: u8) -> Self {
        Self {
            baseline: Some(rows),
            ..self
        }
    }
}
