//! Numbers as characters, for the programs that use commands alone.

/// The last eight decimal digits of `number`, from the last one. Blanks stand for leading zeros.
pub fn from_right(mut number: u32) -> [u8; 8] {
    let mut characters = [b' '; 8];
    for character in &mut characters {
        *character = b'0' + (number % 10) as u8;
        number /= 10;
        if number == 0 {
            break;
        }
    }
    characters
}
