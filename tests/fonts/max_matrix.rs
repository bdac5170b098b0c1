//! `glyph_table!` with `Table::MAX_MATRIX`.

use ledchain::font::Table;
use ledchain::font::compile::Bytes;
use ledchain::glyph_table;

use super::printing::{assert_refused, assert_shows, printed};

const TABLE: Table = Table::MAX_MATRIX;
const SPACE: [u8; 7] = [3, 8, 0, 0, 0, 0, 0];
const BANG: [u8; 7] = [1, 8, 0x5F, 0, 0, 0, 0];

#[test]
fn glyphs_keep_their_widths() {
    const FLAT: &[u8] = &[3, 8, 0, 0, 0, 0, 0, 1, 8, 0x5F, 0, 0, 0, 0];
    for font in [
        &[glyph_table!(FLAT, TABLE)],
        &[glyph_table!([SPACE, BANG], TABLE)],
    ] {
        assert_eq!((printed(font, " ").1, printed(font, "!").1), (3, 1));
        let (lit, dark) = ("#.....#", ".......");
        assert_shows(font, "! !", &[lit, lit, lit, lit, lit, dark, lit]);
    }
}

#[test]
fn the_width_alone_says_which_columns_show() {
    const ROWS: [[u8; 7]; 4] = [
        [5, 8, 1, 0, 1, 0, 1],
        [3, 8, 0, 1, 0, 1, 1],
        [0, 0, 0, 0, 0, 0, 0],
        [1, 8, 0x81, 0, 0, 0, 0],
    ];
    let font = &[glyph_table!(ROWS, TABLE.starting_at('a'))];
    assert_shows(font, "ab", &["#.#.#..#."]);
    assert_eq!(printed(font, "c"), printed(&[], "c"));
    assert_shows(font, "d", &["#", ".", ".", ".", ".", ".", ".", "#"]);
}

#[test]
fn a_wrong_table_is_refused_with_its_cause() {
    let read = |bytes: &[u8]| Bytes(bytes).read(TABLE);
    assert_refused(read(&[]), "7 bytes for each glyph, but its length is: 0");
    assert_refused(read(&[SPACE, BANG].concat()[..13]), "but its length is: 13");
    assert_refused(
        read(&[SPACE, [6, 8, 0, 0, 0, 0, 0]].concat()),
        "a width of 5 at most; check the width at code: 33",
    );
    assert_refused(
        read(&[1, 0x5F, 0, 0, 0, 0, 0]),
        "a height of 8; check the height at code: 32",
    );
    assert_refused(Bytes(&[[1, 8, 0x5F]]).read(TABLE), "an inner array");
    assert_refused(Bytes(&SPACE).read(TABLE.skip_bits(1)), "no bits to skip");
}
