//! Compiles a program as a user's own crate, which depends on ours.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;
use std::process::{Command, Output};

pub const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// Writes a crate with these files in `src`, and runs cargo on it.
///
/// Tests run at the same time, so each needs its own `name`.
fn cargo(name: &str, files: &[(String, &str)], arguments: &[&str]) -> Output {
    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR")).join("user-crates");
    let project = scratch.join(name);
    let manifest = format!(
        "[package]\nname = {name:?}\nedition = \"2024\"\n[workspace]\n[dependencies]\n\
         ledchain = {{ path = {ROOT:?}, features = [\"async\", \"sim\"] }}\n\
         embedded-hal = \"1\"\nembedded-hal-async = \"1\"\n\
         embedded-hal-mock = {{ version = \"0.11\", default-features = false, features = [\"eh1\"] }}\n"
    );
    // Cargo would also build the programs of an earlier run.
    if project.exists() {
        fs::remove_dir_all(&project).unwrap();
    }
    fs::create_dir_all(project.join("src/bin")).unwrap();
    fs::write(project.join("Cargo.toml"), manifest).unwrap();
    for (file, source) in files {
        fs::write(project.join("src").join(file), source).unwrap();
    }
    // With our versions of the dependencies, nothing has to be fetched.
    let lock_file = Path::new(ROOT).join("Cargo.lock");
    fs::copy(lock_file, project.join("Cargo.lock")).unwrap();
    Command::new(env!("CARGO"))
        .args(arguments)
        .args(["--quiet", "--offline", "--color=never"])
        .arg("--target-dir")
        .arg(scratch.join("target"))
        .current_dir(project)
        .output()
        .unwrap()
}

/// Checks a crate that has `source` as its `main.rs`. The error is cargo's output.
pub fn check(name: &str, source: &str) -> Result<(), String> {
    let output = cargo(name, &[("main.rs".into(), source)], &["check"]);
    if output.status.success() {
        Ok(())
    } else {
        Err(String::from_utf8(output.stderr).unwrap())
    }
}

/// Builds the programs in one run of cargo, and returns the errors of each. Unlike [`check`], a
/// build evaluates the constants in generic functions.
///
/// An error is one line that quotes no source, so its words are those of the message.
pub fn build_errors(name: &str, programs: &[String]) -> Vec<Vec<String>> {
    let binary = |index: usize| format!("program_{index}");
    let file = |index: usize| (format!("bin/{}.rs", binary(index)), &*programs[index]);
    let files = Vec::from_iter((0..programs.len()).map(file));
    // Only JSON names the program of an error that lies in our source.
    let format = "--message-format=json-diagnostic-short";
    let output = cargo(name, &files, &["build", "--keep-going", format]);
    let messages = String::from_utf8(output.stdout).unwrap();
    let errors_of = |index: usize| {
        let target = format!(r#""name":"{}""#, binary(index));
        let own = Vec::from_iter(messages.lines().filter(|line| line.contains(&target)));
        let stderr = String::from_utf8_lossy(&output.stderr);
        assert!(!own.is_empty(), "cargo did not reach {target}:\n{stderr}");
        let errors = own
            .iter()
            .filter(|line| line.contains(r#""level":"error""#));
        Vec::from_iter(errors.map(|line| rendered(line)))
    };
    Vec::from_iter((0..programs.len()).map(errors_of))
}

/// The text for people in one of cargo's JSON messages.
fn rendered(message: &str) -> String {
    let (_, text) = message.split_once(r#""rendered":""#).expect(message);
    let (text, _) = text.split_once(r#"\n""#).expect(message);
    text.replace(r#"\""#, "\"")
}

/// The errors of a failed [`check`], by their line in `main.rs`, from 1.
pub fn errors_by_line(output: &str) -> BTreeMap<usize, Vec<String>> {
    let mut errors = BTreeMap::<usize, Vec<String>>::new();
    for error in format!("\n{output}").split("\nerror[").skip(1) {
        let (_, place) = error.split_once("main.rs:").expect(error);
        let line = place.split(':').next().unwrap().parse().unwrap();
        errors.entry(line).or_default().push(error.into());
    }
    assert!(!errors.is_empty(), "{output}");
    errors
}
