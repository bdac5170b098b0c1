//! Turns pixels into the registers of one module, and back.

use super::layout::Wiring;
use crate::canvas::Block;

/// How the LEDs of a module lie in the picture. LED n is bit n % 8 of digit n / 8.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Orientation {
    pub digits_are_columns: bool,
    /// The LED at the module's top left. Its digit and its bit are each 0 or 7, so XOR with it
    /// reverses what counts backwards.
    origin: u8,
}

const LAST_DIGIT: u8 = 7 * 8;
const LAST_BIT: u8 = 7;

impl Orientation {
    /// The orientation of a module with this wiring, as it is seen in the picture.
    pub const fn new(wiring: Wiring) -> Self {
        let (digits_reversed, bits_reversed) = if wiring.swap_axes {
            (wiring.reverse_x, wiring.reverse_y)
        } else {
            (wiring.reverse_y, wiring.reverse_x)
        };
        Self {
            digits_are_columns: wiring.swap_axes,
            origin: LAST_DIGIT * digits_reversed as u8 + LAST_BIT * bits_reversed as u8,
        }
    }

    pub const fn digits_reversed(self) -> bool {
        self.origin & LAST_DIGIT != 0
    }

    pub const fn bits_reversed(self) -> bool {
        self.origin & LAST_BIT != 0
    }

    /// The same module, turned by 180°.
    pub const fn upside_down(self) -> Self {
        Self {
            origin: self.origin ^ (LAST_DIGIT + LAST_BIT),
            ..self
        }
    }

    /// The digit and the bit of a pixel.
    pub fn led(self, x: usize, y: usize) -> (usize, usize) {
        let (digit, bit) = if self.digits_are_columns {
            (x, y)
        } else {
            (y, x)
        };
        let origin = usize::from(self.origin);
        ((digit ^ (origin / 8)) % 8, (bit ^ origin) % 8)
    }

    /// A block of the picture as the registers hold it: byte d is digit d.
    #[inline] // Filling and erasing then need no call.
    pub fn to_registers(self, block: Block) -> Block {
        match block {
            Block::EMPTY | Block::FULL => block,
            _ => self.apply(block),
        }
    }

    /// The block of the picture that the registers of a module hold.
    pub fn to_picture(mut self, registers: Block) -> Block {
        if !self.digits_are_columns {
            // The way back meets the digits and the bits in the other order.
            self.origin = self.origin % 8 * 8 + self.origin / 8;
        }
        self.apply(registers)
    }

    fn apply(self, mut block: Block) -> Block {
        // Only the order of bytes is cheap to reverse, so the bits take a turn as the bytes.
        if self.digits_are_columns {
            block = block.transposed();
        }
        if self.bits_reversed() {
            block = block.mirrored();
        }
        block = block.transposed();
        if self.digits_reversed() {
            block.mirrored()
        } else {
            block
        }
    }
}
