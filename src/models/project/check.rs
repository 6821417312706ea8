//! The independent checker. It works from the instance and the rows alone, and shares no code
//! with the engines.

use serde_json::Map;

use super::instance::{Mode, Objective, Project, Resource, Steps, Task};
use super::messages;
use crate::message::listed;
use crate::schedule::{Fault, LATEST, Measures};
use crate::sorting::Arrange;
use crate::time::Scale;
use crate::{Row, Solution};

pub(super) fn check(project: &Project, solution: &Solution) -> Result<Measures, Vec<Fault>> {
    let mut faults = Vec::new();
    let Some(done) = rows_by_task(project, &solution.schedule, &mut faults) else {
        return Err(faults);
    };
    if solution.roster.as_ref().is_some_and(|roster| !roster.is_empty()) {
        faults.push(messages::needless_roster().into());
    }
    let mut duties = vec![Vec::new(); project.workers.len()];
    for (task, (row, mode)) in project.tasks.iter().zip(&done) {
        check_times(task, row, mode, &done, &mut faults);
        check_listed(project, row, mode, &mut faults);
        check_crew(project, row, mode, &mut duties, &mut faults);
    }
    for (index, resource) in project.resources.iter().enumerate() {
        let users = done.iter().map(|(row, mode)| (*row, mode.amount(index))).filter(|user| user.1 > 0);
        let (name, users) = (&project.resource_names[index], users.collect::<Vec<_>>());
        faults.extend(match resource {
            Resource::Renewable(steps) => first_excess(name, steps, &users, project.scale),
            Resource::NonRenewable(budget) => {
                let spent: i64 = users.iter().map(|user| user.1).sum();
                (spent > *budget)
                    .then(|| messages::overspent(name, spent, budget).about(users.iter().map(|user| user.0)))
            }
        });
    }
    for (worker, mut rows) in project.worker_names.iter().zip(duties) {
        rows.arrange_by_key(|row| row.start);
        let clashes = rows.windows(2).filter(|pair| pair[1].start < pair[0].end);
        faults.extend(clashes.map(|pair| {
            messages::two_tasks(worker, &pair[0].item, &pair[1].item, pair[1].starts())
                .about([pair[0], pair[1]])
        }));
    }
    if faults.is_empty() {
        measure(project, &done).ok_or_else(|| vec![messages::beyond_counting().into()])
    } else {
        Err(faults)
    }
}

/// Each task's row and mode, or `None` if some are missing.
fn rows_by_task<'a>(
    project: &'a Project,
    schedule: &'a [Row],
    faults: &mut Vec<Fault>,
) -> Option<Vec<(&'a Row, &'a Mode)>> {
    let mut rows = vec![None; project.tasks.len()];
    for row in schedule {
        match project.task_names.find(&row.item) {
            None => faults.push(messages::unknown_task(&row.item).about([row])),
            Some(task) if rows[task].is_some() => {
                faults.push(messages::repeated_task(&row.item).about([row]))
            }
            Some(task) => rows[task] = Some(row),
        }
        if row.step != "task" {
            faults.push(messages::unknown_step(&row.item, &row.step).about([row]));
        }
    }
    let mut done = Vec::new();
    for ((task, name), row) in project.tasks.iter().zip(project.task_names.iter()).zip(rows) {
        let Some(row) = row else {
            faults.push(messages::missing_task(name).into());
            continue;
        };
        let number = match &row.mode {
            Some(number) => number.parse::<usize>().ok(),
            None => (task.modes.len() == 1).then_some(1),
        };
        match number.and_then(|number| task.modes.get(number.checked_sub(1)?)) {
            Some(mode) => done.push((row, mode)),
            None => faults.push(messages::unknown_mode(name, task.modes.len()).about([row])),
        }
    }
    (done.len() == project.tasks.len()).then_some(done)
}

fn check_times(task: &Task, row: &Row, mode: &Mode, done: &[(&Row, &Mode)], faults: &mut Vec<Fault>) {
    if row.end != row.start + mode.duration {
        faults.push(
            messages::wrong_end(&row.item, row.starts(), row.ends(), row.scale.of(row.start + mode.duration))
                .about([row]),
        );
    }
    if row.start < task.release {
        faults
            .push(messages::before_release(&row.item, row.starts(), row.scale.of(task.release)).about([row]));
    }
    if let Some(deadline) = task.deadline.filter(|deadline| row.end > *deadline) {
        faults.push(messages::after_deadline(&row.item, row.ends(), row.scale.of(deadline)).about([row]));
    }
    for precedence in &task.after {
        let other = done[precedence.task].0;
        let least = precedence.lag + if precedence.from_end { other.end } else { other.start };
        if precedence.to_end && row.end < least {
            faults.push(
                messages::ends_early(&row.item, row.ends(), &other.item, row.scale.of(least))
                    .about([row, other]),
            );
        } else if !precedence.to_end && row.start < least {
            faults.push(
                messages::starts_early(&row.item, row.starts(), &other.item, row.scale.of(least))
                    .about([row, other]),
            );
        }
    }
}

/// The mode decides what a task holds, so a row need not list it, but must not list anything else.
fn check_listed(project: &Project, row: &Row, mode: &Mode, faults: &mut Vec<Fault>) {
    let mut crew: Vec<&String> = row.crew.iter().flat_map(|crew| crew.values().flatten()).collect();
    crew.arrange();
    for name in &row.resources {
        let is_used = match project.resource_names.find(name) {
            Some(resource) => mode.duration == 0 || mode.amount(resource) > 0,
            None => crew.binary_search(&name).is_ok(),
        };
        if !is_used {
            faults.push(messages::unused_resource(&row.item, name).about([row]));
        }
    }
}

fn check_crew<'a>(
    project: &Project,
    row: &'a Row,
    mode: &Mode,
    duties: &mut [Vec<&'a Row>],
    faults: &mut Vec<Fault>,
) {
    for (skill, count) in &mode.crew {
        let skill = &project.skills[*skill];
        if row.crew.as_ref().is_none_or(|crew| !crew.contains_key(skill)) {
            faults.push(messages::crew_size(&row.item, skill, count, 0).about([row]));
        }
    }
    for (skill_name, names) in row.crew.iter().flatten() {
        let skill = project.skills.iter().position(|known| known == skill_name);
        let count = mode.crew.iter().find(|need| Some(need.0) == skill).map_or(0, |need| need.1);
        if names.len() != count {
            faults.push(messages::crew_size(&row.item, skill_name, count, names.len()).about([row]));
        }
        for name in names {
            let Some(index) = project.worker_names.find(name) else {
                faults.push(messages::unknown_worker(&row.item, name).about([row]));
                continue;
            };
            if duties[index].last().is_some_and(|last| last.item == row.item) {
                faults.push(messages::two_places(&row.item, name).about([row]));
                continue;
            }
            duties[index].push(row);
            let worker = &project.workers[index];
            if !skill.is_some_and(|skill| worker.has(skill)) {
                faults.push(messages::unskilled(&row.item, name, skill_name).about([row]));
            }
            if !worker.shifts.iter().any(|(from, to)| *from <= row.start && row.end <= *to) {
                faults.push(messages::off_shift(&row.item, name, row.starts(), row.ends()).about([row]));
            }
        }
    }
}

/// The first moment at which `users` hold more than there is.
fn first_excess(name: &str, capacity: &Steps, users: &[(&Row, i64)], scale: Scale) -> Option<Fault> {
    let mut changes: Vec<(i64, i64)> = capacity.iter().map(|step| (step.0, 0)).collect();
    changes.extend(users.iter().flat_map(|(row, amount)| [(row.start, *amount), (row.end, -amount)]));
    changes.arrange();
    let mut used = 0;
    for moment in changes.chunk_by(|a, b| a.0 == b.0) {
        used += moment.iter().map(|change| change.1).sum::<i64>();
        let time = moment[0].0;
        let there = capacity[capacity.partition_point(|step| step.0 <= time) - 1].1;
        if used > there {
            let running = users.iter().filter(|(row, _)| row.start <= time && time < row.end);
            return Some(
                messages::over_capacity(
                    name,
                    scale.of(time),
                    used,
                    there,
                    listed(running.clone().map(|user| &user.0.item)),
                )
                .about(running.map(|user| user.0)),
            );
        }
    }
    None
}

fn measure(project: &Project, done: &[(&Row, &Mode)]) -> Option<Measures> {
    let (mut dated, mut late, mut tardiness, mut weighted) = (0, 0, 0_i64, 0_i64);
    for (task, (row, _)) in project.tasks.iter().zip(done) {
        let Some(due) = task.due else { continue };
        let by = (row.end - due).max(0);
        dated += 1;
        late += i64::from(by > 0);
        tardiness = tardiness.checked_add(by)?;
        weighted = weighted.checked_add(by.checked_mul(task.weight)?)?;
    }
    if tardiness.max(weighted) > LATEST {
        return None;
    }
    let makespan = done.iter().map(|(row, _)| row.end).max()?;
    let mut metrics = Map::new();
    for (key, value) in [
        ("makespan", project.scale.of(makespan)),
        ("total_tardiness", project.scale.of(tardiness)),
        ("weighted_tardiness", project.scale.of(weighted)),
        ("late_tasks", late.into()),
    ] {
        metrics.insert(key.to_owned(), value.into());
    }
    let headline = match (project.objective, late) {
        (Objective::Makespan, _) => messages::all_done(project.timed(makespan)),
        (_, 0) => messages::none_late(project.timed(makespan)),
        (_, 1) => messages::one_late(dated, project.timed(tardiness)),
        _ => messages::some_late(late, dated, project.timed(tardiness)),
    };
    let value = match project.objective {
        Objective::Makespan => makespan,
        Objective::TotalTardiness => tardiness,
        Objective::WeightedTardiness => weighted,
    };
    Some(Measures { value: value.into(), metrics, headline })
}
