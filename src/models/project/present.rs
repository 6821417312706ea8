//! Between placements and rows, and what the Gantt chart and links need of them.

use std::collections::BTreeMap;

use serde_json::{Value as Json, json};

use super::instance::{FOREVER, Placement, Project};
use crate::message::listed;
use crate::schedule::{Band, BandKind, Frame, FrameItem, FrameResource, LATEST};
use crate::{Row, Solution};

/// With more tasks than colours, a colour stands for a kind of task.
const MOST_OWN_COLOURS: usize = 12;

/// Rows from a placement for each task.
pub(super) fn solution(project: &Project, placements: &[Placement]) -> Solution {
    let row = |(task, placement): (usize, &Placement)| {
        let mode = &project.tasks[task].modes[placement.mode];
        let held = mode.uses.iter().filter(|used| project.resources[used.0].steps().is_some());
        let mut crew = BTreeMap::new();
        let mut rest = placement.crew.iter();
        for (skill, count) in &mode.crew {
            let mut workers: Vec<usize> = rest.by_ref().take(*count).copied().collect();
            workers.sort_unstable();
            let names = workers.iter().map(|worker| project.worker_names[*worker].clone());
            crew.insert(project.skills[*skill].clone(), names.collect());
        }
        Row {
            item: project.task_names[task].clone(),
            step: "task".to_owned(),
            start: placement.start,
            end: placement.start + mode.duration,
            resources: held.map(|used| project.resource_names[used.0].clone()).collect(),
            mode: Some((placement.mode + 1).to_string()),
            crew: Some(crew),
            ..Row::default()
        }
    };
    Solution { schedule: placements.iter().enumerate().map(row).collect(), roster: None }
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

pub(super) fn frame(project: &Project, solution: &Solution) -> Frame {
    // The chart may show a little past the last bar.
    let shown = (2 * solution.schedule.iter().map(|row| row.end).max().unwrap_or(0) + 1).min(LATEST);
    let closed = |spans: &mut dyn Iterator<Item = (i64, i64)>| {
        let band = |(from, to)| Band { from, to, kind: BandKind::Closed, label: String::new() };
        spans.map(|(from, to)| (from, shown.min(to))).filter(|(from, to)| from < to).map(band).collect()
    };
    let mut frame = Frame { time_unit: project.time_unit, ..Frame::default() };
    for (index, kind) in kinds(project).into_iter().enumerate() {
        let group = frame.groups.iter().position(|known| *known == kind).unwrap_or_else(|| {
            frame.groups.push(kind);
            frame.groups.len() - 1
        });
        let task = &project.tasks[index];
        let bands = closed(&mut [(0, task.release), (task.deadline.unwrap_or(FOREVER), FOREVER)].into_iter());
        frame.items.push(FrameItem { name: project.task_names[index].clone(), group, due: task.due, bands });
    }
    for (worker, name) in project.workers.iter().zip(project.worker_names.iter()) {
        let leaves = [0].into_iter().chain(worker.shifts.iter().map(|shift| shift.1));
        let returns = worker.shifts.iter().map(|shift| shift.0).chain([FOREVER]);
        frame.resources.push(FrameResource { name: name.clone(), bands: closed(&mut leaves.zip(returns)) });
    }
    for (resource, name) in project.resources.iter().zip(project.resource_names.iter()) {
        let Some(steps) = resource.steps() else { continue };
        let ends = steps.iter().skip(1).map(|step| step.0).chain([FOREVER]);
        let mut shut = steps.iter().zip(ends).filter(|(step, _)| step.1 == 0).map(|(step, to)| (step.0, to));
        frame.resources.push(FrameResource { name: name.clone(), bands: closed(&mut shut) });
    }
    frame
}

/// What each task's colour stands for: the skills that it needs, its job if every name is like
/// `J1.2`, or else the task itself. It does not depend on the schedule, so colours hold still.
fn kinds(project: &Project) -> Vec<String> {
    let names = &project.task_names;
    let jobs: Option<Vec<String>> =
        names.iter().map(|name| Some(name.rsplit_once('.')?.0.to_owned())).collect();
    if project.workers.is_empty() || names.len() <= MOST_OWN_COLOURS {
        return jobs.unwrap_or_else(|| names.to_vec());
    }
    let kind = |(task, name): (usize, &String)| {
        let mode = &project.tasks[task].modes[0];
        match (mode.crew.is_empty(), mode.uses.is_empty()) {
            (false, _) => {
                mode.crew.iter().map(|need| &*project.skills[need.0]).collect::<Vec<_>>().join(" + ")
            }
            (_, false) => listed(mode.uses.iter().map(|used| &project.resource_names[used.0])),
            _ => name.clone(),
        }
    };
    names.iter().enumerate().map(kind).collect()
}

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
