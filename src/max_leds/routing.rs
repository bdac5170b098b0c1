//! Writes LEDs into the digit registers, by the DIG and SEG lines that reach them.

use super::remap::Remap;
use crate::canvas::Block;
use crate::max_registers::digit_set::DigitRegisters;

/// How a board takes the DIG and SEG lines to its LEDs: straight, which is `()`, or by a [`Remap`].
pub trait Routing: Copy {
    /// The map, for the models to follow by themselves.
    #[doc(hidden)]
    fn map(&self) -> Option<Remap> {
        None
    }

    /// Sets the LEDs of `mask` on one digit to `bits`, and returns what they all were.
    #[doc(hidden)]
    fn blend_digit(&self, registers: &mut DigitRegisters, digit: usize, bits: u8, mask: u8) -> u8;

    /// All LEDs of a chip: byte d of the block is digit d.
    #[doc(hidden)]
    fn read_leds(&self, mut registers: DigitRegisters) -> Block {
        let read = |digit: isize| self.blend_digit(&mut registers, digit as usize, 0, 0);
        Block::read_columns(0, read)
    }

    /// Turns some `leds` of a chip on or off: byte d of the block is digit d.
    #[doc(hidden)]
    fn paint_leds(&self, registers: &mut DigitRegisters, leds: Block, on: bool) {
        let bits = Block::filled(on).first_column();
        for (digit, &mask) in leds.columns().iter().enumerate() {
            self.blend_digit(registers, digit, bits, mask);
        }
    }
}

impl Routing for () {
    fn blend_digit(&self, registers: &mut DigitRegisters, digit: usize, bits: u8, mask: u8) -> u8 {
        let data = &mut registers.0[digit % 8];
        core::mem::replace(data, *data & !mask | bits & mask)
    }

    fn read_leds(&self, registers: DigitRegisters) -> Block {
        Block::from_columns(registers.0)
    }

    fn paint_leds(&self, registers: &mut DigitRegisters, leds: Block, on: bool) {
        let old = Block::from_columns(registers.0);
        let new = if on { old | leds } else { old & !leds };
        registers.0 = new.columns();
    }
}

/// The routing of a remapped board. Here a digit is a place in one list, and bit n of its LEDs is place
/// n in the other.
impl Routing for Remap {
    fn map(&self) -> Option<Remap> {
        Some(*self)
    }

    fn blend_digit(&self, registers: &mut DigitRegisters, digit: usize, bits: u8, mask: u8) -> u8 {
        let mut old = 0;
        for led in 0..8 {
            let (register, bit) = self.locate(digit, led);
            let in_register = |leds: u8| (leds >> led & 1) << bit;
            let data = ().blend_digit(registers, register, in_register(bits), in_register(mask));
            old |= (data >> bit & 1) << led;
        }
        old
    }
}
