//! The seed of all random tests, and settings and inputs for property tests.

use std::env;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed, TestRunner};

/// Any characters, with plenty of points, invisible ones and ones that are spelled with two.
pub const TEXT: &str = "(.|[0-9A-Za-z]|[.,:! ]|[\u{200B}\u{301}\n…ガ℃ÅЖ]){0,24}";

const DEFAULT_SEED: u64 = 7219;

/// The seed of every random test. The environment variable `LEDCHAIN_SEED` replaces it.
///
/// A test's first call prints it, and the harness shows that line if the test fails.
pub fn seed() -> u64 {
    // Each test has a thread of its own.
    thread_local!(static SEED: u64 = announced_seed());
    SEED.with(|seed| *seed)
}

fn announced_seed() -> u64 {
    // proptest would prefer this to the seed that we print.
    let is_overridden = env::var_os("PROPTEST_RNG_SEED").is_some();
    assert!(!is_overridden, "set LEDCHAIN_SEED, not PROPTEST_RNG_SEED");
    let seed = env::var_os("LEDCHAIN_SEED").map_or(DEFAULT_SEED, |text| {
        let number = text.to_str().and_then(|text| text.parse().ok());
        number.unwrap_or_else(|| {
            panic!(
                "LEDCHAIN_SEED must be a whole number from 0 to {}, not {text:?}",
                u64::MAX
            )
        })
    });
    println!("To repeat this test, set LEDCHAIN_SEED={seed}");
    seed
}

/// So many different seeds, from [`seed`] on.
pub fn seeds(count: u64) -> impl Iterator<Item = u64> {
    (0..count).map(|index| seed().wrapping_add(index))
}

/// So many cases of a property, the same in every run with one [`seed`].
pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(seed()),
        failure_persistence: None,
        ..Config::default()
    }
}

/// A seeded runner with proptest's usual number of cases, for a test outside `proptest!`.
pub fn runner() -> TestRunner {
    TestRunner::new(seeded(Config::default().cases))
}

/// Whole characters, among bytes from the edges of UTF-8's ranges.
pub fn damaged_text() -> impl Strategy<Value = Vec<u8>> {
    const EDGES: &[u8] = b"\x80\x8F\x90\x9F\xA0\xBF\xC0\xC2\xC3\xCC\xDF\xE0\xED\xEF\xF0\xF4\xF5";
    let piece = prop_oneof![
        3 => select(EDGES).prop_map(|byte| vec![byte]),
        1 => any::<u8>().prop_map(|byte| vec![byte]),
        2 => "[aи1.ñЖ€ナ😀\u{301}\u{306}]".prop_map(String::into_bytes),
    ];
    vec(piece, 0..10).prop_map(|pieces| pieces.concat())
}
