//! How a table of bytes holds its glyphs.

/// Which bit of a byte is the first dot: the top one of a column, or the left one of a row.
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
}

/// Which characters the glyphs stand for.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) enum Names {
    /// A run that starts where the format does.
    Own,
    From(char),
    Listed(&'static str),
}

/// The layout of a font in an array of bytes, for [`glyph_table!`](crate::glyph_table).
///
/// In a table of one width, the glyphs follow each other from the space on, unless you say
/// otherwise. Each column or row starts a new byte.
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
    /// For each code it has a width and so many columns, with bit 0 on top. A width of 0 is a
    /// missing glyph. The others are [as drawn](Self::as_drawn), and the codes are code points, so
    /// an icon at code 1 prints as `"\x01"`.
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

    /// Column by column from the left, each from the top.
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

    /// The top eight rows of every column, then the next eight, as fonts for OLEDs have them.
    pub const fn bands(width: u8, height: u8, first_bit: FirstBit) -> Self {
        Self {
            format: Format::Fixed(Order::Bands),
            ..Self::columns(width, height, first_bit)
        }
    }

    /// Row by row from the top, each from the left.
    pub const fn rows(width: u8, height: u8, first_bit: FirstBit) -> Self {
        Self {
            format: Format::Fixed(Order::Rows),
            ..Self::columns(width, height, first_bit)
        }
    }

    /// The glyphs are those of `first` and the code points after it.
    ///
    /// A font of MD_MAX72XX moves as a whole: its first code becomes `first`, even if that is missing.
    pub const fn starting_at(self, first: char) -> Self {
        Self {
            names: Names::From(first),
            ..self
        }
    }

    /// The glyphs are those of `characters`, in that order.
    ///
    /// The missing glyphs of a font of MD_MAX72XX take no character.
    pub const fn characters(self, characters: &'static str) -> Self {
        Self {
            names: Names::Listed(characters),
            ..self
        }
    }

    /// Every glyph keeps the table's width, with its blank sides.
    ///
    /// A blank glyph keeps it too. Only at a control code does it count as missing, unless
    /// [`characters`](Self::characters) names it.
    pub const fn as_drawn(self) -> Self {
        Self {
            as_drawn: true,
            ..self
        }
    }

    /// Each column or row starts with so many unused bits, like the 3 of a character LCD's rows.
    pub const fn skip_bits(self, bits: u8) -> Self {
        Self { skip: bits, ..self }
    }

    /// So many rows stand above the baseline. Without this, glyphs stand where art does.
    pub const fn baseline(self, rows: u8) -> Self {
        Self {
            baseline: Some(rows),
            ..self
        }
    }
}
