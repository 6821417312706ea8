//! A valid project. Tasks, resources, workers and skills are numbered in the order of the text.

use crate::input::Names;
pub(super) use crate::schedule::Objective;
use crate::sorting::Arrange;
use crate::time::Scale;

/// Later than any time in a schedule, with room to add to it.
pub(super) const FOREVER: i64 = i64::MAX / 4;

/// Money, in hundredths.
pub(super) type Cents = i64;

/// A set of skills, a bit for each.
pub(super) type Skills = u128;

/// An amount over time: `(from, amount)` in order of time. The first is from 0, and the last
/// holds for ever.
pub(super) type Steps = Vec<(i64, i64)>;

#[derive(Clone)]
pub(super) struct Project {
    pub objective: Objective,
    pub time_unit: Option<&'static str>,
    pub scale: Scale,
    pub task_names: Names,
    pub tasks: Vec<Task>,
    pub resource_names: Names,
    pub resources: Vec<Resource>,
    pub worker_names: Names,
    pub workers: Vec<Worker>,
    pub skills: Vec<String>,
    /// For each time unit that the project lasts.
    pub indirect_cost: Cents,
    /// The tasks, each after all that its `after` names.
    pub order: Vec<usize>,
}

#[derive(Clone)]
pub(super) enum Resource {
    /// Its capacity over time.
    Renewable(Steps),
    /// What the whole plan may spend.
    NonRenewable(i64),
}

#[derive(Clone)]
pub(super) struct Worker {
    pub skills: Skills,
    /// In order, and neither touching nor overlapping. Always present is `(0, FOREVER)`.
    pub shifts: Vec<(i64, i64)>,
}

#[derive(Clone)]
pub(super) struct Task {
    pub after: Vec<Precedence>,
    pub release: i64,
    pub due: Option<i64>,
    pub weight: i64,
    pub deadline: Option<i64>,
    pub modes: Vec<Mode>,
    pub estimate: Option<Estimate>,
    pub cost: Option<Cents>,
    pub crash_duration: Option<i64>,
    pub crash_cost: Option<Cents>,
}

/// PERT's three times, none below the one before it.
#[derive(Clone, Copy)]
pub(super) struct Estimate {
    pub optimistic: i64,
    pub likely: i64,
    pub pessimistic: i64,
}

/// Amounts and head counts are above 0. A mode of duration 0 lists only budgets.
#[derive(Clone, Default)]
pub(super) struct Mode {
    pub duration: i64,
    /// Resource and amount.
    pub uses: Vec<(usize, i64)>,
    /// Skill and head count.
    pub crew: Vec<(usize, usize)>,
}

/// The start or end of `task`, plus `lag`, is no later than the start or end of the link's owner.
#[derive(Clone, Copy)]
pub(super) struct Precedence {
    pub task: usize,
    pub from_end: bool,
    pub to_end: bool,
    pub lag: i64,
}

/// How and when one task is done.
#[derive(Clone, Default)]
pub(super) struct Placement {
    pub mode: usize,
    pub start: i64,
    /// Workers, in the order of the mode's `crew`: all who bring its first skill, then the next.
    pub crew: Vec<usize>,
}

impl Precedence {
    pub(super) const TYPES: [&str; 4] = ["FS", "SS", "FF", "SF"];

    pub(super) fn type_name(&self) -> &'static str {
        Self::TYPES[usize::from(!self.from_end) + 2 * usize::from(self.to_end)]
    }

    pub(super) fn is_finish_to_start(&self) -> bool {
        self.from_end && !self.to_end
    }

    /// Finish to start, with no lag.
    pub(super) fn is_plain(&self) -> bool {
        self.is_finish_to_start() && self.lag == 0
    }
}

impl Task {
    /// The first of them, in a tie.
    pub(super) fn shortest_mode(&self) -> usize {
        (0..self.modes.len()).min_by_key(|mode| self.modes[*mode].duration).unwrap_or(0)
    }
}

impl Estimate {
    /// Six times the mean.
    pub(super) fn weighted_sum(self) -> i64 {
        self.optimistic + 4 * self.likely + self.pessimistic
    }

    pub(super) fn range(self) -> i64 {
        self.pessimistic - self.optimistic
    }
}

impl Resource {
    /// The most that there ever is.
    pub(super) fn peak(&self) -> i64 {
        match self {
            Self::Renewable(steps) => steps.iter().map(|step| step.1).max().unwrap_or(0),
            Self::NonRenewable(amount) => *amount,
        }
    }

    pub(super) fn steps(&self) -> Option<&Steps> {
        match self {
            Self::Renewable(steps) => Some(steps),
            Self::NonRenewable(_) => None,
        }
    }
}

impl Worker {
    pub(super) fn has(&self, skill: usize) -> bool {
        self.skills >> skill & 1 == 1
    }
}

impl Mode {
    pub(super) fn amount(&self, resource: usize) -> i64 {
        self.uses.iter().find(|used| used.0 == resource).map_or(0, |used| used.1)
    }

    /// The skill of each place in the crew.
    pub(super) fn places(&self) -> impl Iterator<Item = usize> {
        self.crew.iter().flat_map(|(skill, count)| std::iter::repeat_n(*skill, *count))
    }
}

impl Project {
    /// Each task's, in its shortest mode.
    pub(super) fn shortest_durations(&self) -> Vec<i64> {
        self.tasks.iter().map(|task| task.modes[task.shortest_mode()].duration).collect()
    }

    /// Every time at which a capacity or a shift changes.
    pub(super) fn changes(&self) -> impl Iterator<Item = i64> {
        let changes = self.resources.iter().filter_map(Resource::steps).flatten().map(|step| step.0);
        let shifts = self.workers.iter().flat_map(|worker| &worker.shifts).flat_map(|span| [span.0, span.1]);
        changes.chain(shifts).filter(|time| *time < FOREVER)
    }

    /// Those, and the releases.
    pub(super) fn events(&self) -> impl Iterator<Item = i64> {
        self.changes().chain(self.tasks.iter().map(|task| task.release))
    }

    /// If there is a schedule, a best one ends by this time: after the last event, nothing is
    /// gained by a moment in which no task runs and no lag is counted.
    pub(super) fn horizon(&self) -> i64 {
        let longest = |task: &Task| {
            task.modes.iter().map(|mode| mode.duration).max().unwrap_or(0)
                + task.after.iter().map(|precedence| precedence.lag).fold(0, i64::max)
        };
        self.events().max().unwrap_or(0) + self.tasks.iter().map(longest).sum::<i64>()
    }

    /// How many workers with any of `skills` are on shift, over time.
    pub(super) fn on_shift(&self, skills: Skills) -> Steps {
        let able = self.workers.iter().filter(|worker| worker.skills & skills != 0);
        add_up(able.flat_map(|worker| &worker.shifts).map(|(from, to)| (*from, *to, 1)).collect())
    }

    /// A time with the instance's unit, for a sentence.
    pub(super) fn timed(&self, time: i64) -> String {
        self.scale.of(time).with_unit(self.time_unit)
    }
}

/// The sum of `(from, to, amount)` spans.
pub(super) fn add_up(spans: Vec<(i64, i64, i64)>) -> Steps {
    let mut changes: Vec<(i64, i64)> =
        spans.into_iter().flat_map(|(from, to, amount)| [(from, amount), (to, -amount)]).collect();
    changes.arrange();
    let (mut steps, mut level) = (vec![(0, 0)], 0);
    for (time, change) in changes.into_iter().filter(|change| change.0 < FOREVER) {
        level += change;
        steps.pop_if(|last| last.0 == time);
        steps.push((time, level));
    }
    steps.dedup_by_key(|step| step.1);
    steps
}
