//! Sets glyphs in a line. Measuring and drawing share this code, so they cannot disagree.

use super::face::{Face, Page};
use super::letters::{starts_with_accent, take_character};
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
            face: *page.face(),
            height: page.extent().1 as isize,
            paper: Sheet::new(),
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
        let mut letter = take_character(bytes)?;
        if F::HAS_ROWS && starts_with_accent(bytes) {
            letter = self.face.join(letter, bytes);
        }
        Some(self.put(letter))
    }

    /// Sets any character, and says whether it takes a place.
    #[inline(always)]
    pub(crate) fn put(&mut self, character: char) -> bool {
        self.put_glyph(character) || self.put_spelling(character)
    }

    #[inline(never)]
    fn put_spelling(&mut self, character: char) -> bool {
        let spelling = self.face.spell(character);
        let spelling = spelling.unwrap_or_else(|| lookalike::spell(character));
        let mut visible = false;
        for part in spelling {
            visible |= self.put_glyph(part);
        }
        visible
    }

    /// Sets a character if it has a glyph of its own, and says whether it has.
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
