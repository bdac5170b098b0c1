//! Parts of a text that have their own font, or are hidden.

use super::cursor::After;
use super::dots::{Cells, Proportional};
use super::style::Kind;
use super::{Printer, Text};
use crate::font::Glyphs;

/// A text, or a part of one, in a font of its own.
///
/// The font is a list of sets, as for [`set_font`](crate::pixels::PixelSurface::set_font). The font
/// of the surface does not change. All parts of a line have the same baseline, and the line is as high
/// as the fonts that it uses. Seven-segment digits ignore the font.
///
/// ```
/// use ledchain::{InFont, font, prelude::*};
/// # use ledchain::{max7219::Max7219, pixels::{Layout, Wiring}};
/// # let mut panel = Max7219::<_, 5>::new(()).matrix(Layout::row(Wiring::FC16));
///
/// panel.print((InFont(&[font::BOLD], "9:41"), InFont(&[font::TINY], "07")))?;
/// # Ok::<(), ledchain::Overflow>(())
/// ```
///
/// A [`Marquee`](crate::marquee::Marquee) draws the whole of an `InFont` at each step, so use
/// `set_font` for a long text. Also use `set_font` on joined displays of different heights. Only the
/// font of the surface decides which of these displays are high enough for text. It also decides the
/// [`line_height`](crate::Page::line_height) of a `Page`, and the height of an empty text.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct InFont<T>(pub &'static [Glyphs], pub T);

impl<T: Text> Text for InFont<T> {
    fn print_to(&self, printer: &mut Printer<'_>) {
        print_in_font(printer, self.0, &self.1);
    }
}

fn print_in_font(printer: &mut Printer<'_>, font: &'static [Glyphs], text: &dyn Text) {
    printer.renderer = match printer.style.kind {
        Kind::Segments => {
            text.print_to(printer);
            return;
        }
        Kind::Matrix => Proportional::with_fonts(printer.renderer),
        Kind::Cells => Cells::with_fonts(printer.renderer),
    };
    let outer_font = printer.style.font;
    change_font(printer, font);
    text.print_to(printer);
    change_font(printer, outer_font);
}

/// Goes on in another font. The old font counts for the height of the line only if something was set in
/// it.
fn change_font(printer: &mut Printer<'_>, font: &'static [Glyphs]) {
    if !matches!(printer.cursor.after, After::Start | After::FontChange) {
        printer.metrics.include_font(&printer.style);
        printer.cursor.after = After::FontChange;
    }
    printer.metrics.changes_font = true;
    printer.style.set_font(font);
}

/// A text, or a part of one, that is drawn only if the `bool` is true. If it is false, the text is
/// blank but keeps its width, so the other parts do not move. Use it to make something blink.
///
/// On seven-segment digits, a hidden colon is a dark point. If one `Visible` is inside another, its
/// text is drawn only if both are true.
///
/// A hidden text that does not fit is still an overflow, and a hidden number then still gives dashes.
///
/// ```
/// use ledchain::{Visible, prelude::*};
/// # use ledchain::{max7219::Max7219, pixels::{Layout, Wiring}};
/// # let mut panel = Max7219::<_, 4>::new(()).matrix(Layout::row(Wiring::FC16));
/// # let seconds = 7;
///
/// panel.print((12, Visible(seconds % 2 == 0, ':'), 30))?;
/// # Ok::<(), ledchain::Overflow>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Visible<T>(pub bool, pub T);

impl<T: Text> Text for Visible<T> {
    fn print_to(&self, printer: &mut Printer<'_>) {
        let Self(is_visible, text) = self;
        if *is_visible {
            text.print_to(printer);
        } else {
            printer.put_hidden(|printer| text.print_to(printer));
        }
    }
}
