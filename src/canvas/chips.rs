//! Which chips light a part of a canvas. A chip has one brightness for all its LEDs.

use super::Rect;

/// The LEDs of each chip that lights a part of `area`, on a canvas that is tiled with chips of one size.
pub fn under(
    area: Rect,
    canvas_size: (usize, usize),
    chip_size: (usize, usize),
) -> impl Iterator<Item = Rect> {
    let bounds = Rect::from_size(canvas_size);
    let mut next = Rect::from_size(chip_size);
    core::iter::from_fn(move || {
        while next.overlaps(bounds) {
            let chip = next;
            if chip.right < bounds.right {
                next = chip.moved(chip.width(), 0);
            } else {
                next = chip.moved(-chip.left, chip.height());
            }
            if chip.overlaps(area) {
                return Some(chip);
            }
        }
        None
    })
}

/// Whether the chips that light `area` light nothing outside it.
pub fn lie_within(area: Rect, canvas_size: (usize, usize), chip_size: (usize, usize)) -> bool {
    under(area, canvas_size, chip_size).all(|chip| chip.intersection(area) == chip)
}
