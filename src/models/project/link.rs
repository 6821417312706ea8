//! The coding of a solution in links. It is stored data.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::instance::{Placement, Project};
use super::rows::{placements, solution};
use crate::Solution;
use crate::schedule::LATEST;

/// A solution in a link, and a student's plan.
#[derive(Deserialize, Serialize, Tsify)]
pub(crate) struct ProjectPlan {
    starts: Vec<i64>,
    /// From 0.
    modes: Vec<usize>,
    /// All the crews one after another, as the workers' numbers from 0.
    crews: Vec<usize>,
}

pub(super) fn pack(project: &Project, solution: &Solution) -> ProjectPlan {
    let placements = placements(project, solution);
    ProjectPlan {
        starts: placements.iter().map(|placement| placement.start).collect(),
        modes: placements.iter().map(|placement| placement.mode).collect(),
        crews: placements.into_iter().flat_map(|placement| placement.crew).collect(),
    }
}

pub(super) fn unpack(project: &Project, plan: ProjectPlan) -> Option<Solution> {
    let (mut starts, mut modes, mut crews) =
        (plan.starts.into_iter(), plan.modes.into_iter(), plan.crews.into_iter());
    let mut placements = Vec::new();
    for task in &project.tasks {
        let (start, mode) = (starts.next().filter(|start| (0..=LATEST).contains(start))?, modes.next()?);
        let crew = task
            .modes
            .get(mode)?
            .places()
            .map(|_| crews.next().filter(|worker| *worker < project.workers.len()));
        placements.push(Placement { mode, start, crew: crew.collect::<Option<_>>()? });
    }
    (starts.len() + modes.len() + crews.len() == 0).then(|| solution(project, &placements))
}
