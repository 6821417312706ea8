//! Non-delay dispatching (Baker, 1974): whenever a machine is free, it takes the waiting operation that
//! the rule ranks first. Ties go to the earlier job in the instance. Giffler and Thompson's method (1960)
//! differs only in its queues, which also hold operations that are about to arrive.

use std::sync::Arc;

use super::individual::{self, Individual};
use crate::Solution;
use crate::models::jobshop::bound::lower_bound;
use crate::models::jobshop::roster::{Pace, Roster, Staffing, improve_greedily};
use crate::models::jobshop::shop::{Objective, Shop};
use crate::parameter::Values;
use crate::priority::{Priority, Rule, Waiting};
use crate::search::{Cost, Engine, Random, State};

/// Which schedules the queues can lead to.
#[derive(Clone, Copy)]
pub(super) enum Scheme {
    /// No machine is idle while an operation waits for it.
    NonDelay,
    /// No operation could start sooner without delaying another. Some such schedule is optimal.
    Active,
}

/// An unfinished job.
#[derive(Clone, Copy)]
pub(crate) struct Head {
    /// The next of its route.
    pub operation: usize,
    /// The one that it needs. Every decision reads that of every head, so it is kept at hand.
    machine: Option<usize>,
    ready: i64,
    work_left: i64,
}

impl Head {
    fn new(shop: &Shop, operation: usize, ready: i64, work_left: i64) -> Self {
        let own = shop.operations[operation];
        Self { operation, machine: (own.time > 0).then_some(own.machine), ready, work_left }
    }

    #[inline(always)]
    fn earliest_start(&self, free: &[i64]) -> i64 {
        self.ready.max(self.machine.map_or(0, |machine| free[machine]))
    }
}

/// The jobs that compete for one machine.
#[derive(Clone, Default)]
pub(crate) struct Queue {
    /// When the first of them could start.
    pub now: i64,
    /// An operation of no time needs none.
    pub machine: Option<usize>,
    /// Places among the heads, in the instance's order.
    pub jobs: Vec<usize>,
    mean_time: f64,
}

/// A schedule as far as it has been dispatched.
#[derive(Clone)]
pub(crate) struct Dispatching {
    pub shop: Arc<Shop>,
    pub rule: Rule,
    /// ATC's k.
    pub lookahead: f64,
    pub heads: Vec<Head>,
    pub schedule: Individual,
    scheme: Scheme,
    pace: Arc<Pace>,
    /// When each machine is next free.
    pub free: Vec<i64>,
}

impl Dispatching {
    fn new(shop: Arc<Shop>, scheme: Scheme, rule: Rule, lookahead: f64, roster: Roster) -> Self {
        let heads =
            shop.jobs.iter().map(|job| Head::new(&shop, job.route.start, job.release, shop.length(job)));
        Self {
            scheme,
            rule,
            lookahead,
            heads: heads.collect(),
            pace: Arc::new(Pace::new(&shop, &roster)),
            schedule: Individual { roster, ..Individual::blank(&shop) },
            free: vec![0; shop.machines.len()],
            shop,
        }
    }

    /// Non-delay, for a shop without workers and a rule without parameters.
    pub(crate) fn on_paper(shop: Arc<Shop>, rule: Rule) -> Self {
        let roster = Roster::blank(&shop);
        Self::new(shop, Scheme::NonDelay, rule, 1.0, roster)
    }

    #[inline]
    pub(super) fn earliest_start(&self, job: usize) -> i64 {
        self.heads[job].earliest_start(&self.free)
    }

    pub(crate) fn earliest_end(&self, job: usize) -> i64 {
        let operation = self.shop.operations[self.heads[job].operation];
        self.pace.finish(operation.machine, self.earliest_start(job), operation.time)
    }

    /// The earliest that can start, and of those the ones at the lowest machine.
    fn earliest_queue(&self) -> Vec<usize> {
        let (mut first, mut jobs) = ((i64::MAX, None), Vec::new());
        for (job, head) in self.heads.iter().enumerate() {
            let start = head.earliest_start(&self.free);
            if start > first.0 {
                continue;
            }
            if (start, head.machine) < first {
                first = (start, head.machine);
                jobs.clear();
            }
            if head.machine == first.1 {
                jobs.push(job);
            }
        }
        jobs
    }

    /// All that could start before the earliest possible end, on the machine of that end.
    fn conflict_set(&self) -> Option<Vec<usize>> {
        let (all, mut end, mut first) = (0..self.heads.len(), i64::MAX, 0);
        for (job, head) in self.heads.iter().enumerate() {
            if head.earliest_start(&self.free) < end && self.earliest_end(job) < end {
                (end, first) = (self.earliest_end(job), job);
            }
        }
        let Some(machine) = self.heads.get(first)?.machine else { return Some(vec![first]) };
        Some(
            all.filter(|job| self.heads[*job].machine == Some(machine) && self.earliest_start(*job) < end)
                .collect(),
        )
    }

    pub(crate) fn next_queue(&self) -> Option<Queue> {
        let mut jobs = match self.scheme {
            Scheme::NonDelay => self.earliest_queue(),
            Scheme::Active => self.conflict_set()?,
        };
        let (now, machine) =
            jobs.iter().map(|job| (self.earliest_start(*job), self.heads[*job].machine)).min()?;
        if machine.is_none() {
            // They do not compete.
            jobs.truncate(1);
        }
        let work: i64 = jobs.iter().map(|job| self.shop.operations[self.heads[*job].operation].time).sum();
        Some(Queue { now, machine, mean_time: work as f64 / jobs.len() as f64, jobs })
    }

    #[inline]
    pub(crate) fn waiting(&self, queue: &Queue, job: usize) -> Waiting {
        let Head { operation, ready, work_left, .. } = self.heads[job];
        let operation = self.shop.operations[operation];
        let job = &self.shop.jobs[operation.job];
        Waiting {
            now: queue.now,
            since: ready,
            time: operation.time,
            work_left,
            due: job.due,
            weight: job.weight,
            tardiness_cost: if self.shop.objective == Objective::TotalTardiness { 1 } else { job.weight },
            lookahead: self.lookahead * queue.mean_time,
        }
    }

    pub(crate) fn priority(&self, queue: &Queue, job: usize) -> Priority {
        self.rule.priority(&self.waiting(queue, job))
    }

    pub(crate) fn first(&self, queue: &Queue) -> usize {
        let ranked = queue.jobs.iter().map(|job| (self.priority(queue, *job), *job));
        ranked.min_by(|a, b| a.0.compare(b.0)).map_or(0, |(_, job)| job)
    }

    pub(crate) fn start(&mut self, queue: &Queue, job: usize) {
        self.start_until(queue, job, self.earliest_end(job));
    }

    pub(crate) fn start_until(&mut self, queue: &Queue, job: usize, end: i64) {
        let Head { operation: index, work_left, .. } = self.heads[job];
        let operation = self.shop.operations[index];
        (self.schedule.start[index], self.schedule.end[index]) = (self.earliest_start(job), end);
        queue.machine.inspect(|machine| self.free[*machine] = end);
        if index == self.shop.jobs[operation.job].last() {
            self.heads.remove(job);
        } else {
            self.heads[job] = Head::new(&self.shop, index + 1, end, work_left - operation.time);
        }
        if self.heads.is_empty() {
            self.schedule.cost = individual::cost(&self.shop, &self.schedule.end);
        }
    }

    /// Starts whatever `choose` takes from each queue, until `work` is spent. Gives whether the schedule is complete.
    pub(super) fn proceed(&mut self, work: &mut usize, choose: impl Fn(&Self, &Queue) -> usize) -> bool {
        while *work > 0
            && let Some(queue) = self.next_queue()
        {
            *work = work.saturating_sub(self.heads.len() + 8 * queue.jobs.len() + 16);
            self.start(&queue, choose(self, &queue));
        }
        self.heads.is_empty()
    }

    pub(super) fn finish(mut self) -> Individual {
        self.proceed(&mut { usize::MAX }, Self::first);
        self.schedule
    }
}

/// One evaluation is one try at a roster, and with a roster the whole schedule.
pub(super) struct Dispatcher {
    shop: Arc<Shop>,
    scheme: Scheme,
    rule: Rule,
    lookahead: f64,
    bound: i64,
    random: Random,
    staffing_failures: usize,
    schedule: Individual,
}

impl Dispatcher {
    pub(super) fn new(shop: Arc<Shop>, scheme: Scheme, rule: Rule, parameters: &Values) -> Self {
        Self {
            scheme,
            rule,
            lookahead: if rule == Rule::Atc {
                parameters.hundredths("lookahead") as f64 / 100.0
            } else {
                1.0
            },
            bound: lower_bound(&shop),
            // Not the run's seed: every rule gets the same roster, so that they compare fairly.
            random: Random::new(0),
            staffing_failures: 0,
            schedule: Individual::blank(&shop),
            shop,
        }
    }

    /// The empty schedule, unless this try at forming teams fails.
    pub(super) fn staff(&mut self) -> Option<Dispatching> {
        let roster = &mut self.schedule.roster;
        Staffing::new(&self.shop).draw(&self.shop, roster, &mut self.random).then(|| {
            improve_greedily(&self.shop, roster);
            Dispatching::new(self.shop.clone(), self.scheme, self.rule, self.lookahead, roster.clone())
        })
    }
}

impl Engine for Dispatcher {
    fn evaluate(&mut self) -> State {
        let Some(dispatching) = self.staff() else {
            return super::unstaffed(&self.shop, &mut self.staffing_failures);
        };
        self.schedule = dispatching.finish();
        if self.schedule.cost <= self.bound { self.shop.at_bound() } else { State::Finished }
    }

    fn best(&self) -> Option<Cost> {
        Some((self.schedule.value()?, 0))
    }

    fn solution(&self) -> Option<Solution> {
        self.schedule.solution(&self.shop)
    }

    fn bound(&self) -> Option<i64> {
        Some(self.bound)
    }
}
