//! Draws the pictures in `docs/` from the chip models: `cargo run --example pictures`.

use std::error::Error;
use std::fs;

use ledchain::digits::{Bar, DigitLayout};
use ledchain::font::{self, Glyphs};
use ledchain::hcms39xx::Hcms39xx;
use ledchain::marquee::{Marquee, Pass, Scroll};
use ledchain::max695x::Max6951;
use ledchain::max7219::Max7219;
use ledchain::pixels::{Layout, Wiring};
use ledchain::prelude::*;
use ledchain::sim::{HcmsModel, MaxModel, Phase, Recording, Sheet};
use ledchain::{Align, Number, Segments};

type Outcome<T> = Result<T, Box<dyn Error>>;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
const FC16: Layout = Layout::row(Wiring::FC16);

/// The name of a built-in set, the file of its art, and a font that has it.
type Set = (&'static str, &'static str, &'static [Glyphs]);

const SETS: &[Set] = &[
    ("ASCII", "ascii", &[]),
    ("LATIN1", "latin1", &[font::LATIN1]),
    ("LATIN_EXTENDED", "latin_ext_a", &[font::LATIN_EXTENDED]),
    ("GREEK", "greek", &[font::GREEK]),
    ("CYRILLIC", "cyrillic", &[font::CYRILLIC]),
    ("KATAKANA", "katakana", &[font::KATAKANA]),
];
/// These are made for matrices.
const VARIANTS: &[Set] = &[
    ("NARROW", "narrow", &[font::NARROW]),
    ("SMALL", "small", &[font::SMALL]),
    ("DESCENDERS", "descenders", &[font::DESCENDERS]),
];
const GLYPHS_IN_A_ROW: usize = 28;

fn main() -> Outcome<()> {
    demo()?.save(format!("{ROOT}/docs/demo.svg"))?;
    glyphs()?.save(format!("{ROOT}/docs/glyphs.svg"))?;
    Ok(())
}

fn demo() -> Outcome<Sheet> {
    let mut sheet = Sheet::new(2);
    sheet.push("MAX7219, six matrices", message()?);
    sheet.push("MAX7219, eight digits", reading()?);
    sheet.push("HCMS-39xx", greetings()?);
    sheet.push("MAX6951, blinking by itself", clock()?);
    Ok(sheet)
}

fn message() -> Outcome<Recording> {
    let (model, mut recording) = (MaxModel::max7219(6), Recording::new());
    let mut panel = Max7219::<_, 6>::new(model.clone()).matrix(FC16);
    let text = "ledchain sends only what changed";
    let mut marquee = Marquee::new(text, Scroll::Loop { gap: 12 }).pause(20);
    loop {
        let pass = marquee.step(&mut panel);
        panel.flush()?;
        recording.push(model.pixels(FC16), 50);
        if pass == Pass::Over {
            return Ok(recording);
        }
    }
}

fn reading() -> Outcome<Recording> {
    let (model, mut recording) = (MaxModel::max7219(1), Recording::new());
    let layout = DigitLayout::RIGHT_TO_LEFT;
    let mut board = Max7219::<_, 1>::new(model.clone()).digits(layout);
    for step in (0..20).chain((1..=20).rev()) {
        let tenths: u16 = 195 + 2 * step;
        board.field(..5).print((Number::fixed(tenths, 1), "°C"))?;
        board
            .field(5..)
            .set_bar(Bar::Strokes, 1 + usize::from(step) / 4)?;
        board.flush()?;
        recording.push(model.digits(layout), 400);
    }
    Ok(recording)
}

fn greetings() -> Outcome<Recording> {
    let (model, mut recording) = (HcmsModel::new(8), Recording::new());
    let mut display = Hcms39xx::<_, _, 8>::new(model.clone(), model.rs()).characters();
    display.set_font(font::ALL).set_align(Align::Center);
    for greeting in ["Привет", "Grüße", "Hello", "コンニチハ", "47 kΩ ±1"] {
        display.print(greeting)?;
        display.flush()?;
        recording.push(model.pixels(), 2000);
    }
    Ok(recording)
}

fn clock() -> Outcome<Recording> {
    let (model, mut recording) = (MaxModel::max6951(), Recording::new());
    let layout = DigitLayout::LEFT_TO_RIGHT;
    let mut clock = Max6951::new(model.clone()).digits(layout);
    clock.set_align(Align::Center);
    clock.set_blinking(2..3, Segments::DP)?;
    clock.set_blinking(4..5, Segments::DP)?;
    // The models keep no time, so the chip's own blinking is played here.
    let phases = [Phase::First, Phase::Second].into_iter().cycle();
    for (seconds, phase) in (0..60).zip(phases) {
        clock.print(("12:34:", Number::from(seconds).zero_pad(2)))?;
        clock.flush()?;
        model.set_phase(phase);
        recording.push(model.digits(layout), 1000);
    }
    Ok(recording)
}

fn glyphs() -> Outcome<Sheet> {
    let mut sheet = Sheet::new(1);
    let model = HcmsModel::new(GLYPHS_IN_A_ROW);
    let mut display =
        Hcms39xx::<_, _, GLYPHS_IN_A_ROW>::new(model.clone(), model.rs()).characters();
    for &(name, art, font) in SETS {
        for (index, row) in characters(art)?.chunks(GLYPHS_IN_A_ROW).enumerate() {
            display
                .set_font(font)
                .print(String::from_iter(row).as_str())?;
            display.flush()?;
            sheet.push(if index == 0 { name } else { "" }, model.pixels());
        }
    }
    let model = MaxModel::max7219(7);
    let mut panel = Max7219::<_, 7>::new(model.clone()).matrix(FC16);
    for &(name, art, font) in VARIANTS {
        panel
            .set_font(font)
            .print(String::from_iter(characters(art)?).as_str())?;
        panel.flush()?;
        sheet.push(name, model.pixels(FC16));
    }
    Ok(sheet)
}

/// The characters of a set, from the labels above its art.
fn characters(art: &str) -> Outcome<Vec<char>> {
    let source = fs::read_to_string(format!("{ROOT}/src/font/art/{art}.rs"))?;
    let (_, art) = source.split_once("r##\"\n").ok_or("no art")?;
    let lines = art.split("\n\n").filter_map(|strip| strip.lines().next());
    let character = |label: &str| match label.strip_prefix("U+") {
        Some(code) => Ok(u32::from_str_radix(code, 16)?.try_into()?),
        None => Ok(label.parse()?),
    };
    lines
        .flat_map(str::split_whitespace)
        .map(character)
        .collect()
}
