//! What the project's own views and tables show of a checked solution.

use serde::Serialize;
use tsify::Tsify;

use super::instance::{FOREVER, Mode, Placement, Project, Resource, Steps, add_up};
use super::network::critical_path::CriticalPath;
use super::network::view::{TaskLink, links};
use super::rows;
use crate::Solution;
use crate::arithmetic::in_order;
use crate::schedule::Sheet;
use crate::time::Time;

#[derive(Serialize, Tsify)]
pub(crate) struct ProjectDetails {
    tasks: Vec<TaskDetails>,
    workers: Vec<Timetable>,
    usage: Vec<Usage>,
    budgets: Vec<Spending>,
    /// How long the project would take in these modes with no limit on resources or workers.
    path_length: Time,
}

#[derive(Serialize, Tsify)]
struct TaskDetails {
    name: String,
    start: Time,
    end: Time,
    /// The chosen mode, from 0, and how many there are.
    mode: usize,
    modes: usize,
    has_crew: bool,
    due: Option<Time>,
    tardiness: Time,
    /// By the critical path method. A task with no slack is critical.
    earliest: Time,
    slack: Time,
    /// The most links on a path that leads to it.
    depth: usize,
    after: Vec<TaskLink>,
}

#[derive(Serialize, Tsify)]
struct Timetable {
    name: String,
    skills: Vec<String>,
    /// Null for someone who is always present.
    shifts: Option<Vec<(Time, Time)>>,
    /// In order of time: a task, and the skill that is brought to it.
    duties: Vec<(usize, String)>,
    working: Time,
    /// Time on shift before the last task of the project ends.
    present: Time,
}

/// `[from, amount]` steps for a renewable resource, or for the workers who have a skill.
#[derive(Serialize, Tsify)]
struct Usage {
    name: String,
    is_skill: bool,
    used: Vec<(Time, i64)>,
    capacity: Vec<(Time, i64)>,
}

#[derive(Serialize, Tsify)]
struct Spending {
    name: String,
    used: i64,
    budget: i64,
}

pub(super) fn details(project: &Project, solution: &Solution) -> ProjectDetails {
    let placements = rows::placements(project, solution);
    let modes: Vec<&Mode> =
        project.tasks.iter().zip(&placements).map(|(task, placement)| &task.modes[placement.mode]).collect();
    let (tasks, path_length) = task_details(project, &placements, &modes);
    let makespan = tasks.iter().map(|task| task.end.ticks).max().unwrap_or(0);
    let (mut usage, mut budgets) = (Vec::new(), Vec::new());
    let mut add_usage = |name: &String, is_skill, mut capacity: Steps, amount: &dyn Fn(&Mode) -> i64| {
        let spans =
            tasks.iter().zip(&modes).map(|(task, mode)| (task.start.ticks, task.end.ticks, amount(mode)));
        capacity.retain(|step| step.0 < makespan.max(1));
        let used = add_up(spans.filter(|span| span.2 > 0).collect());
        let [used, capacity] = [used, capacity]
            .map(|steps| steps.into_iter().map(|(from, amount)| (project.scale.of(from), amount)).collect());
        usage.push(Usage { name: name.clone(), is_skill, used, capacity });
    };
    for (index, (resource, name)) in project.resources.iter().zip(project.resource_names.iter()).enumerate() {
        match resource {
            Resource::Renewable(steps) => add_usage(name, false, steps.clone(), &|mode| mode.amount(index)),
            Resource::NonRenewable(budget) => {
                let used = modes.iter().map(|mode| mode.amount(index)).sum();
                budgets.push(Spending { name: name.clone(), used, budget: *budget });
            }
        }
    }
    for (skill, name) in project.skills.iter().enumerate() {
        let heads =
            |mode: &Mode| mode.crew.iter().find(|need| need.0 == skill).map_or(0, |need| need.1 as i64);
        add_usage(name, true, project.on_shift(1 << skill), &heads);
    }
    let workers = timetables(project, &placements, &modes, makespan);
    ProjectDetails { tasks, workers, usage, budgets, path_length }
}

fn task_details(project: &Project, placements: &[Placement], modes: &[&Mode]) -> (Vec<TaskDetails>, Time) {
    let time = |ticks| project.scale.of(ticks);
    let durations: Vec<i64> = modes.iter().map(|mode| mode.duration).collect();
    let passes = CriticalPath::new(project, &durations);
    let mut depths = vec![0; modes.len()];
    for &task in &project.order {
        depths[task] =
            project.tasks[task].after.iter().map(|precedence| depths[precedence.task] + 1).max().unwrap_or(0);
    }
    let describe = |index: usize| {
        let (task, Placement { mode, start, .. }) = (&project.tasks[index], &placements[index]);
        let end = start + durations[index];
        TaskDetails {
            name: project.task_names[index].clone(),
            start: time(*start),
            end: time(end),
            mode: *mode,
            modes: task.modes.len(),
            has_crew: !modes[index].crew.is_empty(),
            due: task.due.map(time),
            tardiness: time(task.due.map_or(0, |due| (end - due).max(0))),
            earliest: time(passes.earliest[index][0]),
            slack: time(passes.total_float(index)),
            depth: depths[index],
            after: links(project, &passes, index),
        }
    };
    ((0..modes.len()).map(describe).collect(), time(passes.length))
}

fn timetables(project: &Project, placements: &[Placement], modes: &[&Mode], makespan: i64) -> Vec<Timetable> {
    let time = |ticks| project.scale.of(ticks);
    let blank = |index: usize| {
        let worker = &project.workers[index];
        let skills = project.skills.iter().enumerate().filter(|(skill, _)| worker.has(*skill));
        Timetable {
            name: project.worker_names[index].clone(),
            skills: skills.map(|(_, name)| name.clone()).collect(),
            shifts: (worker.shifts != [(0, FOREVER)])
                .then(|| worker.shifts.iter().map(|(from, to)| (time(*from), time(*to))).collect()),
            duties: Vec::new(),
            working: time(0),
            present: time(worker.shifts.iter().map(|(from, to)| (makespan.min(*to) - from).max(0)).sum()),
        }
    };
    let mut timetables: Vec<Timetable> = (0..project.workers.len()).map(blank).collect();
    for task in in_order(&Vec::from_iter(placements.iter().map(|placement| placement.start))) {
        for (worker, skill) in placements[task].crew.iter().zip(modes[task].places()) {
            timetables[*worker].duties.push((task, project.skills[skill].clone()));
            timetables[*worker].working.ticks += modes[task].duration;
        }
    }
    timetables
}

pub(super) fn sheets(project: &Project, solution: &Solution) -> Vec<Sheet> {
    let ProjectDetails { tasks, workers, .. } = details(project, solution);
    let sheet = |name, header: &str, rows: &mut dyn Iterator<Item = Vec<String>>| Sheet {
        name,
        rows: [Sheet::header(header)].into_iter().chain(rows).collect(),
    };
    let mut task_rows = tasks.iter().map(|task| {
        let mode = Some((task.mode as i64 + 1).into());
        let numbers =
            [mode, Some(task.start), Some(task.end), task.due, Some(task.tardiness), Some(task.slack)];
        let cells = numbers.map(|number| number.map(|number| number.to_string()).unwrap_or_default());
        [task.name.clone()].into_iter().chain(cells).collect()
    });
    let mut sheets = vec![sheet("tasks", "task mode start end due tardiness slack", &mut task_rows)];
    if !workers.is_empty() {
        let mut duties = workers.iter().flat_map(|worker| {
            worker.duties.iter().map(|(task, skill)| {
                let TaskDetails { name, start, end, .. } = &tasks[*task];
                vec![worker.name.clone(), start.to_string(), end.to_string(), name.clone(), skill.clone()]
            })
        });
        sheets.push(sheet("timetables", "worker start end task skill", &mut duties));
    }
    sheets
}
