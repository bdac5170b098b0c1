//! Which chip holds a pixel, and how its module lies.

use super::layout::{Corner, Layout, Path, Rotation, Wiring};
use super::orientation::Orientation;

/// A [`Layout`] worked out for one chain.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Grid<M> {
    /// The width of the picture in modules.
    across: u16,
    /// The height of the picture in modules.
    down: u16,
    /// The order of the chips in the picture. They are to it as the LEDs are to a module, with the
    /// rows of the panel for the digits.
    chain: Wiring,
    /// The orientation of the module of chip 0.
    pub(super) orientation: Orientation,
    /// The layout that the grid was worked out from.
    pub(super) layout: Layout<M>,
}

impl<M: Copy> Grid<M> {
    pub(super) const fn new(layout: Layout<M>, chips: usize) -> Self {
        let chips = min(chips, layout.modules);
        let per_row = min(chips as usize, layout.modules_across);
        let rows = match per_row {
            0 => 0,
            _ => chips / per_row,
        };
        let chain = Wiring {
            swap_axes: false,
            reverse_x: matches!(layout.entry, Corner::TopRight | Corner::BottomRight),
            reverse_y: matches!(layout.entry, Corner::BottomLeft | Corner::BottomRight),
        };
        let chain = as_seen(chain, &layout);
        let (across, down) = if chain.swap_axes {
            (rows, per_row)
        } else {
            (per_row, rows)
        };
        Self {
            across,
            down,
            chain,
            orientation: Orientation::new(as_seen(layout.wiring, &layout)),
            layout,
        }
    }

    /// How many chips are in the picture, from chip 0.
    pub(super) fn chips(&self) -> usize {
        usize::from(self.across) * usize::from(self.down)
    }

    /// The width and the height in pixels.
    pub(super) fn size(&self) -> (usize, usize) {
        (8 * usize::from(self.across), 8 * usize::from(self.down))
    }

    /// The chip that holds a pixel, and how its module lies.
    pub(super) fn module(&self, x: usize, y: usize) -> Option<(usize, Orientation)> {
        let across = usize::from(self.across);
        let down = usize::from(self.down);
        let column = counted(x / 8, across, self.chain.reverse_x)?;
        let row = counted(y / 8, down, self.chain.reverse_y)?;
        // After a quarter turn, the rows of the panel are columns of the picture.
        let (mut along, rows_before) = if self.chain.swap_axes {
            (row, column)
        } else {
            (column, row)
        };
        let per_row = if self.chain.swap_axes { down } else { across };
        let mut orientation = self.orientation;
        if rows_before % 2 == 1 && self.layout.path != Path::Zigzag {
            along = per_row - 1 - along;
            if self.layout.path == Path::Snake {
                orientation = orientation.upside_down();
            }
        }
        Some((rows_before * per_row + along, orientation))
    }
}

/// A wiring of the panel, as it is seen in the picture.
#[inline(always)] // A constant layout is then worked out by the compiler.
const fn as_seen<M>(wiring: Wiring, layout: &Layout<M>) -> Wiring {
    let Wiring {
        swap_axes,
        reverse_x: x,
        reverse_y: y,
    } = wiring;
    let (swap_axes, reverse_x, reverse_y) = match layout.rotation {
        Rotation::Deg0 => (swap_axes, x, y),
        Rotation::Deg90 => (!swap_axes, y, !x),
        Rotation::Deg180 => (swap_axes, !x, !y),
        Rotation::Deg270 => (!swap_axes, !y, x),
    };
    Wiring {
        swap_axes,
        reverse_x: reverse_x != layout.mirrored,
        reverse_y,
    }
}

/// One of `count` places, as it is counted from the first or from the last.
fn counted(place: usize, count: usize, backward: bool) -> Option<usize> {
    (place < count).then(|| if backward { count - 1 - place } else { place })
}

const fn min(count: usize, limit: u16) -> u16 {
    if count < limit as usize {
        count as u16
    } else {
        limit
    }
}
