//! The digit and segment lines of the MAX chips, as digits and matrices draw on them.

#[cfg(feature = "max695x")]
mod max695x;
#[cfg(feature = "max7219")]
mod max7219;
mod remap;

#[cfg(feature = "max695x")]
pub use max695x::BlinkMask;
pub use remap::Remap;

use crate::aligned::Aligned;
use crate::brightness::Brightness;
use crate::canvas::Block;

/// The digit registers of a chip.
pub type Registers = Aligned<[u8; 8]>;

/// A run of MAX chips to draw on: a driver, or a part of one.
pub trait MaxChips {
    fn chip_count(&self) -> usize;

    /// How many digits each chip has.
    fn digit_count(&self) -> u8 {
        8
    }

    /// What a chip lights.
    fn lit(&self, chip: usize) -> Option<Registers>;

    /// The planes of a chip, to draw on the digits of the mask `digits`; none if there is no chip.
    fn draw_on(&mut self, chip: usize, digits: u8) -> &mut [Registers];

    fn dim(&mut self, chip: usize, brightness: Brightness);
}

/// How a board takes the lines to its LEDs: straight, which is `()`, or by a [`Remap`].
pub trait Routing: Copy {
    /// The map, for the models to follow by themselves.
    fn map(&self) -> Option<Remap> {
        None
    }

    /// Sets the LEDs of `mask` on one digit to `bits`, and returns what they all were.
    fn blend_digit(&self, registers: &mut Registers, digit: usize, bits: u8, mask: u8) -> u8;

    /// The same for all digits: byte d of a block is digit d.
    fn blend_all(&self, registers: &mut Registers, bits: Block, mask: Block) -> Block {
        let (bits, mask) = (bits.columns(), mask.columns());
        let blend = |digit: usize| self.blend_digit(registers, digit, bits[digit], mask[digit]);
        Block::from_columns(core::array::from_fn(blend))
    }
}

impl Routing for () {
    #[inline(always)]
    fn blend_digit(&self, registers: &mut Registers, digit: usize, bits: u8, mask: u8) -> u8 {
        let data = &mut registers.0[digit % 8];
        core::mem::replace(data, *data & !mask | bits & mask)
    }

    #[inline(always)]
    fn blend_all(&self, registers: &mut Registers, bits: Block, mask: Block) -> Block {
        let old = Block::from_columns(registers.0);
        registers.0 = old.blended(bits, mask).columns();
        old
    }
}
