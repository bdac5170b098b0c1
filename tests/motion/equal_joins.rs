//! A join of equal displays acts as one display does, in any rows.

use ledchain::prelude::*;
use ledchain::{Align, Join, Page, Paragraph};

use crate::common::rig::{FC16, panel};
use crate::common::sheet::Sheet;
use crate::frames::pass;

fn two_and_two() -> impl PixelSurface {
    Join {
        left: panel::<2>(FC16).display,
        right: panel::<2>(FC16).display,
    }
}

fn scrolled(surface: &mut impl PixelSurface, rows: usize, align: Align) -> Vec<Sheet> {
    let mut paragraph = Paragraph::new("1\n2");
    let mut low = surface.area(.., ..rows);
    pass(low.set_align(align), Sheet::read, |low| paragraph.step(low))
}

#[test]
fn a_line_that_scrolls_out_of_a_low_join_keeps_its_column() {
    // The seventh frame shows the foot of the 1, which starts in column 27 and has a blank side.
    let frames = scrolled(&mut two_and_two(), 5, Align::Right);
    for frame in &frames[..7] {
        assert!(frame.count() > 0);
        assert_eq!(frame.window((0, 0), (27, 5)).count(), 0);
    }
    for rows in 0..=8 {
        for align in [Align::Left, Align::Center, Align::Right] {
            let one = scrolled(&mut panel::<4>(FC16).display, rows, align);
            assert_eq!(
                scrolled(&mut two_and_two(), rows, align),
                one,
                "{rows} rows"
            );
        }
    }
}

#[test]
fn a_page_has_its_whole_width_in_any_range_of_rows() {
    let mut join = two_and_two();
    for height in [0, 1, 8] {
        let mut area = join.area(.., ..height);
        assert_eq!(area.print(" "), Ok(()));
        let page = Page::new(&mut area);
        for start in [0, 1, 7, 8, 9, usize::MAX] {
            for end in [0, 1, 7, 8, 9, usize::MAX] {
                assert_eq!(page.width(start..end), 32, "{start}..{end} of {height}");
            }
        }
    }
}
