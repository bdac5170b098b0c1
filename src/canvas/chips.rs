//! Which chips light a part of a canvas. A chip has one brightness for all its LEDs.

use core::iter::successors;

use super::Rect;

/// The LEDs of each chip that lights a part of `area`, on a canvas that is tiled with chips of one size.
pub fn under(
    area: Rect,
    extent: (usize, usize),
    chip_size: (usize, usize),
) -> impl Iterator<Item = Rect> {
    let all = Rect::of(extent);
    let next = move |chip: &Rect| match chip.right < all.right {
        true => Some(chip.moved(chip.width(), 0)),
        false => Some(chip.moved(-chip.left, chip.height())),
    };
    successors(Some(Rect::of(chip_size)), next)
        .take_while(move |chip| !chip.within(all).is_empty())
        .filter(move |chip| !chip.within(area).is_empty())
}

/// Whether those chips light nothing outside `area`.
pub fn lie_within(area: Rect, extent: (usize, usize), chip_size: (usize, usize)) -> bool {
    under(area, extent, chip_size).all(|chip| chip.within(area) == chip)
}
