//! Text in named sets, at a scale or with other spacing.

use super::{DotFace, Dots};
use crate::canvas::FAR;
use crate::font::{self, Glyph, Glyphs, Spelling};
use crate::text::face::Face;
use crate::text::letters::join_accents;
use crate::text::nib::{After, Headroom, Nib, Paper, Ruling};
use crate::text::style::Style;

type AnyNib<'a, const IN_CELLS: bool> = Nib<Dots<IN_CELLS>, dyn Paper + 'a>;

/// The code for all that. A face points to as much of it as its settings have needed, so that a
/// program links no more.
pub struct Styled<const IN_CELLS: bool> {
    /// One of a higher rank can do all that this one can.
    pub rank: u8,
    pub put: Put<IN_CELLS>,
    pub put_band: fn(&mut AnyNib<'_, IN_CELLS>, isize, isize, &[u8]),
    pub spell: fn(&[Glyphs], char) -> Option<Spelling>,
    pub join: fn(&[Glyphs], char, &mut &[u8]) -> char,
    pub rule: fn(&Style, usize, Headroom) -> Ruling,
}

#[derive(Clone, Copy)]
pub enum Put<const IN_CELLS: bool> {
    /// Finds the columns of a glyph, which is then set as a built-in one is.
    Plain(fn(&[Glyphs], char) -> Option<&'static [u8]>),
    Any(fn(&mut AnyNib<'_, IN_CELLS>, char) -> bool),
}

impl<const IN_CELLS: bool> Styled<IN_CELLS> {
    /// Sets that are like the built-in font.
    pub const PLAIN_SETS: &'static Self = &Self {
        rank: 0,
        put: Put::Plain(|font, character| Some(font::glyph(font, character)?.dots)),
        put_band: |nib, x, y, columns| nib.stamp(x, y, columns),
        spell: font::spell,
        join: join_accents,
        rule: |_, _, _| Ruling::default(),
    };

    /// Sets of any height and spacing, anywhere on the page.
    pub const ANY_SETS: &'static Self = &Self {
        rank: 1,
        put: Put::Any(put),
        rule: Style::rule,
        ..*Self::PLAIN_SETS
    };

    pub const SCALED: &'static Self = &Self {
        rank: 2,
        put_band: enlarge,
        ..*Self::ANY_SETS
    };
}

fn put<const IN_CELLS: bool>(nib: &mut AnyNib<'_, IN_CELLS>, character: char) -> bool {
    let (Some(styled), Some(glyph)) =
        (nib.face.styled, font::glyph(nib.face.style.font, character))
    else {
        return false;
    };
    let Glyph {
        mut dots, advance, ..
    } = glyph;
    let (mut width, style) = (usize::from(glyph.width), &nib.face.style);
    if glyph.trimmed && dots.len() == width {
        dots = nib.face.fitted(character, dots);
        width = dots.len();
    }
    // Ink never reaches back out of a cell.
    let left = isize::from(if IN_CELLS {
        glyph.left.max(0)
    } else {
        glyph.left
    });
    let ink_end = left + width as isize;
    let space = match advance.map(isize::from) {
        // A BDF font has its own spacing, and its ink may overhang on either side.
        Some(own) if !IN_CELLS || own == 0 => {
            let spacing = style.spacing().filter(|_| own > 0).map_or(0, isize::from);
            let extent = if IN_CELLS { 0 } else { own.max(ink_end) };
            (style.across(extent), style.across(own + spacing))
        }
        _ => nib.face.space(ink_end.max(1) as usize),
    };

    let rise = isize::from(glyph.ascent) - isize::from(style.rows.0);
    let (left, rise, band) = (style.across(left), style.down(rise), style.down(8));
    let (mut x, mut y, end) = (nib.cursor.x, nib.ruling.font - rise, nib.cursor.end);
    if core::mem::replace(&mut nib.cursor.after, After::Glyph) == After::Nothing {
        x -= left.min(0);
    }
    if rise > nib.headroom.rise && dots.iter().any(|&column| column != 0) {
        nib.headroom.rise = rise;
    }
    nib.pass(x, space, dots);
    (nib.cursor.x, nib.cursor.end) = (nib.cursor.x.min(FAR), nib.cursor.end.max(end));
    while let Some((columns @ [_, ..], rest)) = dots.split_at_checked(width) {
        (styled.put_band)(nib, x + left, y, columns);
        (dots, y) = (rest, y + band);
    }
    true
}

/// Stamps each column `across` times, with each of its bits `down` rows high.
fn enlarge<const IN_CELLS: bool>(
    nib: &mut AnyNib<'_, IN_CELLS>,
    left: isize,
    top: isize,
    columns: &[u8],
) {
    let (across, down) = nib.face.style.scale;
    // Where the next row comes from: a bit of the columns, and how often that has been used.
    let mut source = (1_u8, 0);
    for band in 0..isize::from(down) {
        let (start, mut x) = (source, left);
        for &column in columns {
            let mut enlarged = 0;
            source = start;
            for row in 0..8 {
                let (bit, used) = source;
                enlarged |= u8::from(column & bit != 0) << row;
                source = if used + 1 < down {
                    (bit, used + 1)
                } else {
                    (bit << 1, 0)
                };
            }
            for _ in 0..across {
                nib.stamp(x, top + 8 * band, &[enlarged]);
                x = x.wrapping_add(1);
            }
        }
    }
}
