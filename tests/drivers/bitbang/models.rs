//! The drivers light the chip models through three pins.

use embedded_hal::digital::OutputPin;
use embedded_hal_mock::eh1::delay::NoopDelay;
use ledchain::bitbang::BitBang;
use ledchain::hcms39xx::{Cascade, ControlWord, PeakCurrent};
use ledchain::max695x::{Max6951, Plane};
use ledchain::max7219::Max7219;
use ledchain::prelude::*;
use ledchain::sim::{HcmsModel, MaxModel, Phase, Pin};
use ledchain::{Brightness, Digit, Segments};

use crate::common::random::seed;

const ONE: Segments = Segments::B.union(Segments::C);

/// The levels that CLK and CS may start at.
const STARTS: [[bool; 2]; 4] = [[false, true], [false, false], [true, false], [true, true]];

fn device([din, mut clk, mut cs]: [Pin; 3], start: [bool; 2]) -> BitBang<Pin, Pin, Pin, NoopDelay> {
    cs.set_state(start[1].into()).unwrap();
    clk.set_state(start[0].into()).unwrap();
    BitBang::new(din, clk, cs, NoopDelay::new())
}

fn only(digit: usize, segments: Segments) -> [Segments; 8] {
    let mut digits = [Segments::empty(); 8];
    digits[digit] = segments;
    digits
}

#[test]
fn a_max7219_or_max7221_chain_lights() {
    for start in STARTS {
        for model in [MaxModel::max7219(2), MaxModel::max7221(2)] {
            model.scramble(seed());
            let spi = device([model.din(), model.clk(), model.cs()], start);
            let mut chain = Max7219::<_, 2>::new(spi);
            chain.chip(0).unwrap().set_segments(Digit::D7, ONE);
            chain.chip(1).unwrap().set_segments(Digit::D0, Segments::G);
            chain.flush().unwrap();
            assert_eq!(model.lit(), [only(7, ONE), only(0, Segments::G)]);
        }
    }
}

#[test]
fn a_max6951_blinks() {
    for start in STARTS {
        let model = MaxModel::max6951();
        model.scramble(seed());
        let mut chip = Max6951::new(device([model.din(), model.clk(), model.cs()], start));
        chip.set_segments(Plane::P0, Digit::D2, ONE).unwrap();
        chip.set_segments(Plane::P1, Digit::D5, Segments::G)
            .unwrap();
        chip.flush().unwrap();
        assert_eq!(model.lit(), [only(2, ONE)]);
        model.set_phase(Phase::Second);
        assert_eq!(model.lit(), [only(5, Segments::G)]);
    }
}

/// A cascade recovers nothing, so its very first frame has to reach the right register.
#[test]
fn an_hcms_cascade_lights() {
    let columns: Vec<u8> = (0..40).map(|column| column * 3).collect();
    let awake = ControlWord::word0(Brightness::MAX, PeakCurrent::Ma4_0, true);
    for start in STARTS {
        let model = HcmsModel::new(8);
        let spi = device([model.din(), model.clk(), model.cs()], start);
        let mut cascade = Cascade::<_, _, 8>::new(spi, model.rs());
        cascade.send_all(awake).unwrap();
        cascade.send_dots(&columns).unwrap();
        assert_eq!(model.lit(), columns);
    }
}
