//! Finds where a line ends. It reads little more of a string than that line.

/// Splits the first line off a string.
pub struct Wrapper<'a> {
    pub measure: &'a dyn Fn(&str) -> usize,
    /// The room for a line.
    pub width: usize,
}

impl Wrapper<'_> {
    /// As many words as fit before any line feed, or else as many letters, and the rest.
    pub fn split_line<'t>(&self, text: &'t str) -> (&'t str, &'t str) {
        let (fitting, beyond) = split(text, self.fitting_bytes(text));
        let ends_a_word = beyond.starts_with(|next| is_break(next) || next == '\n');
        let words = match ends_a_word || beyond.is_empty() {
            true => fitting,
            false => fitting.trim_end_matches(|letter| !is_break(letter)),
        };
        let unindented = text.trim_start_matches(is_break);
        let (line, rest) = match words.trim_end_matches(is_break) {
            "" if unindented.starts_with('\n') => ("", text),
            // An indent gives way to its word.
            "" if unindented.len() < text.len() => return self.split_line(unindented),
            "" => split(text, self.whole_letters(text, fitting.len())),
            line => split(text, line.len()),
        };
        let rest = rest.trim_start_matches(is_break);
        (line, rest.strip_prefix('\n').unwrap_or(rest))
    }

    /// The first letter, and the rest.
    pub fn split_letter<'t>(&self, text: &'t str) -> (&'t str, &'t str) {
        split(text, self.letter_bytes(text))
    }

    /// The length of the longest start of `text` that fits and has no line feed.
    fn fitting_bytes(&self, text: &str) -> usize {
        let fits = |bytes: usize| {
            let (start, _) = split(text, bytes);
            bytes <= text.len() && !start.contains('\n') && (self.measure)(start) <= self.width
        };
        // Strides that double until one is too long, and then halve.
        let (mut bytes, mut stride) = (0, 4);
        while fits(bytes + stride) {
            (bytes, stride) = (bytes + stride, 2 * stride);
        }
        while stride > 1 {
            stride /= 2;
            bytes += if fits(bytes + stride) { stride } else { 0 };
        }
        split(text, bytes).0.len()
    }

    /// The length of the letters that end within so many bytes; but of one at least.
    fn whole_letters(&self, text: &str, bytes: usize) -> usize {
        let mut end = self.letter_bytes(text);
        loop {
            match end + self.letter_bytes(split(text, end).1) {
                next if end < next && next <= bytes => end = next,
                _ => return end,
            }
        }
    }

    /// The length of the first character that takes room, with those around it that take none: its
    /// accents, a digit's point, and what is invisible.
    fn letter_bytes(&self, text: &str) -> usize {
        let (mut start, mut width) = (0, 0);
        for (at, character) in text.char_indices() {
            let end = at + character.len_utf8();
            if character == '\n' {
                return if width == 0 { end } else { at };
            }
            let own = (self.measure)(text.get(at..end).unwrap_or_default());
            if width == 0 {
                (start, width) = (at, own);
            } else if own > 0 && (self.measure)(text.get(start..end).unwrap_or_default()) > width {
                return at;
            }
        }
        text.len()
    }
}

/// Splits at the last boundary of a character within so many bytes.
fn split(text: &str, bytes: usize) -> (&str, &str) {
    let mut places = (0..bytes.min(text.len()) + 1).rev();
    places
        .find_map(|at| text.split_at_checked(at))
        .unwrap_or(("", text))
}

/// Whether a line may break at this character, which then goes. No-break spaces are not among them.
fn is_break(character: char) -> bool {
    matches!(character, ' ' | '\t' | '\r' | '\u{2000}'..='\u{2006}' | '\u{2008}'..='\u{200B}' | '\u{205F}' | '\u{3000}')
}
