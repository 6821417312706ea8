//! A project planned by hand. Its plan is the coding of `link::pack`.

use serde_json::Value as Json;

use super::instance::{FOREVER, Mode, Placement, Project, Resource, Steps, add_up};
use super::matching::Matcher;
use super::{link, network, rows};
use crate::arithmetic::in_order;
use crate::marking::{Edit, ManualSchedule};
use crate::schedule::LATEST;

pub(super) fn manual_schedule(project: &Project, plan: &Json, edit: &Edit) -> Option<ManualSchedule> {
    let mut placements = match plan {
        Json::Null => plain(project)?,
        plan => rows::placements(project, &link::unpack(project, plan)?),
    };
    let mut starts: Vec<i64> = placements.iter().map(|placement| placement.start).collect();
    edit.shift(&mut starts, LATEST)?;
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
        tidy(project, &mut placements, edit.ranks(&starts), false);
    }
    let solution = rows::solution(project, &placements);
    Some(ManualSchedule::new(link::pack(project, &solution), solution))
}

/// The tasks as listed, each in its cheapest mode and with whoever is free first.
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
    tidy(project, &mut placements, vec![0; project.tasks.len()], true);
    Some(placements)
}

/// The best crew of those `offered`, who come best first.
fn crew_of(project: &Project, mode: &Mode, offered: &mut dyn Iterator<Item = usize>) -> Option<Vec<usize>> {
    let mut matcher = Matcher::default();
    let full = matcher.fill(&project.workers, &mode.crew, offered);
    full.then(|| (0..mode.crew.len()).flat_map(|entry| matcher.filling(entry)).collect())
}

/// A crew that keeps whom it can of `before`. If the skills are not there, the checker will say so.
fn any_crew(project: &Project, mode: &Mode, before: &[usize]) -> Option<Vec<usize>> {
    let count = project.workers.len();
    let others = (0..count).filter(|worker| !before.contains(worker));
    crew_of(project, mode, &mut before.iter().copied().chain(others))
        .or_else(|| (0..mode.places().count()).map(|place| place.checked_rem(count)).collect())
}

/// Starts the tasks by rank, as far as their links allow, each as early as it fits. One that fits
/// nowhere starts when its links allow, and is left to the checker.
fn tidy(project: &Project, placements: &mut [Placement], mut ranks: Vec<i64>, recruit: bool) {
    for &task in &project.order {
        ranks[task] = project.tasks[task]
            .after
            .iter()
            .map(|precedence| ranks[precedence.task])
            .fold(ranks[task], i64::max);
    }
    let ranks: Vec<i64> = project.order.iter().map(|task| ranks[*task]).collect();
    let on_shift = |shifts: &[(i64, i64)]| add_up(shifts.iter().map(|(from, to)| (*from, *to, 1)).collect());
    let mut room = Room {
        resources: project.resources.iter().map(Resource::steps).map(Option::<&Steps>::cloned).collect(),
        workers: project.workers.iter().map(|worker| on_shift(&worker.shifts)).collect(),
    };
    let mut times = vec![[0; 2]; placements.len()];
    for task in in_order(&ranks).into_iter().map(|place| project.order[place]) {
        let placement = &mut placements[task];
        let mode = &project.tasks[task].modes[placement.mode];
        placement.start = network::ready(&project.tasks[task], mode.duration, &times);
        if let Some(found) = room.find(project, mode, placement.clone(), recruit) {
            *placement = found;
            room.take(mode, placement);
        }
        times[task] = [placement.start, placement.start + mode.duration];
    }
}

/// What is still free over time. A budget has no times.
struct Room {
    resources: Vec<Option<Steps>>,
    workers: Vec<Steps>,
}

impl Room {
    fn find(
        &self,
        project: &Project,
        mode: &Mode,
        mut placement: Placement,
        recruit: bool,
    ) -> Option<Placement> {
        while placement.start < FOREVER {
            let from = placement.start;
            let free = |steps: &Steps, amount| earliest(steps, from, mode.duration, amount);
            if recruit && !mode.crew.is_empty() {
                let waits: Vec<i64> = self.workers.iter().map(|steps| free(steps, 1)).collect();
                placement.crew = crew_of(project, mode, &mut in_order(&waits).into_iter())?;
            }
            let held =
                mode.uses.iter().filter_map(|used| Some(free(self.resources[used.0].as_ref()?, used.1)));
            let staffed = placement.crew.iter().map(|worker| free(&self.workers[*worker], 1));
            placement.start = held.chain(staffed).fold(from, i64::max);
            if placement.start == from {
                return Some(placement);
            }
        }
        None
    }

    fn take(&mut self, mode: &Mode, placement: &Placement) {
        let span = [placement.start, placement.start + mode.duration];
        for (resource, amount) in &mode.uses {
            self.resources[*resource].iter_mut().for_each(|steps| lower(steps, span, *amount));
        }
        placement.crew.iter().for_each(|worker| lower(&mut self.workers[*worker], span, 1));
    }
}

/// The first time at or after `from` when `amount` is free for `length`, or else `FOREVER`.
fn earliest(steps: &Steps, from: i64, length: i64, amount: i64) -> i64 {
    let mut start = from;
    for index in steps.partition_point(|step| step.0 <= from) - 1..steps.len() {
        if steps[index].0 >= start + length {
            break;
        }
        if steps[index].1 < amount {
            start = steps.get(index + 1).map_or(FOREVER, |next| next.0);
        }
    }
    start
}

fn lower(steps: &mut Steps, span: [i64; 2], amount: i64) {
    let [first, last] = span.map(|time| {
        let index = steps.partition_point(|step| step.0 < time);
        if steps.get(index).is_none_or(|step| step.0 != time) {
            steps.insert(index, (time, steps[index - 1].1));
        }
        index
    });
    steps[first..last].iter_mut().for_each(|step| step.1 -= amount);
}
