//! What the compiler says to a user's mistakes.
//!
//! `messages/mistakes.rs` is checked as a crate of its own. Each line there that ends in
//! `// says: a | b` must get an error that has those words, and no other line may get one. Only
//! our own words are asserted, so the compiler is free to reword the rest.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;
use std::process::Command;
use std::sync::LazyLock;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
const MISTAKES: &str = include_str!("messages/mistakes.rs");

/// The traits that seal the public ones.
const HIDDEN: [&str; 10] = [
    "Bank", "Canvas", "DotFace", "Face", "MaxChips", "Page", "Part", "Routing", "Rows", "Sealed",
];

/// Runs cargo on a crate that has `source` as its `main.rs`, and returns what it complains of.
fn cargo(verb: &str, name: &str, source: &str) -> String {
    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR")).join("messages");
    let project = scratch.join(name);
    let manifest = format!(
        "[package]\nname = {name:?}\nedition = \"2024\"\n[workspace]\n[dependencies]\n\
         ledchain = {{ path = {ROOT:?}, features = [\"async\"] }}\n\
         embedded-hal = \"1\"\nembedded-hal-async = \"1\"\n"
    );
    fs::create_dir_all(project.join("src")).unwrap();
    fs::write(project.join("Cargo.toml"), manifest).unwrap();
    fs::write(project.join("src/main.rs"), source).unwrap();
    // With our versions of the dependencies, nothing has to be fetched.
    fs::copy(
        Path::new(ROOT).join("Cargo.lock"),
        project.join("Cargo.lock"),
    )
    .unwrap();
    let output = Command::new(env!("CARGO"))
        .args([
            verb,
            "--quiet",
            "--offline",
            "--color=never",
            "--target-dir",
        ])
        .arg(scratch.join("target"))
        .current_dir(project)
        .output()
        .unwrap();
    String::from_utf8(output.stderr).unwrap()
}

/// The errors of each line of [`MISTAKES`], from 1.
static ERRORS: LazyLock<BTreeMap<usize, Vec<String>>> = LazyLock::new(|| {
    // The compiler quotes the source, which must not supply the words.
    let code = MISTAKES.lines().map(|line| line.split("// says:").next());
    let code: Vec<&str> = code.flatten().collect();
    let output = format!("\n{}", cargo("check", "mistakes", &code.join("\n")));
    let mut errors = BTreeMap::<usize, Vec<String>>::new();
    for error in output.split("\nerror[").skip(1) {
        let (_, place) = error.split_once("main.rs:").expect(error);
        let line = place.split(':').next().unwrap().parse().unwrap();
        errors.entry(line).or_default().push(error.into());
    }
    assert!(!errors.is_empty(), "{output}");
    errors
});

#[test]
fn each_mistake_gets_one_error_that_names_the_cure() {
    for (index, line) in MISTAKES.lines().enumerate() {
        let errors = ERRORS.get(&(index + 1)).map_or(&[][..], Vec::as_slice);
        let report = format!("{line}\n{}", errors.join("\n"));
        let cures = line.split_once("// says: ").map(|(_, cures)| cures);
        assert_eq!(errors.len(), usize::from(cures.is_some()), "{report}");
        for cure in cures.iter().flat_map(|cures| cures.split(" | ")) {
            assert!(errors[0].contains(cure), "no {cure} for {report}");
        }
    }
}

#[test]
fn no_error_names_a_hidden_trait() {
    for error in ERRORS.values().flatten() {
        let mut words = error.split(|c: char| !c.is_alphanumeric());
        assert_eq!(words.find(|word| HIDDEN.contains(word)), None, "{error}");
    }
}

#[test]
fn every_drawing_method_names_the_cure_on_a_bare_driver() {
    let mut calls = String::new();
    for file in ["surface/mod.rs", "pixels/surface.rs", "digits/surface.rs"] {
        let source = fs::read_to_string(Path::new(ROOT).join("src").join(file)).unwrap();
        for method in source.split("\n    fn ").skip(1) {
            let (name, rest) = method.split_once('(').unwrap();
            let count = rest.split(" {\n").next().unwrap().matches(": ").count();
            let arguments = vec!["0"; count].join(", ");
            calls += &format!("fn {name}(d: &mut Driver) {{ d.{name}({arguments}); }}\n");
        }
    }
    assert!(calls.contains("d.print(0)") && calls.contains("d.set_pixel(0, 0, 0)"));
    let start = "use ledchain::prelude::*; type Driver = ledchain::max7219::Max7219<(), 1>;";
    let output = cargo(
        "check",
        "methods",
        &format!("{start}\n{calls}fn main() {{}}"),
    );
    let cures = output
        .split("error[")
        .filter(|error| error.contains("(layout)`"));
    assert_eq!(cures.count(), calls.lines().count(), "{output}");
}

#[test]
fn a_call_never_runs_a_stand_in() {
    // This `Surface` hides the prelude's, though the bound of the stand-in holds.
    let source = "use ledchain::{digits::DigitLayout, max7219::Max7219, prelude::*};
        struct Surface;
        fn main() {
            let () = Max7219::<_, 1>::new(Surface).digits(DigitLayout::RIGHT_TO_LEFT).erase();
        }";
    let output = cargo("build", "shadowed", source);
    assert!(
        output.contains("use ledchain::prelude::Surface as _;"),
        "{output}"
    );
}
