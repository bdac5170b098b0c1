//! Draws the pictures in `docs/` from the chip models: `cargo run --example pictures`.

mod catalogue;

use std::error::Error;
use std::fs;

use ledchain::digits::{Bar, DigitLayout};
use ledchain::font::{self, Glyphs};
use ledchain::hcms39xx::Hcms39xx;
use ledchain::max695x::Max6951;
use ledchain::max7219::Max7219;
use ledchain::pixels::{Layout, Matrix, Wiring};
use ledchain::prelude::*;
use ledchain::sign::{Effect, Motion, Sign};
use ledchain::sim::{HcmsModel, MaxModel, Recording, Sheet};
use ledchain::{Align, InFont, Number, Text, Visible};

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
    ("HEBREW", "hebrew", &[font::HEBREW]),
];
/// These are made for matrices.
const VARIANTS: &[Set] = &[
    ("NARROW", "narrow", &[font::NARROW]),
    ("SMALL", "small", &[font::SMALL]),
    ("BOLD", "bold", &[font::BOLD]),
    ("TINY", "tiny", &[font::TINY]),
    ("DESCENDERS", "descenders", &[font::DESCENDERS]),
];
const GLYPHS_IN_A_ROW: usize = 28;

fn main() -> Outcome<()> {
    demo()?.save(format!("{ROOT}/docs/demo.svg"))?;
    fs::write(format!("{ROOT}/docs/effects.svg"), gallery()?)?;
    clock()?.save(format!("{ROOT}/docs/clock.svg"))?;
    glyphs()?.save(format!("{ROOT}/docs/glyphs.svg"))?;
    Ok(())
}

/// A row of modules, and all that it has shown.
struct Filmed<const N: usize> {
    model: MaxModel,
    panel: Matrix<Max7219<MaxModel, N>>,
    recording: Recording,
    /// The intensity of each picture, and its milliseconds.
    levels: Vec<(u8, u32)>,
}

impl<const N: usize> Filmed<N> {
    fn new() -> Self {
        let model = MaxModel::max7219(N);
        let mut panel = Max7219::new(model.clone()).matrix(FC16);
        panel.set_brightness(catalogue::BRIGHTNESS);
        Self {
            model,
            panel,
            recording: Recording::new(),
            levels: Vec::new(),
        }
    }

    fn shoot(&mut self, ms: u32) -> Outcome<()> {
        self.panel.flush()?;
        self.recording.push(self.model.pixels(FC16), ms);
        self.levels.push((self.model.chip(0)?.intensity(), ms));
        Ok(())
    }

    fn play(&mut self, sign: &mut Sign<impl Text>) -> Outcome<()> {
        let mut now_ms = 0;
        while let Some(ms) = sign.update(&mut self.panel, now_ms).wait_ms {
            self.shoot(ms)?;
            now_ms += ms;
        }
        Ok(())
    }
}

fn gallery() -> Outcome<String> {
    let (mut sheet, mut fades) = (Sheet::new(3), Vec::new());
    for entry in catalogue::EFFECTS.iter() {
        let (mut filmed, (staying, leaving)) = (Filmed::<4>::new(), catalogue::motions(entry));
        filmed.panel.set_align(Align::Center);
        if catalogue::replaces(entry) {
            // The loop starts where it ends, so the first entry is left out.
            let mut sign = Sign::new("12:39", staying);
            filmed.play(&mut sign)?;
            filmed.recording = Recording::new();
            for text in ["12:40", "12:39"] {
                sign.set_text(text);
                filmed.play(&mut sign)?;
            }
        } else {
            filmed.play(&mut Sign::new("Hello", leaving))?;
            filmed.shoot(400)?;
        }
        if filmed.levels.windows(2).any(|pair| pair[0].0 != pair[1].0) {
            fades.push((&entry.rust, dimming(&filmed.levels)));
        }
        sheet.push(&entry.rust, filmed.recording);
    }

    // A recording has no brightness, so a fade's goes into the group that holds its caption.
    let mut svg = sheet.to_string();
    for (caption, animation) in fades {
        let end = format!("{caption}</text>");
        let at = svg.find(&end).ok_or("a fade has no caption")?;
        svg.insert_str(at + end.len(), &animation);
    }
    Ok(svg)
}

/// An SVG animation that gives the lit LEDs the duty cycle of each intensity in turn.
fn dimming(levels: &[(u8, u32)]) -> String {
    let total: u32 = levels.iter().map(|&(_, ms)| ms).sum();
    let (mut elapsed, mut values, mut keys) = (0, Vec::new(), Vec::new());
    for &(level, ms) in levels {
        values.push(format!("{:.2}", f64::from(2 * level + 1) / 31.0));
        keys.push(format!("{:.4}", f64::from(elapsed) / f64::from(total)));
        elapsed += ms;
    }
    let (values, keys) = (values.join(";"), keys.join(";"));
    format!(
        r#"<animate attributeName="stroke-opacity" calcMode="discrete" repeatCount="indefinite" dur="{total}ms" values="{values}" keyTimes="{keys}"/>"#
    )
}

fn demo() -> Outcome<Sheet> {
    let mut sheet = Sheet::new(2);
    sheet.push("MAX7219, texts with effects", messages()?);
    sheet.push("MAX7219, a rolling clock", rolling_clock()?);
    sheet.push("MAX6951, a reading and a bar", reading()?);
    sheet.push("HCMS-39xx", greetings()?);
    Ok(sheet)
}

fn messages() -> Outcome<Recording> {
    let mut filmed = Filmed::<6>::new();
    filmed.panel.set_align(Align::Center);
    // Without its descender, a p looks like an r.
    filmed.panel.set_font(&[font::DESCENDERS]);
    let playlist = [
        ("opening-cursor", "ledchain", "slide-up"),
        ("slide-up", "sends only what changed", "dissolve"),
        ("sprite-right", "no_std", "mesh"),
        ("typewriter", "no heap", "wipe-left-cursor"),
    ];
    let find = |name: &str| catalogue::find(name).ok_or("no such effect");
    for (enter, text, leave) in playlist {
        let (enter, leave) = (find(enter)?, find(leave)?);
        let motion = Motion::enter(enter.effect, enter.step_ms)
            .hold(1200)
            .leave(leave.effect, leave.step_ms);
        filmed.play(&mut Sign::new(text, motion))?;
    }
    Ok(filmed.recording)
}

fn rolling_clock() -> Outcome<Recording> {
    let mut filmed = Filmed::<6>::new();
    filmed.panel.set_align(Align::Center);
    let time = |seconds: u32| {
        let part = |value: u32| Number::from(value % 60).zero_pad(2);
        (
            part(seconds / 3600),
            ':',
            part(seconds / 60),
            ':',
            part(seconds),
        )
    };
    let (first, last) = (13 * 3600 - 4, 13 * 3600 + 11);
    let motion = Motion::enter(Effect::ROLL_UP, 50).hold(600);
    // The loop starts where it ends, so the first entry is left out.
    let mut sign = Sign::new(time(first), motion);
    filmed.play(&mut sign)?;
    filmed.recording = Recording::new();
    for seconds in (first + 1..=last).chain([first]) {
        sign.set_text(time(seconds));
        filmed.play(&mut sign)?;
    }
    Ok(filmed.recording)
}

/// The clock of the manual's page on text.
fn clock() -> Outcome<Recording> {
    let mut filmed = Filmed::<5>::new();
    filmed.panel.set_align(Align::Center);
    for half_seconds in 0..20 {
        let colon = Visible(half_seconds % 2 == 0, ':');
        filmed.panel.print((
            InFont(&[font::BOLD], (Number::from(23).pad(2), colon, 48)),
            InFont(&[font::SMALL], 50 + half_seconds / 2),
        ))?;
        filmed.shoot(500)?;
    }
    Ok(filmed.recording)
}

fn reading() -> Outcome<Recording> {
    let (model, mut recording) = (MaxModel::max6951(), Recording::new());
    let layout = DigitLayout::LEFT_TO_RIGHT;
    let mut board = Max6951::new(model.clone()).digits(layout);
    for step in (0..20).chain((1..=20).rev()) {
        let tenths: u16 = 195 + 2 * step;
        board.field(..5).print((Number::fixed(tenths, 1), "°C"))?;
        // A dark digit parts them, or the bar's first stroke would read as a 1.
        board
            .field(6..)
            .set_bar(Bar::Strokes, 1 + usize::from(step) / 6)?;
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
    let model = MaxModel::max7219(14);
    let mut panel = Max7219::<_, 14>::new(model.clone()).matrix(FC16);
    for &(name, art, font) in VARIANTS {
        for (index, row) in characters(art)?.chunks(GLYPHS_IN_A_ROW).enumerate() {
            panel
                .set_font(font)
                .print(String::from_iter(row).as_str())?;
            panel.flush()?;
            sheet.push(if index == 0 { name } else { "" }, model.pixels(FC16));
        }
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
