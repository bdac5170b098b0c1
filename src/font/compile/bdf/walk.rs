//! Reads a font from its first glyph to its last, and takes the chosen ones.

use super::super::draft::{Draft, Sketch};
use super::super::refusal::{Refusal, refuse};
use super::CUT;
use super::choice::{Choice, Codes};
use super::glyph::Entry;
use super::header::Header;
use super::reader::{COMMENT, ENDCHAR, ENDFONT, Reader, STARTCHAR};

impl<const GLYPHS: usize, const COLUMNS: usize> Draft<GLYPHS, COLUMNS> {
    /// Reads every glyph, and adds the chosen ones. `reader` stands at the end of the header.
    pub(super) const fn walk_bdf<'a>(
        &mut self,
        reader: Reader<'a>,
        header: &Header<'a>,
        listed: Option<&str>,
    ) -> Result<(), Refusal<'a>> {
        let choice = Choice::new(listed);
        let unicode = header.charset.is_unicode();
        let mut standard = Codes::NONE;
        let mut any_alternative = false;
        let mut entries = Entries::new(reader, header);
        while let Some(entry) = attempt!(entries.next()) {
            match entry.code {
                Some(code) if !choice.has(code, unicode) => {}
                Some(_) if entry.alternative => any_alternative = true,
                Some(code) => {
                    standard.insert(code);
                    attempt!(self.take(&entry, code, listed.is_some()));
                }
                None => {}
            }
        }
        if !any_alternative {
            return Ok(());
        }
        // An alternative code counts only where no glyph, even a later one, has it as its own.
        entries = Entries::new(reader, header);
        while let Some(entry) = attempt!(entries.next()) {
            let Some(code) = entry.code else { continue };
            if entry.alternative && choice.has(code, unicode) && !standard.has(code) {
                attempt!(self.take(&entry, code, listed.is_some()));
            }
        }
        Ok(())
    }

    const fn take<'a>(
        &mut self,
        entry: &Entry<'a>,
        code: u32,
        listed: bool,
    ) -> Result<(), Refusal<'a>> {
        if !listed && entry.is_spacing_accent(code) {
            self.hide_accent(code)
        } else {
            entry.add_to(self, code)
        }
    }

    /// Makes an accent take no room. The text code drops the common ones if they have no glyph, but
    /// would show a box for the others. So they get a blank column that lies behind the cursor.
    const fn hide_accent(&mut self, code: u32) -> Result<(), Refusal<'static>> {
        let sketch = Sketch {
            code,
            bands: 1,
            left: -1,
            ..Sketch::EMPTY
        };
        match code {
            0x300..=0x36F => Ok(()),
            _ => self.add(sketch, &[0]),
        }
    }
}

/// The glyphs of a file, in its order.
struct Entries<'a> {
    reader: Reader<'a>,
    advance: Option<i32>,
    /// How many more glyphs the `CHARS` line promises.
    awaited: i32,
    has_read_one: bool,
}

impl<'a> Entries<'a> {
    const fn new(reader: Reader<'a>, header: &Header<'a>) -> Self {
        Self {
            reader,
            advance: header.advance,
            awaited: match header.count {
                Some(count) => count,
                None => 0,
            },
            has_read_one: false,
        }
    }

    const fn next(&mut self) -> Result<Option<Entry<'a>>, Refusal<'a>> {
        let mut after_glyph = self.has_read_one;
        loop {
            self.reader.next_line();
            match self.reader.keyword() {
                STARTCHAR => {
                    self.awaited -= 1;
                    self.has_read_one = true;
                    return Ok(Some(attempt!(Entry::read(&mut self.reader, self.advance))));
                }
                ENDCHAR => return refuse("a BDF glyph has no STARTCHAR", b""),
                ENDFONT => return Ok(None),
                COMMENT => {}
                0 if self.reader.rest.is_empty() => break,
                _ => after_glyph = false,
            }
        }
        // Some converters write no ENDFONT.
        if !after_glyph {
            return refuse(CUT, b"");
        }
        if self.awaited > 0 {
            return refuse(CUT, b"it has no ENDFONT, and fewer glyphs than CHARS says");
        }
        Ok(None)
    }
}
