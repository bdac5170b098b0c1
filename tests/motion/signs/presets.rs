//! Effects by name.

use std::collections::HashSet;

use ledchain::sign::{Direction, Effect, Preset};

/// Users store these names and their indices. A later version may only add to the end.
const STORED: &str = "
    print typewriter blink slide-left slide-right slide-up slide-down slide-up-left slide-up-right
    slide-down-left slide-down-right push-left push-right push-up push-down roll-up roll-down mesh
    slice wipe-left wipe-right wipe-up wipe-down wipe-left-cursor wipe-right-cursor wipe-up-cursor
    wipe-down-cursor opening opening-cursor closing closing-cursor scan-left scan-right scan-up
    scan-down dark-scan-left dark-scan-right dark-scan-up dark-scan-down blinds dissolve random fade";

#[test]
fn names_and_indices_last() {
    for (index, name) in STORED.split_whitespace().enumerate() {
        assert_eq!(Preset::ALL[index].name(), name);
        assert_eq!(Preset::named(name), Some(Preset::ALL[index]));
    }
}

#[test]
fn a_name_matches_as_people_type_it() {
    for name in ["Slide_Up", "slide up", "slide-up\r\n", "\t SLIDE-UP "] {
        let preset = Preset::named(name).unwrap();
        assert_eq!(
            (preset.effect(), preset.step_ms()),
            (Effect::slide(Direction::Up), 70)
        );
    }
    for name in [
        "slide",
        "",
        " ",
        "slideup",
        "slide-up-",
        "-slide-up",
        "slide\nup",
        "sprite-left",
        "é",
    ] {
        assert_eq!(Preset::named(name), None, "{name:?}");
    }
}

#[test]
fn each_has_the_effect_of_its_name() {
    for (name, effect) in [
        ("fade", Effect::FADE),
        ("blink", Effect::blink(2)),
        ("slide-down-left", Effect::slide(Direction::DownLeft)),
        ("wipe-up-cursor", Effect::wipe(Direction::Up).with_cursor()),
        ("dark-scan-right", Effect::dark_scan(Direction::Right)),
    ] {
        assert_eq!(Preset::named(name).unwrap().effect(), effect);
    }
    let effects: HashSet<_> = Preset::ALL.iter().map(Preset::effect).collect();
    assert_eq!(effects.len(), Preset::ALL.len());
}
