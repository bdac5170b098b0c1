//! A count on an 8-digit MAX7219 board, sent as single commands.

use embedded_hal::spi::SpiDevice;
use ledchain::chain::{Chain, Frame};
use ledchain::{Digit, Error, font, max7219::Command};

/// Shows the last eight figures of `count`. Digit 0 of the board is at the right.
pub fn show<S: SpiDevice>(
    chain: &mut Chain<S, Command, 1>,
    mut count: u32,
) -> Result<(), Error<S::Error>> {
    for digit in Digit::ALL {
        let figure = char::from(b'0' + (count % 10) as u8);
        let segments = font::segments(figure).unwrap_or_default();
        chain.send(Frame::all(Command::digit(digit, segments)))?;
        count /= 10;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use embedded_hal_mock::eh1::spi::{Mock, Transaction};

    use super::*;

    #[test]
    fn a_count_of_nine_figures_loses_its_first() {
        // The addresses and segments of the MAX7219's datasheet.
        let words = [
            [0x01, 0x7F], // 8
            [0x02, 0x70], // 7
            [0x03, 0x5F], // 6
            [0x04, 0x5B], // 5
            [0x05, 0x33], // 4
            [0x06, 0x79], // 3
            [0x07, 0x6D], // 2
            [0x08, 0x30], // 1
        ];
        let frames = words.map(|word| {
            [
                Transaction::transaction_start(),
                Transaction::write_vec(word.to_vec()),
                Transaction::transaction_end(),
            ]
        });
        let mut spi = Mock::new(frames.as_flattened());
        show(&mut Chain::new(&mut spi), 912_345_678).unwrap();
        spi.done();
    }
}
