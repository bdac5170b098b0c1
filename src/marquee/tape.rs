//! Draws the text of a marquee where its course says.

use super::course::Tape;
use super::reel::{Bookmark, Reel};
use crate::canvas::{FAR, coordinate};
use crate::text::Text;
use crate::text::face::{Face, Page};
use crate::text::line::{self, Line};
use crate::text::pen::Pen;

pub struct TextTape<'a, T, P> {
    pub text: &'a T,
    pub page: &'a mut P,
    /// A copy. No call then sees the marquee, so the compiler can drop the modes that it is not in.
    pub reel: Reel,
    pub width: isize,
    pub rightward: bool,
    pub moves_right: bool,
}

impl<T: Text, P: Page> TextTape<'_, T, P> {
    /// Sets only the part of a string that is in view.
    #[inline(always)]
    fn draw_string(&mut self, string: &[u8], head: i32, first: bool) -> i32 {
        let fresh = Bookmark::at(if self.rightward { string.len() } else { 0 });
        let mark = self.reel.mark.filter(|_| first).unwrap_or(fresh);
        // Bookmarks count from here, and wrap as it does: a text may be longer than an `isize`.
        let edge = match self.rightward {
            true => self.width.wrapping_sub(head as isize),
            false => head as isize,
        };
        let known = mark.moved(edge);
        let mut mark = known;
        if self.moves_right {
            mark.back_up(self.page, string);
        }
        let from = mark.byte;
        let start = (from == 0).then_some(mark.cursor.x);
        let ruling = (self.page.face()).rule(self.page.extent().1, self.reel.headroom);
        let mut pen = Pen::drawing(self.page, 0, ruling);
        let mut runs = self.reel.runs;
        mark.set(&mut pen, string, &mut runs, self.width);
        self.reel.runs = runs;
        pen.lift();
        // Only a text that was updated can need more than the pass started with.
        self.reel.headroom.rise = self.reel.headroom.rise.max(pen.headroom.rise);
        if self.moves_right && mark.byte == from && from > 0 {
            mark = known;
        }
        if first {
            self.reel.mark = Some(mark.moved(edge.wrapping_neg()));
        }
        match self.rightward {
            true => (self.width - start.unwrap_or(-1)) as i32,
            false => pen.cursor.end as i32,
        }
    }

    fn draw_whole(&mut self, head: i32) -> i32 {
        let (line, head) = (Line::of(self.page, self.text), coordinate(head));
        if !line.legible {
            // The overflow mark fills the surface, wherever the text would be.
            line.draw(self.page, self.text, 0);
        } else if self.rightward {
            line.draw(self.page, self.text, self.width - head - line.width);
        } else {
            line.draw(self.page, self.text, head);
        }
        (head + line.width) as i32
    }
}

impl<T: Text, P: Page> Tape for TextTape<'_, T, P> {
    #[inline(always)]
    fn draw(&mut self, head: i32, first: bool) -> i32 {
        if first {
            line::erase(self.page);
        }
        match self.text.string() {
            Some(string) => self.draw_string(string, head, first),
            None => self.draw_whole(head),
        }
    }

    #[inline(always)]
    fn length(&mut self) -> i32 {
        let Some(string) = self.text.string() else {
            return Line::of(self.page, self.text).width as i32;
        };
        let mut pen = Pen::<P>::measuring(self.page);
        let limit = if pen.face.is_short() { FAR } else { self.width };
        let mut runs = self.reel.runs;
        Bookmark::at(0).set(&mut pen, string, &mut runs, limit);
        self.reel.runs = runs;
        (self.reel.mark, self.reel.headroom) = (None, pen.headroom);
        pen.cursor.end as i32
    }

    fn rest(&self, spare: i32) -> i32 {
        let indent = self.page.face().indent(spare as isize) as i32;
        if self.rightward {
            spare - indent
        } else {
            indent
        }
    }
}
