//! Rectangles, and the blocks that cover them.

use super::block::Block;

/// A distance that is further than any canvas reaches. Two of it can be added with no overflow.
pub const FAR: isize = isize::MAX / 2;

/// A user's coordinate, brought near enough to compute with.
pub fn coordinate(value: i32) -> isize {
    // Where `isize` is the wider, no `i32` is too far.
    let far = i32::try_from(FAR).unwrap_or(i32::MAX);
    value.clamp(-far, far) as isize
}

/// A user's index as a coordinate, brought near enough to compute with.
pub fn index_coordinate(index: usize) -> isize {
    index.min(FAR as usize) as isize
}

/// A rectangle of pixels. `right` and `bottom` are the first column and row outside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Rect {
    pub left: isize,
    pub top: isize,
    pub right: isize,
    pub bottom: isize,
}

impl Rect {
    pub const EMPTY: Self = Self::new(0, 0, 0, 0);

    pub const fn new(left: isize, top: isize, right: isize, bottom: isize) -> Self {
        Self {
            left,
            top,
            right,
            bottom,
        }
    }

    /// The rectangle of this size whose corner is at the origin.
    pub const fn from_size((width, height): (usize, usize)) -> Self {
        Self::new(0, 0, width as isize, height as isize)
    }

    /// The block whose corner is (`x`, `y`).
    pub const fn of_block(x: isize, y: isize) -> Self {
        Self::new(x, y, x + 8, y + 8)
    }

    pub const fn moved(self, right: isize, down: isize) -> Self {
        Self::new(
            self.left + right,
            self.top + down,
            self.right + right,
            self.bottom + down,
        )
    }

    pub const fn width(self) -> isize {
        self.right - self.left
    }

    pub const fn height(self) -> isize {
        self.bottom - self.top
    }

    pub const fn is_empty(self) -> bool {
        self.left >= self.right || self.top >= self.bottom
    }

    pub fn contains(self, x: isize, y: isize) -> bool {
        (self.left..self.right).contains(&x) && (self.top..self.bottom).contains(&y)
    }

    pub fn overlaps(self, other: Self) -> bool {
        !self.intersection(other).is_empty()
    }

    pub fn intersection(self, other: Self) -> Self {
        Self::new(
            self.left.max(other.left),
            self.top.max(other.top),
            self.right.min(other.right),
            self.bottom.min(other.bottom),
        )
    }

    /// The smallest rectangle around both.
    pub fn union(self, other: Self) -> Self {
        Self::new(
            self.left.min(other.left),
            self.top.min(other.top),
            self.right.max(other.right),
            self.bottom.max(other.bottom),
        )
    }

    /// The pixels of the block at (`x`, `y`) that the rectangle covers.
    #[inline(never)] // It has many callers, and `opt-level = 3` would copy it into each.
    pub fn mask(&self, x: isize, y: isize) -> Block {
        // How far each edge is right of, or below, that edge of the block.
        let left = self.left - x;
        let top = self.top - y;
        let right = self.right - x - 8;
        let bottom = self.bottom - y - 8;
        if left.max(top) <= 0 && right.min(bottom) >= 0 {
            return Block::FULL;
        }
        let from_top_left = Block::FULL.moved(left.max(0), top.max(0));
        let to_bottom_right = Block::FULL.moved(right.min(0), bottom.min(0));
        from_top_left & to_bottom_right
    }

    /// Visits the corner of each block that the rectangle touches, on the grid of eight that modules lie
    /// on.
    pub fn for_each_block(self, mut visit: impl FnMut(isize, isize)) {
        let mut y = self.top & !7;
        while y < self.bottom {
            let mut x = self.left & !7;
            while x < self.right {
                visit(x, y);
                x += 8;
            }
            y += 8;
        }
    }
}
