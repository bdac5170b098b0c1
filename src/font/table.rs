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

/// The layout of a fixed-width font, for [`glyph_table!`](crate::glyph_table).
///
/// The glyphs follow each other, from the space on unless you say otherwise. Each column or row
/// starts a new byte.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Table {
    pub(super) order: Order,
    pub(super) width: u8,
    pub(super) height: u8,
    pub(super) first_bit: FirstBit,
    pub(super) skip: u8,
    pub(super) baseline: Option<u8>,
    pub(super) first: char,
    pub(super) characters: Option<&'static str>,
}

impl Table {
    /// Column by column from the left, each from the top.
    pub const fn columns(width: u8, height: u8, first_bit: FirstBit) -> Self {
        Self {
            order: Order::Columns,
            width,
            height,
            first_bit,
            skip: 0,
            baseline: None,
            first: ' ',
            characters: None,
        }
    }

    /// The top eight rows of every column, then the next eight, as fonts for OLEDs have them.
    pub const fn bands(width: u8, height: u8, first_bit: FirstBit) -> Self {
        Self {
            order: Order::Bands,
            ..Self::columns(width, height, first_bit)
        }
    }

    /// Row by row from the top, each from the left.
    pub const fn rows(width: u8, height: u8, first_bit: FirstBit) -> Self {
        Self {
            order: Order::Rows,
            ..Self::columns(width, height, first_bit)
        }
    }

    /// The glyphs are those of `first` and the code points after it.
    pub const fn starting_at(self, first: char) -> Self {
        Self {
            first,
            characters: None,
            ..self
        }
    }

    /// The glyphs are those of `characters`, in that order.
    pub const fn characters(self, characters: &'static str) -> Self {
        Self {
            characters: Some(characters),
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
