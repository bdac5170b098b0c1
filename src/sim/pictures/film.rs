//! Lays the frames of a recording side by side, as on a film. One that repeats or only moves
//! sideways shares its columns with those before it, which keeps the SVG small.

use std::collections::BTreeMap;
use std::vec::Vec;

/// One column of a frame: whether each LED is lit, from the top.
pub(super) type Column = Vec<bool>;

pub(super) struct Film {
    pub(super) columns: Vec<Column>,
    /// The column at which each frame starts.
    pub(super) starts: Vec<usize>,
}

/// Frames that overlap. Its first starts at column 0, and it grows both ways without holes.
type Scene<'a> = BTreeMap<isize, &'a Column>;

/// The scene of a frame, and the column of that scene at which the frame starts.
#[derive(Clone, Copy)]
struct Place {
    scene: usize,
    x: isize,
}

impl Film {
    pub(super) fn new(frames: &[Vec<Column>]) -> Self {
        let mut scenes: Vec<Scene<'_>> = Vec::new();
        let mut seen = BTreeMap::new();

        let mut places: Vec<Place> = Vec::new();
        for frame in frames {
            let place = seen
                .entry(frame)
                .or_insert_with(|| add(&mut scenes, frame, places.last()));
            places.push(*place);
        }

        let mut columns = Vec::new();
        // The column of the film at which the first frame of each scene starts.
        let mut origins = Vec::new();
        for scene in scenes {
            origins.push(columns.len() + scene.range(..0).count());
            columns.extend(scene.into_values().cloned());
        }
        let start = |place: &Place| origins[place.scene].wrapping_add_signed(place.x);
        let starts = places.iter().map(start).collect();
        Self { columns, starts }
    }

    /// The lengths of the runs in row `y`: lit, dark, lit and so on, as far as the last lit one.
    pub(super) fn runs(&self, y: usize) -> Vec<usize> {
        let runs = self.columns.chunk_by(|a, b| a[y] == b[y]);
        let mut lengths = Vec::new();
        if self.columns.first().is_some_and(|column| !column[y]) {
            // The first run is a lit one, even if it is empty.
            lengths.push(0);
        }
        lengths.extend(runs.map(<[Column]>::len));
        if lengths.len() % 2 == 0 {
            lengths.pop();
        }
        lengths
    }
}

/// Puts a frame into the scene of the `last` one if it fits there, or else into a new scene.
fn add<'a>(scenes: &mut Vec<Scene<'a>>, frame: &'a [Column], last: Option<&Place>) -> Place {
    let near_last = last.and_then(|&Place { scene, x }| {
        let x = fit(&scenes[scene], frame, x)?;
        Some(Place { scene, x })
    });
    let place = near_last.unwrap_or_else(|| {
        let scene = scenes.len();
        scenes.push(Scene::new());
        Place { scene, x: 0 }
    });
    scenes[place.scene].extend((place.x..).zip(frame));
    place
}

/// The start nearest to `last` at which `frame` overlaps the frame there and agrees with the scene.
fn fit(scene: &Scene<'_>, frame: &[Column], last: isize) -> Option<isize> {
    let mut starts = (1..frame.len() as isize).flat_map(|shift| [last + shift, last - shift]);
    starts.find(|&start| {
        let mut columns = (start..).zip(frame);
        columns.all(|(x, column)| scene.get(&x).is_none_or(|&there| there == column))
    })
}
