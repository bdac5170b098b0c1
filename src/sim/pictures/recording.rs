//! Pictures over time, to save as SVG.

use core::fmt;
use std::path::Path;
use std::string::{String, ToString};
use std::vec::Vec;
use std::{fs, io, vec};

use super::leds::{Picture, Sealed};
use super::svg::{self, LABEL_HEIGHT, MARGIN, Placed, Shot};

/// A series of pictures, each with its duration.
///
/// It prints as an SVG. If the pictures differ, the SVG plays them in a loop.
///
/// The SVG has no script, so it also plays in an `<img>` and in a README. The same pictures and
/// times always give the same bytes.
///
/// ```
/// use ledchain::sim::{MaxModel, Recording};
/// use ledchain::{digits::DigitLayout, max7219::Max7219, prelude::*};
///
/// let (model, layout) = (MaxModel::max7219(1), DigitLayout::RIGHT_TO_LEFT);
/// let mut display = Max7219::<_, 1>::new(model.clone()).digits(layout);
/// let mut recording = Recording::new();
/// for count in [3, 2, 1] {
///     display.print(count)?;
///     display.flush()?;
///     recording.push(model.digits(layout), 1000);
/// }
/// assert!(recording.to_string().starts_with("<svg"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Recording {
    /// The pictures, in their order. Neighbours differ, and only a lone one may have no time.
    shots: Vec<Shot>,
}

impl Recording {
    /// A recording with no pictures, which shows only its background.
    pub const fn new() -> Self {
        Self { shots: Vec::new() }
    }

    /// Adds a picture that is shown for this number of milliseconds.
    ///
    /// If it equals the previous picture, that one is shown for longer. A picture of 0 ms is left
    /// out. If all pictures have 0 ms, the last one is shown as a still picture.
    ///
    /// All pictures are drawn with the size and the kind of LEDs of the first.
    pub fn push(&mut self, picture: impl Picture, milliseconds: u32) {
        let shot = Shot {
            leds: Sealed::leds_of(&picture),
            milliseconds: milliseconds.into(),
        };
        match self.shots.last_mut() {
            Some(last) if last.milliseconds == 0 => *last = shot,
            Some(last) if last.leds == shot.leds => last.milliseconds += shot.milliseconds,
            Some(_) if shot.milliseconds == 0 => {}
            _ => self.shots.push(shot),
        }
    }

    /// Writes the SVG to a file. An existing file is replaced.
    ///
    /// # Errors
    /// If the file cannot be written.
    pub fn save(&self, path: impl AsRef<Path>) -> io::Result<()> {
        fs::write(path, self.to_string())
    }

    fn width(&self) -> usize {
        self.shots.first().map_or(0, |shot| shot.leds.width)
    }

    fn height(&self) -> usize {
        self.shots.first().map_or(0, |shot| shot.leds.height)
    }
}

/// A still picture.
impl<P: Picture> From<P> for Recording {
    fn from(picture: P) -> Self {
        let mut recording = Self::new();
        recording.push(picture, 0);
        recording
    }
}

impl fmt::Display for Recording {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        arrange(f, 1, &[("", self)])
    }
}

/// A grid of recordings and still pictures, each with a label.
///
/// It prints as one SVG, in which each recording loops with its own timing.
///
/// ```
/// use ledchain::sim::{HcmsModel, Sheet};
///
/// let mut sheet = Sheet::new(2);
/// sheet.push("Four characters", HcmsModel::new(4).pixels());
/// sheet.push("Eight", HcmsModel::new(8).pixels());
/// assert!(sheet.to_string().starts_with("<svg"));
/// ```
#[derive(Clone, Debug)]
pub struct Sheet {
    columns: usize,
    entries: Vec<(String, Recording)>,
}

impl Sheet {
    /// An empty sheet with this number of recordings in each row. 0 counts as 1.
    pub fn new(columns: usize) -> Self {
        Self {
            columns: columns.max(1),
            entries: Vec::new(),
        }
    }

    /// Adds a [`Recording`] or a picture in the next free place, row by row from the left.
    ///
    /// The label is one line of text above it, and may be empty.
    pub fn push(&mut self, label: &str, recording: impl Into<Recording>) {
        self.entries.push((label.into(), recording.into()));
    }

    /// Writes the SVG to a file. An existing file is replaced.
    ///
    /// # Errors
    /// If the file cannot be written.
    pub fn save(&self, path: impl AsRef<Path>) -> io::Result<()> {
        fs::write(path, self.to_string())
    }
}

impl fmt::Display for Sheet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let entries = self
            .entries
            .iter()
            .map(|(label, recording)| (label.as_str(), recording));
        arrange(f, self.columns, &Vec::from_iter(entries))
    }
}

/// Writes the entries as a grid. Each column is as wide as its widest entry, and each row as high as its
/// highest.
fn arrange(
    f: &mut fmt::Formatter<'_>,
    columns: usize,
    entries: &[(&str, &Recording)],
) -> fmt::Result {
    let mut widths = vec![0; columns.min(entries.len())];
    for (at, (label, recording)) in entries.iter().enumerate() {
        let needed = recording.width().max(label.chars().count());
        let column = at % columns;
        widths[column] = widths[column].max(needed);
    }
    let mut placed = Vec::new();
    let mut y = MARGIN;
    for row in entries.chunks(columns) {
        if row.iter().any(|(label, _)| !label.is_empty()) {
            y += LABEL_HEIGHT;
        }
        let mut x = MARGIN;
        let mut height = 0;
        for (&(label, recording), width) in row.iter().zip(&widths) {
            let shots = &recording.shots;
            placed.push(Placed { x, y, label, shots });
            x += width + MARGIN;
            height = height.max(recording.height());
        }
        y += height + MARGIN;
    }
    let width = MARGIN + widths.iter().map(|width| width + MARGIN).sum::<usize>();
    svg::document(f, (width, y), &placed)
}
