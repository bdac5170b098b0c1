//! The effects by name, for the `effects` example and the manual's gallery.

use ledchain::sign::Direction::{Down, DownLeft, DownRight, Left, Right, Up, UpLeft, UpRight};
use ledchain::sign::{Effect, Motion};
use ledchain::{Brightness, Picture};

/// That of the display, and so the peak of a fade.
pub const BRIGHTNESS: Brightness = Brightness::MAX;

pub struct Entry {
    /// On the command line.
    pub name: &'static str,
    /// The effect as a program writes it.
    pub rust: &'static str,
    pub effect: Effect,
    /// A pace that suits four modules.
    pub step_ms: u32,
}

macro_rules! entry {
    ($name:literal, $effect:expr, $step_ms:literal) => {
        Entry {
            name: $name,
            rust: stringify!($effect),
            effect: $effect,
            step_ms: $step_ms,
        }
    };
}

pub const EFFECTS: &[Entry] = &[
    entry!("print", Effect::PRINT, 40),
    entry!("typewriter", Effect::TYPEWRITER, 150),
    entry!("blink", Effect::blink(2), 200),
    entry!("slide-left", Effect::slide(Left), 25),
    entry!("slide-right", Effect::slide(Right), 25),
    entry!("slide-up", Effect::slide(Up), 70),
    entry!("slide-down", Effect::slide(Down), 70),
    entry!("slide-up-left", Effect::slide(UpLeft), 70),
    entry!("slide-up-right", Effect::slide(UpRight), 70),
    entry!("slide-down-left", Effect::slide(DownLeft), 70),
    entry!("slide-down-right", Effect::slide(DownRight), 70),
    entry!("push-left", Effect::push(Left), 25),
    entry!("push-right", Effect::push(Right), 25),
    entry!("push-up", Effect::push(Up), 70),
    entry!("push-down", Effect::push(Down), 70),
    entry!("roll-up", Effect::ROLL_UP, 70),
    entry!("roll-down", Effect::ROLL_DOWN, 70),
    entry!("mesh", Effect::MESH, 90),
    entry!("slice", Effect::SLICE, 20),
    entry!("sprite-left", Effect::sprite(&FISH_LEFT, Left), 45),
    entry!("sprite-right", Effect::sprite(&FISH_RIGHT, Right), 45),
    entry!("wipe-left", Effect::wipe(Left), 30),
    entry!("wipe-right", Effect::wipe(Right), 30),
    entry!("wipe-up", Effect::wipe(Up), 80),
    entry!("wipe-down", Effect::wipe(Down), 80),
    entry!("wipe-left-cursor", Effect::wipe(Left).with_cursor(), 30),
    entry!("wipe-right-cursor", Effect::wipe(Right).with_cursor(), 30),
    entry!("wipe-up-cursor", Effect::wipe(Up).with_cursor(), 80),
    entry!("wipe-down-cursor", Effect::wipe(Down).with_cursor(), 80),
    entry!("opening", Effect::OPENING, 50),
    entry!("opening-cursor", Effect::OPENING.with_cursor(), 50),
    entry!("closing", Effect::CLOSING, 50),
    entry!("closing-cursor", Effect::CLOSING.with_cursor(), 50),
    entry!("scan-left", Effect::scan(Left), 30),
    entry!("scan-right", Effect::scan(Right), 30),
    entry!("scan-up", Effect::scan(Up), 80),
    entry!("scan-down", Effect::scan(Down), 80),
    entry!("dark-scan-left", Effect::dark_scan(Left), 30),
    entry!("dark-scan-right", Effect::dark_scan(Right), 30),
    entry!("dark-scan-up", Effect::dark_scan(Up), 80),
    entry!("dark-scan-down", Effect::dark_scan(Down), 80),
    entry!("blinds", Effect::BLINDS, 120),
    entry!("dissolve", Effect::DISSOLVE, 50),
    entry!("random", Effect::RANDOM, 30),
    entry!("fade", Effect::fade(BRIGHTNESS), 50),
];

pub fn find(name: &str) -> Option<&'static Entry> {
    EFFECTS.iter().find(|entry| entry.name == name)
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
