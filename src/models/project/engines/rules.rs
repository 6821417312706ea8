//! Priority rules, under the serial and the parallel generation scheme (Kolisch, 1996).

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::Arc;

use super::budget::Purse;
use super::builder::Builder;
use super::ground::Ground;
use crate::Solution;
use crate::models::project::instance::FOREVER;
use crate::models::project::say;
use crate::search::{Cost, Engine, Random, State};

/// Tries at a choice of modes within the budgets, for each task.
const REPAIR_TRIES: usize = 200;

pub(super) struct Dispatcher {
    ground: Arc<Ground>,
    parallel: bool,
    priorities: Vec<i64>,
    builder: Builder,
    ways: Vec<usize>,
    purse: Purse,
    /// For each task, how many of its links are from tasks that are not yet placed.
    waiting: Vec<usize>,
    /// The tasks that may go next. The serial scheme takes them by priority alone, and the
    /// parallel one first by when they could start, as far as that is known.
    eligible: BinaryHeap<Reverse<[i64; 3]>>,
    placed: usize,
    value: Option<i64>,
}

/// Less goes first.
fn priorities(ground: &Ground, rule: &str) -> Vec<i64> {
    let latest = match rule {
        "edd" => ground.latest(&|task| task.due.unwrap_or(FOREVER).min(task.deadline.unwrap_or(FOREVER))),
        _ => ground.urgency(),
    };
    let followers = if rule == "mts" { followers(ground) } else { Vec::new() };
    let duration = |task: usize| ground.ways_of(task)[0].duration;
    let priority = |task: usize| match rule {
        // Tasks that lead to no date tie.
        "edd" if latest[task][1] > FOREVER / 2 => FOREVER,
        "lft" | "edd" => latest[task][1],
        "slack" => latest[task][0] - ground.earliest[task][0],
        "mts" => -followers[task],
        "grpw" => -duration(task) - ground.successors[task].iter().map(|next| duration(*next)).sum::<i64>(),
        "spt" => duration(task),
        "lpt" => -duration(task),
        _ => ground.earliest[task][0],
    };
    (0..latest.len()).map(priority).collect()
}

/// How many tasks follow each, directly or not.
fn followers(ground: &Ground) -> Vec<i64> {
    let count = ground.choices.len();
    let mut sets = vec![Vec::new(); count];
    for &task in ground.project.order.iter().rev() {
        let mut set = vec![0_u64; count.div_ceil(64)];
        for &next in &ground.successors[task] {
            set[next / 64] |= 1 << (next % 64);
            set.iter_mut().zip(&sets[next]).for_each(|(word, other)| *word |= other);
        }
        sets[task] = set;
    }
    sets.iter().map(|set| set.iter().map(|word| i64::from(word.count_ones())).sum()).collect()
}

impl Dispatcher {
    pub(super) fn new(ground: Arc<Ground>, rule: &str, parallel: bool) -> Self {
        let priorities = priorities(&ground, rule);
        let mut ways: Vec<usize> = ground.choices.iter().map(|own| own.start).collect();
        let mut purse = Purse::default();
        purse.count(&ground, &ways);
        // A fixed seed, because a rule gives the same schedule every time.
        purse.repair(&ground, &mut ways, REPAIR_TRIES * priorities.len().max(50), &mut Random::new(1));
        let waiting: Vec<usize> = ground.project.tasks.iter().map(|task| task.after.len()).collect();
        let first = (0..waiting.len()).filter(|task| waiting[*task] == 0);
        let eligible = first.map(|task| Reverse([0, priorities[task], task as i64])).collect();
        let builder = Builder::new(&ground, false);
        Self { ground, parallel, priorities, builder, ways, purse, waiting, eligible, placed: 0, value: None }
    }

    fn consider(&mut self, [known, priority, task]: [i64; 3]) {
        let (ground, task) = (&*self.ground, task as usize);
        let release = ground.project.tasks[task].release;
        let chosen = self.builder.quickest(ground, task, self.ways[task], release, &mut self.purse);
        let way = &ground.ways[chosen];
        let start = self.builder.earliest(task, way, release);
        if self.parallel && start > known {
            return self.eligible.push(Reverse([start, priority, task as i64]));
        }
        self.purse.exchange(&ground.ways[std::mem::replace(&mut self.ways[task], chosen)], way);
        self.builder.place(task, way, start, 0);
        self.placed += 1;
        for &next in &ground.successors[task] {
            self.waiting[next] -= 1;
            if self.waiting[next] == 0 {
                self.eligible.push(Reverse([0, self.priorities[next], next as i64]));
            }
        }
    }
}

impl Engine for Dispatcher {
    fn evaluate(&mut self) -> State {
        for _ in 0..self.ground.stride {
            let Some(Reverse(next)) = self.eligible.pop() else { break };
            self.consider(next);
        }
        if !self.eligible.is_empty() {
            return State::Searching;
        }
        let score = self.ground.score(&self.builder.times, self.purse.overspent);
        self.value = (score.fault == 0).then_some(score.value);
        match self.value {
            None => State::GaveUp(say::rule_failed()),
            Some(value) if value == self.ground.bound() => State::Optimal,
            Some(_) => State::Finished,
        }
    }

    fn best(&self) -> Option<Cost> {
        Some((self.value?, 0))
    }

    fn solution(&self) -> Option<Solution> {
        let Builder { times, crews, .. } = &self.builder;
        self.value.map(|_| self.ground.solution(&self.ground.placements(&self.ways, times, crews)))
    }

    fn bound(&self) -> Option<i64> {
        Some(self.ground.bound())
    }

    fn fraction(&self) -> Option<f64> {
        Some(self.placed as f64 / self.ways.len() as f64)
    }
}
