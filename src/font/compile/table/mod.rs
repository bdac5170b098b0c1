//! Reads tables of bytes: gives each glyph its character, and joins the halves of a tall font.

mod fixed;
mod max_matrix;
mod md_max72xx;

use super::draft::{Draft, MAX_ROWS, Room, ink};
use super::refusal::{Refusal, Subject, refuse, refuse_for};
use super::scan::take_character;
use crate::font::set::Widths;
use crate::font::table::{Format, Names, Table};
use crate::support::unicode::{is_control, is_space};
use fixed::Fixed;
use max_matrix::MaxMatrix;
use md_max72xx::MdMax72xx;

/// A flat or a nested array. Each has methods of its own, since a `const fn` can call no trait.
#[derive(Debug)]
pub struct Bytes<'a, T>(pub &'a [T]);

impl Room {
    /// The room for the glyphs of an array of `length` bytes, or of `length` glyphs.
    pub const fn for_table(length: usize, table: Table) -> Self {
        match table.format {
            Format::Fixed(_) | Format::MaxMatrix => {
                Self::new(length, length.saturating_mul(table.width as usize))
            }
            Format::MdMax72xx => Self::new(length / 2, length),
        }
    }
}

impl Bytes<'_, u8> {
    /// Reads what [`glyph_table!`](crate::glyph_table) takes.
    pub const fn read<const GLYPHS: usize, const COLUMNS: usize>(
        self,
        table: Table,
    ) -> Result<Draft<GLYPHS, COLUMNS>, Refusal<'static>> {
        read(attempt!(Source::flat(self.0, table)), None, table)
    }

    /// Reads a tall font whose upper half is this array, and whose lower half is `lower`.
    pub const fn read_above<const GLYPHS: usize, const COLUMNS: usize>(
        self,
        lower: &[u8],
        table: Table,
    ) -> Result<Draft<GLYPHS, COLUMNS>, Refusal<'static>> {
        let upper = attempt!(Source::flat(self.0, table));
        read(upper, Some(attempt!(Source::flat(lower, table))), table)
    }
}

impl<const INNER: usize> Bytes<'_, [u8; INNER]> {
    /// Reads what [`glyph_table!`](crate::glyph_table) takes.
    pub const fn read<const GLYPHS: usize, const COLUMNS: usize>(
        self,
        table: Table,
    ) -> Result<Draft<GLYPHS, COLUMNS>, Refusal<'static>> {
        read(attempt!(Source::nested(self.0, table)), None, table)
    }

    /// Reads a tall font whose upper half is this array, and whose lower half is `lower`.
    pub const fn read_above<const GLYPHS: usize, const COLUMNS: usize>(
        self,
        lower: &[[u8; INNER]],
        table: Table,
    ) -> Result<Draft<GLYPHS, COLUMNS>, Refusal<'static>> {
        let upper = attempt!(Source::nested(self.0, table));
        read(upper, Some(attempt!(Source::nested(lower, table))), table)
    }
}

/// One glyph, with bit 0 on top.
struct Columns {
    dots: [u32; 255],
    width: usize,
}

impl Columns {
    const fn blank(width: u8) -> Self {
        Self {
            dots: [0; 255],
            width: width as usize,
        }
    }

    /// A glyph of eight rows, from up to 255 columns.
    const fn from_bytes(columns: &[u8]) -> Self {
        let mut glyph = Self::blank(columns.len() as u8);
        let mut x = 0;
        while x < glyph.width {
            glyph.dots[x] = columns[x] as u32;
            x += 1;
        }
        glyph
    }
}

/// What is left of one table.
enum Source<'a, const INNER: usize> {
    Fixed(Fixed<'a, INNER>),
    MdMax72xx(MdMax72xx<'a>),
    MaxMatrix(MaxMatrix<'a, INNER>),
}

impl<'a> Source<'a, 0> {
    const fn flat(bytes: &'a [u8], table: Table) -> Result<Self, Refusal<'static>> {
        match table.format {
            Format::Fixed(order) => Ok(Self::Fixed(Fixed::new(bytes, &[], table, order))),
            Format::MdMax72xx if table.skip > 0 => {
                refuse("a font of MD_MAX72XX has no bits to skip", b"")
            }
            Format::MdMax72xx => Ok(Self::MdMax72xx(attempt!(MdMax72xx::new(bytes)))),
            Format::MaxMatrix => Ok(Self::MaxMatrix(attempt!(MaxMatrix::new(bytes, &[], table)))),
        }
    }
}

impl<'a, const INNER: usize> Source<'a, INNER> {
    const fn nested(glyphs: &'a [[u8; INNER]], table: Table) -> Result<Self, Refusal<'static>> {
        match table.format {
            Format::Fixed(order) => Ok(Self::Fixed(Fixed::new(&[], glyphs, table, order))),
            Format::MdMax72xx => refuse("a font of MD_MAX72XX has no inner arrays", b""),
            Format::MaxMatrix => Ok(Self::MaxMatrix(attempt!(MaxMatrix::new(
                &[],
                glyphs,
                table
            )))),
        }
    }

    /// The code that the table itself gives its first glyph. Ask before `next`.
    const fn first_code(&self) -> u32 {
        match self {
            Self::Fixed(_) | Self::MaxMatrix(_) => ' ' as u32,
            Self::MdMax72xx(font) => font.code,
        }
    }

    const fn next(&mut self) -> Result<Option<Columns>, Refusal<'static>> {
        match self {
            Self::Fixed(table) => table.next(),
            Self::MdMax72xx(font) => font.next(),
            Self::MaxMatrix(font) => font.next(),
        }
    }
}

const UNEQUAL_HALVES: &str = "the upper and the lower table do not have the same codes";

const fn read<const INNER: usize, const GLYPHS: usize, const COLUMNS: usize>(
    mut upper: Source<'_, INNER>,
    mut lower: Option<Source<'_, INNER>>,
    table: Table,
) -> Result<Draft<GLYPHS, COLUMNS>, Refusal<'static>> {
    let rows = attempt!(rows(table, lower.is_some()));
    let first = upper.first_code();
    if matches!(&lower, Some(lower) if lower.first_code() != first) {
        return refuse(UNEQUAL_HALVES, b"");
    }
    let mut unused = match table.names {
        Names::Listed(characters) => characters.as_bytes(),
        Names::Own | Names::From(_) => b"",
    };
    let mut draft = Draft::new();
    if table.as_drawn {
        draft.widths = Widths::AsDrawn;
    }
    let mut count = 0;
    while let Some(mut glyph) = attempt!(upper.next()) {
        let index = count;
        count += 1;
        if let Some(lower) = &mut lower {
            attempt!(add_lower_half(&mut glyph, lower, table, first + index));
        }
        let code = match table.names {
            _ if glyph.width == 0 => continue,
            Names::Own => first + index,
            Names::From(start) => start as u32 + index,
            Names::Listed(_) if unused.is_empty() => {
                return refuse("the table has more glyphs than characters", b"");
            }
            Names::Listed(_) => take_character(&mut unused),
        };
        let columns = glyph.dots.split_at(glyph.width).0;
        if ink(columns) != 0 || keeps_blank(table, code) {
            attempt!(draft.add_unspaced(code, columns, rows, table.baseline));
        }
    }
    if let Some(lower) = &mut lower {
        if attempt!(lower.next()).is_some() {
            return refuse(UNEQUAL_HALVES, b"");
        }
    }
    if !unused.is_empty() {
        return refuse("the table has no glyphs left for these characters", unused);
    }
    draft.sort();
    Ok(draft)
}

/// The height of a whole glyph.
const fn rows(table: Table, two_halves: bool) -> Result<u8, Refusal<'static>> {
    let rows = table.height as usize * if two_halves { 2 } else { 1 };
    let no_width = matches!(table.format, Format::Fixed(_)) && table.width == 0;
    if no_width || rows == 0 || rows > MAX_ROWS {
        return refuse("a glyph has 1 to 32 rows, and at least 1 column", b"");
    }
    if matches!(table.baseline, Some(baseline) if baseline as usize > rows) {
        return refuse("the baseline of the table lies below its last row", b"");
    }
    Ok(rows as u8)
}

const fn add_lower_half<const INNER: usize>(
    glyph: &mut Columns,
    lower: &mut Source<'_, INNER>,
    table: Table,
    code: u32,
) -> Result<(), Refusal<'static>> {
    let Some(half) = attempt!(lower.next()) else {
        return refuse(UNEQUAL_HALVES, b"");
    };
    if half.width != glyph.width {
        return refuse_for(
            "the upper and the lower table differ in width at code",
            Subject::Number(code),
        );
    }
    let mut x = 0;
    while x < half.width {
        glyph.dots[x] |= half.dots[x] << table.height;
        x += 1;
    }
    Ok(())
}

/// Whether a glyph without ink is meant. A table of one width needs them to fill its gaps.
const fn keeps_blank(table: Table, code: u32) -> bool {
    match (table.format, table.names) {
        (Format::MdMax72xx | Format::MaxMatrix, _) => true,
        _ if !table.as_drawn => is_space(code),
        (_, Names::Listed(_)) => true,
        _ => !is_control(code),
    }
}
