//! The coding of a solution in links. It is stored data.

use serde_json::{Value as Json, json};

use super::restaurant::{HEAT, Kitchen, MANUAL, STEPS, Track};
use super::rows::tracks;
use crate::Solution;
use crate::schedule::LATEST;

/// Item by item: `waits` has how long each manual step starts after the step before it, or after
/// the ticket; `longer` how much longer than alone each of the five steps takes; and `units` the
/// unit's place among its appliance's, from 0.
pub(super) fn pack(kitchen: &Kitchen, solution: &Solution) -> Json {
    let (mut waits, mut longer, mut units) = (Vec::new(), Vec::new(), Vec::new());
    for (item, track) in tracks(kitchen, &solution.schedule).iter().enumerate() {
        let ready =
            |step: usize| step.checked_sub(1).map_or(kitchen.ticket(item).at, |before| track.end[before]);
        waits.extend(MANUAL.map(|step| track.start[step] - ready(step)));
        let steps = kitchen.recipe(item).steps.iter().enumerate();
        longer.extend(steps.map(|(index, step)| track.end[index] - track.start[index] - step.time));
        units.push((track.unit - kitchen.appliance(item).units.start) as i64);
    }
    json!({ "waits": waits, "longer": longer, "units": units })
}

pub(super) fn unpack(kitchen: &Kitchen, packed: &Json) -> Option<Solution> {
    let numbers = |key: &str, each: usize| {
        let list = packed.get(key)?.as_array().filter(|list| list.len() == each * kitchen.items.len())?;
        Some(list.iter().map(|number| number.as_i64().filter(|number| (0..=LATEST).contains(number))))
    };
    let (mut waits, mut longer, mut units) =
        (numbers("waits", 4)?, numbers("longer", 5)?, numbers("units", 1)?);
    let mut tracks = Vec::new();
    for item in 0..kitchen.items.len() {
        let unit = kitchen.appliance(item).units.clone().nth(usize::try_from(units.next()??).ok()?)?;
        let mut track = Track { steps: STEPS.len(), unit, ..Track::default() };
        let mut time = kitchen.ticket(item).at;
        for (index, step) in kitchen.recipe(item).steps.iter().enumerate() {
            track.start[index] = time + if index == HEAT { 0 } else { waits.next()?? };
            time = track.start[index] + step.time + longer.next()??;
            track.end[index] = time;
        }
        tracks.push(track);
    }
    Some(Solution { schedule: kitchen.rows(&tracks), roster: None })
}
