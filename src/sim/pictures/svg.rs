//! Writes SVG, in units of one LED.
//!
//! A display is three layers: a dark rectangle, a [`Film`] that jumps from frame to frame, and a
//! stencil with a hole for each LED. Each row of the film is one dashed path. The jumps are SMIL,
//! which browsers also play in an `<img>`.

use core::fmt::{self, Formatter};
use std::collections::BTreeSet;
use std::string::{String, ToString};
use std::vec::Vec;
use std::{format, vec};

use super::film::{Column, Film};
use super::leds::{DIGIT, Leds, Look};

const PIXELS_PER_LED: usize = 8;
const BACKGROUND: &str = "#141414";
const DARK: &str = "#2b2525";
const LIT: &str = "#ff4030";

/// The margin around the displays, and between them.
pub(super) const MARGIN: usize = 3;
/// The room that a label takes above its display. Its characters are about one LED wide.
pub(super) const LABEL_HEIGHT: usize = 3;

/// A picture, and for how long it is shown.
#[derive(Clone, Debug)]
pub(super) struct Shot {
    pub(super) leds: Leds,
    pub(super) milliseconds: u64,
}

/// The opening in a stencil for one dot or segment.
struct Hole {
    x: usize,
    y: usize,
    width: usize,
    height: usize,
}

/// A display with its top left corner at (`x`, `y`), and its label above that.
pub(super) struct Placed<'a> {
    pub(super) x: usize,
    pub(super) y: usize,
    pub(super) label: &'a str,
    pub(super) shots: &'a [Shot],
}

pub(super) fn document(
    f: &mut Formatter<'_>,
    (width, height): (usize, usize),
    displays: &[Placed<'_>],
) -> fmt::Result {
    writeln!(
        f,
        r##"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{}" font-family="monospace" font-size="1.7">"##,
        PIXELS_PER_LED * width
    )?;
    writeln!(
        f,
        r#"<rect width="{width}" height="{height}" rx="1.5" fill="{BACKGROUND}"/>"#
    )?;
    let firsts = displays.iter().filter_map(|display| display.shots.first());
    for look in BTreeSet::from_iter(firsts.map(|shot| shot.leds.look)) {
        stencil(f, look)?;
    }
    for &Placed { x, y, label, shots } in displays {
        write!(f, r#"<g transform="translate({x} {y})">"#)?;
        layers(f, shots)?;
        if !label.is_empty() {
            write!(
                f,
                r##"<text y="-1.3" fill="#bbb">{}</text>"##,
                escaped(label)
            )?;
        }
        writeln!(f, "</g>")?;
    }
    writeln!(f, "</svg>")
}

/// Writes one tile of a stencil. Its sheet overhangs the tile, so that no seam shows.
fn stencil(f: &mut Formatter<'_>, look: Look) -> fmt::Result {
    let (width, height) = match look {
        Look::Dots => (1, 1),
        Look::Cells => (6, 1),
        Look::Digits => (DIGIT[0].len(), DIGIT.len()),
    };
    let holes = match look {
        Look::Dots => vec![dot(0)],
        Look::Cells => (0..5).map(dot).collect(),
        Look::Digits => "ABCDEFG.".chars().filter_map(segment).collect(),
    };
    write!(
        f,
        r#"<pattern id="{look:?}" width="{width}" height="{height}" patternUnits="userSpaceOnUse"><path fill="{BACKGROUND}" fill-rule="evenodd" d="M-1-1h20v20h-20z"#
    )?;
    for Hole {
        x,
        y,
        width,
        height,
    } in holes
    {
        // A rectangle with corners so round that the smallest is a circle.
        let arc = "a.4 .4 0 0 1";
        let across = width - 1;
        let down = height - 1;
        write!(
            f,
            "M{x}.5 {y}.1h{across}{arc} .4 .4v{down}{arc}-.4 .4h-{across}{arc}-.4-.4v-{down}{arc} .4-.4z"
        )?;
    }
    writeln!(f, r#""/></pattern>"#)
}

fn dot(x: usize) -> Hole {
    Hole {
        x,
        y: 0,
        width: 1,
        height: 1,
    }
}

/// The hole for the segment that has this letter in [`DIGIT`].
fn segment(name: char) -> Option<Hole> {
    let y = DIGIT.iter().position(|row| row.contains(name))?;
    Some(Hole {
        x: DIGIT[y].find(name)?,
        y,
        width: DIGIT[y].matches(name).count(),
        height: DIGIT.iter().filter(|row| row.contains(name)).count(),
    })
}

fn layers(f: &mut Formatter<'_>, shots: &[Shot]) -> fmt::Result {
    let Some(first) = shots.first() else {
        return Ok(());
    };
    let Leds {
        look,
        width,
        height,
        ..
    } = first.leds;
    let frame = |Shot { leds, .. }: &Shot| -> Vec<Column> {
        let column = |x: usize| (0..height).map(|y| leds.at(x, y) == Some(true)).collect();
        (0..width).map(column).collect()
    };
    let film = Film::new(&Vec::from_iter(shots.iter().map(frame)));
    let times = Vec::from_iter(shots.iter().map(|shot| shot.milliseconds));
    // Viewers that do not animate show the longest shot, and of those the fullest.
    let still = (0..shots.len()).max_by_key(|&at| (times[at], shots[at].leds.lit()));
    let still_start = still.map_or(0, |at| film.starts[at]);

    // The rows overlap a little, so that no seam crosses an upright segment.
    write!(
        f,
        r#"<svg width="{width}" height="{height}"><path d="M0 0h{width}v{height}H0" fill="{DARK}"/><g stroke="{LIT}" stroke-width="1.1" transform="translate(-{still_start})">"#
    )?;
    if shots.len() > 1 {
        animation(f, &film.starts, &times)?;
    }
    for y in 0..height {
        let runs = film.runs(y);
        let length: usize = runs.iter().sum();
        if length > 0 {
            write!(
                f,
                r#"<path d="M0 {y}.5h{length}" stroke-dasharray="{}"/>"#,
                joined(runs, " ")
            )?;
        }
    }
    let right = width + 1;
    let bottom = height + 1;
    write!(
        f,
        r#"</g></svg><path d="M-1-1H{right}V{bottom}H-1" fill="url(#{look:?})"/>"#
    )
}

fn animation(f: &mut Formatter<'_>, starts: &[usize], times: &[u64]) -> fmt::Result {
    let total: u64 = times.iter().sum();
    let values = joined(starts.iter().map(|start| format!("-{start}")), ";");
    write!(
        f,
        r#"<animateTransform attributeName="transform" calcMode="discrete" repeatCount="indefinite" dur="{total}ms" values="{values}""#
    )?;
    // Without key times, the frames share the time equally.
    if times.iter().any(|&time| time != times[0]) {
        let mut keys = Vec::new();
        let mut elapsed = 0;
        for time in times {
            keys.push(fraction(elapsed, total));
            elapsed += time;
        }
        write!(f, r#" keyTimes="{}""#, keys.join(";"))?;
    }
    f.write_str("/>")
}

/// `part / total`, which is below 1, with enough places to tell `part` from `part + 1`.
fn fraction(part: u64, total: u64) -> String {
    let places = total.ilog10() + 1;
    let digits = u128::from(part) * 10_u128.pow(places) / u128::from(total);
    let decimal = format!("0.{digits:0places$}", places = places as usize);
    decimal.trim_end_matches('0').trim_end_matches('.').into()
}

fn joined(items: impl IntoIterator<Item = impl ToString>, separator: &str) -> String {
    Vec::from_iter(items.into_iter().map(|item| item.to_string())).join(separator)
}

/// `text`, escaped for XML. What XML cannot hold becomes a space.
fn escaped(text: &str) -> String {
    let forbidden =
        |character: char| character.is_control() || matches!(character, '\u{FFFE}' | '\u{FFFF}');
    let text = text.replace(forbidden, " ");
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}
