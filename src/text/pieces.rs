//! Text that arrives in pieces, as `core::fmt` delivers it.

use core::fmt;

use super::face::{Face, Page};
use super::pen::Pen;
use crate::font;

/// Holds each letter back until the next character shows whether it has an accent.
pub struct Pieces<'a, 'b, P: Page> {
    pub pen: &'a mut Pen<'b, P>,
    pub held: Option<char>,
}

impl<P: Page> Pieces<'_, '_, P> {
    pub fn push(&mut self, text: &str) {
        for character in text.chars() {
            let font = self.pen.face.font();
            let composed = self
                .held
                .and_then(|held| font::compose(font, held, character));
            if composed.is_none() {
                self.finish();
            }
            self.held = composed.or(Some(character));
        }
    }

    /// Sets the letter that is held back.
    pub fn finish(&mut self) {
        if let Some(letter) = self.held.take() {
            self.pen.put(letter);
        }
    }
}

impl<P: Page> fmt::Write for Pieces<'_, '_, P> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.push(text);
        Ok(())
    }
}
