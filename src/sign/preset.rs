//! The effects by name, to choose one at run time.

use core::fmt;

use super::effect::Direction::{Down, DownLeft, DownRight, Left, Right, Up, UpLeft, UpRight};
use super::effect::Effect;
use crate::support::rom::{Rom, rom};

/// An effect with a name and a speed, to choose from a serial command, a web form or a stored setting.
///
/// ```
/// use ledchain::sign::{Direction, Effect, Motion, Preset};
///
/// let preset = Preset::named("Slide Up\r\n").unwrap_or(Preset::ALL[0]);
/// assert_eq!(preset.name(), "slide-up");
/// assert_eq!(preset.effect(), Effect::slide(Direction::Up));
/// let motion = Motion::enter(preset.effect(), preset.step_ms());
/// ```
///
/// A program that uses presets holds all their effects. [The manual](crate::manual::motion) gives the
/// cost.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Preset(u8);

impl Preset {
    /// Every preset. Their names and their order never change, so you can store a name or an index.
    /// A later version may add presets at the end.
    pub const ALL: &'static [Self] = &{
        let mut all = [Self(0); COUNT];
        let mut index = 0;
        while index < COUNT {
            all[index] = Self(index as u8);
            index += 1;
        }
        all
    };

    /// The preset with this name, if there is one.
    ///
    /// The name may be in any letter case, and have `-`, `_` or a space between its words. Blanks and
    /// line ends around it are ignored.
    pub fn named(name: &str) -> Option<Self> {
        let typed = name.as_bytes().trim_ascii();
        let normal = |&byte: &u8| match byte {
            b'_' | b' ' => b'-',
            _ => byte.to_ascii_lowercase(),
        };
        let mut all = Self::ALL.iter().copied();
        all.find(|preset| typed.iter().map(normal).eq(preset.name().bytes()))
    }

    /// The name, in lower case and with `-` between its words, such as `wipe-left-cursor`.
    pub fn name(&self) -> &'static str {
        self.read_row().name
    }

    /// The effect.
    pub fn effect(&self) -> Effect {
        self.read_row().effect
    }

    /// A time for each step, in milliseconds, that suits a matrix of four modules.
    pub fn step_ms(&self) -> u32 {
        self.read_row().step_ms.into()
    }

    #[cfg_attr(target_arch = "avr", inline(never))] // See "Lost products" in docs/avr.md.
    fn read_row(&self) -> Row {
        // Every preset has a row. The fallback only avoids a panic.
        TABLE.get(self.0.into()).unwrap_or(const { ROWS[0] })
    }
}

impl fmt::Debug for Preset {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Preset").field(&self.name()).finish()
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Preset {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Preset({})", self.name());
    }
}

#[derive(Clone, Copy)]
struct Row {
    name: &'static str,
    effect: Effect,
    step_ms: u8,
}

const fn row(name: &'static str, effect: Effect, step_ms: u8) -> Row {
    Row {
        name,
        effect,
        step_ms,
    }
}

const COUNT: usize = 43;

/// [`ROWS`] in program memory, since an ATmega328P has no room for them in RAM. The names stay in RAM.
const TABLE: Rom<'static, Row> = rom!([Row; COUNT], ROWS);

/// The presets. Users store their indices, so add a new one only at the end.
const ROWS: [Row; COUNT] = [
    row("print", Effect::PRINT, 40),
    row("typewriter", Effect::TYPEWRITER, 150),
    row("blink", Effect::blink(2), 200),
    row("slide-left", Effect::slide(Left), 25),
    row("slide-right", Effect::slide(Right), 25),
    row("slide-up", Effect::slide(Up), 70),
    row("slide-down", Effect::slide(Down), 70),
    row("slide-up-left", Effect::slide(UpLeft), 70),
    row("slide-up-right", Effect::slide(UpRight), 70),
    row("slide-down-left", Effect::slide(DownLeft), 70),
    row("slide-down-right", Effect::slide(DownRight), 70),
    row("push-left", Effect::push(Left), 25),
    row("push-right", Effect::push(Right), 25),
    row("push-up", Effect::push(Up), 70),
    row("push-down", Effect::push(Down), 70),
    row("roll-up", Effect::ROLL_UP, 70),
    row("roll-down", Effect::ROLL_DOWN, 70),
    row("mesh", Effect::MESH, 90),
    row("slice", Effect::SLICE, 20),
    row("wipe-left", Effect::wipe(Left), 30),
    row("wipe-right", Effect::wipe(Right), 30),
    row("wipe-up", Effect::wipe(Up), 80),
    row("wipe-down", Effect::wipe(Down), 80),
    row("wipe-left-cursor", Effect::wipe(Left).with_cursor(), 30),
    row("wipe-right-cursor", Effect::wipe(Right).with_cursor(), 30),
    row("wipe-up-cursor", Effect::wipe(Up).with_cursor(), 80),
    row("wipe-down-cursor", Effect::wipe(Down).with_cursor(), 80),
    row("opening", Effect::OPENING, 50),
    row("opening-cursor", Effect::OPENING.with_cursor(), 50),
    row("closing", Effect::CLOSING, 50),
    row("closing-cursor", Effect::CLOSING.with_cursor(), 50),
    row("scan-left", Effect::scan(Left), 30),
    row("scan-right", Effect::scan(Right), 30),
    row("scan-up", Effect::scan(Up), 80),
    row("scan-down", Effect::scan(Down), 80),
    row("dark-scan-left", Effect::dark_scan(Left), 30),
    row("dark-scan-right", Effect::dark_scan(Right), 30),
    row("dark-scan-up", Effect::dark_scan(Up), 80),
    row("dark-scan-down", Effect::dark_scan(Down), 80),
    row("blinds", Effect::BLINDS, 120),
    row("dissolve", Effect::DISSOLVE, 50),
    row("random", Effect::RANDOM, 30),
    row("fade", Effect::FADE, 50),
];
