//! Reads one glyph of a BDF font.

use super::super::draft::{Draft, MAX_ROWS, Sketch, ink};
use super::super::refusal::{Refusal, refuse};
use super::super::scan::hex_digit;
use super::reader::{BBX, BITMAP, COMMENT, DWIDTH, ENCODING, ENDCHAR, ENDFONT, Reader, STARTCHAR};
use crate::support::unicode::{is_accent, is_space};

/// How far a glyph may start from the cursor, so that all its rows can be counted in an `i8`.
const MAX_OFFSET: i32 = 95;

/// The columns of a character on HCMS.
const CELL: i32 = 5;

/// A glyph as the file gives it. Its bitmap is read only if it is chosen.
pub(super) struct Entry<'a> {
    pub code: Option<u32>,
    /// Whether the code follows a -1, which says that it is not of the font's standard encoding.
    pub alternative: bool,
    name: Reader<'a>,
    advance: Option<i32>,
    bounds: Option<Bounds>,
    bitmap: Option<Reader<'a>>,
}

/// A glyph's `BBX`: its size, and the offsets of its lower left corner.
#[derive(Clone, Copy)]
struct Bounds {
    width: i32,
    height: i32,
    left: i32,
    bottom: i32,
}

impl Bounds {
    const fn read(reader: &mut Reader<'_>) -> Option<Self> {
        match [
            reader.number(),
            reader.number(),
            reader.number(),
            reader.number(),
        ] {
            [
                Some(width @ 0..),
                Some(height @ 0..),
                Some(left),
                Some(bottom),
            ] => Some(Self {
                width,
                height,
                left,
                bottom,
            }),
            _ => None,
        }
    }
}

/// The dots of a glyph, from its first row with ink.
struct Dots {
    /// The columns, from the left. There is one more than the widest glyph has, since a hex digit holds
    /// four.
    columns: [u32; 256],
    /// How many blank rows the box has above the dots, or `None` if all its rows are blank.
    top: Option<i32>,
}

impl<'a> Entry<'a> {
    /// Reads from `STARTCHAR` to `ENDCHAR`. The font may give an `advance` for all its glyphs.
    pub const fn read(reader: &mut Reader<'a>, advance: Option<i32>) -> Result<Self, Refusal<'a>> {
        let mut entry = Self {
            code: None,
            alternative: false,
            name: *reader,
            advance,
            bounds: None,
            bitmap: None,
        };
        let mut codes = [None; 2];
        loop {
            reader.next_line();
            match reader.keyword() {
                ENCODING => codes = [reader.number(), reader.number()],
                DWIDTH => entry.advance = reader.number(),
                BBX => entry.bounds = Bounds::read(reader),
                BITMAP => entry.bitmap = Some(*reader),
                ENDCHAR => break,
                STARTCHAR | ENDFONT => return entry.refuse("a BDF glyph has no ENDCHAR"),
                0 if reader.rest.is_empty() => return refuse(super::CUT, b""),
                _ => {}
            }
        }
        match codes {
            [Some(code @ 0..), _] => entry.code = Some(code as u32),
            [Some(-1), Some(code @ 0..)] => {
                entry.code = Some(code as u32);
                entry.alternative = true;
            }
            [Some(_), _] => {}
            [None, _] => return entry.refuse("a BDF glyph has no ENCODING with a number"),
        }
        Ok(entry)
    }

    /// Whether it is an accent that would stand beside its letter, as in a font for terminals.
    pub const fn is_spacing_accent(&self, code: u32) -> bool {
        is_accent(code) && matches!(self.advance, Some(1..))
    }

    const fn refuse<T>(&self, cause: &'static str) -> Result<T, Refusal<'a>> {
        refuse(cause, self.name.value())
    }

    /// Adds the glyph to `draft` for `code`, unless it counts as missing.
    pub const fn add_to<const GLYPHS: usize, const COLUMNS: usize>(
        &self,
        draft: &mut Draft<GLYPHS, COLUMNS>,
        code: u32,
    ) -> Result<(), Refusal<'a>> {
        let Some(Bounds {
            width,
            height,
            mut left,
            bottom,
        }) = self.bounds
        else {
            return self.refuse("a BDF glyph has no BBX with a size and two offsets");
        };
        let Some(advance @ 0..=255) = self.advance else {
            return self.refuse("a BDF glyph has no DWIDTH from 0 to 255");
        };
        if width > 255 {
            return self.refuse("a BDF glyph is too wide, over 255 columns");
        }
        let dots = attempt!(self.dots(width as usize, height));
        let mut sketch = Sketch {
            code,
            bands: 1,
            advance: advance as u8,
            ..Sketch::EMPTY
        };
        let Some(top) = dots.top else {
            if advance == 0 || !is_space(code) {
                return Ok(());
            }
            let width = if advance < CELL { advance } else { CELL };
            return draft.add(sketch, dots.columns.split_at(width as usize).0);
        };

        // Blank columns stay where they take no room, so that a fixed-width font packs into long
        // runs: within the advance, and within the last cell that has ink.
        let mut columns = dots.columns.split_at(width as usize).0;
        while left < 0 {
            let [0, rest @ ..] = columns else { break };
            columns = rest;
            left += 1;
        }
        let mut inked = columns;
        while let [rest @ .., 0] = inked {
            inked = rest;
            let x = left + inked.len() as i32;
            if x >= advance || x % CELL == 0 {
                columns = inked;
            }
        }
        let ascent = bottom + height - top;
        if left.abs() > MAX_OFFSET || ascent.abs() > MAX_OFFSET {
            return self.refuse("a BDF glyph is over 95 dots away from its origin");
        }
        sketch.left = left as i8;
        sketch.ascent = ascent as i8;
        sketch.bands = (u32::BITS - ink(columns).leading_zeros()).div_ceil(8) as u8;
        draft.add(sketch, columns)
    }

    const fn dots(&self, width: usize, height: i32) -> Result<Dots, Refusal<'a>> {
        const MISFIT: &str = "the BITMAP of a BDF glyph does not match its BBX";
        let Some(mut reader) = self.bitmap else {
            return self.refuse("a BDF glyph has no BITMAP");
        };
        let mut dots = Dots {
            columns: [0; 256],
            top: None,
        };
        let mut y = 0;
        loop {
            reader.next_line();
            let mut row = reader.rest;
            let mut x = 0;
            // No row starts like these, since N and O are no digits.
            if let [b'E', b'N', ..] | [b'C', b'O', ..] = row {
                match reader.keyword() {
                    ENDCHAR => break,
                    COMMENT => continue,
                    _ => {}
                }
            }
            while let [digit @ b'!'..=0xFF, rest @ ..] = row {
                let Some(mut four) = hex_digit(*digit) else {
                    return self.refuse("the BITMAP of a BDF glyph is not hexadecimal");
                };
                row = rest;
                if x >= width {
                    continue;
                }
                if width - x < 4 {
                    four &= 0xF0 >> (width - x);
                }
                if four != 0 {
                    let top = if let Some(top) = dots.top { top } else { y };
                    if y >= height {
                        return self.refuse(MISFIT);
                    }
                    if y - top >= MAX_ROWS as i32 {
                        return self.refuse("a BDF glyph is too tall, over 32 rows; choose other characters or a smaller font");
                    }
                    dots.top = Some(top);
                    dots.columns[x] |= (four >> 3) << (y - top);
                    dots.columns[x + 1] |= (four >> 2 & 1) << (y - top);
                    dots.columns[x + 2] |= (four >> 1 & 1) << (y - top);
                    dots.columns[x + 3] |= (four & 1) << (y - top);
                }
                x += 4;
            }
            if x < width {
                return self.refuse(MISFIT);
            }
            reader.rest = row;
            y += 1;
        }
        // A blank glyph may leave out its rows.
        if y < height && dots.top.is_some() {
            return self.refuse(MISFIT);
        }
        Ok(dots)
    }
}
