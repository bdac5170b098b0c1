//! The glyphs that every font has: printable ASCII, the fallback and the degree sign.

use super::art;
use super::compile::{Draft, Room};
use super::spelling::FALLBACK;
use crate::rom::{Rom, rom};

/// The rows of these glyphs, which all stand on the baseline.
pub const ASCENT: u8 = 7;
pub const WIDTH: usize = 5;
pub const COUNT: usize = 97;

/// The place of a character in a table of these glyphs, which is the order of their codes.
pub const fn index(character: char) -> Option<usize> {
    match character {
        ' '..=FALLBACK => Some(character as usize - ' ' as usize),
        '°' => Some(COUNT - 1),
        _ => None,
    }
}

const COLUMNS: Rom<'static> = rom!([u8; COUNT * WIDTH], {
    const ROOM: Room = Room::for_art(art::ascii::ART);
    let read = Draft::<{ ROOM.glyphs }, { ROOM.columns }>::from_art(art::ascii::ART);
    Draft::or_stop(read).to_table()
});

/// The columns of a character, with bit 0 at the top.
pub fn columns(character: char) -> Option<Rom<'static>> {
    let start = WIDTH * index(character)?;
    COLUMNS.slice(start..start + WIDTH)
}
