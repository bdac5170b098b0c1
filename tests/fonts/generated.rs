//! The BDF reader, on fonts that are made up and then damaged.

use std::collections::BTreeMap;
use std::fmt::Write;

use ledchain::font::compile::Room;
use ledchain::pixels::{Layout, Wiring};
use ledchain::{max7219::Max7219, prelude::*, sim::MaxModel};
use proptest::collection::{btree_map, vec};
use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::printing::{Dots, Draft, font_of, printed};
use crate::common::random::seeded;

#[derive(Clone, Debug)]
struct Glyph {
    rows: Vec<Vec<bool>>,
    left: i32,
    bottom: i32,
    advance: i32,
}

impl Glyph {
    /// Each dot, as columns right of the cursor and rows above the baseline.
    fn dots(&self) -> impl Iterator<Item = (i32, i32)> {
        let rows = self.rows.iter().rev().zip(self.bottom..);
        rows.flat_map(|(row, y)| {
            row.iter()
                .zip(self.left..)
                .filter(|(on, _)| **on)
                .map(move |(_, x)| (x, y))
        })
    }
}

type Glyphs = BTreeMap<char, Glyph>;

fn glyph() -> impl Strategy<Value = Glyph> {
    let rows = (1..=12_usize, select(&[0.1, 0.5][..])).prop_flat_map(|(width, density)| {
        vec(vec(proptest::bool::weighted(density), width), 1..=32)
    });
    (rows, -3..=3, -6..=6, 0..=12)
        .prop_map(|(rows, left, bottom, advance)| Glyph {
            rows,
            left,
            bottom,
            advance,
        })
        .prop_filter("has ink", |glyph| glyph.dots().next().is_some())
}

/// Neighbours often have one shape, as in a fixed-width font.
fn glyphs() -> impl Strategy<Value = Glyphs> {
    let characters = select(&['0', '1', '2', 'a', 'b', 'é', 'Я', 'а', '中', '😀'][..]);
    (
        btree_map(characters, proptest::option::of(glyph()), 1..=6),
        glyph(),
    )
        .prop_map(|(glyphs, common)| {
            let fill = |(character, glyph): (char, Option<Glyph>)| {
                let mut like = common.clone();
                like.rows[0]
                    .iter_mut()
                    .enumerate()
                    .for_each(|(x, on)| *on |= character as usize >> x & 1 == 1);
                (character, glyph.unwrap_or(like))
            };
            glyphs.into_iter().map(fill).collect()
        })
}

fn file(glyphs: &Glyphs, line_end: &str) -> Vec<u8> {
    let mut text = String::from("STARTFONT 2.1\nFONTBOUNDINGBOX 1 1 0 0\nCHARS 1\n");
    for (
        &character,
        Glyph {
            rows,
            left,
            bottom,
            advance,
        },
    ) in glyphs.iter().rev()
    {
        let (code, width, height) = (u32::from(character), rows[0].len(), rows.len());
        writeln!(
            text,
            "STARTCHAR {character}\nENCODING {code}\nDWIDTH {advance} 0"
        )
        .unwrap();
        writeln!(text, "BBX {width} {height} {left} {bottom}\nBITMAP").unwrap();
        for row in rows {
            for byte in row.chunks(8) {
                let bits = byte
                    .iter()
                    .zip((0..8).rev())
                    .map(|(&on, bit)| u8::from(on) << bit);
                write!(text, "{:02X}", bits.sum::<u8>()).unwrap();
            }
            text.push('\n');
        }
        text.push_str("ENDCHAR\n");
    }
    (text + "ENDFONT\n").replace('\n', line_end).into()
}

/// Words that steer the reader, and numbers at the edges of its types.
const SPLICES: &[&str] = &[
    "",
    "\n",
    " ",
    "-",
    "0",
    "FF",
    "95",
    "127",
    "255",
    "999999999",
    "-999999999",
    "\nENDCHAR\n",
    "\nSTARTCHAR\n",
    "\nBITMAP\n",
    "\nENDFONT\n",
    "\nCOMMENT",
    "\nFFFF\n",
    "\nENCODING 32\n",
    "\nFONT --------------\n",
    "\nCHARSET_REGISTRY \"",
];

fn damage() -> impl Strategy<Value = (Index, usize, Vec<u8>)> {
    let splice = prop_oneof![select(SPLICES).prop_map(Vec::from), vec(any::<u8>(), 0..3)];
    (any::<Index>(), 0..4_usize, splice)
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn every_dot_lands_where_the_file_puts_it(
        mut glyphs in glyphs(),
        line_end in select(&["\n", "\r\n", " \n\n"][..]),
        dropped in 0..3_usize,
    ) {
        let file = file(&glyphs, line_end);
        (0..dropped.min(glyphs.len() - 1)).for_each(|_| drop(glyphs.pop_last()));
        let text: String = glyphs.keys().collect();
        let font = font_of(Draft::from_bdf(&file, (dropped > 0).then_some(&text))).unwrap();

        let ascent = glyphs.values().flat_map(Glyph::dots).fold(0, |rows, (_, y)| rows.max(y + 1));
        // Later glyphs may reach back, but the first is moved onto the panel.
        let first = glyphs.values().next().unwrap();
        let mut cursor = -first.dots().fold(0, |left, (x, _)| left.min(x));
        let mut expected = Dots::new();
        for glyph in glyphs.values() {
            let dots = glyph.dots().filter(|(x, _)| cursor + x >= 0);
            expected.extend(dots.map(|(x, y)| ((cursor + x) as usize, (ascent - 1 - y) as usize)));
            cursor += glyph.advance;
        }
        prop_assert_eq!(printed(font, &text).0, expected);

        let room = Room::for_bdf(&file);
        prop_assert!(room.glyphs >= glyphs.len());
        prop_assert!(room.columns >= glyphs.values().map(|glyph| glyph.rows[0].len()).sum());
    }

    #[test]
    fn a_damaged_font_prints_or_is_refused_with_a_cause(
        glyphs in glyphs(),
        damages in vec(vec(damage(), 1..4), 20),
    ) {
        let text: String = glyphs.keys().chain(&[' ']).collect();
        let mut panel = Max7219::<_, 4>::new(MaxModel::max7219(4)).matrix(Layout::row(Wiring::FC16));
        let whole = file(&glyphs, "\n");
        for damages in damages {
            let mut file = whole.clone();
            for (at, length, splice) in damages {
                let at = at.index(file.len());
                file.splice(at..file.len().min(at + length), splice);
            }
            match font_of(Draft::from_bdf(&file, None)) {
                Ok(font) => {
                    let fits = panel.set_font(font).print(text.as_str()).is_ok();
                    prop_assert!(!fits || panel.measure(text.as_str()) <= 32);
                }
                Err(message) => prop_assert!(message.contains("BDF"), "{}", message),
            }
        }
    }
}
