//! A valid instance. Jobs and machines are numbered in the order of the text, and times are ticks.

use crate::input::Names;
use crate::time::{Scale, Time};

named! {
    pub(super) enum Kind {
        Single = "single",
        Parallel = "parallel",
        Flow = "flow",
        Open = "open",
    }
}

named! {
    pub(super) enum Objective {
        Makespan = "makespan",
        TotalCompletion = "total_completion",
        WeightedCompletion = "weighted_completion",
        MaxLateness = "max_lateness",
        TotalTardiness = "total_tardiness",
        WeightedTardiness = "weighted_tardiness",
        LateJobs = "late_jobs",
        WeightedLateJobs = "weighted_late_jobs",
    }
}

/// Beyond any time or value, with room to add to it.
pub(super) const FOREVER: i64 = i64::MAX / 4;

#[derive(Clone)]
pub(super) struct Shop {
    /// `Single` whenever there is one machine.
    pub kind: Kind,
    pub objective: Objective,
    pub preempt: bool,
    pub time_unit: Option<&'static str>,
    pub scale: Scale,
    pub machines: Names,
    pub names: Names,
    pub jobs: Vec<Job>,
    /// From family to family. Empty if no change between two jobs takes time.
    pub setups: Vec<Vec<i64>>,
    /// The jobs as listed, as far as their precedences allow.
    pub order: Vec<usize>,
}

#[derive(Clone)]
pub(super) struct Job {
    /// One for each machine, or just one if they are all the same.
    pub times: Vec<i64>,
    /// The least machine time that it needs in all.
    pub work: i64,
    pub due: Option<i64>,
    pub weight: i64,
    pub release: i64,
    pub family: usize,
    pub predecessors: Vec<usize>,
    pub successors: Vec<usize>,
}

impl Kind {
    /// Whether a job goes to every machine, rather than to one.
    pub(super) fn visits_all(self) -> bool {
        matches!(self, Self::Flow | Self::Open)
    }
}

impl Objective {
    /// Whether it is the worst job's cost, rather than a sum.
    pub(super) fn is_minimax(self) -> bool {
        matches!(self, Self::Makespan | Self::MaxLateness)
    }

    pub(super) fn counts_jobs(self) -> bool {
        matches!(self, Self::LateJobs | Self::WeightedLateJobs)
    }

    pub(super) fn is_weighted(self) -> bool {
        self.unweighted() != self
    }

    pub(super) fn needs_dues(self) -> bool {
        !matches!(self, Self::Makespan | Self::TotalCompletion | Self::WeightedCompletion)
    }

    pub(super) fn unweighted(self) -> Self {
        match self {
            Self::WeightedCompletion => Self::TotalCompletion,
            Self::WeightedTardiness => Self::TotalTardiness,
            Self::WeightedLateJobs => Self::LateJobs,
            plain => plain,
        }
    }

    /// Its γ in the three-field notation.
    pub(super) fn symbol(self) -> &'static str {
        match self {
            Self::Makespan => "Cmax",
            Self::TotalCompletion => "ΣCj",
            Self::WeightedCompletion => "ΣwjCj",
            Self::MaxLateness => "Lmax",
            Self::TotalTardiness => "ΣTj",
            Self::WeightedTardiness => "ΣwjTj",
            Self::LateJobs => "ΣUj",
            Self::WeightedLateJobs => "ΣwjUj",
        }
    }

    /// The cost of no jobs at all.
    pub(super) fn nothing(self) -> i64 {
        if self.is_minimax() { -FOREVER } else { 0 }
    }

    pub(super) fn join(self, cost: i64, other: i64) -> i64 {
        if self.is_minimax() { cost.max(other) } else { cost + other }
    }

    /// What a job adds to it if it ends at `end`. It never falls as `end` grows.
    pub(super) fn cost(self, &Job { due, weight, .. }: &Job, end: i64) -> i64 {
        let lateness = due.map_or(-FOREVER, |due| end - due);
        match self {
            Self::Makespan | Self::TotalCompletion => end,
            Self::WeightedCompletion => weight * end,
            Self::MaxLateness => lateness,
            Self::TotalTardiness => lateness.max(0),
            Self::WeightedTardiness => weight * lateness.max(0),
            Self::LateJobs => i64::from(lateness > 0),
            Self::WeightedLateJobs => weight * i64::from(lateness > 0),
        }
    }

    pub(super) fn value(self, jobs: &[Job], ends: &[i64]) -> i64 {
        jobs.iter().zip(ends).fold(self.nothing(), |all, (job, end)| self.join(all, self.cost(job, *end)))
    }
}

impl Job {
    pub(super) fn time(&self, machine: usize) -> i64 {
        self.times[machine.min(self.times.len() - 1)]
    }
}

impl Shop {
    /// What the objective weighs a job by. It is 0 for one that cannot count.
    #[inline]
    pub(super) fn weight(&self, job: usize) -> i64 {
        match &self.jobs[job] {
            Job { due: None, .. } if self.objective.needs_dues() => 0,
            job if self.objective.is_weighted() => job.weight,
            _ => 1,
        }
    }

    /// What a job adds to the objective if it ends at `end`.
    pub(super) fn cost(&self, job: usize, end: i64) -> i64 {
        self.objective.cost(&self.jobs[job], end)
    }

    /// The objective's value, from when each job ends.
    pub(super) fn value(&self, ends: &[i64]) -> i64 {
        self.objective.value(&self.jobs, ends)
    }

    /// Between two jobs. A machine's first needs none.
    pub(super) fn setup(&self, before: Option<usize>, job: usize) -> i64 {
        let before = before.filter(|_| self.has_setups());
        before.map_or(0, |before| self.setups[self.jobs[before].family][self.jobs[job].family])
    }

    /// How many things a sequence orders: the operations of an open shop, job by job, and otherwise the jobs.
    pub(super) fn tasks(&self) -> usize {
        self.jobs.len() * if self.kind == Kind::Open { self.machines.len() } else { 1 }
    }

    pub(super) fn job_of(&self, task: usize) -> usize {
        if self.kind == Kind::Open { task / self.machines.len() } else { task }
    }

    /// The tasks as listed, as far as their precedences allow.
    pub(super) fn listed_tasks(&self) -> Vec<usize> {
        if self.kind == Kind::Open { (0..self.tasks()).collect() } else { self.order.clone() }
    }

    pub(super) fn task_name(&self, task: usize) -> String {
        let name = &self.names[self.job_of(task)];
        match self.kind {
            Kind::Open => format!("{name}·{}", self.machines[task % self.machines.len()]),
            _ => name.clone(),
        }
    }

    pub(super) fn operations(&self) -> usize {
        self.jobs.len() * if self.kind.visits_all() { self.machines.len() } else { 1 }
    }

    /// No schedule in which everything starts as early as its order allows ends later.
    pub(super) fn horizon(&self) -> i64 {
        let setup = self.setups.iter().flatten().copied().max().unwrap_or(0);
        let longest = |job: &Job| job.times.iter().copied().fold(job.work, i64::max) + setup;
        self.jobs.iter().map(|job| job.release).max().unwrap_or(0)
            + self.jobs.iter().map(longest).sum::<i64>()
    }

    pub(super) fn has_releases(&self) -> bool {
        self.jobs.iter().any(|job| job.release > 0)
    }

    pub(super) fn has_precedences(&self) -> bool {
        self.jobs.iter().any(|job| !job.predecessors.is_empty())
    }

    pub(super) fn has_setups(&self) -> bool {
        !self.setups.is_empty()
    }

    /// With no releases, precedences or setups.
    pub(super) fn is_plain(&self) -> bool {
        !(self.has_releases() || self.has_precedences() || self.has_setups())
    }

    pub(super) fn is_unrelated(&self) -> bool {
        self.kind == Kind::Parallel && self.jobs.iter().any(|job| job.times.len() > 1)
    }

    pub(super) fn value_scale(&self) -> Scale {
        if self.objective.counts_jobs() { Scale::WHOLE } else { self.scale }
    }

    pub(super) fn time(&self, ticks: i64) -> Time {
        self.scale.of(ticks)
    }
}
