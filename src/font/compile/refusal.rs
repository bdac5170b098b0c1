//! Why a source makes no glyphs.

use core::str;

/// What is wrong, and the part of the source that it is wrong with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Refusal<'a> {
    /// What is wrong, as a sentence.
    pub(super) cause: &'static str,
    pub(super) subject: Subject<'a>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Subject<'a> {
    /// A label, a line or a name, if any.
    Text(&'a [u8]),
    /// The two parts of a registry.
    Charset(&'a [u8], &'a [u8]),
    /// A number, which is shown in decimal, as the comments of a C array count.
    Number(u32),
    Character(char),
}

pub(super) const fn refuse<'a, T>(cause: &'static str, text: &'a [u8]) -> Result<T, Refusal<'a>> {
    refuse_for(cause, Subject::Text(text))
}

pub(super) const fn refuse_for<'a, T>(
    cause: &'static str,
    subject: Subject<'a>,
) -> Result<T, Refusal<'a>> {
    Err(Refusal { cause, subject })
}

impl Refusal<'_> {
    /// Fails the build.
    pub const fn stop(self) -> ! {
        panic!("{}", self.message(&mut [0; 256]))
    }

    /// The cause, then as much of the subject as is text and fits.
    pub const fn message<'b>(&self, buffer: &'b mut [u8; 256]) -> &'b str {
        let mut length = append(buffer, 0, self.cause.as_bytes());
        if !matches!(self.subject, Subject::Text([])) {
            length = append(buffer, length, b": ");
        }
        length = match self.subject {
            Subject::Text(text) | Subject::Charset(text, []) => append(buffer, length, text),
            Subject::Charset(registry, encoding) => {
                length = append(buffer, length, registry);
                length = append(buffer, length, b"-");
                append(buffer, length, encoding)
            }
            Subject::Number(number) => append_number(buffer, length, number, 10, 1),
            Subject::Character(character) => {
                let mut bytes = [0; 4];
                length = append(buffer, length, character.encode_utf8(&mut bytes).as_bytes());
                length = append(buffer, length, b" U+");
                append_number(buffer, length, character as u32, 16, 4)
            }
        };
        loop {
            match str::from_utf8(buffer.split_at(length).0) {
                Ok(message) => return message,
                Err(error) => length = error.valid_up_to(),
            }
        }
    }
}

const fn append(buffer: &mut [u8], mut length: usize, mut text: &[u8]) -> usize {
    while let [byte, rest @ ..] = text {
        if length == buffer.len() {
            break;
        }
        buffer[length] = *byte;
        length += 1;
        text = rest;
    }
    length
}

/// Appends `number`, with at least this number of `digits`.
const fn append_number(
    buffer: &mut [u8],
    mut length: usize,
    number: u32,
    base: u32,
    digits: u8,
) -> usize {
    if number >= base || digits > 1 {
        length = append_number(
            buffer,
            length,
            number / base,
            base,
            digits.saturating_sub(1),
        );
    }
    let last_digit = b"0123456789ABCDEF"[(number % base) as usize];
    append(buffer, length, &[last_digit])
}
