//! Fitted and padded numbers, column bytes, and a table of MaxMatrix.

#![no_std]
#![no_main]

use core::hint::black_box;

use avr::{Spi, note, show};
use ledchain::font::{self, Glyphs, Table};
use ledchain::pixels::{Layout, Wiring};
use ledchain::{Columns, Number, glyph_table, max7219::Max7219, prelude::*};

const MARKS: Glyphs = glyph_table!(
    [3, 8, 0, 0, 0, 0, 0, 1, 8, 0x5F, 0, 0, 0, 0],
    Table::MAX_MATRIX
);

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    avr::run(|| {
        let mut panel = Max7219::<_, 4>::new(Spi).matrix(Layout::row(Wiring::FC16));
        panel.set_font(&[MARKS, font::NARROW]);
        for value in black_box([9.9996, -1.234, 0.00004, 9999.5]) {
            let fits = panel.print(Number::fit(value, 4).plus().pad(5)).is_ok();
            note(&[fits.into()]);
            show(&mut panel);
        }
        let loaded = black_box([0x7F, 0x09, 0x09, 0x09, 0x01, 0, 0x80, 0x40, 0x20, 0xFF]);
        for scale in 1..3 {
            let fits = panel
                .set_scale(scale, 1)
                .print((Columns::new(&loaded), " !"))
                .is_ok();
            note(&[fits.into()]);
            show(&mut panel);
        }
    })
}
