//! Lower bounds from the critical path, and by energetic reasoning (Erschler and Lopez, 1990) from the
//! load on resources and on skills.

use super::mode::PreparedMode;
use super::preprocessed::Preprocessed;
use crate::Message;
use crate::message::listed;
use crate::models::project::instance::{FOREVER, Objective, Resource, Skills, Steps, add_up};
use crate::models::project::messages;
use crate::models::project::network::Times;

/// With up to this many skills, every set of them is tried.
const MOST_COMBINED_SKILLS: usize = 6;
/// How many different earliest starts are tried as the start of a busy stretch.
const MOST_STRETCHES: usize = 12;

pub(crate) struct Bound {
    pub value: i64,
    pub reason: Message,
}

/// Something that tasks share: how much of it there is, and the least work that each needs of it.
struct Load {
    supply: Steps,
    work: Vec<(usize, i128)>,
}

/// The tasks that start from `from` on and should end by `by` cannot all end before `end`.
#[derive(Clone, Copy)]
struct Overrun {
    from: i64,
    by: i64,
    end: i64,
}

/// The latest times that the deadlines allow, and those at which the objective would be 0.
struct Limits {
    hard: Vec<Times>,
    soft: Vec<Times>,
    /// The least that one unit of overrun adds to the objective.
    rate: i64,
}

/// The critical path's bound, then the best from resources and the best from skills. The error
/// is a proof that there is no schedule.
pub(super) fn bounds(problem: &Preprocessed) -> Result<Vec<Bound>, Message> {
    let project = &problem.project;
    let for_makespan = project.objective == Objective::Makespan;
    let weights = project.tasks.iter().map(|task| problem.weight(task));
    let limits = Limits {
        hard: problem.latest(&|task| task.deadline.unwrap_or(FOREVER)),
        soft: problem.latest(&|task| match task.due {
            _ if for_makespan => 0,
            Some(due) if problem.weight(task) > 0 => due,
            _ => FOREVER,
        }),
        rate: weights.filter(|weight| *weight > 0).min().unwrap_or(1),
    };
    let mut bounds = vec![path_bound(problem)];

    let renewable: Vec<usize> =
        (0..project.resources.len()).filter(|at| project.resources[*at].steps().is_some()).collect();
    let mut groups: Vec<&[usize]> = renewable.chunks(1).collect();
    // Where modes choose between machines, no single one has a sure load, but all together do.
    groups.extend((renewable.len() > 1).then_some(&renewable[..]));
    let (mut found, all) = (Vec::new(), Vec::from_iter(0..project.tasks.len()));
    let mut users = vec![Vec::new(); project.resources.len()];
    for &task in &all {
        // A task has a sure load only on what every one of its modes holds.
        problem.modes_of(task)[0].holds.iter().for_each(|held| users[held.0].push(task));
    }
    for group in groups {
        let names = listed(group.iter().map(|resource| &project.resource_names[*resource]));
        let calendars =
            group.iter().map(|resource| &project.resources[*resource]).filter_map(Resource::steps);
        let spans = calendars.flat_map(|steps| {
            let ends = steps.iter().skip(1).map(|step| step.0).chain([FOREVER]);
            steps.iter().zip(ends).map(|(step, to)| (step.0, to, step.1))
        });
        let amount = |mode: &PreparedMode| {
            mode.holds.iter().filter(|held| group.len() > 1 || held.0 == group[0]).map(|held| held.1).sum()
        };
        let tasks = if group.len() > 1 { &all } else { &users[group[0]] };
        let value = load_bound(problem, &limits, &names, tasks, &add_up(spans.collect()), &amount)?;
        found.push(Bound { value, reason: messages::bound_resource(names) });
    }
    let strongest = |found: Vec<Bound>| found.into_iter().rev().max_by_key(|bound| bound.value);
    bounds.extend(strongest(std::mem::take(&mut found)));

    let count = project.skills.len();
    let sets: Vec<Skills> = match count {
        ..=MOST_COMBINED_SKILLS => (1..1 << count).collect(),
        _ => (0..count).map(|skill| 1 << skill).chain([Skills::MAX]).collect(),
    };
    for set in sets {
        let has = |skill: &usize| set >> skill & 1 == 1;
        let names = listed((0..count).filter(has).map(|skill| &project.skills[skill]));
        let heads = |mode: &PreparedMode| {
            mode.crew.iter().filter(|need| has(&need.0)).map(|need| need.1 as i64).sum()
        };
        let value = load_bound(problem, &limits, &names, &all, &project.on_shift(set), &heads)?;
        found.push(Bound { value, reason: messages::bound_skill(names) });
    }
    bounds.extend(strongest(found));

    if for_makespan {
        let time_step = problem.time_step;
        bounds
            .iter_mut()
            .for_each(|bound| bound.value = (bound.value + time_step - 1) / time_step * time_step);
    }
    Ok(bounds)
}

fn path_bound(problem: &Preprocessed) -> Bound {
    let project = &problem.project;
    let value = problem.score(&problem.earliest, 0).value;
    let last = problem.earliest.iter().rposition(|times| times[1] == value).unwrap_or(0);
    let reason = match project.objective {
        Objective::Makespan => messages::bound_path(&project.task_names[last]),
        _ => messages::bound_late(),
    };
    Bound { value, reason }
}

fn load_bound(
    problem: &Preprocessed,
    limits: &Limits,
    names: &str,
    tasks: &[usize],
    supply: &Steps,
    amount: &dyn Fn(&PreparedMode) -> i64,
) -> Result<i64, Message> {
    let peak = supply.iter().map(|step| step.1).max().unwrap_or(0);
    // Counting in larger lots, rounded down, shows that tasks which each need more than half
    // cannot overlap, and the like.
    let mut lots = vec![1, 2, peak / 3 + 1, peak / 2 + 1];
    lots.retain(|lot| *lot <= peak.max(1));
    lots.dedup();
    let mut best = 0;
    for lot in lots {
        let least = |task| {
            let works = problem
                .modes_of(task)
                .iter()
                .map(|mode| i128::from(amount(mode) / lot) * i128::from(mode.duration));
            Some((task, works.min().filter(|work| *work > 0)?))
        };
        let load = Load {
            supply: supply.iter().map(|step| (step.0, step.1 / lot)).collect(),
            work: tasks.iter().copied().filter_map(least).collect(),
        };
        let tasks = |Overrun { from, by, .. }| {
            let inside = load
                .work
                .iter()
                .filter(move |(task, _)| problem.earliest[*task][0] >= from && limits.hard[*task][1] <= by);
            listed(inside.map(|(task, _)| &problem.project.task_names[*task]))
        };
        match load.worst_overrun(problem, &limits.hard) {
            Some(overrun) if overrun.end == FOREVER => {
                return Err(messages::overloaded(
                    names,
                    problem.project.scale.of(overrun.from),
                    tasks(overrun),
                ));
            }
            Some(overrun) => {
                return Err(messages::overloaded_by(
                    names,
                    tasks(overrun),
                    problem.project.scale.of(overrun.by),
                    problem.project.scale.of(overrun.end),
                ));
            }
            None => {}
        }
        if let Some(overrun) =
            load.worst_overrun(problem, &limits.soft).filter(|overrun| overrun.end < FOREVER)
        {
            best = best.max((overrun.end - overrun.by).saturating_mul(limits.rate));
        }
    }
    Ok(best)
}

impl Load {
    /// The set of tasks whose work overruns its `latest` times by most, if any does. The end is
    /// `FOREVER` if the supply runs out first.
    fn worst_overrun(&self, problem: &Preprocessed, latest: &[Times]) -> Option<Overrun> {
        let mut by_end: Vec<(i64, i64)> =
            self.work.iter().map(|(task, _)| latest[*task][1]).zip(0..).collect();
        by_end.sort_unstable();
        let mut starts: Vec<i64> = self.work.iter().map(|(task, _)| problem.earliest[*task][0]).collect();
        starts.sort_unstable();
        starts.dedup();
        let mut worst: Option<Overrun> = None;
        for &from in starts.iter().step_by(starts.len().div_ceil(MOST_STRETCHES).max(1)) {
            let mut step = self.supply.partition_point(|step| step.0 <= from) - 1;
            let (mut since, mut left) = (from, 0);
            for &(by, index) in &by_end {
                let (task, work) = self.work[index as usize];
                if problem.earliest[task][0] < from {
                    continue;
                }
                left += work;
                while let Some(next) = self.supply.get(step + 1) {
                    let given = i128::from(next.0 - since) * i128::from(self.supply[step].1);
                    if given >= left {
                        break;
                    }
                    (since, left, step) = (next.0, left - given, step + 1);
                }
                let rate = i128::from(self.supply[step].1);
                if left > rate * i128::from(problem.horizon - since) {
                    return Some(Overrun { from, by, end: FOREVER });
                }
                let end = since + ((left + rate - 1) / rate) as i64;
                if end - by > worst.map_or(0, |worst| worst.end - worst.by) {
                    worst = Some(Overrun { from, by, end });
                }
            }
        }
        worst
    }
}
