//! A project planned by hand.

use super::engines::{Crews, left_shift};
use super::instance::{Mode, Placement, Project};
use super::link::ProjectPlan;
use super::{link, matching, rows};
use crate::arithmetic::in_order;
use crate::marking::{Edit, ManualSchedule};
use crate::schedule::LATEST;

pub(super) fn manual_schedule(
    project: &Project,
    plan: Option<ProjectPlan>,
    edit: &Edit,
) -> Option<ManualSchedule<ProjectPlan>> {
    let mut placements = match plan {
        None => plain(project)?,
        Some(plan) => rows::placements(project, &link::unpack(project, plan)?),
    };
    let mut starts: Vec<i64> = placements.iter().map(|placement| placement.start).collect();
    edit.shift(&mut starts, LATEST, project.scale)?;
    if let Some(task) = edit.task {
        let placement = placements.get_mut(task)?;
        placement.start = starts[task];
        if let Some(mode) = edit.mode {
            placement.crew = any_crew(project, project.tasks[task].modes.get(mode)?, &placement.crew)?;
            placement.mode = mode;
        }
        if edit.workers.iter().flatten().any(|worker| *worker >= project.workers.len()) {
            return None;
        }
        edit.trade(&mut placement.crew);
    }
    if edit.tidy {
        left_shift(project, &activity_list(project, edit.ranks(&starts)), &mut placements, Crews::Keep);
    }
    let solution = rows::solution(project, &placements);
    Some(ManualSchedule::new(link::pack(project, &solution), solution))
}

/// The tasks as listed, each in its cheapest mode and as early as it fits.
fn plain(project: &Project) -> Option<Vec<Placement>> {
    let cost = |mode: &Mode| {
        let too_much =
            mode.uses.iter().any(|(resource, amount)| *amount > project.resources[*resource].peak());
        let spent = mode.uses.iter().filter(|used| project.resources[used.0].steps().is_none());
        (too_much, spent.map(|used| used.1).sum::<i64>())
    };
    let mut placements = Vec::new();
    for task in &project.tasks {
        let mode = (0..task.modes.len()).min_by_key(|mode| cost(&task.modes[*mode]))?;
        placements.push(Placement { mode, start: 0, crew: any_crew(project, &task.modes[mode], &[])? });
    }
    left_shift(project, &project.order, &mut placements, Crews::Select);
    Some(placements)
}

/// A crew that keeps whom it can of `before`. If the skills are not there, the checker will say so.
fn any_crew(project: &Project, mode: &Mode, before: &[usize]) -> Option<Vec<usize>> {
    let count = project.workers.len();
    let others = (0..count).filter(|worker| !before.contains(worker));
    matching::crew(&project.workers, mode, &mut before.iter().copied().chain(others))
        .or_else(|| (0..mode.places().count()).map(|place| place.checked_rem(count)).collect())
}

/// The tasks by rank, as far as their precedences allow.
fn activity_list(project: &Project, mut ranks: Vec<i64>) -> Vec<usize> {
    for &task in &project.order {
        ranks[task] =
            project.tasks[task].after.iter().map(|before| ranks[before.task]).fold(ranks[task], i64::max);
    }
    let ranks: Vec<i64> = project.order.iter().map(|task| ranks[*task]).collect();
    in_order(&ranks).into_iter().map(|place| project.order[place]).collect()
}

#[cfg(test)]
mod tests;
