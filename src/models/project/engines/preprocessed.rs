//! The preprocessed problem that every engine starts from: its usable modes, successors and lower bounds.

use std::ops::Range;
use std::sync::Arc;

use super::bound::Bound;
use super::mode::PreparedMode;
use super::{bound, mode_preprocessing, non_renewable};
use crate::arithmetic::gcd;
use crate::models::project::instance::{FOREVER, Objective, Placement, Precedence, Project, Task};
use crate::models::project::network::{self, Times};
use crate::models::project::rows;
use crate::sorting::Arrange;
use crate::{Message, Solution};

/// About how many simple steps one evaluation may take.
const WORK_PER_EVALUATION: usize = 400_000;

/// How good a schedule is. Less is better, and it is valid only with no `fault`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Score {
    /// By how much it overspends, misses deadlines, and runs beyond the horizon.
    pub fault: i64,
    pub value: i64,
    pub makespan: i64,
}

pub(crate) struct Preprocessed {
    pub project: Arc<Project>,
    pub bounds: Vec<Bound>,
    pub(super) horizon: i64,
    /// What every time of the instance is a multiple of, and so every time of some best schedule.
    pub(super) time_step: i64,
    pub(super) modes: Vec<PreparedMode>,
    /// Each task's part of `modes`, shortest first.
    pub(super) choices: Vec<Range<usize>>,
    pub(super) successors: Vec<Vec<usize>>,
    /// Each task's times with nothing else in its way.
    pub(super) earliest: Vec<Times>,
    /// Whether every link makes a task wait for another's end, so that any order of time keeps the links.
    pub(super) all_finish_to_start: bool,
    /// The links that let a task start before its predecessor does, each with that task.
    pub(super) leads: Vec<(usize, Precedence)>,
    /// How many tasks one evaluation may place.
    pub(super) stride: usize,
}

impl Preprocessed {
    /// The error is a proof that there is no schedule.
    pub(crate) fn new(project: Arc<Project>) -> Result<Self, Message> {
        let horizon = project.horizon();
        let precedences = || project.tasks.iter().flat_map(|task| &task.after);
        let joins_end_to_start = precedences().all(|precedence| precedence.is_finish_to_start());
        let all_finish_to_start = joins_end_to_start && precedences().all(|precedence| precedence.lag >= 0);
        let mut executable = mode_preprocessing::executable_modes(&project, horizon)?;
        non_renewable::preprocess(&project, &mut executable)?;
        let (mut modes, mut choices, mut earliest) = (Vec::new(), Vec::new(), Vec::new());
        for mut own in executable {
            if joins_end_to_start {
                mode_preprocessing::drop_dominated(&mut own);
            }
            own.arrange_by_key(|(mode, _)| mode.duration);
            let times = own.iter().map(|(mode, start)| [*start, start + mode.duration]);
            earliest.push(times.fold([FOREVER; 2], |a, b| [a[0].min(b[0]), a[1].min(b[1])]));
            choices.push(modes.len()..modes.len() + own.len());
            modes.extend(own.into_iter().map(|(mode, _)| mode));
        }
        let mut successors = vec![Vec::new(); choices.len()];
        for (index, task) in project.tasks.iter().enumerate() {
            task.after.iter().for_each(|precedence| successors[precedence.task].push(index));
        }
        let obstacles = choices.len() / 8 + 8 * project.workers.len() + project.changes().count() / 4;
        let effort = (obstacles + 8) * modes.len().div_ceil(choices.len());
        let stride = (WORK_PER_EVALUATION / effort).max(1);
        let lags = precedences().map(|precedence| precedence.lag.abs());
        let time_step =
            project.events().chain(lags).chain(modes.iter().map(|mode| mode.duration)).fold(0, gcd).max(1);
        let mut problem = Self {
            project,
            bounds: Vec::new(),
            horizon,
            time_step,
            modes,
            choices,
            successors,
            earliest,
            all_finish_to_start,
            leads: Vec::new(),
            stride,
        };
        for (task, own) in problem.project.tasks.iter().enumerate() {
            let leads = own.after.iter().filter(|precedence| problem.is_lead(task, precedence));
            problem.leads.extend(leads.map(|precedence| (task, *precedence)).collect::<Vec<_>>());
        }
        problem.bounds = bound::bounds(&problem)?;
        Ok(problem)
    }

    /// Whether this link of `task` lets it start before its predecessor, in some of their modes.
    pub(super) fn is_lead(&self, task: usize, precedence: &Precedence) -> bool {
        let shortest = self.modes[self.choices[precedence.task].start].duration;
        let longest = self.modes[self.choices[task].end - 1].duration;
        i64::from(precedence.from_end) * shortest + precedence.lag < i64::from(precedence.to_end) * longest
    }

    /// The best of the bounds.
    pub(super) fn bound(&self) -> i64 {
        self.bounds.iter().map(|bound| bound.value).max().unwrap_or(0)
    }

    pub(super) fn modes_of(&self, task: usize) -> &[PreparedMode] {
        &self.modes[self.choices[task].clone()]
    }

    /// Each task's latest times if every task is to end by its `limit`.
    pub(super) fn latest(&self, limit: &dyn Fn(&Task) -> i64) -> Vec<Times> {
        let lengths =
            self.choices.iter().map(|own| [own.start, own.end - 1].map(|mode| self.modes[mode].duration));
        network::latest(&self.project, &lengths.collect::<Vec<_>>(), limit)
    }

    /// The latest times that keep the critical path's length, the deadlines, and any due dates that count.
    pub(super) fn latest_times(&self) -> Vec<Times> {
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

    pub(super) fn placements(
        &self,
        modes: &[usize],
        times: &[Times],
        crews: &[Vec<usize>],
    ) -> Vec<Placement> {
        let place = |task: usize| {
            let mode = &self.modes[modes[task]];
            let crew = if mode.crew.is_empty() { Vec::new() } else { crews[task].clone() };
            Placement { mode: mode.number, start: times[task][0], crew }
        };
        (0..modes.len()).map(place).collect()
    }

    pub(super) fn solution(&self, placements: &[Placement]) -> Solution {
        rows::solution(&self.project, placements)
    }
}
