//! One pass of a priority rule, under the serial or the parallel generation scheme (Kolisch, 1996).

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::Arc;

use super::non_renewable::NonRenewableUsage;
use super::population::Member;
use super::preprocessed::Preprocessed;
use super::priority::{Rule, priorities};
use super::scheme::GenerationScheme;
use crate::Solution;
use crate::models::project::messages;
use crate::search::{Cost, Engine, Random, State};

/// Tries at a choice of modes within the budgets, for each task.
const REPAIR_TRIES: usize = 200;

named! {
    pub(crate) enum Scheme {
        Serial = "serial",
        Parallel = "parallel",
    }
}

/// A task whose predecessors are all placed. The least goes next.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Eligible {
    /// When it could start, as far as that is known. It stays 0 in the serial scheme.
    pub not_before: i64,
    pub priority: i64,
    pub task: usize,
}

/// A task in the mode that ends first, at its earliest start.
#[derive(Clone, Copy, Default)]
pub(super) struct Pick {
    pub task: usize,
    /// Among the problem's `modes`.
    pub mode: usize,
    pub start: i64,
}

#[derive(Clone)]
pub(super) struct RulePass {
    pub problem: Arc<Preprocessed>,
    pub kind: Scheme,
    pub priorities: Vec<i64>,
    pub scheme: GenerationScheme,
    pub eligible: BinaryHeap<Reverse<Eligible>>,
    modes: Vec<usize>,
    usage: NonRenewableUsage,
    /// For each task, how many of its precedences are from tasks that are not yet placed.
    waiting: Vec<usize>,
    placed: Vec<usize>,
    value: Option<i64>,
}

impl RulePass {
    pub(super) fn new(problem: Arc<Preprocessed>, rule: Rule, kind: Scheme) -> Self {
        let priorities = priorities(&problem, rule);
        let mut modes: Vec<usize> = problem.choices.iter().map(|own| own.start).collect();
        let mut usage = NonRenewableUsage::new(&problem.project);
        usage.count(&problem, &modes);
        // A fixed seed, because a rule gives the same schedule every time.
        usage.repair(&problem, &mut modes, REPAIR_TRIES * priorities.len().max(50), &mut Random::new(1));
        let waiting: Vec<usize> = problem.project.tasks.iter().map(|task| task.after.len()).collect();
        let first = (0..waiting.len()).filter(|task| waiting[*task] == 0);
        let eligible =
            first.map(|task| Reverse(Eligible { not_before: 0, priority: priorities[task], task })).collect();
        let scheme = GenerationScheme::new(&problem, false);
        Self {
            problem,
            kind,
            priorities,
            scheme,
            modes,
            usage,
            waiting,
            eligible,
            placed: Vec::new(),
            value: None,
        }
    }

    pub(super) fn pick(&mut self, task: usize) -> Pick {
        let release = self.problem.project.tasks[task].release;
        let mode = self.scheme.quickest(&self.problem, task, self.modes[task], release, &mut self.usage);
        Pick { task, mode, start: self.scheme.earliest(task, &self.problem.modes[mode], release) }
    }

    /// Takes the first eligible task, unless the parallel scheme finds that it must wait, and puts it back.
    pub(super) fn consider_next(&mut self) -> Option<Pick> {
        let Reverse(next) = self.eligible.pop()?;
        let pick = self.pick(next.task);
        if self.kind == Scheme::Parallel && pick.start > next.not_before {
            self.eligible.push(Reverse(Eligible { not_before: pick.start, ..next }));
            return None;
        }
        Some(pick)
    }

    /// `None` unless it has ended with a valid schedule.
    pub(super) fn member(&self) -> Option<Member> {
        self.value?;
        Some(Member::of(&self.problem, self.placed.clone(), self.modes.clone(), self.scheme.times.clone()))
    }

    /// `pick` must be the last that was made.
    pub(super) fn place(&mut self, Pick { task, mode, start }: Pick) {
        let modes = &self.problem.modes;
        self.usage.exchange(&modes[std::mem::replace(&mut self.modes[task], mode)], &modes[mode]);
        self.scheme.place(task, &modes[mode], start, 0);
        self.placed.push(task);
        for &task in &self.problem.successors[task] {
            self.waiting[task] -= 1;
            if self.waiting[task] == 0 {
                self.eligible.push(Reverse(Eligible {
                    not_before: 0,
                    priority: self.priorities[task],
                    task,
                }));
            }
        }
        if self.placed.len() == self.modes.len() {
            let score = self.problem.score(&self.scheme.times, self.usage.overspent);
            self.value = (score.fault == 0).then_some(score.value);
        }
    }
}

impl Engine for RulePass {
    fn evaluate(&mut self) -> State {
        for _ in 0..self.problem.stride {
            if let Some(pick) = self.consider_next() {
                self.place(pick);
            }
            if self.eligible.is_empty() {
                break;
            }
        }
        if !self.eligible.is_empty() {
            return State::Searching;
        }
        match self.value {
            None => State::GaveUp(messages::rule_failed()),
            Some(value) if value == self.problem.bound() => State::Optimal,
            Some(_) => State::Finished,
        }
    }

    fn best(&self) -> Option<Cost> {
        Some((self.value?, 0))
    }

    fn solution(&self) -> Option<Solution> {
        let GenerationScheme { times, crews, .. } = &self.scheme;
        self.value.map(|_| self.problem.solution(&self.problem.placements(&self.modes, times, crews)))
    }

    fn bound(&self) -> Option<i64> {
        Some(self.problem.bound())
    }

    fn fraction(&self) -> Option<f64> {
        Some(self.placed.len() as f64 / self.modes.len() as f64)
    }
}
