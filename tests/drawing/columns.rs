//! Pictures of column bytes.

use ledchain::marquee::{Marquee, Scroll};
use ledchain::prelude::*;
use ledchain::{Columns, Picture, Text, VerticalAlign};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::common::random::seeded;
use crate::common::rig::{FC16, boards, hcms, panel, rows_of, segments};
use crate::common::sheet::Sheet;

#[test]
fn bytes_from_ram_show_a_letter() {
    let loaded = Vec::from([0x7F, 0x09, 0x09, 0x09, 0x01]);
    let letter = Columns::new(&loaded);
    let mut rig = panel::<4>(FC16);
    rig.display.print((1, letter, 2)).unwrap();
    assert_eq!(rig.seen().text(), "1F2");

    let mut rig = hcms::<4>();
    let mut marquee = Marquee::new(letter, Scroll::Once).always();
    for wanted in ["   F", "  F", " F", "F", ""] {
        marquee.step(&mut rig.display);
        assert_eq!(rig.seen().text(), wanted);
    }
}

/// All that `text` does on `surface`: printed in a tuple, measured, and scrolled.
fn behaviour(surface: &mut impl PixelSurface, text: impl Text) -> (bool, usize, Vec<Sheet>) {
    let fits = surface.print(('i', &text, 1)).is_ok();
    let mut frames = vec![Sheet::read(surface)];
    let mut marquee = Marquee::new(&text, Scroll::Loop { gap: 2 }).always();
    for _ in 0..12 {
        marquee.step(surface);
        frames.push(Sheet::read(surface));
    }
    (fits, surface.measure(&text), frames)
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn they_act_as_a_picture_of_eight_rows(bytes in vec(any::<u8>(), 0..20), across in 1..4_u8, down in 1..3_u8) {
        let stride = bytes.len().div_ceil(8);
        let mut rows = vec![0; 8 * stride];
        for (x, column) in bytes.iter().enumerate() {
            for y in 0..8 {
                rows[y * stride + x / 8] |= (column >> y & 1) << (7 - x % 8);
            }
        }
        let picture = Picture::new(bytes.len(), &rows);
        let columns = Columns::new(&bytes);

        let mut matrix = panel::<8>(rows_of(4)).display;
        matrix.set_scale(across, down).set_vertical_align(VerticalAlign::Bottom);
        prop_assert_eq!(behaviour(&mut matrix, columns), behaviour(&mut matrix, picture));
        let mut characters = hcms::<8>().display;
        prop_assert_eq!(behaviour(&mut characters, columns), behaviour(&mut characters, picture));

        let mut board = boards::<1>().display;
        board.print(columns).unwrap();
        prop_assert_eq!(segments(&board)[0].bits(), 0x49);
    }
}
