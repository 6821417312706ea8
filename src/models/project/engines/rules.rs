//! Priority rules, under the serial and the parallel generation scheme (Kolisch, 1996).

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::Arc;

use super::non_renewable::NonRenewableUsage;
use super::preprocessed::Preprocessed;
use super::scheme::GenerationScheme;
use crate::Solution;
use crate::models::project::instance::FOREVER;
use crate::models::project::messages;
use crate::search::{Cost, Engine, Random, State};

/// Tries at a choice of modes within the budgets, for each task.
const REPAIR_TRIES: usize = 200;

named! {
    pub(crate) enum Rule {
        Lft = "lft",
        Slack = "slack",
        Mts = "mts",
        Grpw = "grpw",
        Spt = "spt",
        Lpt = "lpt",
        Edd = "edd",
        Fifo = "fifo",
    }
}

named! {
    pub(crate) enum Scheme {
        Serial = "serial",
        Parallel = "parallel",
    }
}

pub(super) struct RulePass {
    problem: Arc<Preprocessed>,
    parallel: bool,
    priorities: Vec<i64>,
    scheme: GenerationScheme,
    modes: Vec<usize>,
    usage: NonRenewableUsage,
    /// For each task, how many of its links are from tasks that are not yet placed.
    waiting: Vec<usize>,
    /// The tasks that may go next. The serial scheme takes them by priority alone, and the
    /// parallel one first by when they could start, as far as that is known.
    eligible: BinaryHeap<Reverse<[i64; 3]>>,
    placed: usize,
    value: Option<i64>,
}

/// Less goes first.
fn priorities(problem: &Preprocessed, rule: Rule) -> Vec<i64> {
    let latest = match rule {
        Rule::Edd => {
            problem.latest(&|task| task.due.unwrap_or(FOREVER).min(task.deadline.unwrap_or(FOREVER)))
        }
        _ => problem.latest_times(),
    };
    let total_successors = if rule == Rule::Mts { total_successors(problem) } else { Vec::new() };
    let duration = |task: usize| problem.modes_of(task)[0].duration;
    let priority = |task: usize| match rule {
        // Tasks that lead to no date tie.
        Rule::Edd if latest[task][1] > FOREVER / 2 => FOREVER,
        Rule::Lft | Rule::Edd => latest[task][1],
        Rule::Slack => latest[task][0] - problem.earliest[task][0],
        Rule::Mts => -total_successors[task],
        Rule::Grpw => {
            -duration(task) - problem.successors[task].iter().map(|next| duration(*next)).sum::<i64>()
        }
        Rule::Spt => duration(task),
        Rule::Lpt => -duration(task),
        Rule::Fifo => problem.earliest[task][0],
    };
    (0..latest.len()).map(priority).collect()
}

/// How many tasks follow each, directly or not.
fn total_successors(problem: &Preprocessed) -> Vec<i64> {
    let count = problem.choices.len();
    let mut sets = vec![Vec::new(); count];
    for &task in problem.project.order.iter().rev() {
        let mut set = vec![0_u64; count.div_ceil(64)];
        for &next in &problem.successors[task] {
            set[next / 64] |= 1 << (next % 64);
            set.iter_mut().zip(&sets[next]).for_each(|(word, other)| *word |= other);
        }
        sets[task] = set;
    }
    sets.iter().map(|set| set.iter().map(|word| i64::from(word.count_ones())).sum()).collect()
}

impl RulePass {
    pub(super) fn new(problem: Arc<Preprocessed>, rule: Rule, kind: Scheme) -> Self {
        let parallel = kind == Scheme::Parallel;
        let priorities = priorities(&problem, rule);
        let mut modes: Vec<usize> = problem.choices.iter().map(|own| own.start).collect();
        let mut usage = NonRenewableUsage::default();
        usage.count(&problem, &modes);
        // A fixed seed, because a rule gives the same schedule every time.
        usage.repair(&problem, &mut modes, REPAIR_TRIES * priorities.len().max(50), &mut Random::new(1));
        let waiting: Vec<usize> = problem.project.tasks.iter().map(|task| task.after.len()).collect();
        let first = (0..waiting.len()).filter(|task| waiting[*task] == 0);
        let eligible = first.map(|task| Reverse([0, priorities[task], task as i64])).collect();
        let scheme = GenerationScheme::new(&problem, false);
        Self {
            problem,
            parallel,
            priorities,
            scheme,
            modes,
            usage,
            waiting,
            eligible,
            placed: 0,
            value: None,
        }
    }

    fn consider(&mut self, [known, priority, task]: [i64; 3]) {
        let (problem, task) = (&*self.problem, task as usize);
        let release = problem.project.tasks[task].release;
        let chosen = self.scheme.quickest(problem, task, self.modes[task], release, &mut self.usage);
        let mode = &problem.modes[chosen];
        let start = self.scheme.earliest(task, mode, release);
        if self.parallel && start > known {
            return self.eligible.push(Reverse([start, priority, task as i64]));
        }
        self.usage.exchange(&problem.modes[std::mem::replace(&mut self.modes[task], chosen)], mode);
        self.scheme.place(task, mode, start, 0);
        self.placed += 1;
        for &next in &problem.successors[task] {
            self.waiting[next] -= 1;
            if self.waiting[next] == 0 {
                self.eligible.push(Reverse([0, self.priorities[next], next as i64]));
            }
        }
    }
}

impl Engine for RulePass {
    fn evaluate(&mut self) -> State {
        for _ in 0..self.problem.stride {
            let Some(Reverse(next)) = self.eligible.pop() else { break };
            self.consider(next);
        }
        if !self.eligible.is_empty() {
            return State::Searching;
        }
        let score = self.problem.score(&self.scheme.times, self.usage.overspent);
        self.value = (score.fault == 0).then_some(score.value);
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
        Some(self.placed as f64 / self.modes.len() as f64)
    }
}
