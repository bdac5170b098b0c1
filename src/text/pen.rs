//! Sets glyphs in a line. Measuring and drawing share this code, so they cannot disagree.

use super::face::{Face, Page};
use super::letters::take_character;
use super::lookalike;
use super::nib::{Cursor, Headroom, Nib, Ruling};
use super::sheet::Sheet;
use crate::canvas::FAR;

pub type Pen<'a, P> = Nib<<P as Page>::Face, Sheet<'a, P>>;

impl<'a, F: Face, P: Page<Face = F>> Nib<F, Sheet<'a, P>> {
    /// A pen at the origin that leaves no ink.
    pub(crate) fn measuring(page: &P) -> Self {
        Self {
            cursor: Cursor::at(0),
            ruling: Ruling::default(),
            cut: false,
            spoiled: false,
            number_end: 0,
            headroom: Headroom::default(),
            slack: 0,
            face: *page.face(),
            paper: Sheet::over(page),
        }
    }

    /// A pen that draws over what is there. [`lift`](Self::lift) it at the end.
    #[inline(always)]
    pub(crate) fn drawing(page: &'a mut P, x: isize, ruling: Ruling) -> Self {
        let mut pen = Self::measuring(page);
        pen.lower(page, x, ruling);
        pen
    }

    /// Makes a measuring pen a drawing one.
    #[inline(always)]
    pub(crate) fn lower(&mut self, page: &'a mut P, x: isize, ruling: Ruling) {
        (self.cursor, self.ruling) = (Cursor::at(x), ruling);
        (self.cut, self.spoiled) = (false, false);
        self.paper.page = Some(page);
    }

    /// Leaves only the ground on its page.
    pub(crate) fn erase(&mut self) {
        if let Some(page) = &mut self.paper.page {
            page.wipe(self.face.is_inverse());
        }
    }

    /// Puts the last ink on the page.
    pub(crate) fn lift(&mut self) {
        self.paper.lift();
    }

    /// Sets the next letter of `bytes`, if there is one, and says whether it takes a place.
    #[inline(always)]
    pub(crate) fn put_next(&mut self, bytes: &mut &[u8]) -> Option<bool> {
        let letter = take_character(bytes)?;
        Some(self.put(self.face.join(letter, bytes)))
    }

    /// Sets any character, and says whether it takes a place.
    pub(crate) fn put(&mut self, character: char) -> bool {
        self.put_glyph(character) || {
            let spelling = lookalike::spell(character);
            for &part in spelling.iter().take_while(|&&part| part != 0) {
                self.put_glyph(part.into());
            }
            spelling[0] != 0
        }
    }

    /// Sets a character if the face knows it, and says whether it does.
    #[inline(never)]
    pub(crate) fn put_glyph(&mut self, character: char) -> bool {
        F::put(self, character)
    }

    /// Sets what `spell` hands over as a number, which must not be cut. `spell` says whether it is
    /// one at all; if not, it is too wide for any page.
    #[inline(always)]
    pub(crate) fn put_number(&mut self, spell: impl FnOnce(&mut Self) -> bool) {
        let cut_before = F::HAS_ROWS && core::mem::take(&mut self.cut);
        if !spell(self) {
            (self.cursor.x, self.cursor.end) = (FAR, FAR);
        }
        self.number_end = self.cursor.end;
        if F::HAS_ROWS {
            self.spoiled |= self.cut;
            self.cut |= cut_before;
        }
    }
}
