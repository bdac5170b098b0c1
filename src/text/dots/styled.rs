//! Text in named sets, at a scale or with other spacing.

use super::{DotFace, Dots};
use crate::font::{self, Glyph, Glyphs, NOTHING};
use crate::text::face::Face;
use crate::text::letters::join_accents;
use crate::text::nib::{After, Headroom, Nib, Paper, Ruling};
use crate::text::style::Style;

type AnyNib<'a, const IN_CELLS: bool> = Nib<Dots<IN_CELLS>, dyn Paper + 'a>;

/// The code for all that. A face points to it once the user sets one of them, so that other programs
/// do not link it.
pub struct Styled<const IN_CELLS: bool> {
    pub put: fn(&mut AnyNib<'_, IN_CELLS>, char) -> bool,
    pub put_band: fn(&mut AnyNib<'_, IN_CELLS>, isize, isize, &[u8]),
    pub join: fn(&[Glyphs], char, &mut &[u8]) -> char,
    pub rule: fn(&Style, usize, Headroom) -> Ruling,
}

impl<const IN_CELLS: bool> Styled<IN_CELLS> {
    pub const UNSCALED: &'static Self = &Self {
        put,
        put_band: |nib, x, y, columns| nib.stamp(x, y, columns),
        join: join_accents,
        rule: Style::rule,
    };

    pub const SCALED: &'static Self = &Self {
        put_band: enlarge,
        ..*Self::UNSCALED
    };
}

fn put<const IN_CELLS: bool>(nib: &mut AnyNib<'_, IN_CELLS>, character: char) -> bool {
    put_glyph(nib, character) || {
        let spelling = font::spell(nib.face.style.font, character);
        for &part in spelling.iter().flatten().filter(|&&part| part != NOTHING) {
            put_glyph(nib, part);
        }
        spelling.is_some()
    }
}

#[inline(never)]
fn put_glyph<const IN_CELLS: bool>(nib: &mut AnyNib<'_, IN_CELLS>, character: char) -> bool {
    let (Some(styled), Some(glyph)) =
        (nib.face.styled, font::glyph(nib.face.style.font, character))
    else {
        return false;
    };
    let Glyph {
        mut dots, advance, ..
    } = glyph;
    let (mut width, style) = (usize::from(glyph.width), &nib.face.style);
    if advance.is_none() && dots.len() == width {
        dots = nib.face.fitted(character, dots);
        width = dots.len();
    }
    let ink_end = isize::from(glyph.left) + width as isize;
    let space = match advance.map(isize::from) {
        // A BDF font has its own spacing, and its ink may overhang on either side.
        Some(own) if !IN_CELLS || own == 0 => {
            nib.slack = style.across(8);
            let spacing = style.spacing().filter(|_| own > 0).map_or(0, isize::from);
            let extent = if IN_CELLS { 0 } else { own.max(ink_end) };
            (style.across(extent), style.across(own + spacing))
        }
        _ => nib.face.space(ink_end.max(1) as usize),
    };

    let (left, rise) = (
        glyph.left.into(),
        isize::from(glyph.ascent) - isize::from(style.rows.0),
    );
    let (left, rise, band) = (style.across(left), style.down(rise), style.down(8));
    let (mut x, mut y, end) = (nib.cursor.x, nib.ruling.font - rise, nib.cursor.end);
    if core::mem::replace(&mut nib.cursor.after, After::Glyph) == After::Nothing && !IN_CELLS {
        x -= left.min(0);
    }
    if rise > nib.headroom.rise && dots.iter().any(|&column| column != 0) {
        nib.headroom.rise = rise;
    }
    nib.pass(x, space, dots);
    nib.cursor.end = nib.cursor.end.max(end);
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
