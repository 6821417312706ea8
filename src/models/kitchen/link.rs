//! The coding of a solution in links. It is stored data.

use serde_json::{Value as Json, json};

use super::restaurant::{HEAT, Kitchen, MANUAL, STEPS, Track};
use super::rows::tracks;
use crate::Solution;
use crate::schedule::LATEST;

/// Item by item: `waits` has how long each manual step starts after the step before it, or after
/// the ticket; `longer` how much longer than alone each of the five steps takes; and `units` the
/// unit's place among its appliance's, from 0. With several cooks, `cooks` has who does each manual step, from 0.
pub(super) fn pack(kitchen: &Kitchen, solution: &Solution) -> Json {
    let (mut waits, mut longer, mut units, mut cooks) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for (item, track) in tracks(kitchen, &solution.schedule).iter().enumerate() {
        let ready =
            |step: usize| step.checked_sub(1).map_or(kitchen.ticket(item).at, |before| track.end[before]);
        waits.extend(MANUAL.map(|step| track.start[step] - ready(step)));
        let steps = kitchen.recipe(item).steps.iter().enumerate();
        longer.extend(steps.map(|(index, step)| track.end[index] - track.start[index] - step.time));
        units.push((track.unit - kitchen.appliance(item).units.start) as i64);
        cooks.extend(MANUAL.map(|step| i64::from(track.cook[step])));
    }
    let mut packed = json!({ "waits": waits, "longer": longer, "units": units });
    if kitchen.cooks.len() > 1 {
        packed["cooks"] = json!(cooks);
    }
    packed
}

pub(super) fn unpack(kitchen: &Kitchen, packed: &Json) -> Option<Solution> {
    Some(kitchen.rows(&unpack_tracks(kitchen, packed)?).into())
}

pub(super) fn unpack_tracks(kitchen: &Kitchen, packed: &Json) -> Option<Vec<Track>> {
    let numbers = |key: &str, each: usize| {
        let list = packed.get(key)?.as_array().filter(|list| list.len() == each * kitchen.items.len())?;
        Some(list.iter().map(|number| number.as_i64().filter(|number| (0..=LATEST).contains(number))))
    };
    let (mut waits, mut longer, mut units) =
        (numbers("waits", 4)?, numbers("longer", 5)?, numbers("units", 1)?);
    let mut cooks = if kitchen.cooks.len() > 1 { Some(numbers("cooks", 4)?) } else { None };
    let mut tracks = Vec::new();
    for item in 0..kitchen.items.len() {
        let unit = kitchen.appliance(item).units.clone().nth(usize::try_from(units.next()??).ok()?)?;
        let mut track = Track { steps: STEPS.len(), unit, ..Track::default() };
        let mut time = kitchen.ticket(item).at;
        for (index, step) in kitchen.recipe(item).steps.iter().enumerate() {
            track.start[index] = time + if index == HEAT { 0 } else { waits.next()?? };
            time = track.start[index] + step.time + longer.next()??;
            track.end[index] = time;
            if let Some(cooks) = cooks.as_mut().filter(|_| index != HEAT) {
                track.cook[index] = cooks.next()?.filter(|cook| *cook < kitchen.cooks.len() as i64)? as u8;
            }
        }
        tracks.push(track);
    }
    Some(tracks)
}
