//! Why each `compile_fail` example of the docs does not build.
//!
//! As a doctest, such an example passes on any error, even a typo. Here each of its errors must
//! have the code on its fence and the words in [`REFUSALS`].

use std::fs;
use std::path::Path;

use crate::user_crate::{ROOT, build_errors};

/// A piece of code that only one example has, and words of that example's error.
const REFUSALS: &[(&str, &str)] = &[
    (
        "Frame::<Command, 3>::each",
        "give one command for each chip",
    ),
    ("Chain::<_, max695x::Command, 2>", "a MAX695x has no DOUT"),
    ("const RAGGED", "the rows of a glyph differ in width: x"),
    ("const CUT", "the BDF file is cut short"),
    ("KOI8", "its registry is: KOI8"),
    ("const SHORT", "the table ends within a glyph"),
    ("const WIDE", "a width of 5 at most"),
    ("const TWICE", "a character has two shapes"),
    (
        "send_each([word; 3]",
        "give one word for every 4 characters",
    ),
    ("Hcms39xx::<_, _, 6>", "another multiple of 4 characters"),
    (
        "Max695x::<_, 6>",
        "a MAX6950 has 5 digits and a MAX6951 has 8",
    ),
    ("Max7219::<_, 0>", "a chain needs at least one chip"),
    (".two_rows(", "two rows need a multiple of 8 characters"),
    // These two are in Rust's words: a bound is not met, and the user's own `unwrap` fails.
    (".reset(delay)", "the method `reset` exists for struct"),
    ("Remap::new(&[0, 1, 1]", "`Option::unwrap()` on a `None`"),
];

struct Example {
    /// Its file and line.
    place: String,
    /// The error code on its fence, or nothing.
    error_code: String,
    code: String,
}

impl Example {
    /// The program that rustdoc makes of it. The closure lets it use `?`.
    fn program(&self) -> String {
        if self.code.contains("fn main(") {
            return self.code.clone();
        }
        format!("fn main() {{ let _ = (|| {{\n{}}})(); }}\n", self.code)
    }
}

/// A line without the mark of a doc comment.
fn uncommented(line: &str) -> &str {
    let mut marks = ["///", "//!"].into_iter();
    let text = marks.find_map(|mark| line.trim_start().strip_prefix(mark));
    text.map_or(line, |text| text.strip_prefix(' ').unwrap_or(text))
}

/// A line of an example without the `#` that hides it.
fn unhidden(line: &str) -> &str {
    match line.trim() {
        "#" => "",
        trimmed => trimmed.strip_prefix("# ").unwrap_or(line),
    }
}

/// The `compile_fail` examples in a Rust or Markdown file, or in all those below a directory.
fn examples_in(path: &Path) -> Vec<Example> {
    if path.is_dir() {
        let entries = fs::read_dir(path).unwrap();
        return Vec::from_iter(entries.flat_map(|entry| examples_in(&entry.unwrap().path())));
    }
    if !path
        .extension()
        .is_some_and(|end| end == "rs" || end == "md")
    {
        return Vec::new();
    }
    let text = fs::read_to_string(path).unwrap();
    let lines = Vec::from_iter(text.lines().map(uncommented));
    let is_fence = |line: &str| line.contains("```");
    let mut examples = Vec::new();
    for (index, line) in lines.iter().enumerate() {
        if is_fence(line) && line.contains("compile_fail") {
            let mut attributes = line.split([',', ' ']);
            let error_code = attributes.find(|word| word.starts_with("E0"));
            let code = lines[index + 1..].iter().take_while(|line| !is_fence(line));
            examples.push(Example {
                place: format!("{}:{}", path.display(), index + 1),
                error_code: error_code.unwrap_or_default().into(),
                code: String::from_iter(code.flat_map(|line| [unhidden(line), "\n"])),
            });
        }
    }
    examples
}

/// What is wrong with the errors that an example gets, if anything is.
fn fault(example: &Example, errors: &[String]) -> Option<String> {
    let Example {
        place,
        error_code,
        code,
    } = example;
    let Some((_, words)) = REFUSALS.iter().find(|(piece, _)| code.contains(piece)) else {
        return Some(format!(
            "{place} needs a row in REFUSALS. It gets {errors:#?}"
        ));
    };
    // A macro that uses a constant several times gets its error as often.
    let is_wanted = |error: &String| error.contains(error_code) && error.contains(words);
    let is_right = !errors.is_empty() && errors.iter().all(is_wanted);
    (!is_right).then(|| format!("{place} must get only {error_code} {words:?}, not {errors:#?}"))
}

#[test]
fn each_example_that_must_not_build_fails_for_its_own_reason() {
    let paths = ["src", "docs", "README.md"].map(|path| Path::new(ROOT).join(path));
    let examples = Vec::from_iter(paths.iter().flat_map(|path| examples_in(path)));
    let programs = Vec::from_iter(examples.iter().map(Example::program));
    let errors = build_errors("refusals", &programs);

    let results = examples.iter().zip(&errors);
    let mut faults = Vec::from_iter(results.filter_map(|(example, errors)| fault(example, errors)));
    for (piece, _) in REFUSALS {
        let has_piece = |example: &&Example| example.code.contains(piece);
        let count = examples.iter().filter(has_piece).count();
        if count != 1 {
            faults.push(format!("{count} examples have {piece:?}, but one must"));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
