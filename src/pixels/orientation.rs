//! Turns pixels into the registers of one module.

use crate::canvas::Block;

/// How a module's LEDs lie in the picture. LED n is bit n % 8 of digit n / 8.
#[derive(Clone, Copy, Debug)]
pub struct Orientation {
    /// 8 if x chooses the digit and y the bit, and 1 if it is the other way round.
    pub x_stride: usize,
    /// The LED at the module's top left.
    pub origin: usize,
}

impl Orientation {
    /// The digit and the bit of a pixel.
    #[inline(always)]
    pub fn led(self, x: usize, y: usize) -> (usize, usize) {
        let led = (x % 8 * self.x_stride + y % 8 * (9 - self.x_stride)) ^ self.origin;
        (led / 8 % 8, led % 8)
    }

    /// A whole column, with bit 0 at the top.
    #[inline(always)]
    pub fn wire_column(self, x: usize, bits: u8) -> Column {
        let ((digit, bit), (upright, _)) = (self.led(x, 0), self.digits());
        match (upright, Block::across(bits, bit)) {
            (true, _) if bit == 0 => Column::Digit(digit, bits),
            (true, _) => Column::Digit(digit, bits.reverse_bits()),
            (false, row) if digit == 0 => Column::Across(row, Block::across(0xFF, bit)),
            (false, row) => Column::Across(row.mirrored(), Block::across(0xFF, bit)),
        }
    }

    /// Whether the digits are columns of the picture, and whether they count backwards.
    pub fn digits(self) -> (bool, bool) {
        (self.x_stride == 8, self.origin & 0o70 != 0)
    }

    /// A block of the picture as the registers hold it: byte d is digit d.
    #[inline(always)]
    pub fn wire(self, block: Block) -> Block {
        match block {
            Block::EMPTY | Block::FULL => block,
            _ => self.turn(block),
        }
    }

    #[inline(never)]
    pub fn turn(self, mut block: Block) -> Block {
        // Only the order of bytes is cheap to reverse, so the bits get their turn as bytes.
        let (upright, backwards) = self.digits();
        if upright {
            block = block.transposed();
        }
        if self.origin & 0o07 != 0 {
            block = block.mirrored();
        }
        block = block.transposed();
        if backwards { block.mirrored() } else { block }
    }

    /// The orientation that takes the registers back to the picture.
    pub fn inverse(self) -> Self {
        let origin = match self.x_stride {
            8 => self.origin,
            _ => self.origin << 3 | self.origin >> 3,
        };
        Self { origin, ..self }
    }
}

/// A column of pixels, in the registers.
#[derive(Debug)]
pub enum Column {
    /// A digit, and its bits.
    Digit(usize, u8),
    /// One bit of every digit: the bits, and their mask.
    Across(Block, Block),
}
