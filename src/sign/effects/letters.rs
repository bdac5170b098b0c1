//! Effects that tell one character from the next.

use core::ops::Range;

use crate::canvas::Block;
use crate::sign::transition::{Animation, Layer, Transition};
use crate::support::rom::Rom;

pub const TYPEWRITER: Animation = Animation {
    steps: |transition| typed(transition, isize::MAX).count,
    draw: |transition| {
        let edge = typed(transition, transition.step).end;
        let shown = if transition.is_leaving() {
            transition.columns(edge, transition.all.right)
        } else {
            transition.columns(0, edge)
        };
        transition.draw_part(transition.subject(), shown);
    },
};

/// Some characters from the left edge.
struct Typed {
    count: isize,
    /// Where the last of them ends.
    end: isize,
}

/// The characters in view, or the first `most` of them.
fn typed(transition: &Transition<'_, '_>, most: isize) -> Typed {
    let mut typed = Typed { count: 0, end: 0 };
    let mut listener = |glyph: Range<isize>, _: Rom<'_>| {
        // A point that joins its digit does not end any further right.
        if typed.count < most && glyph.end > typed.end && glyph.start < transition.all.right {
            typed.count += 1;
            typed.end = glyph.end;
        }
    };
    transition.list_glyphs(transition.subject(), &mut listener);
    typed
}

pub const ROLL: Animation = Animation {
    steps: |transition| transition.line_feed().max(2),
    draw: roll,
};

/// The width of the strips in which the two texts are compared.
const STRIP: usize = 32;

fn roll(transition: &mut Transition<'_, '_>) {
    let (_, down) = transition.direction;
    for left in (0..transition.all.right).step_by(STRIP) {
        let changed = if transition.is_replacing() {
            changed_columns(transition, left)
        } else {
            // All, for the background of inverse text.
            u32::MAX
        };
        let columns = |bits: u32| move |x: isize, _: isize| lit_columns(bits, x - left);
        transition.draw(Layer::New, (0, 0), Some(&columns(!changed)));
        for layer in [Layer::Old, Layer::New] {
            // Without rows, a character is in its place or not at all.
            let steps = transition.travelled(layer);
            if steps.abs() < transition.all.bottom {
                transition.draw(layer, (0, down * steps), Some(&columns(changed)));
            }
        }
    }
}

/// The columns from `first` on that change. Bit n is set if the two texts differ in the glyph that
/// covers column `first + n`.
fn changed_columns(transition: &Transition<'_, '_>, first: isize) -> u32 {
    let mut unlike = [0_u32; STRIP];
    let mut listener = |glyph: Range<isize>, bitmap: Rom<'_>| {
        // FNV-1a of the glyph and its place. The same in both texts cancels out.
        let mix = |hash: u32, byte: u32| (hash ^ byte).wrapping_mul(0x0100_0193);
        let start = mix(0x811C_9DC5, glyph.start as u32);
        let hash = bitmap.iter().map(u32::from).fold(start, mix);
        for (x, column) in (first..).zip(&mut unlike) {
            if glyph.contains(&x) {
                *column ^= hash;
            }
        }
    };
    transition.list_glyphs(Layer::Old, &mut listener);
    transition.list_glyphs(Layer::New, &mut listener);
    let from_right = unlike.iter().rev();
    from_right.fold(0, |changed, &hash| changed << 1 | u32::from(hash != 0))
}

/// The block at column `x` of a strip in which column n is lit if bit n is set.
fn lit_columns(bits: u32, x: isize) -> Block {
    Block::read_columns(x, |x| {
        let bit = u32::try_from(x).ok().and_then(|x| bits.checked_shr(x));
        Block::filled(bit.is_some_and(|bit| bit & 1 == 1)).first_column()
    })
}
