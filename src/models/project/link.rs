//! The coding of a solution in links. It is stored data.

use serde_json::{Value as Json, json};

use super::instance::{Placement, Project};
use super::rows::{placements, solution};
use crate::Solution;
use crate::schedule::LATEST;

/// A solution in a link: each task's start, its mode from 0, and all the crews one after
/// another as the workers' numbers from 0.
pub(super) fn pack(project: &Project, solution: &Solution) -> Json {
    let placements = placements(project, solution);
    json!({
        "starts": placements.iter().map(|placement| placement.start).collect::<Json>(),
        "modes": placements.iter().map(|placement| placement.mode).collect::<Json>(),
        "crews": placements.iter().flat_map(|placement| placement.crew.clone()).collect::<Json>(),
    })
}

pub(super) fn unpack(project: &Project, packed: &Json) -> Option<Solution> {
    let list = |key: &str| Some(packed.get(key)?.as_array()?.iter());
    let (mut starts, mut modes, mut crews) = (list("starts")?, list("modes")?, list("crews")?);
    let below = |number: Option<&Json>, count: usize| {
        number?.as_u64().filter(|number| *number < count as u64).map(|number| number as usize)
    };
    let mut placements = Vec::new();
    for task in &project.tasks {
        let start = starts.next()?.as_i64().filter(|start| (0..=LATEST).contains(start))?;
        let mode = below(modes.next(), task.modes.len())?;
        let crew = task.modes[mode].places().map(|_| below(crews.next(), project.workers.len()));
        placements.push(Placement { mode, start, crew: crew.collect::<Option<_>>()? });
    }
    starts.chain(modes).chain(crews).next().is_none().then(|| solution(project, &placements))
}
