//! A clock and message sign on eight modules: twelve prints, two fields, a marquee, two signs and
//! the brightness, each in a scene of its own.
//!
//! Two variants weigh a part of it: `further-tuple` adds a scene that prints one more type of
//! tuple, and `one-sign` leaves the clock's sign out.

#![no_std]
#![no_main]

use core::hint::black_box;

use ledchain::marquee::{Marquee, Scroll};
use ledchain::pixels::{Layout, Wiring};
use ledchain::sign::{Motion, Sign};
use ledchain::{Align, Brightness, Number, max7219::Max7219, prelude::*};
use workloads::message;
use workloads::playlist::{SLIDE_UP, motion};
use workloads::probe::{self, Bus};

const FURTHER_TUPLE: bool = cfg!(feature = "further-tuple");
const SECOND_SIGN: bool = !cfg!(feature = "one-sign");

const SCENES: u32 = if FURTHER_TUPLE { 17 } else { 16 };
const UPDATES_PER_SCENE: u32 = 64;

/// The column where the left field ends and the right one starts.
const SPLIT: usize = 28;

const MESSAGES: [&str; 2] = ["Welcome", "Open 9-17"];

fn two(value: u8) -> Number {
    Number::from(value).zero_pad(2)
}

fn time(hour: u8, minute: u8) -> (Number, char, Number) {
    (two(hour), ':', two(minute))
}

fn celsius(tenths: i16) -> (Number, &'static str) {
    (Number::fixed(tenths, 1), "°C")
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut panel = Max7219::<_, 8>::new(Bus).matrix(Layout::row(Wiring::FC16));
    workloads::set_brightness(&mut panel);
    panel.set_align(Align::Center).flush().ok();
    let mut news = Marquee::new(black_box(message!()), Scroll::Loop { gap: 8 });
    let (mut sign, mut turn) = (Sign::new(black_box(MESSAGES[0]), motion(0)), 0);
    let mut clock = Sign::new(time(0, 0), Motion::enter(SLIDE_UP, 1));

    probe::measure_for(SCENES * UPDATES_PER_SCENE, &mut panel, |panel, now| {
        // Stand-ins for a real-time clock and a thermometer.
        let (day, hour, minute) =
            black_box(((now >> 3) as u8 & 15, (now >> 2) as u8 & 15, now as u8 & 31));
        let tenths = black_box((now & 511) as i16 - 100);

        match now / UPDATES_PER_SCENE {
            0 => _ = panel.print(black_box("Hello")),
            1 => _ = panel.print(black_box("Set time")),
            2 => _ = panel.print(now),
            3 => _ = panel.print(tenths),
            4 => _ = panel.print(time(hour, minute)),
            5 => _ = panel.print(celsius(tenths)),
            6 => _ = panel.print(("Day ", day)),
            7 => _ = write!(panel, "{day:02}/{hour:02}"),
            8 => _ = write!(panel, "Alarm {minute}"),
            9 => _ = panel.field(..SPLIT).print(black_box("Mon")),
            10 => _ = panel.field(..SPLIT).print(time(hour, minute)),
            11 => {
                let mut field = panel.field(SPLIT..);
                _ = field.set_align(Align::Right).print(celsius(tenths));
            }
            12 => _ = news.step(&mut panel.field(SPLIT..)),
            13 => {
                let tick = sign.update(panel, now);
                if tick.wait_ms.is_none() {
                    turn += 1;
                    sign.set_motion(motion(turn));
                    sign.set_text(MESSAGES[turn % MESSAGES.len()]);
                }
            }
            14 if SECOND_SIGN => {
                if now % 16 == 0 {
                    clock.set_text(time(hour, minute));
                }
                _ = clock.update(&mut panel.field(..SPLIT), now);
            }
            15 => panel.set_brightness(Brightness::new(hour)),
            16 if FURTHER_TUPLE => _ = panel.print((hour, 'h', two(minute))),
            _ => {}
        }
        panel.flush().ok();
    })
}
