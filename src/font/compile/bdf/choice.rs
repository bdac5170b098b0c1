//! Which glyphs of a BDF font are taken.

use super::super::refusal::{Refusal, Subject};
use super::super::scan::take_character;
use crate::support::unicode::{is_control, is_ignorable};

/// What a font says that its codes mean, like `ISO8859` and `1`.
#[derive(Clone, Copy)]
pub(super) struct Charset<'a> {
    pub registry: &'a [u8],
    pub encoding: &'a [u8],
}

impl<'a> Charset<'a> {
    pub const UNSTATED: Self = Self {
        registry: b"",
        encoding: b"",
    };

    /// The last two of the fourteen fields of an X11 font name.
    pub const fn of_name(name: &'a [u8]) -> Self {
        let mut dashes = 0;
        let mut last_dash = 0;
        let mut dash_before = 0;
        let mut at = 0;
        while at < name.len() {
            if name[at] == b'-' {
                dashes += 1;
                dash_before = last_dash;
                last_dash = at;
            }
            at += 1;
        }
        if dashes < 14 {
            return Self::UNSTATED;
        }
        Self {
            registry: name.split_at(last_dash).0.split_at(dash_before + 1).1,
            encoding: name.split_at(last_dash + 1).1,
        }
    }

    /// Whether the codes are Unicode's. If the font does not say, they are taken to be.
    pub const fn is_unicode(self) -> bool {
        let Self { registry, encoding } = self;
        if let Some(part) = after(registry, b"iso8859") {
            return matches!((part, encoding), (b"", b"1") | (b"1", _));
        }
        registry.is_empty()
            || after(registry, b"iso10646").is_some()
            || after(registry, b"unicode").is_some()
    }

    pub const fn refusal(self, cause: &'static str) -> Refusal<'a> {
        Refusal {
            cause,
            subject: Subject::Charset(self.registry, self.encoding),
        }
    }
}

/// What follows `prefix` in `name`, whatever its case and punctuation.
const fn after<'a>(mut name: &'a [u8], mut prefix: &[u8]) -> Option<&'a [u8]> {
    loop {
        match (name, prefix) {
            ([b'-' | b'_' | b' ', rest @ ..], _) => name = rest,
            (_, []) => return Some(name),
            ([letter, rest @ ..], [wanted, more @ ..])
                if letter.to_ascii_lowercase() == *wanted =>
            {
                name = rest;
                prefix = more;
            }
            _ => return None,
        }
    }
}

/// A set of codes up to U+FFFF. A higher code is never in it.
pub(super) struct Codes([u32; 2048]);

impl Codes {
    pub const NONE: Self = Self([0; 2048]);

    pub const fn insert(&mut self, code: u32) {
        if code <= 0xFFFF {
            self.0[(code / 32) as usize] |= 1 << (code % 32);
        }
    }

    pub const fn has(&self, code: u32) -> bool {
        code <= 0xFFFF && self.0[(code / 32) as usize] >> (code % 32) & 1 == 1
    }
}

/// The characters that the user asks for.
pub(super) struct Choice<'a> {
    /// The user's list of characters, or `None` for the whole font.
    listed: Option<&'a str>,
    /// The codes of the listed characters, as a set, so that a long list is no slower.
    codes: Codes,
}

impl<'a> Choice<'a> {
    pub const fn new(listed: Option<&'a str>) -> Self {
        let mut codes = Codes::NONE;
        if let Some(listed) = listed {
            let mut text = listed.as_bytes();
            while !text.is_empty() {
                codes.insert(take_character(&mut text));
            }
        }
        Self { listed, codes }
    }

    pub const fn has(&self, code: u32, unicode: bool) -> bool {
        match (self.listed, code) {
            (None, 0x20..=0x7E) => true,
            // Fonts draw placeholders for invisible characters, which text must not show.
            (None, ..=0xD7FF | 0xE000..=0x10_FFFF) => {
                unicode && !is_control(code) && !is_ignorable(code)
            }
            (None, _) => false,
            (Some(_), ..=0xFFFF) => self.codes.has(code),
            (Some(listed), _) => {
                let mut text = listed.as_bytes();
                while !text.is_empty() {
                    if take_character(&mut text) == code {
                        return true;
                    }
                }
                false
            }
        }
    }
}
