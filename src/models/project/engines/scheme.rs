//! The schedule generation scheme (Kolisch, 1996): one task after another gets its earliest feasible time.
//! The order of the tasks makes it the serial or the parallel scheme.

use super::availability::Availability;
use super::crew_selection::CrewSelection;
use super::direction::Direction;
use super::mode::PreparedMode;
use super::non_renewable::NonRenewableUsage;
use super::preprocessed::Preprocessed;
use super::profile::Profile;
use crate::models::project::instance::{Precedence, Project};
use crate::models::project::network::Times;

#[derive(Clone)]
pub(super) struct GenerationScheme {
    /// For each task, the precedences that hold it back in this direction of time.
    precedences: Vec<Vec<Precedence>>,
    profile: Profile,
    workers: Availability,
    selection: CrewSelection,
    /// By this scheme's direction, for the tasks that have been placed.
    pub times: Vec<Times>,
    pub crews: Vec<Vec<usize>>,
    /// What stands in for the times of a predecessor that is placed later. Empty where none can be.
    unplaced: Vec<Times>,
}

/// The first start from `from` on that suits both the resources and a crew.
#[inline(always)]
pub(super) fn first_start(
    profile: &Profile,
    workers: &mut Availability,
    mode: &PreparedMode,
    from: i64,
) -> i64 {
    let mut start = profile.earliest(mode, from);
    while !mode.crew.is_empty() {
        let staffed = workers.earliest(mode, start);
        start = if staffed == start { start } else { profile.earliest(mode, staffed) };
        if start == staffed {
            break;
        }
    }
    start
}

impl GenerationScheme {
    pub(super) fn new(problem: &Preprocessed, backward: bool) -> Self {
        let direction = Direction { horizon: problem.horizon, backward };
        let unplaced = match (problem.leads.is_empty(), backward) {
            (true, _) => Vec::new(),
            (false, false) => problem.earliest.clone(),
            (false, true) => vec![[0; 2]; problem.earliest.len()],
        };
        let profile = Profile::new(&problem.project, direction);
        Self { unplaced, ..Self::with_profile(&problem.project, direction, profile) }
    }

    pub(super) fn with_profile(project: &Project, direction: Direction, profile: Profile) -> Self {
        let count = project.tasks.len();
        let mut precedences = vec![Vec::new(); count];
        for (task, own) in project.tasks.iter().enumerate() {
            for precedence in &own.after {
                if direction.backward {
                    precedences[precedence.task].push(Precedence {
                        task,
                        from_end: !precedence.to_end,
                        to_end: !precedence.from_end,
                        ..*precedence
                    });
                } else {
                    precedences[task].push(*precedence);
                }
            }
        }
        let workers = Availability::new(project, direction);
        Self {
            precedences,
            profile,
            selection: CrewSelection::new(project, &workers.able),
            workers,
            times: vec![[0; 2]; count],
            crews: vec![Vec::new(); count],
            unplaced: Vec::new(),
        }
    }

    pub(super) fn clear(&mut self) {
        self.profile.clear();
        self.workers.clear();
        self.times[..self.unplaced.len()].copy_from_slice(&self.unplaced);
    }

    /// The tasks that `task` follows, in this direction of time.
    pub(super) fn before(&self, task: usize) -> impl Iterator<Item = usize> {
        self.precedences[task].iter().map(|precedence| precedence.task)
    }

    /// The first start from `earliest_start` on that the precedences allow.
    #[inline(always)]
    pub(super) fn ready(&self, task: usize, mode: &PreparedMode, earliest_start: i64) -> i64 {
        let (mut ready, times) = (earliest_start, &self.times[..]);
        for precedence in &self.precedences[task] {
            ready = ready.max(precedence.allows(mode.duration, times));
        }
        ready
    }

    /// The first start from `earliest_start` on.
    #[inline(always)]
    pub(super) fn earliest(&mut self, task: usize, mode: &PreparedMode, earliest_start: i64) -> i64 {
        let ready = self.ready(task, mode, earliest_start);
        first_start(&self.profile, &mut self.workers, mode, ready)
    }

    /// Of the task's modes that overspend no more than `current`, the one that ends first.
    pub(super) fn quickest(
        &mut self,
        problem: &Preprocessed,
        task: usize,
        current: usize,
        earliest_start: i64,
        usage: &mut NonRenewableUsage,
    ) -> usize {
        let old = &problem.modes[current];
        let (mut best, mut end) = (current, self.earliest(task, old, earliest_start) + old.duration);
        for other in problem.choices[task].clone().filter(|other| *other != current) {
            let new = &problem.modes[other];
            let ready = self.ready(task, new, earliest_start);
            if ready + new.duration < end && usage.after(old, new) <= usage.overspent {
                let own_end = first_start(&self.profile, &mut self.workers, new, ready) + new.duration;
                if own_end < end {
                    (best, end) = (other, own_end);
                }
            }
        }
        best
    }

    /// Books the task at the start that `earliest` has just given for it.
    #[inline(always)]
    pub(super) fn place(&mut self, task: usize, mode: &PreparedMode, start: i64, random_key: u32) {
        self.times[task] = [start, start + mode.duration];
        self.profile.take(mode, start);
        if !mode.crew.is_empty() {
            self.selection.select(&self.workers, mode, start, random_key, &mut self.crews[task]);
            for &worker in &self.crews[task] {
                self.workers.book(worker, start, start + mode.duration);
            }
        }
    }

    pub(super) fn could_staff(&mut self, mode: &PreparedMode) -> bool {
        self.workers.could_fill(&mode.crew)
    }

    /// Like `earliest`, for a crew that is already chosen.
    pub(super) fn earliest_with(
        &mut self,
        task: usize,
        mode: &PreparedMode,
        earliest_start: i64,
        crew: &[usize],
    ) -> i64 {
        let mut start = self.ready(task, mode, earliest_start);
        loop {
            match self.workers.earliest_for(crew, mode.duration, self.profile.earliest(mode, start)) {
                agreed if agreed == start => return start,
                later => start = later,
            }
        }
    }

    /// Books the task at the start that `earliest_with` has just given. No worker is in `crew` twice.
    pub(super) fn place_with(&mut self, task: usize, mode: &PreparedMode, start: i64, crew: &[usize]) {
        self.times[task] = [start, start + mode.duration];
        self.profile.take(mode, start);
        crew.iter().for_each(|worker| self.workers.book(*worker, start, start + mode.duration));
    }
}
