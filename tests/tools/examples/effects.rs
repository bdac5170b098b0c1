//! The `effects` example.

use embedded_hal::spi::SpiDevice;
use ledchain::pixels::{Layout, Wiring};
use ledchain::sim::{MaxModel, PixelPicture};

use super::run;
use crate::common::random::seed;

fn effects(arguments: &[&str]) -> String {
    let output = run("effects", arguments);
    assert!(output.status.success(), "{arguments:?}: {output:?}");
    String::from_utf8(output.stdout).unwrap()
}

/// What four FC-16 modules show at each empty line of `--wire`.
fn replay(name: &str, text: &str) -> Vec<PixelPicture> {
    let (mut model, mut pictures) = (MaxModel::max7219(4), Vec::new());
    model.scramble(seed());
    let wire = effects(&[name, "--wire", "--", text]);
    assert!(wire.starts_with("0F 00 0F 00 0F 00 0F 00\n") && wire.ends_with("\n\n"));
    for line in wire.lines() {
        let bytes = line.split_whitespace();
        match Vec::from_iter(bytes.map(|byte| u8::from_str_radix(byte, 16).unwrap()))[..] {
            [] => pictures.push(model.pixels(Layout::row(Wiring::FC16))),
            ref frame => model.write(frame).unwrap(),
        }
    }
    pictures
}

#[test]
fn every_listed_effect_shows_the_text_at_the_left_and_ends_blank() {
    let printed = super::show(&["max7219-matrix", "Hi!"]).join("\n");
    let mut runs = Vec::new();
    for name in effects(&["--list"]).lines() {
        assert!(name.chars().all(|c| c.is_ascii_lowercase() || c == '-'));
        let pictures = Vec::from_iter(replay(name, "Hi!").iter().map(PixelPicture::to_string));
        assert!(pictures.contains(&printed), "{name}");
        assert!(!pictures.last().unwrap().contains('#'), "{name}");
        // Without an old text, these are slides.
        if !name.starts_with("push") && !name.starts_with("roll") {
            assert!(!runs.contains(&pictures), "{name} is like another");
            runs.push(pictures);
        }
    }
    assert!(runs.len() >= 28);
}

#[test]
fn the_manual_names_a_listed_effect_for_each_of_md_parolas() {
    let (list, page) = (
        effects(&["--list"]),
        include_str!("../../../docs/motion.md"),
    );
    let rows = page.lines().filter(|line| line.starts_with("| `PA_"));
    let names = Vec::from_iter(rows.map(|row| row.rsplit('`').nth(1).unwrap()));
    assert_eq!(names.len(), 28);
    for name in names {
        assert!(list.lines().any(|listed| listed == name), "{name}");
    }
}

#[test]
fn the_wire_has_one_flush_for_each_picture() {
    let texts = Vec::from_iter(replay("blink", "--:--").iter().map(PixelPicture::text));
    assert_eq!(texts, ["--:--", ""].repeat(5));
}

#[test]
fn piped_it_prints_every_picture_of_one_effect_or_one_of_each() {
    let one = effects(&["slide-up", "Hi"]);
    let title = "slide-up, Effect::slide(Up), brightness 15\n";
    assert_eq!(one.matches(title).count(), 16);
    let tour = effects(&[]);
    let titles = tour.lines().filter_map(|line| line.split_once(','));
    assert!(
        titles
            .map(|(name, _)| name)
            .eq(effects(&["--list"]).lines())
    );
    assert!(tour.is_ascii() && !tour.contains('\x1B') && tour.contains('#'));
}

#[test]
fn bad_arguments_get_the_usage_and_a_failure() {
    let bad: [&[&str]; 6] = [
        &["mesh"],
        &["swirl", "Hi"],
        &["mesh", "Hi", "there"],
        &["mesh", "Hi", "--fast"],
        &["--wire"],
        &["--list", "mesh"],
    ];
    for arguments in bad {
        let output = run("effects", arguments);
        assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0));
        assert!(String::from_utf8_lossy(&output.stderr).contains("usage:"));
    }
    assert!(effects(&["--help"]).starts_with("usage:"));
}
