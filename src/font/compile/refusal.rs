//! Why a source makes no glyphs.

use core::str;

/// What is wrong, and the part of the source that it is wrong with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Refusal<'a> {
    /// A sentence.
    pub(super) cause: &'static str,
    /// A label, a line or a name, if any; or the two parts of a registry.
    pub(super) subject: [&'a [u8]; 2],
}

pub(super) const fn refuse<'a, T>(
    cause: &'static str,
    subject: &'a [u8],
) -> Result<T, Refusal<'a>> {
    Err(Refusal {
        cause,
        subject: [subject, b""],
    })
}

impl Refusal<'_> {
    /// Fails the build.
    pub const fn stop(self) -> ! {
        panic!("{}", self.message(&mut [0; 256]))
    }

    /// The cause, then as much of the subject as is text and fits.
    pub const fn message<'b>(&self, buffer: &'b mut [u8; 256]) -> &'b str {
        let mut length = append(buffer, 0, self.cause.as_bytes());
        if let [first @ [_, ..], second] = self.subject {
            length = append(buffer, length, b": ");
            length = append(buffer, length, first);
            if !second.is_empty() {
                length = append(buffer, length, b"-");
                length = append(buffer, length, second);
            }
        }
        loop {
            match str::from_utf8(buffer.split_at(length).0) {
                Ok(message) => return message,
                Err(error) => length = error.valid_up_to(),
            }
        }
    }
}

const fn append(buffer: &mut [u8], mut length: usize, mut text: &[u8]) -> usize {
    while let ([byte, rest @ ..], true) = (text, length < buffer.len()) {
        buffer[length] = *byte;
        (text, length) = (rest, length + 1);
    }
    length
}
