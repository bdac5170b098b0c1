//! Pastes the README's code into a new `no_std` crate, and runs it on the chip models.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::user_crate::ROOT;

const README: &str = include_str!("../../README.md");

const CALLS_OF_THE_DRIVERS: &str = r#"
#[cfg(test)]
use ledchain::sim::{HcmsModel, MaxModel, Phase};

#[test]
fn the_matrix_shows_a_temperature() {
    let model = MaxModel::max7219(4);
    matrix(model.clone()).unwrap();
    assert_eq!(model.pixels(Layout::row(Wiring::FC16)).text(), "21°C");
}

#[test]
fn the_clock_blinks_its_point() {
    let model = MaxModel::max6951();
    clock(model.clone()).unwrap();
    assert_eq!(model.digits(DigitLayout::LEFT_TO_RIGHT).text(), "12.30");
    model.set_phase(Phase::Second);
    assert_eq!(model.digits(DigitLayout::LEFT_TO_RIGHT).text(), "1230");
}

#[test]
fn the_hcms_shows_a_speed() {
    let model = HcmsModel::new(8);
    speed(model.clone(), model.rs()).unwrap();
    assert_eq!(model.pixels().text(), "1450 rpm");
}
"#;

const CALLS_OF_THE_COMMANDS: &str = r#"
#[test]
fn the_chain_shows_one_letter_whatever_its_chips_held() {
    use ledchain::{digits::DigitLayout, sim::MaxModel};

    let model = MaxModel::max7219(2);
    model.scramble(1);
    let mut chain = start(model.clone()).unwrap();
    show(&mut chain, 'H').unwrap();
    assert_eq!(model.digits(DigitLayout::RIGHT_TO_LEFT).text().trim(), "H");
    show(&mut chain, '中').unwrap();
    assert_eq!(model.digits(DigitLayout::RIGHT_TO_LEFT).text(), "");
}
"#;

const CALL_OF_THE_FEATURES: &str = r##"
#[test]
fn the_ring_touches_each_edge_of_its_module() {
    use std::task::{Context, Poll, Waker};

    let model = ledchain::sim::MaxModel::max7219(1);
    let future = std::pin::pin!(ring(model.clone()));
    let result = future.poll(&mut Context::from_waker(Waker::noop()));
    assert_eq!(result, Poll::Ready(Ok(())));
    let picture = model.pixels(Layout::row(Wiring::FC16)).to_string();
    let rows: Vec<&str> = picture.lines().collect();
    assert_eq!([rows[0], rows[3], rows[7]], ["..####..", "#......#", "..####.."]);
}
"##;

/// The README's code blocks in this language.
fn blocks(language: &str) -> Vec<&'static str> {
    let fenced = README.split("```").skip(1).step_by(2);
    fenced
        .filter_map(|block| block.strip_prefix(language))
        .collect()
}

fn manifest() -> String {
    let [dependencies] = blocks("toml")[..] else {
        panic!("the README should have one block of TOML");
    };
    let dependencies = dependencies.replace(r#""../ledchain""#, &format!("{ROOT:?}"));
    format!(
        r#"package = {{ name = "readme", edition = "2024" }}
        [workspace]
        {dependencies}
        embedded-graphics = "0.8"
        embedded-hal-async = "1"
        [dev-dependencies]
        embedded-hal-mock = {{ version = "0.11", default-features = false, features = ["eh1"] }}
        ledchain = {{ path = {ROOT:?}, features = ["sim"] }}"#
    )
}

/// Each example has a module of its own, so it must bring all its imports.
fn source() -> String {
    let [drivers, commands, mock_test, features] = blocks("rust")[..] else {
        panic!("each block of Rust in the README needs a call in this file");
    };
    format!(
        "#![cfg_attr(not(test), no_std)]
        #![cfg_attr(test, deny(warnings))]
        mod drivers {{ {drivers} {CALLS_OF_THE_DRIVERS} }}
        mod commands {{ {commands} {mock_test} {CALLS_OF_THE_COMMANDS} }}
        mod features {{ {features} {CALL_OF_THE_FEATURES} }}"
    )
}

#[test]
fn every_example_builds_without_std_and_shows_what_it_says() {
    let project = Path::new(env!("CARGO_TARGET_TMPDIR")).join("readme");
    let source = source();
    fs::create_dir_all(project.join("src")).unwrap();
    fs::write(project.join("Cargo.toml"), manifest()).unwrap();
    fs::write(project.join("src/lib.rs"), &source).unwrap();
    // With our versions of the dependencies, nothing has to be fetched.
    let lock_file = Path::new(ROOT).join("Cargo.lock");
    fs::copy(lock_file, project.join("Cargo.lock")).unwrap();

    // For its doctests, cargo also builds the library without `cfg(test)`.
    let output = Command::new(env!("CARGO"))
        .args(["test", "--offline", "--color=never", "--target-dir=target"])
        .arg("--features=ledchain/async,ledchain/graphics")
        .current_dir(project)
        .output()
        .unwrap();
    let results = String::from_utf8_lossy(&output.stdout);
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{errors}{results}");
    let passed = format!("ok. {} passed", source.matches("#[test]").count());
    assert!(results.contains(&passed), "{results}");
}
