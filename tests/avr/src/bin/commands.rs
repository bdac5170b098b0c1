//! All three families through commands alone.

#![no_std]
#![no_main]

use core::hint::black_box;

use avr::{Rs, Spi, must, note};
use ledchain::chain::{Chain, Frame};
use ledchain::hcms39xx::{Cascade, ControlWord, PeakCurrent};
use ledchain::max695x::{self, Plane};
use ledchain::{Brightness, Digit, font, max7219};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    avr::run(|| {
        let brightness = black_box(Brightness::new(9));
        let mut chain = Chain::<_, max7219::Command, 3, max695x::Command>::new(Spi);
        for command in max7219::Command::start_up(brightness, Digit::D7) {
            must(chain.send(Frame::all(command)));
        }
        for command in max695x::Command::start_up(brightness, Digit::D7) {
            must(chain.send(Frame::NO_OP.with_last(command)));
        }
        let mut cascade = Cascade::<_, _, 4>::new(Spi, Rs);
        must(cascade.start_up(brightness, PeakCurrent::Ma6_4));

        for (digit, letter) in Digit::ALL.into_iter().zip(black_box("HELP ~°中").chars()) {
            let segments = font::segments(letter).unwrap_or_default();
            let frame =
                must(Frame::NO_OP.with(black_box(1), max7219::Command::digit(digit, segments)));
            must(chain.send(frame.with_last(max695x::Command::digit(Plane::P1, digit, segments))));
            must(cascade.send_dots(&font::columns(letter).unwrap_or_default()));
        }
        for byte in 0..=u8::MAX {
            let word = black_box([byte, !byte]);
            note(
                &max7219::Command::from_bytes(word)
                    .map_or(1, max7219::Command::to_u16)
                    .to_be_bytes(),
            );
            note(
                &max695x::Command::from_bytes(word)
                    .map_or(1, max695x::Command::to_u16)
                    .to_be_bytes(),
            );
            note(&[ControlWord::from_byte(word[0]).map_or(0xFF, ControlWord::to_byte)]);
        }
    })
}
