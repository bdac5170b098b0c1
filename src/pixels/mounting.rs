//! How an HCMS display is folded into rows, and which way round it is seen.

use super::layout::RowOrder;

/// How an HCMS display is mounted: `()` for one row, a [`RowOrder`] for two, or one of these
/// [`Flipped`].
pub trait Mounting: Copy {
    /// How many rows of characters there are.
    #[doc(hidden)]
    const ROWS: usize;

    /// The order of the rows without any flips: `()` or `RowOrder`.
    #[doc(hidden)]
    type Order: Mounting;

    #[doc(hidden)]
    fn flips(self) -> Flipped<Self::Order>;

    /// The place of a row from the top among the rows of the driver, whose first is the farthest.
    #[doc(hidden)]
    fn place(self, row: usize) -> usize;
}

impl Mounting for () {
    const ROWS: usize = 1;
    type Order = Self;

    fn flips(self) -> Flipped {
        Flipped::upright(self)
    }

    fn place(self, row: usize) -> usize {
        row
    }
}

impl Mounting for RowOrder {
    const ROWS: usize = 2;
    type Order = Self;

    fn flips(self) -> Flipped<Self> {
        Flipped::upright(self)
    }

    fn place(self, row: usize) -> usize {
        row ^ usize::from(self == Self::TopFirst)
    }
}

/// Part of the type of an HCMS display that is [`upside_down`](super::Characters#method.upside_down)
/// or [`mirrored`](super::Characters#method.mirrored). You need it only to write that type.
///
/// ```
/// use ledchain::hcms39xx::Hcms39xx;
/// use ledchain::pixels::{Characters, Flipped, RowOrder};
/// # use ledchain::sim::{HcmsModel as Spi, Pin as Rs};
///
/// struct Panel {
///     one_row: Characters<Hcms39xx<Spi, Rs, 8>, Flipped>,
///     two_rows: Characters<Hcms39xx<Spi, Rs, 16>, Flipped<RowOrder>>,
/// }
/// ```
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Flipped<R = ()> {
    order: R,
    pub(super) upside_down: bool,
    pub(super) mirrored: bool,
}

impl<R> Flipped<R> {
    fn upright(order: R) -> Self {
        Self {
            order,
            upside_down: false,
            mirrored: false,
        }
    }

    /// The display's own column for column `x` of a picture that has this `width`.
    pub(super) fn column(&self, x: usize, width: usize) -> usize {
        if self.upside_down == self.mirrored {
            x
        } else {
            width - 1 - x
        }
    }

    /// Turns the seven dots of a column from the picture's order into the display's, or back.
    pub(super) fn dots(&self, bits: u8) -> u8 {
        if self.upside_down {
            bits.reverse_bits() >> 1
        } else {
            bits
        }
    }
}

impl<R: Mounting> Mounting for Flipped<R> {
    const ROWS: usize = R::ROWS;
    type Order = R;

    fn flips(self) -> Self {
        self
    }

    fn place(self, row: usize) -> usize {
        if self.upside_down {
            self.order.place(R::ROWS - 1 - row)
        } else {
            self.order.place(row)
        }
    }
}
