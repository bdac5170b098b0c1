//! `clock` with no driver: its symbols are those that embedded-graphics brings by itself.

#![no_std]
#![no_main]

use core::{convert::Infallible, hint::black_box};

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use workloads::probe;

struct Nowhere;

impl OriginDimensions for Nowhere {
    fn size(&self) -> Size {
        Size::new(32, 8)
    }
}

impl DrawTarget for Nowhere {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for pixel in pixels {
            black_box(pixel);
        }
        Ok(())
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    probe::measure(&mut Nowhere, workloads::clock::draw)
}
