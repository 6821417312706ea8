//! Between a placement for each task and the rows of a solution.

use std::collections::BTreeMap;

use super::instance::{Placement, Project};
use crate::sorting::Arrange;
use crate::{Row, Solution};

/// A task has only this one.
pub(super) const STEP: &str = "task";

pub(super) fn row(project: &Project, task: usize, placement: &Placement) -> Row {
    let mode = &project.tasks[task].modes[placement.mode];
    let held = mode.uses.iter().filter(|used| project.resources[used.0].steps().is_some());
    let mut crew = BTreeMap::new();
    let mut rest = placement.crew.iter();
    for (skill, count) in &mode.crew {
        let mut workers: Vec<usize> = rest.by_ref().take(*count).copied().collect();
        workers.arrange();
        let names = workers.iter().map(|worker| project.worker_names[*worker].clone());
        crew.insert(project.skills[*skill].clone(), names.collect());
    }
    Row {
        item: project.task_names[task].clone(),
        step: STEP.to_owned(),
        start: placement.start,
        end: placement.start + mode.duration,
        resources: held.map(|used| project.resource_names[used.0].clone()).collect(),
        mode: Some((placement.mode + 1).to_string()),
        crew: Some(crew),
        scale: project.scale,
        ..Row::default()
    }
}

/// Rows from a placement for each task.
pub(super) fn solution(project: &Project, placements: &[Placement]) -> Solution {
    let rows = placements.iter().enumerate().map(|(task, placement)| row(project, task, placement));
    Vec::from_iter(rows).into()
}

/// The reverse, for a checked solution.
pub(super) fn placements(project: &Project, solution: &Solution) -> Vec<Placement> {
    let mut placements = vec![Placement::default(); project.tasks.len()];
    for row in &solution.schedule {
        let Some(task) = project.task_names.find(&row.item) else { continue };
        let mode = row.mode.as_ref().and_then(|number| number.parse().ok()).unwrap_or(1_usize) - 1;
        let needs = project.tasks[task].modes[mode].crew.iter();
        let names = needs.filter_map(|need| row.crew.as_ref()?.get(&project.skills[need.0])).flatten();
        let crew = names.filter_map(|name| project.worker_names.find(name)).collect();
        placements[task] = Placement { mode, start: row.start, crew };
    }
    placements
}
