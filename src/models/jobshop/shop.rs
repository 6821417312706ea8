//! A valid job shop. Skills and levels are in hundredths, so all arithmetic is whole.

use std::ops::Range;

use crate::Row;
use crate::disjunctive::{Alternative, FlexibleShop, Route};
use crate::input::Names;
pub(super) use crate::schedule::Objective;
use crate::search::State;
use crate::time::Scale;

/// The paper's open question: the least total tardiness, then the least stock, then the least work.
pub(super) const RANKED: &str = "tardiness_then_stock_then_work";
pub(super) const OBJECTIVES: &[&str] = &[
    Objective::Makespan.name(),
    Objective::TotalTardiness.name(),
    Objective::WeightedTardiness.name(),
    RANKED,
];

pub(super) struct Shop {
    /// Under ranked goals, the first.
    pub objective: Objective,
    pub is_ranked: bool,
    pub time_unit: Option<&'static str>,
    pub scale: Scale,
    pub machines: Names,
    pub job_names: Names,
    pub jobs: Vec<Job>,
    /// Job by job, each in the order of its route.
    pub operations: Vec<Operation>,
    pub workforce: Option<Workforce>,
}

pub(super) struct Job {
    /// Its part of the shop's `operations`; never empty.
    pub route: Range<usize>,
    pub due: Option<i64>,
    pub weight: i64,
    pub release: i64,
}

#[derive(Clone, Copy)]
pub(super) struct Operation {
    pub job: usize,
    pub machine: usize,
    /// The standard time: how long it takes at skill 1.00.
    pub time: i64,
}

pub(super) struct Workforce {
    pub names: Names,
    pub workers: Vec<Worker>,
    pub teams: usize,
    pub period: i64,
    /// The least mean level of a team; 0 when the workers have no classes.
    pub min_level: i64,
}

#[derive(Clone)]
pub(super) struct Worker {
    /// Their class's level, or 0.
    pub level: i64,
    /// One for each machine.
    pub skill: Vec<i64>,
    /// From 0, if fixed.
    pub team: Option<usize>,
}

pub(super) struct Class {
    pub name: &'static str,
    pub level: i64,
    /// The least and the most skill that the generator draws.
    pub skill: [i64; 2],
    /// How many of every ten generated workers. The paper gives no ratio.
    pub in_ten: usize,
}

/// Sections 3.1 and 3.2 of the paper.
pub(super) const CLASSES: [Class; 5] = [
    Class { name: "leader", level: 120, skill: [100, 140], in_ten: 2 },
    Class { name: "veteran", level: 110, skill: [90, 130], in_ten: 2 },
    Class { name: "mid", level: 100, skill: [80, 120], in_ten: 3 },
    Class { name: "second_year", level: 80, skill: [60, 100], in_ten: 2 },
    Class { name: "novice", level: 50, skill: [30, 60], in_ten: 1 },
];

impl Shop {
    pub(super) fn route(&self, job: &Job) -> &[Operation] {
        &self.operations[job.route.clone()]
    }

    pub(super) fn routes(&self) -> Vec<Route> {
        self.jobs.iter().map(|job| Route { operations: job.route.clone(), release: job.release }).collect()
    }

    /// An operation's machine and standard time.
    pub(super) fn alternative(&self, index: usize) -> Alternative {
        Alternative { machine: self.operations[index].machine, time: self.operations[index].time }
    }

    /// Without its workers and due dates.
    pub(super) fn as_flexible(&self) -> FlexibleShop {
        let alternatives = (0..self.operations.len()).map(|index| vec![self.alternative(index)]).collect();
        FlexibleShop { routes: self.routes(), machines: self.machines.len(), alternatives }
    }

    /// An operation's place in its route, from 1.
    pub(super) fn step_number(&self, index: usize) -> usize {
        index - self.jobs[self.operations[index].job].route.start + 1
    }

    /// The operation before one in its route.
    pub(super) fn step_before(&self, index: usize) -> Option<usize> {
        (self.step_number(index) > 1).then(|| index - 1)
    }

    /// The operation that a row names.
    pub(super) fn find(&self, row: &Row) -> Option<usize> {
        let route = &self.jobs[self.job_names.find(&row.item)?].route;
        route.clone().nth(row.step.parse::<usize>().ok()?.checked_sub(1)?)
    }

    /// What each unit of the job's tardiness adds to the objective.
    pub(super) fn penalty(&self, job: &Job) -> i64 {
        match self.objective {
            _ if job.due.is_none() => 0,
            Objective::Makespan => 0,
            Objective::TotalTardiness => 1,
            Objective::WeightedTardiness => job.weight,
        }
    }

    /// Empty in a shop without a workforce.
    pub(super) fn workers(&self) -> &[Worker] {
        self.workforce.as_ref().map_or(&[], |workforce| &workforce.workers)
    }

    /// For each machine, the least skill of those who can run it.
    pub(super) fn least_skills(&self) -> Vec<i64> {
        let least = |machine: usize| {
            self.workers().iter().map(|worker| worker.skill[machine]).filter(|skill| *skill > 0).min()
        };
        (0..self.machines.len()).map(|machine| least(machine).unwrap_or(100)).collect()
    }

    /// The standard time that each machine has to do.
    pub(super) fn loads(&self) -> Vec<i64> {
        let mut loads = vec![0; self.machines.len()];
        self.operations.iter().for_each(|operation| loads[operation.machine] += operation.time);
        loads
    }

    /// For each operation, the time that its machine's best worker would take.
    pub(super) fn shortest_times(&self) -> Vec<i64> {
        let best_skill = |machine: usize| {
            self.workers().iter().map(|worker| worker.skill[machine]).max().unwrap_or(100).max(1)
        };
        let skills: Vec<i64> = (0..self.machines.len()).map(best_skill).collect();
        self.operations
            .iter()
            .map(|step| (step.time * 100 + skills[step.machine] - 1) / skills[step.machine])
            .collect()
    }

    /// The last time that any job has a reason to wait for.
    pub(super) fn last_date(&self) -> i64 {
        let date = |job: &Job| job.due.filter(|_| self.is_ranked).unwrap_or(0).max(job.release);
        self.jobs.iter().map(date).max().unwrap_or(0)
    }

    /// No engine leaves every machine idle after the last date, so its schedules end by this time. Each operation
    /// may round up by 1.
    pub(super) fn horizon(&self) -> i64 {
        let longest =
            self.loads().into_iter().zip(self.least_skills()).map(|(load, skill)| load * 100 / skill);
        self.last_date() + longest.sum::<i64>() + self.operations.len() as i64
    }

    /// What an engine may say when its value has reached the lower bound. That settles only the first of ranked goals.
    pub(super) fn at_bound(&self) -> State {
        if self.is_ranked { State::Finished } else { State::Optimal }
    }

    /// The job's standard times, summed.
    pub(super) fn length(&self, job: &Job) -> i64 {
        self.route(job).iter().map(|operation| operation.time).sum()
    }
}

impl Job {
    pub(super) fn last(&self) -> usize {
        self.route.end - 1
    }

    pub(super) fn tardiness(&self, end: i64) -> i64 {
        self.due.map_or(0, |due| (end - due).max(0))
    }

    /// How long it waits in stock.
    pub(super) fn earliness(&self, end: i64) -> i64 {
        self.due.map_or(0, |due| (due - end).max(0))
    }
}

/// Hundredths as people write them: 90 is `0.90`.
pub(super) fn decimal(hundredths: i64) -> String {
    format!("{}.{:02}", hundredths / 100, hundredths % 100)
}
