//! Recordings, played back from their SVG.

use embedded_hal::spi::SpiDevice;
use ledchain::digits::DigitLayout;
use ledchain::pixels::{Layout, Wiring};
use ledchain::sim::{HcmsModel, MaxModel, PixelPicture, Recording, Sheet};
use ledchain::{Align, max7219::Max7219, prelude::*};
use proptest::prelude::*;

use super::send;
use crate::common::random::seeded;

/// A picture of whole modules, with bit 0 of each column at the top.
fn picture(columns: &[u8]) -> PixelPicture {
    let mut model = MaxModel::max7219(columns.len() / 8);
    let mut write = |address: u8, data: &dyn Fn(&[u8]) -> u8| {
        let words = columns.chunks(8).flat_map(|module| [address, data(module)]);
        model.write(&Vec::from_iter(words)).unwrap();
    };
    write(0x0B, &|_| 7);
    write(0x0C, &|_| 1);
    for digit in 0..8 {
        write(digit + 1, &|module| module[usize::from(digit)]);
    }
    model.pixels(Layout::row(Wiring {
        swap_axes: true,
        reverse_x: false,
        reverse_y: false,
    }))
}

/// What stands between `before` and the next of `ends`.
fn after<'a>(svg: &'a str, before: &str, ends: &[char]) -> Option<&'a str> {
    svg.split_once(before)?.1.split(ends).next()
}

fn numbers(svg: &str, attribute: &str) -> Option<Vec<f64>> {
    let list = after(svg, &format!(" {attribute}=\""), &['"'])?;
    let number = |text: &str| text.trim_end_matches("ms").parse().unwrap();
    Some(list.split([';', ' ']).map(number).collect())
}

/// What a browser shows behind the stencil, in rows of `#` and `.`, and from which millisecond on.
fn play(recording: &Recording) -> Vec<(String, u32)> {
    let svg = recording.to_string();
    let svg = &svg[svg.rfind("<svg").unwrap()..];
    let [width, height] = ["width", "height"].map(|name| numbers(svg, name).unwrap()[0] as usize);
    let mut rows = vec![String::new(); height];
    for line in svg
        .split("<path d=\"M0 ")
        .filter(|path| path.contains("dasharray"))
    {
        let (y, _) = line.split_once(".5h").unwrap();
        let dashes = numbers(line, "stroke-dasharray").unwrap();
        let row = &mut rows[y.parse::<usize>().unwrap()];
        row.extend(
            dashes
                .iter()
                .zip(["#", "."].iter().cycle())
                .map(|(&length, led)| led.repeat(length as usize)),
        );
        row.truncate(after(line, "h", &['"']).unwrap().parse().unwrap());
    }
    let still = after(svg, "translate(", &[')']).unwrap().parse().unwrap();
    let offsets = numbers(svg, "values").unwrap_or(vec![still]);
    let (total, keys) = (
        numbers(svg, "dur").map_or(0.0, |dur| dur[0]),
        numbers(svg, "keyTimes"),
    );
    let shot = |(index, offset): (usize, &f64)| {
        let window = |row: &String| {
            String::from_iter(
                row.chars()
                    .chain(['.'].into_iter().cycle())
                    .skip(-offset as usize)
                    .take(width),
            )
        };
        let key = keys
            .as_ref()
            .map_or(index as f64 / offsets.len() as f64, |keys| keys[index]);
        // A key time is rounded down, by less than a millisecond.
        (
            Vec::from_iter(rows.iter().map(window)).join("\n"),
            (key * total - 1e-6).ceil() as u32,
        )
    };
    offsets.iter().enumerate().map(shot).collect()
}

fn recorded(shots: &[(&PixelPicture, u32)]) -> Recording {
    let mut recording = Recording::new();
    for &(picture, time) in shots {
        recording.push(picture, time);
    }
    recording
}

proptest! {
    #![proptest_config(seeded(64))]

    /// Windows on one strip, so that pictures repeat, overlap on either side, and jump.
    #[test]
    fn every_picture_shows_at_its_time(
        strip in prop::collection::vec(prop_oneof![Just(0), Just(0xFF), any::<u8>()], 48),
        steps in prop::collection::vec((0..=32_usize, prop_oneof![Just(40), 1..5000_u32]), 1..20),
    ) {
        let (mut recording, mut wanted, mut now) = (Recording::new(), Vec::new(), 0);
        for (start, time) in steps {
            let picture = picture(&strip[start..][..16]);
            wanted.push((picture.to_string(), now));
            recording.push(picture, time);
            now += time;
        }
        wanted.dedup_by(|(next, _), (last, _)| next == last);
        prop_assert_eq!(play(&recording), wanted);
    }
}

#[test]
fn only_a_change_is_animated_and_it_loops() {
    let [a, b] = [[1; 8], [2; 8]].map(|columns| picture(&columns));
    let still = Recording::from(&a).to_string();
    assert!(!still.contains("animate"));
    assert_eq!(recorded(&[(&a, 10), (&a, 30)]).to_string(), still);

    let moving = recorded(&[(&a, 10), (&a, 30), (&b, 40)]);
    assert_eq!(play(&moving), [(a.to_string(), 0), (b.to_string(), 40)]);
    assert!(
        moving
            .to_string()
            .contains(r#"repeatCount="indefinite" dur="80ms""#)
    );
}

#[test]
fn pictures_without_time_are_left_out_unless_all_are() {
    let [a, b] = [[1; 8], [2; 8]].map(|columns| picture(&columns));
    for shots in [
        [(&b, 0), (&a, 5), (&b, 0)],
        [(&a, 5), (&b, 0), (&a, 5)],
        [(&a, 0), (&b, 0), (&a, 0)],
    ] {
        assert_eq!(play(&recorded(&shots)), [(a.to_string(), 0)]);
    }
}

#[test]
fn the_longest_times_add_up() {
    let [a, b] = [[1; 8], [2; 8]].map(|columns| picture(&columns));
    let svg = recorded(&[
        (&a, u32::MAX),
        (&b, u32::MAX),
        (&b, u32::MAX),
        (&b, u32::MAX),
    ])
    .to_string();
    assert!(svg.contains(r#"dur="17179869180ms""#) && svg.contains(r#"keyTimes="0;0.25""#));
}

#[test]
fn the_first_picture_sets_the_size() {
    let (narrow, wide) = (picture(&[1; 8]), picture(&[2; 16]));
    let cut = picture(&[2; 8]);
    assert_eq!(
        play(&recorded(&[(&narrow, 1), (&wide, 1)]))[1].0,
        cut.to_string()
    );
    let padded = picture(&[[1; 8], [0; 8]].concat());
    assert_eq!(
        play(&recorded(&[(&wide, 1), (&narrow, 1)]))[1].0,
        padded.to_string()
    );
}

#[test]
fn digits_and_characters_keep_their_shapes() {
    let model = MaxModel::max7219(1);
    send(&model, &[&[0x0C, 0x01], &[0x01, 0b1011_0011]]);
    let four = Recording::from(model.digits(DigitLayout::LEFT_TO_RIGHT.digits(1)));
    assert_eq!(
        play(&four)[0].0,
        ".......\n#...#..\n#...#..\n#...#..\n.###...\n....#..\n....#..\n....#..\n.....#."
    );
    assert!(four.to_string().contains("url(#Digits)"));

    let cells = Recording::from(HcmsModel::new(4).pixels()).to_string();
    assert!(cells.contains(r#"<svg width="23" height="7">"#) && cells.contains("url(#Cells)"));
}

#[test]
fn a_sheet_places_its_entries_and_escapes_their_labels() {
    let mut sheet = Sheet::new(2);
    sheet.push("<a&b>\0", picture(&[1; 16]));
    sheet.push("", picture(&[1; 8]));
    sheet.push("", Recording::new());
    let svg = sheet.to_string();
    assert!(svg.contains(">&lt;a&amp;b&gt; </text>"));
    let corners = svg
        .lines()
        .filter_map(|line| after(line, "<g transform=\"translate(", &[')']));
    assert_eq!(Vec::from_iter(corners), ["3 6", "22 6", "3 17"]);
}

#[test]
fn nothing_to_show_is_still_an_svg() {
    let none = Recording::from(MaxModel::max7219(0).pixels(Layout::row(Wiring::FC16)));
    for svg in [
        Recording::new().to_string(),
        none.to_string(),
        Sheet::new(0).to_string(),
        Sheet::new(usize::MAX).to_string(),
    ] {
        assert!(
            svg.starts_with("<svg ") && svg.ends_with("</svg>\n"),
            "{svg}"
        );
    }
}

#[test]
fn saving_writes_the_svg_or_says_why_not() {
    let recording = Recording::from(picture(&[1; 8]));
    let path = format!("{}/recording.svg", env!("CARGO_TARGET_TMPDIR"));
    recording.save(&path).unwrap();
    assert_eq!(
        std::fs::read_to_string(&path).unwrap(),
        recording.to_string()
    );
    assert!(recording.save(format!("{path}/below a file")).is_err());
}

/// A wipe shares few columns between its frames, so it costs more than most effects.
#[test]
fn a_gallery_of_45_wipes_is_under_300_kb() {
    let model = MaxModel::max7219(4);
    let layout = Layout::row(Wiring::FC16);
    let mut recording = Recording::new();
    let mut panel = Max7219::<_, 4>::new(model.clone()).matrix(layout);
    for step in 0..60_usize {
        panel.set_align(Align::Center).print("12:34").unwrap();
        panel.area(..step.saturating_sub(29), ..).erase();
        panel.area(step + 1.., ..).erase();
        panel.flush().unwrap();
        recording.push(model.pixels(layout), if step == 29 { 1000 } else { 40 });
    }
    let mut sheet = Sheet::new(3);
    (0..45).for_each(|_| sheet.push("wipe from the left", recording.clone()));
    let bytes = sheet.to_string().len();
    assert!(bytes < 300_000, "{bytes}");
}
