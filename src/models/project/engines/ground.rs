//! What every engine starts from: the modes worth trying, the links both ways, and the bounds.

use std::ops::Range;
use std::sync::Arc;

use super::{bound, budget, screen};
use crate::arithmetic::gcd;
use crate::models::project::ask::ProjectBound;
use crate::models::project::instance::{FOREVER, Objective, Placement, Project, Skills, Task};
use crate::models::project::network::{self, Times};
use crate::models::project::present;
use crate::{Message, Solution};

/// About how many simple steps one evaluation may take.
const WORK_PER_EVALUATION: usize = 400_000;

/// Time as a builder sees it: forwards, or backwards from the horizon. Either way everything is
/// available beyond the horizon, so every task finds a place, and one that ends there is a fault
/// that the search can measure and mend.
#[derive(Clone, Copy)]
pub(super) struct Clock {
    pub horizon: i64,
    pub backward: bool,
}

impl Clock {
    pub(super) fn span(self, from: i64, to: i64) -> (i64, i64) {
        let to = to.min(self.horizon);
        if self.backward { (self.horizon - to, self.horizon - from) } else { (from, to) }
    }
}

/// A mode, in the form that builders need.
#[derive(Clone, Default)]
pub(super) struct Way {
    pub mode: usize,
    pub duration: i64,
    /// Renewable resources with amounts, and the same as one word for a dense profile.
    pub holds: Vec<(usize, i64)>,
    pub packed: u64,
    /// Budgets with amounts.
    pub spends: Vec<(usize, i64)>,
    pub crew: Vec<(usize, usize)>,
    pub skills: Skills,
}

/// How good a schedule is. Less is better, and it is valid only with no `fault`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Score {
    /// By how much it overspends, misses deadlines, and runs beyond the horizon.
    pub fault: i64,
    pub value: i64,
    pub makespan: i64,
}

pub(in crate::models::project) struct Ground {
    pub project: Arc<Project>,
    pub bounds: Vec<ProjectBound>,
    pub(super) horizon: i64,
    /// What every time of the instance is a multiple of, and so every time of some best schedule.
    pub(super) grain: i64,
    pub(super) ways: Vec<Way>,
    /// Each task's part of `ways`, shortest first.
    pub(super) choices: Vec<Range<usize>>,
    pub(super) successors: Vec<Vec<usize>>,
    /// Each task's times with nothing else in its way.
    pub(super) earliest: Vec<Times>,
    /// Whether every link is from an end to a start.
    pub(super) plain_links: bool,
    /// How many tasks one evaluation may place.
    pub(super) stride: usize,
}

impl Ground {
    /// The error is a proof that there is no schedule.
    pub(in crate::models::project) fn new(project: Arc<Project>) -> Result<Self, Message> {
        let horizon = project.horizon();
        let plain_links =
            project.tasks.iter().flat_map(|task| &task.after).all(|link| link.from_end && !link.to_end);
        let mut possible = screen::possible_ways(&project, horizon)?;
        budget::screen(&project, &mut possible)?;
        let (mut ways, mut choices, mut earliest) = (Vec::new(), Vec::new(), Vec::new());
        for mut own in possible {
            if plain_links {
                screen::drop_dominated(&mut own);
            }
            own.sort_by_key(|(way, _)| way.duration);
            let times = own.iter().map(|(way, start)| [*start, start + way.duration]);
            earliest.push(times.fold([FOREVER; 2], |a, b| [a[0].min(b[0]), a[1].min(b[1])]));
            choices.push(ways.len()..ways.len() + own.len());
            ways.extend(own.into_iter().map(|(way, _)| way));
        }
        let mut successors = vec![Vec::new(); choices.len()];
        for (index, task) in project.tasks.iter().enumerate() {
            task.after.iter().for_each(|link| successors[link.task].push(index));
        }
        let effort = (choices.len() / 8 + 8 * project.workers.len() + 8) * ways.len().div_ceil(choices.len());
        let stride = (WORK_PER_EVALUATION / effort).max(1);
        let lags = project.tasks.iter().flat_map(|task| &task.after).map(|link| link.lag);
        let grain =
            project.events().chain(lags).chain(ways.iter().map(|way| way.duration)).fold(0, gcd).max(1);
        let mut ground = Self {
            project,
            bounds: Vec::new(),
            horizon,
            grain,
            ways,
            choices,
            successors,
            earliest,
            plain_links,
            stride,
        };
        ground.bounds = bound::bounds(&ground)?;
        Ok(ground)
    }

    /// The best of the bounds.
    pub(super) fn bound(&self) -> i64 {
        self.bounds.iter().map(|bound| bound.value).max().unwrap_or(0)
    }

    pub(super) fn ways_of(&self, task: usize) -> &[Way] {
        &self.ways[self.choices[task].clone()]
    }

    /// Each task's latest times if every task is to end by its `limit`.
    pub(super) fn latest(&self, limit: &dyn Fn(&Task) -> i64) -> Vec<Times> {
        let lengths =
            self.choices.iter().map(|own| [own.start, own.end - 1].map(|way| self.ways[way].duration));
        network::latest(&self.project, &lengths.collect::<Vec<_>>(), limit)
    }

    /// The latest times that keep the critical path's length, the deadlines, and any due dates that count.
    pub(super) fn urgency(&self) -> Vec<Times> {
        let length = self.earliest.iter().map(|times| times[1]).max().unwrap_or(0);
        let dues = self.project.tasks.iter().filter_map(|task| task.due.filter(|_| self.weight(task) > 0));
        let last = dues.fold(length, i64::max);
        self.latest(&|task| {
            task.due.filter(|_| self.weight(task) > 0).unwrap_or(last).min(task.deadline.unwrap_or(FOREVER))
        })
    }

    /// What one unit of the task's tardiness adds to the objective.
    pub(super) fn weight(&self, task: &Task) -> i64 {
        match (self.project.objective, task.due) {
            (Objective::Makespan, _) | (_, None) => 0,
            (Objective::TotalTardiness, _) => 1,
            (Objective::WeightedTardiness, _) => task.weight,
        }
    }

    pub(super) fn score(&self, times: &[Times], overspent: i64) -> Score {
        let mut score = Score { fault: overspent, ..Score::default() };
        let mut makespan = 0;
        for (task, &[start, end]) in self.project.tasks.iter().zip(times) {
            if end > self.horizon {
                score.fault += end - start + 1;
                continue;
            }
            makespan = makespan.max(end);
            score.fault += task.deadline.map_or(0, |deadline| (end - deadline).max(0));
            score.value += task.due.map_or(0, |due| (end - due).max(0) * self.weight(task));
        }
        if self.project.objective == Objective::Makespan {
            score.value = makespan;
        }
        score.makespan = makespan;
        score
    }

    pub(super) fn placements(&self, ways: &[usize], times: &[Times], crews: &[Vec<usize>]) -> Vec<Placement> {
        let place = |task: usize| {
            let way = &self.ways[ways[task]];
            let crew = if way.crew.is_empty() { Vec::new() } else { crews[task].clone() };
            Placement { mode: way.mode, start: times[task][0], crew }
        };
        (0..ways.len()).map(place).collect()
    }

    pub(super) fn solution(&self, placements: &[Placement]) -> Solution {
        present::solution(&self.project, placements)
    }
}
