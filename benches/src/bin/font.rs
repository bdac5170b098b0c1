//! Prints a string in the font that the variable `FONT` names at build time, for `benches/fonts`.

#![no_std]
#![no_main]

use core::hint::black_box;

use ledchain::font::{self, Glyphs};
use ledchain::{max7219::Max7219, prelude::*};
use workloads::probe::{self, Bus};
use workloads::{CHIPS, layout};

const FONT: Option<&[Glyphs]> = match option_env!("FONT") {
    Some(name) => Some(named(name)),
    None => None,
};

const fn named(name: &str) -> &'static [Glyphs] {
    match name.as_bytes() {
        b"LATIN1" => &[font::LATIN1],
        b"LATIN_EXTENDED" => &[font::LATIN_EXTENDED],
        b"GREEK" => &[font::GREEK],
        b"CYRILLIC" => &[font::CYRILLIC],
        b"KATAKANA" => &[font::KATAKANA],
        b"ALL" => font::ALL,
        b"HEBREW" => &[font::HEBREW],
        b"NARROW" => &[font::NARROW],
        b"SMALL" => &[font::SMALL],
        b"BOLD" => &[font::BOLD],
        b"TINY" => &[font::TINY],
        b"DESCENDERS" => &[font::DESCENDERS],
        _ => panic!("FONT is not the name of a built-in font"),
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut panel = Max7219::<_, CHIPS>::new(Bus).matrix(layout());
    workloads::set_brightness(&mut panel);
    if let Some(font) = FONT {
        panel.set_font(font);
    }
    panel.flush().ok();
    probe::measure(&mut panel, |panel, _| {
        panel.print(black_box("Hello")).ok();
        panel.flush().ok();
    })
}
