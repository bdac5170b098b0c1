//! Lays the frames of a recording side by side, as on a film. One that repeats or only moves
//! sideways shares its columns with those before it, which keeps the SVG small.

use std::collections::BTreeMap;
use std::vec::Vec;

/// Whether each LED is lit, from the top.
pub(super) type Column = Vec<bool>;

pub(super) struct Film {
    pub(super) columns: Vec<Column>,
    /// The column at which each frame starts.
    pub(super) starts: Vec<usize>,
}

/// Frames that overlap. Its first starts at column 0, and it grows both ways without holes.
type Scene<'a> = BTreeMap<isize, &'a Column>;

impl Film {
    pub(super) fn new(frames: &[Vec<Column>]) -> Self {
        let mut scenes: Vec<Scene<'_>> = Vec::new();
        let mut seen = BTreeMap::new();
        // The scene of each frame, and where in that it starts.
        let mut places: Vec<(usize, isize)> = Vec::new();
        for frame in frames {
            let place = *seen.entry(frame).or_insert_with(|| {
                let near_last = places
                    .last()
                    .and_then(|&(scene, x)| Some((scene, fit(&scenes[scene], frame, x)?)));
                let (scene, x) = near_last.unwrap_or_else(|| {
                    scenes.push(Scene::new());
                    (scenes.len() - 1, 0)
                });
                scenes[scene].extend((x..).zip(frame));
                (scene, x)
            });
            places.push(place);
        }

        let (mut columns, mut origins) = (Vec::new(), Vec::new());
        for scene in scenes {
            origins.push(columns.len() + scene.range(..0).count());
            columns.extend(scene.into_values().cloned());
        }
        let start = |&(scene, x): &(usize, isize)| origins[scene].wrapping_add_signed(x);
        let starts = places.iter().map(start).collect();
        Self { columns, starts }
    }

    /// The lengths of the runs in row `y`: lit, dark, lit and so on, as far as the last lit one.
    pub(super) fn runs(&self, y: usize) -> Vec<usize> {
        let runs = self.columns.chunk_by(|a, b| a[y] == b[y]);
        let starts_dark = self.columns.first().is_some_and(|column| !column[y]);
        let mut lengths = Vec::from_iter(starts_dark.then_some(0));
        lengths.extend(runs.map(<[Column]>::len));
        if lengths.len() % 2 == 0 {
            lengths.pop();
        }
        lengths
    }
}

/// The start nearest to `last` at which `frame` overlaps the frame there and agrees with the scene.
fn fit(scene: &Scene<'_>, frame: &[Column], last: isize) -> Option<isize> {
    let mut starts = (1..frame.len() as isize).flat_map(|shift| [last + shift, last - shift]);
    starts.find(|&start| {
        let mut columns = (start..).zip(frame);
        columns.all(|(x, column)| scene.get(&x).is_none_or(|&there| there == column))
    })
}
