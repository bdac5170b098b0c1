//! The crate's presets and two sprites, for the `effects` example and the manual's gallery.

use std::sync::LazyLock;

use ledchain::sign::{Direction, Effect, Motion, Preset};
use ledchain::{Brightness, Picture};

/// The brightness of the display.
pub const BRIGHTNESS: Brightness = Brightness::MAX;

pub struct Entry {
    /// The name on the command line.
    pub name: &'static str,
    /// The effect as a program writes it.
    pub rust: String,
    pub effect: Effect,
    pub step_ms: u32,
}

pub static EFFECTS: LazyLock<Vec<Entry>> = LazyLock::new(|| {
    let mut entries = Vec::new();
    for preset in Preset::ALL {
        entries.push(Entry {
            name: preset.name(),
            rust: in_rust(preset.name()),
            effect: preset.effect(),
            step_ms: preset.step_ms(),
        });
        // The sprites follow the other effects that move.
        if preset.effect() == Effect::SLICE {
            entries.extend(sprites());
        }
    }
    entries
});

pub fn find(name: &str) -> Option<&'static Entry> {
    let name = Preset::named(name).map_or(name, |preset| preset.name());
    EFFECTS.iter().find(|entry| entry.name == name)
}

/// The effect of the preset with this name, as a program writes it.
fn in_rust(name: &str) -> String {
    if let Some(plain) = name.strip_suffix("-cursor") {
        return in_rust(plain) + ".with_cursor()";
    }
    if name == "blink" {
        return "Effect::blink(2)".into();
    }
    let name = name.replace('-', "_");
    for function in ["slide", "push", "wipe", "scan", "dark_scan"] {
        if let Some(direction) = name.strip_prefix(&format!("{function}_")) {
            let capitalised = |word: &str| word[..1].to_uppercase() + &word[1..];
            let direction: String = direction.split('_').map(capitalised).collect();
            return format!("Effect::{function}({direction})");
        }
    }
    format!("Effect::{}", name.to_uppercase())
}

fn sprites() -> [Entry; 2] {
    [
        Entry {
            name: "sprite-left",
            rust: "Effect::sprite(&FISH_LEFT, Left)".into(),
            effect: Effect::sprite(&FISH_LEFT, Direction::Left),
            step_ms: 45,
        },
        Entry {
            name: "sprite-right",
            rust: "Effect::sprite(&FISH_RIGHT, Right)".into(),
            effect: Effect::sprite(&FISH_RIGHT, Direction::Right),
            step_ms: 45,
        },
    ]
}

/// A motion that enters and holds for a second, and one that then leaves.
pub fn motions(entry: &Entry) -> (Motion, Motion) {
    let staying = Motion::enter(entry.effect, entry.step_ms).hold(1000);
    (staying, staying.leave(entry.effect, entry.step_ms))
}

/// Whether an effect only shows what it can do when one text replaces another.
pub fn replaces(Entry { name, .. }: &Entry) -> bool {
    name.starts_with("push") || name.starts_with("roll")
}

#[rustfmt::skip]
const FISH: Picture = Picture::new(8, &[
    0b00001100,
    0b10011110,
    0b11011011,
    0b01111111,
    0b11011111,
    0b10011110,
    0b00001100,
]);

#[rustfmt::skip]
const BITE: Picture = Picture::new(8, &[
    0b00001110,
    0b00011011,
    0b10111110,
    0b11111100,
    0b10111110,
    0b00011111,
    0b00001110,
]);

/// A frame lasts a step, so each is there three times.
const FISH_RIGHT: [Picture; 6] = [FISH, FISH, FISH, BITE, BITE, BITE];

/// The other bit order mirrors a picture that is eight wide.
const FISH_LEFT: [Picture; 6] = {
    let (fish, bite) = (FISH.lsb_first(), BITE.lsb_first());
    [fish, fish, fish, bite, bite, bite]
};
