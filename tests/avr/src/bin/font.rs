//! Text on four matrix modules, with the glyph sets that `FONT` names. ../../fonts weighs it.

#![no_std]
#![no_main]

use core::hint::black_box;

use avr::{Spi, must, show};
use ledchain::font::{self, Glyphs};
use ledchain::pixels::{Layout, Wiring};
use ledchain::{max7219::Max7219, prelude::*};

const FONT: &[Glyphs] = match option_env!("FONT") {
    None => &[],
    Some(name) => match name.as_bytes() {
        b"ASCII" => &[],
        b"LATIN1" => &[font::LATIN1],
        b"CYRILLIC" => &[font::CYRILLIC],
        b"KATAKANA" => &[font::KATAKANA],
        b"GREEK" => &[font::GREEK],
        b"LATIN_EXTENDED" => &[font::LATIN_EXTENDED],
        b"NARROW" => &[font::NARROW],
        b"SMALL" => &[font::SMALL],
        b"DESCENDERS" => &[font::DESCENDERS],
        b"ALL" => font::ALL,
        _ => panic!("FONT names no font of this list"),
    },
};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    avr::run(|| {
        let mut panel = Max7219::<_, 4>::new(Spi).matrix(Layout::row(Wiring::FC16));
        if !FONT.is_empty() {
            panel.set_font(FONT);
        }
        must(panel.print(black_box("Hi")));
        show(&mut panel);
    })
}
