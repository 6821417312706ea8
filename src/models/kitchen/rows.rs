//! Between each dish's track and the rows of a solution.

use super::restaurant::{FINISH, HEAT, Kitchen, LOAD, STEPS, Track, UNLOAD};
use crate::Row;

impl Kitchen {
    /// A row for each step that has its times, in the order of items and steps.
    pub(super) fn rows(&self, tracks: &[Track]) -> Vec<Row> {
        let mut rows = Vec::with_capacity(tracks.len() * STEPS.len());
        for (item, track) in tracks.iter().enumerate() {
            let name = self.name(item);
            rows.extend((0..track.steps).map(|step| {
                let cook = (step != HEAT).then(|| self.cooks[usize::from(track.cook[step])].clone());
                let unit = (LOAD..=UNLOAD).contains(&step).then(|| self.units[track.unit].clone());
                Row {
                    item: name.clone(),
                    step: STEPS[step].to_owned(),
                    start: track.start[step],
                    end: track.end[step],
                    resources: cook.into_iter().chain(unit).collect(),
                    ..Row::default()
                }
            }));
        }
        rows
    }
}

pub(super) fn tracks(kitchen: &Kitchen, rows: &[Row]) -> Vec<Track> {
    let mut tracks = vec![Track::default(); kitchen.items.len()];
    for row in rows {
        let Some((item, step)) = kitchen.find(&row.item).zip(STEPS.iter().position(|step| *step == row.step))
        else {
            continue;
        };
        let track = &mut tracks[item];
        (track.start[step], track.end[step]) = (row.start, row.end);
        track.steps += 1;
        track.cook[step] = kitchen.find_cook(row).unwrap_or(0) as u8;
        if step == HEAT {
            track.unit = row.resources.first().and_then(|name| kitchen.find_unit(item, name)).unwrap_or(0);
        }
    }
    tracks
}

pub(super) fn completions(tracks: &[Track]) -> Vec<(i64, usize)> {
    let finished = tracks.iter().zip(0..).filter(|(track, _)| track.steps == STEPS.len());
    finished.map(|(track, item)| (track.end[FINISH], item)).collect()
}
