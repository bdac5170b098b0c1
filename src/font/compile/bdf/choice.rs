//! Which glyphs of a BDF font are taken.

use super::super::refusal::Refusal;
use super::super::scan::character;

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
        let (mut dashes, mut count, mut at) = ([0; 2], 0, 0);
        while at < name.len() {
            if name[at] == b'-' {
                (dashes, count) = ([dashes[1], at], count + 1);
            }
            at += 1;
        }
        if count < 14 {
            return Self::UNSTATED;
        }
        Self {
            registry: name.split_at(dashes[1]).0.split_at(dashes[0] + 1).1,
            encoding: name.split_at(dashes[1] + 1).1,
        }
    }

    /// Whether the codes are Unicode's, as they are taken to be where the font does not say.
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
            subject: [self.registry, self.encoding],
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
                (name, prefix) = (rest, more);
            }
            _ => return None,
        }
    }
}

/// The characters that the user asks for.
pub(super) struct Choice<'a> {
    /// `None` for the whole font.
    listed: Option<&'a str>,
    /// A bit for each listed character up to U+FFFF, so that a long list is no slower.
    bits: [u32; 2048],
}

impl<'a> Choice<'a> {
    pub const fn new(listed: Option<&'a str>) -> Self {
        let mut bits = [0; 2048];
        if let Some(listed) = listed {
            let mut text = listed.as_bytes();
            while !text.is_empty() {
                if let code @ ..=0xFFFF = character(&mut text) {
                    bits[(code / 32) as usize] |= 1 << (code % 32);
                }
            }
        }
        Self { listed, bits }
    }

    pub const fn has(&self, code: u32, unicode: bool) -> bool {
        match (self.listed, code) {
            // Fonts draw symbols for controls and the soft hyphen, which text must not show.
            (None, 0x20..=0x7E) => true,
            (None, 0xA0..=0xAC | 0xAE..=0xD7FF | 0xE000..=0x10_FFFF) => unicode,
            (None, _) => false,
            (Some(_), ..=0xFFFF) => self.bits[(code / 32) as usize] >> (code % 32) & 1 == 1,
            (Some(listed), _) => {
                let mut text = listed.as_bytes();
                while !text.is_empty() {
                    if character(&mut text) == code {
                        return true;
                    }
                }
                false
            }
        }
    }
}
