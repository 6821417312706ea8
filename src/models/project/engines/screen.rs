//! Drops the modes that no schedule can use, and says why if a task has none left.

use super::builder::first_start;
use super::ground::{Clock, Way};
use super::profile::{self, Profile};
use super::staff::Staff;
use crate::Message;
use crate::message::listed;
use crate::models::project::instance::{FOREVER, Mode, Project};
use crate::models::project::{network, say};

/// A task's usable modes, each with its earliest start.
pub(super) type Possible = Vec<(Way, i64)>;

/// The calendars with nothing booked.
struct Empty<'a> {
    project: &'a Project,
    horizon: i64,
    profile: Profile,
    staff: Staff,
}

/// Tries each mode with no other task in its way.
pub(super) fn possible_ways(project: &Project, horizon: i64) -> Result<Vec<Possible>, Message> {
    let clock = Clock { horizon, backward: false };
    let mut empty = Empty {
        project,
        horizon,
        profile: Profile::stepped(project, clock),
        staff: Staff::new(project, clock),
    };
    let shifts = profile::fields(project).map(|fields| fields.0);
    let mut possible = vec![Vec::new(); project.tasks.len()];
    let mut times = vec![[FOREVER; 2]; project.tasks.len()];
    for &index in &project.order {
        let (task, name) = (&project.tasks[index], &project.task_names[index]);
        let (mut failed, mut soonest_end) = (Vec::new(), FOREVER);
        for (number, mode) in task.modes.iter().enumerate() {
            let (way, from) =
                (way(project, number, mode, shifts.as_deref()), network::ready(task, mode.duration, &times));
            let Some(start) = empty.start(&way, from) else {
                failed.push((way, from));
                continue;
            };
            let end = start + way.duration;
            soonest_end = soonest_end.min(end);
            if task.deadline.is_none_or(|deadline| end <= deadline) {
                times[index] = [times[index][0].min(start), soonest_end];
                possible[index].push((way, start));
            }
        }
        if !possible[index].is_empty() {
            continue;
        }
        return Err(match (task.deadline, &failed[..]) {
            (Some(deadline), _) if soonest_end < FOREVER => say::past_deadline(name, deadline, soonest_end),
            (_, [(way, from)]) => empty.explain(name, way, *from).1,
            _ => {
                let mut names: Vec<String> =
                    failed.iter().map(|(way, from)| empty.explain(name, way, *from).0).collect();
                names.sort();
                names.dedup();
                say::no_mode(
                    name,
                    failed.len(),
                    listed(names),
                    failed.iter().map(|way| way.1).min().unwrap_or(0),
                )
            }
        });
    }
    Ok(possible)
}

fn way(project: &Project, number: usize, mode: &Mode, shifts: Option<&[u32]>) -> Way {
    let (holds, spends): (Vec<_>, Vec<_>) =
        mode.uses.iter().partition(|used| project.resources[used.0].steps().is_some());
    let pack = |shifts: &[u32]| {
        holds.iter().fold(0, |word, held: &(usize, i64)| word | (held.1 as u64) << shifts[held.0])
    };
    Way {
        mode: number,
        duration: mode.duration,
        packed: shifts.map_or(0, pack),
        holds,
        spends,
        crew: mode.crew.clone(),
        skills: mode.crew.iter().fold(0, |skills, need| skills | 1 << need.0),
    }
}

impl Empty<'_> {
    fn start(&mut self, way: &Way, from: i64) -> Option<i64> {
        let exists =
            way.holds.iter().all(|(resource, amount)| *amount <= self.project.resources[*resource].peak())
                && self.staff.could_fill(&way.crew);
        let start = exists.then(|| first_start(&self.profile, &mut self.staff, way, from));
        start.filter(|start| start + way.duration <= self.horizon)
    }

    /// What a mode that cannot start is short of, and the sentence that says so.
    fn explain(&mut self, task: &str, way: &Way, from: i64) -> (String, Message) {
        let project = self.project;
        let (bare, duration) =
            (Way { duration: way.duration, ..Way::default() }, project.timed(way.duration));
        let mut names = Vec::new();
        for &(resource, amount) in &way.holds {
            let (name, peak) = (project.resource_names[resource].clone(), project.resources[resource].peak());
            if amount > peak {
                return (name.clone(), say::needs_more(task, amount, name, peak));
            }
            if self.start(&Way { holds: vec![(resource, amount)], ..bare.clone() }, from).is_none() {
                return (name.clone(), say::no_capacity(task, amount, name, duration, from));
            }
            names.push(name);
        }
        for &(skill, count) in &way.crew {
            let name = project.skills[skill].clone();
            let able = project.workers.iter().filter(|worker| worker.has(skill)).count();
            if self
                .start(&Way { crew: vec![(skill, count)], skills: 1 << skill, ..bare.clone() }, from)
                .is_none()
            {
                let reason = match count {
                    _ if able == 0 => say::no_skilled(task, &name),
                    _ if able < count => say::few_skilled(task, count, &name, able),
                    1 => say::nobody_on_shift(task, &name, duration, from),
                    _ => say::few_on_shift(task, count, &name, duration, from),
                };
                return (name, reason);
            }
            names.push(name);
        }
        (names.join(" + "), say::never_together(task, listed(&names), duration, from))
    }
}

/// Drops each mode that another matches or beats in every respect. That is safe only when links
/// run from ends to starts: with other types, a longer mode can be the better one.
pub(super) fn drop_dominated(ways: &mut Possible) {
    fn within<Amount: PartialOrd>(small: &[(usize, Amount)], large: &[(usize, Amount)]) -> bool {
        small.iter().all(|need| large.iter().any(|other| other.0 == need.0 && other.1 >= need.1))
    }
    for index in (0..ways.len()).rev() {
        let way = &ways[index].0;
        let beats = |other: &Way| {
            other.mode != way.mode
                && other.duration <= way.duration
                && within(&other.holds, &way.holds)
                && within(&other.spends, &way.spends)
                && within(&other.crew, &way.crew)
        };
        if ways.iter().any(|other| beats(&other.0)) {
            ways.remove(index);
        }
    }
}
