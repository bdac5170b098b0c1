//! The 16-bit word of the MAX families.

/// One word for a MAX chip: an address byte, then a data byte.
pub type Word = [u8; 2];

/// The one word that both families ignore.
pub const NO_OP: Word = [0, 0];

/// A command of one of the MAX families: `max7219::Command` or `max695x::Command`. Only this
/// crate can implement it.
///
/// ```
/// use ledchain::chain::{Command, Frame};
///
/// fn for_one_chip<C: Command>(command: C) -> Frame<C, 1> {
///     Frame::all(command)
/// }
///
/// assert_eq!(for_one_chip(ledchain::max7219::Command::test(true)).as_bytes(), [0x0F, 0x01]);
/// assert_eq!(for_one_chip(ledchain::max695x::Command::test(true)).as_bytes(), [0x07, 0x01]);
/// ```
pub trait Command: Encode {}

pub trait Encode: Copy {
    /// Whether the chip passes words on, so that another can follow it.
    const HAS_DOUT: bool;

    /// The word of a command. It takes no `self`, so that it cannot hide a method of a user's trait.
    fn word_of(command: Self) -> Word;
}

/// Refuses an impossible chain. Call it in a `const` block.
pub const fn check_chain<C: Command>(chips: usize) {
    assert!(chips > 0, "a chain needs at least one chip");
    assert!(
        C::HAS_DOUT || chips == 1,
        "a MAX695x has no DOUT, so it can only be the last chip of a chain"
    );
}
