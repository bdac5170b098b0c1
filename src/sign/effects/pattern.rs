//! Text that stands still, while its pixels change in a set order.

use crate::canvas::Block;
use crate::sign::transition::{Animation, Layer, Transition};

pub const BLINDS: Animation = Animation {
    steps: |_| 4,
    draw: |transition| {
        in_order(
            transition,
            &const { planes::<2>([[0, 1, 2, 3, 0, 1, 2, 3]; 8]) },
        )
    },
};

pub const DISSOLVE: Animation = Animation {
    steps: |_| 16,
    draw: |transition| in_order(transition, &const { planes::<4>(EVEN) }),
};

pub const RANDOM: Animation = Animation {
    steps: |_| 32,
    draw: |transition| in_order(transition, &const { planes::<5>(SCATTERED) }),
};

// The turn of each pixel of a block. Digits follow the top row, so that is spread over the steps.

/// The turns of a dissolve. Each turn is as far as it can be from those before it.
#[rustfmt::skip]
const EVEN: [[u8; 8]; 8] = [
    [ 0,  8,  2, 10,  4, 12,  6, 14],
    [12,  4, 14,  6,  8,  0, 10,  2],
    [ 3, 11,  1,  9,  7, 15,  5, 13],
    [15,  7, 13,  5, 11,  3,  9,  1],
    [ 4, 12,  6, 14,  0,  8,  2, 10],
    [ 8,  0, 10,  2, 12,  4, 14,  6],
    [ 7, 15,  5, 13,  3, 11,  1,  9],
    [11,  3,  9,  1, 15,  7, 13,  5],
];

#[rustfmt::skip]
const SCATTERED: [[u8; 8]; 8] = [
    [13, 26,  2, 19, 30,  7, 22, 10],
    [ 5, 17, 29,  9,  0, 24, 15, 27],
    [21,  1, 12, 25, 18,  4, 31,  8],
    [28, 14, 20,  6, 11, 23,  3, 16],
    [ 9, 24,  4, 31, 27, 13, 20,  1],
    [18,  7, 16,  2, 21,  8, 29, 12],
    [ 0, 30, 23, 14,  5, 17, 10, 25],
    [22, 11,  6, 28, 15, 26,  3, 19],
];

/// Bit n of every turn, as block n.
const fn planes<const BITS: usize>(turns: [[u8; 8]; 8]) -> [Block; BITS] {
    let mut planes = [Block::EMPTY; BITS];
    let mut index = 0;
    while index < 64 * BITS {
        let bit = index / 64;
        let x = index / 8 % 8;
        let y = index % 8;
        planes[bit].0 |= ((turns[y][x] >> bit & 1) as u64) << (8 * x + y);
        index += 1;
    }
    planes
}

fn in_order(transition: &mut Transition<'_, '_>, planes: &[Block]) {
    // Compares all 64 turns with the step at once, from the lowest bit up.
    let mut changed = Block::FULL;
    let mut turn = transition.step - 1;
    for &plane in planes {
        changed = match turn & 1 {
            1 => changed | !plane,
            _ => changed & !plane,
        };
        turn >>= 1;
    }
    transition.draw(Layer::New, (0, 0), Some(&changed));
    transition.draw(Layer::Old, (0, 0), Some(&!changed));
}
