//! The brightness of a canvas. A chip has one for all its LEDs.

use super::Rect;

/// [`Canvas::dim`](super::Canvas::dim) for a canvas of this `extent` that is tiled with chips of one
/// size. `dim_chip` gets the corner of each.
pub fn dim(
    extent: (usize, usize),
    (across, down): (usize, usize),
    area: Rect,
    mut dim_chip: impl FnMut(usize, usize),
) -> bool {
    let (all, mut chip) = (Rect::of(extent), Rect::of((across, down)));
    while chip.top < all.bottom && !all.is_empty() {
        let part = chip.within(area);
        if part == chip {
            dim_chip(chip.left as usize, chip.top as usize);
        } else if !part.is_empty() {
            return false;
        }
        chip = match chip.right < all.right {
            true => chip.moved(across as isize, 0),
            false => chip.moved(-chip.left, down as isize),
        };
    }
    true
}
