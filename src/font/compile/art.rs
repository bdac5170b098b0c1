//! Reads glyph art.

use super::draft::{Draft, MAX_ROWS, Room};
use super::refusal::{Refusal, refuse};
use super::scan::{
    hex_digit, line_end, take_character, take_line, take_word, without_byte_order_mark,
};
use crate::font::set::Widths;

impl Room {
    /// The room that any glyphs in `art` fit into. A glyph takes a label and a dot, each with white
    /// space after it.
    pub const fn for_art(art: &str) -> Self {
        Self::new(art.len() / 4 + 1, art.len())
    }
}

impl<const GLYPHS: usize, const COLUMNS: usize> Draft<GLYPHS, COLUMNS> {
    /// Reads what [`glyphs!`](crate::glyphs) takes.
    pub const fn from_art(art: &str) -> Result<Self, Refusal<'_>> {
        Self::read_art(art, Widths::Trimmed)
    }

    /// Reads what [`glyphs!`](crate::glyphs) takes with `as_drawn`.
    pub const fn from_art_as_drawn(art: &str) -> Result<Self, Refusal<'_>> {
        Self::read_art(art, Widths::AsDrawn)
    }

    const fn read_art(art: &str, widths: Widths) -> Result<Self, Refusal<'_>> {
        let mut art = art.as_bytes();
        let mut draft = Self::new();
        draft.widths = widths;
        let end = line_end(art);
        while !art.is_empty() {
            let art_before = art;
            let count_before = draft.count;
            if let Err(refusal) = draft.take_strip(&mut art, end) {
                // U+FEFF is a label like any other, and a byte-order mark only where that fails.
                let Some(rest) = without_byte_order_mark(art_before.trim_ascii_start()) else {
                    return Err(refusal);
                };
                art = rest;
                draft.count = count_before;
            }
        }
        draft.sort();
        Ok(draft)
    }

    /// Takes a strip, or a blank line, off `art`.
    const fn take_strip<'a>(&mut self, art: &mut &'a [u8], end: u8) -> Result<(), Refusal<'a>> {
        let all_labels = take_line(art, end);
        if all_labels.is_empty() {
            return Ok(());
        }
        let mut rows: [&[u8]; MAX_ROWS] = [&[]; MAX_ROWS];
        let mut height = 0;
        let mut baseline = None;
        while let row @ [_, ..] = take_line(art, end) {
            if is_baseline(row) {
                if baseline.is_some() {
                    return refuse("a strip has one baseline at most", all_labels);
                }
                baseline = Some(height as u8);
            } else if height == MAX_ROWS {
                return refuse(
                    "a glyph has 32 rows at most; end a strip with a blank line",
                    all_labels,
                );
            } else {
                rows[height] = row;
                height += 1;
            }
        }
        if height == 0 {
            return refuse("draw the glyphs right below their labels", all_labels);
        }

        let mut labels = all_labels;
        while let label @ [_, ..] = take_word(&mut labels) {
            let code = attempt!(code_point(label));
            let mut columns = [0; 255];
            let drawn_rows = rows.split_at_mut(height).0;
            let width = attempt!(take_glyph(label, drawn_rows, &mut columns));
            attempt!(self.add_unspaced(code, columns.split_at(width).0, height as u8, baseline));
        }
        while height > 0 {
            height -= 1;
            if !rows[height].is_empty() {
                return refuse("a glyph has no label above it, in the strip", all_labels);
            }
        }
        Ok(())
    }
}

const fn is_baseline(mut row: &[u8]) -> bool {
    while let [b'-' | b' ' | b'\t', rest @ ..] = row {
        row = rest;
    }
    row.is_empty()
}

/// Takes one glyph off the left of `rows`, and returns its width.
const fn take_glyph<'a>(
    label: &'a [u8],
    rows: &mut [&[u8]],
    columns: &mut [u32; 255],
) -> Result<usize, Refusal<'a>> {
    let height = rows.len();
    let mut width = 0;
    let mut y = 0;
    while y < height {
        let mut dots = take_word(&mut rows[y]);
        let mut x = 0;
        while let [dot, rest @ ..] = dots {
            match dot {
                _ if x == 255 => return refuse("a glyph has 255 columns at most", label),
                b'#' => columns[x] |= 1 << y,
                b'.' => {}
                _ => return refuse("draw glyphs with # and . alone", label),
            }
            dots = rest;
            x += 1;
        }
        if x == 0 {
            return refuse("a label has no glyph below it", label);
        }
        if y > 0 && x != width {
            return refuse("the rows of a glyph differ in width", label);
        }
        width = x;
        y += 1;
    }
    Ok(width)
}

const fn code_point(label: &[u8]) -> Result<u32, Refusal<'_>> {
    let mut code = 0;
    let mut unread = label;
    match label {
        [b'U', b'+', digits @ ..] if matches!(digits.len(), 1..=6) => {
            unread = digits;
            while let [digit, rest @ ..] = unread {
                let Some(digit) = hex_digit(*digit) else {
                    break;
                };
                code = code << 4 | digit;
                unread = rest;
            }
        }
        _ => code = take_character(&mut unread),
    }
    match unread {
        [] => Ok(code),
        _ => refuse(
            "a label is one character, or a code point like U+00E9",
            label,
        ),
    }
}
