//! How the user describes a panel of 8×8 modules, or the rows of an HCMS.

use crate::max_leds::{Led, Remap};

/// How the LEDs of one 8×8 module are wired to its chip, seen from the front.
///
/// With no flag set, digit n drives row n from the top, and bit n drives column n from the left. A test
/// picture [shows which wiring you have](crate::manual::layouts#finding-yours).
///
/// ```
/// use ledchain::pixels::{Layout, Wiring};
///
/// const COMMON: Layout = Layout::row(Wiring::FC16);
/// const HOME_MADE: Layout = Layout::row(Wiring { swap_axes: true, reverse_x: false, reverse_y: true });
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Wiring {
    /// Digits drive columns, and bits drive rows.
    pub swap_axes: bool,
    /// Columns count from the right.
    pub reverse_x: bool,
    /// Rows count from the bottom.
    pub reverse_y: bool,
}

impl Wiring {
    /// The common four-in-one module.
    pub const FC16: Self = Self::ALL[2];
    /// The Parola module.
    pub const PAROLA: Self = Self::ALL[0];
    /// The ICStation module.
    pub const ICSTATION: Self = Self::ALL[1];
    /// The single module with its chip beside the LEDs.
    pub const GENERIC: Self = Self::ALL[7];

    /// All eight wirings, for example for a settings menu.
    pub const ALL: [Self; 8] = {
        let mut all = [Self::numbered(0); 8];
        let mut index = 0;
        while index < all.len() {
            all[index] = Self::numbered(index);
            index += 1;
        }
        all
    };

    /// The LED of a pixel in a module that is wired like this, for the map of a
    /// [`CustomMatrix`](super::CustomMatrix).
    ///
    /// `x` and `y` count from 0 to 7, from the top left corner of the module. With a greater value,
    /// there is no such LED.
    pub const fn led(self, chip: usize, mut x: usize, mut y: usize) -> Led {
        // XOR reverses 0 to 7, and leaves what is outside the module outside.
        if self.reverse_x {
            x ^= 7;
        }
        if self.reverse_y {
            y ^= 7;
        }
        if self.swap_axes {
            Led::new(chip, x, y)
        } else {
            Led::new(chip, y, x)
        }
    }

    const fn numbered(flags: usize) -> Self {
        Self {
            swap_axes: flags & 4 != 0,
            reverse_x: flags & 2 != 0,
            reverse_y: flags & 1 != 0,
        }
    }
}

/// A corner of the panel, seen from the front.
///
/// ```
/// use ledchain::pixels::{Corner, Layout, Wiring};
///
/// // DIN is at the left end of the row.
/// const STRIP: Layout = Layout::row(Wiring::FC16).entering(Corner::TopLeft);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Corner {
    /// Top left.
    TopLeft,
    /// Top right.
    TopRight,
    /// Bottom left.
    BottomLeft,
    /// Bottom right.
    BottomRight,
}

/// How the chain gets from one row of modules to the next.
///
/// ```
/// use ledchain::pixels::{Layout, Path, Wiring};
///
/// // Rows of four modules. Each row has its DIN at the right.
/// const PANEL: Layout = Layout::rows_of(4, Wiring::FC16, Path::Zigzag);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Path {
    /// All rows run in the same direction.
    Zigzag,
    /// Every second row runs back, with its modules turned by 180°.
    Snake,
    /// Every second row runs back, with its modules the same way up as the others.
    SnakeUpright,
}

/// How far the picture is turned clockwise on the panel.
///
/// ```
/// use ledchain::pixels::{Layout, Rotation, Wiring};
///
/// // A strip that stands upright, with DIN at the top.
/// const UPRIGHT: Layout = Layout::row(Wiring::FC16).rotated(Rotation::Deg90);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Rotation {
    /// Not turned.
    Deg0,
    /// A quarter turn: the top of the picture is at the right of the panel.
    Deg90,
    /// Upside down.
    Deg180,
    /// Three quarter turns: the top of the picture is at the left of the panel.
    Deg270,
}

/// Which row of a two-row HCMS part gets the data from the MCU. Its DOUT is wired to DIN of the other row.
///
/// ```
/// use ledchain::{hcms39xx::Hcms39xx, pixels::RowOrder};
/// # let spi = ledchain::sim::HcmsModel::new(16);
/// # let rs = spi.rs();
///
/// let display = Hcms39xx::<_, _, 16>::new(spi, rs).two_rows(RowOrder::BottomFirst);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum RowOrder {
    /// The upper row.
    TopFirst,
    /// The lower row.
    BottomFirst,
}

/// How the modules of a panel are wired and arranged. You can also choose it at run time. The
/// [test picture](super::Matrix#method.draw_test_picture) shows which layout you have.
///
/// `M` is [`Remap`] after a call to [`remapped`](Self::remapped). Without that call, the layout takes no
/// memory for a `Remap`.
///
/// ```
/// use ledchain::pixels::{Corner, Layout, Path, Rotation, Wiring};
///
/// const STRIP: Layout = Layout::row(Wiring::FC16);
/// const UPSIDE_DOWN: Layout = STRIP.rotated(Rotation::Deg180);
/// const WALL: Layout = Layout::rows_of(8, Wiring::FC16, Path::Snake).entering(Corner::BottomRight);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Layout<M = ()> {
    pub(crate) modules: u16,
    pub(crate) modules_across: u16,
    pub(crate) wiring: Wiring,
    pub(crate) path: Path,
    pub(crate) entry: Corner,
    pub(crate) rotation: Rotation,
    pub(crate) mirrored: bool,
    pub(crate) routing: M,
}

impl Layout {
    /// All modules in one row, with DIN at the right.
    pub const fn row(wiring: Wiring) -> Self {
        Self::rows_of(u16::MAX, wiring, Path::Zigzag)
    }

    /// Rows of this number of modules, with DIN at the top right. The length of the chain decides how
    /// many rows there are.
    ///
    /// If the last row is not full, its chips are not used. A chain that is shorter than a row becomes
    /// one row. With 0 modules in a row, the surface has no pixels.
    pub const fn rows_of(modules: u16, wiring: Wiring, path: Path) -> Self {
        Self {
            modules: u16::MAX,
            modules_across: modules,
            wiring,
            path,
            entry: Corner::TopRight,
            rotation: Rotation::Deg0,
            mirrored: false,
            routing: (),
        }
    }

    /// Describes modules whose lines are in the order that `map` lists. This replaces the [`Wiring`].
    ///
    /// A MAX6950 has DIG 0 to 4 only. Pixels that a map puts on DIG 5 to 7 stay dark, with no error.
    #[must_use]
    pub const fn remapped(self, mut map: Remap) -> Layout<Remap> {
        // With the lines in order, all that is left is which of them drive the columns.
        let wiring = Wiring {
            swap_axes: map.exchanged,
            ..Wiring::PAROLA
        };
        map.exchanged = false;
        Layout {
            modules: self.modules,
            modules_across: self.modules_across,
            wiring,
            path: self.path,
            entry: self.entry,
            rotation: self.rotation,
            mirrored: self.mirrored,
            routing: map,
        }
    }
}

impl<M> Layout<M> {
    /// Sets the number of modules, for a length that is known only at run time. A number above the
    /// driver's `N` counts as `N`.
    #[must_use]
    pub const fn modules(mut self, count: usize) -> Self {
        self.modules = if count < u16::MAX as usize {
            count as u16
        } else {
            u16::MAX
        };
        self
    }

    /// Sets the corner at which DIN enters. This changes the order of the modules, but does not turn
    /// them.
    #[must_use]
    pub const fn entering(mut self, corner: Corner) -> Self {
        self.entry = corner;
        self
    }

    /// Turns the whole picture. The other settings still describe the panel before the turn.
    #[must_use]
    pub const fn rotated(mut self, rotation: Rotation) -> Self {
        self.rotation = rotation;
        self
    }

    /// Swaps left and right, for a panel that is read in a mirror or a windscreen. This happens after
    /// any rotation. The other settings still describe the panel itself. A second call changes nothing.
    ///
    /// ```
    /// use ledchain::pixels::{Layout, Rotation, Wiring};
    ///
    /// // Together, these two swap only the top and the bottom.
    /// const HEAD_UP: Layout = Layout::row(Wiring::FC16).rotated(Rotation::Deg180).mirrored();
    /// ```
    #[must_use]
    pub const fn mirrored(mut self) -> Self {
        self.mirrored = true;
        self
    }
}
