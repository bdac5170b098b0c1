//! The effects by name, for the `effects` example and the manual's gallery.

use ledchain::sign::Direction::{Down, DownLeft, DownRight, Left, Right, Up, UpLeft, UpRight};
use ledchain::sign::{Effect, Motion};
use ledchain::{Brightness, Picture};

/// That of the display, and so the peak of a fade.
pub const BRIGHTNESS: Brightness = Brightness::MAX;

/// A name, its effect, and the milliseconds of a step that suit four modules.
pub type Entry = (&'static str, Effect, u32);

pub const EFFECTS: &[Entry] = &[
    ("print", Effect::PRINT, 40),
    ("typewriter", Effect::TYPEWRITER, 150),
    ("blink", Effect::blink(2), 200),
    ("slide-left", Effect::slide(Left), 25),
    ("slide-right", Effect::slide(Right), 25),
    ("slide-up", Effect::slide(Up), 70),
    ("slide-down", Effect::slide(Down), 70),
    ("slide-up-left", Effect::slide(UpLeft), 70),
    ("slide-up-right", Effect::slide(UpRight), 70),
    ("slide-down-left", Effect::slide(DownLeft), 70),
    ("slide-down-right", Effect::slide(DownRight), 70),
    ("push-left", Effect::push(Left), 25),
    ("push-right", Effect::push(Right), 25),
    ("push-up", Effect::push(Up), 70),
    ("push-down", Effect::push(Down), 70),
    ("roll-up", Effect::ROLL_UP, 70),
    ("roll-down", Effect::ROLL_DOWN, 70),
    ("mesh", Effect::MESH, 90),
    ("slice", Effect::SLICE, 20),
    ("sprite-left", Effect::sprite(&SWIMS_LEFT, Left), 45),
    ("sprite-right", Effect::sprite(&SWIMS_RIGHT, Right), 45),
    ("wipe-left", Effect::wipe(Left), 30),
    ("wipe-right", Effect::wipe(Right), 30),
    ("wipe-up", Effect::wipe(Up), 80),
    ("wipe-down", Effect::wipe(Down), 80),
    ("wipe-left-cursor", Effect::wipe(Left).with_cursor(), 30),
    ("wipe-right-cursor", Effect::wipe(Right).with_cursor(), 30),
    ("wipe-up-cursor", Effect::wipe(Up).with_cursor(), 80),
    ("wipe-down-cursor", Effect::wipe(Down).with_cursor(), 80),
    ("opening", Effect::OPENING, 50),
    ("opening-cursor", Effect::OPENING.with_cursor(), 50),
    ("closing", Effect::CLOSING, 50),
    ("closing-cursor", Effect::CLOSING.with_cursor(), 50),
    ("scan-left", Effect::scan(Left), 30),
    ("scan-right", Effect::scan(Right), 30),
    ("scan-up", Effect::scan(Up), 80),
    ("scan-down", Effect::scan(Down), 80),
    ("dark-scan-left", Effect::dark_scan(Left), 30),
    ("dark-scan-right", Effect::dark_scan(Right), 30),
    ("dark-scan-up", Effect::dark_scan(Up), 80),
    ("dark-scan-down", Effect::dark_scan(Down), 80),
    ("blinds", Effect::BLINDS, 120),
    ("dissolve", Effect::DISSOLVE, 50),
    ("random", Effect::RANDOM, 30),
    ("fade", Effect::fade(BRIGHTNESS), 50),
];

pub fn find(name: &str) -> Option<&'static Entry> {
    EFFECTS.iter().find(|entry| entry.0 == name)
}

/// A motion that enters and holds for a second, and one that then leaves.
pub fn motions(&(_, effect, step_ms): &Entry) -> (Motion, Motion) {
    let staying = Motion::enter(effect, step_ms).hold(1000);
    (staying, staying.leave(effect, step_ms))
}

/// Whether an effect only shows what it can do when one text replaces another.
pub fn replaces(&(name, ..): &Entry) -> bool {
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
const SWIMS_RIGHT: [Picture; 6] = [FISH, FISH, FISH, BITE, BITE, BITE];

/// The other bit order mirrors a picture that is eight wide.
const SWIMS_LEFT: [Picture; 6] = {
    let (fish, bite) = (FISH.lsb_first(), BITE.lsb_first());
    [fish, fish, fish, bite, bite, bite]
};
