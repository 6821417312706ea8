//! Dispatching rules: whenever a machine is free, it takes the waiting operation that the rule
//! ranks first. Ties go to the earlier job in the instance.

use std::sync::Arc;

use super::individual::{self, Individual};
use crate::Solution;
use crate::models::jobshop::bound::lower_bound;
use crate::models::jobshop::roster::{Pace, Staffing, improve_greedily};
use crate::models::jobshop::shop::{Objective, Shop};
use crate::parameter::Values;
use crate::search::{Cost, Engine, Random, State};

/// What a rule knows of a waiting operation. Times are standard times.
struct Waiting {
    since: f64,
    time: f64,
    /// This operation and the rest of its route.
    work_left: f64,
    /// Far in the future for a job that has none.
    due: f64,
    slack: f64,
    weight: f64,
    /// ATC's k × the mean time of the operations in this queue.
    lookahead: f64,
}

const NO_DUE: f64 = 1e14;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Rule {
    Fifo,
    Spt,
    Lpt,
    Edd,
    Slack,
    Mwkr,
    Atc,
}

/// Less goes first.
fn ranking(rule: Rule) -> fn(&Waiting) -> f64 {
    match rule {
        Rule::Fifo => |waiting| waiting.since,
        Rule::Spt => |waiting| waiting.time,
        Rule::Lpt => |waiting| -waiting.time,
        Rule::Edd => |waiting| waiting.due,
        Rule::Slack => |waiting| waiting.slack,
        Rule::Mwkr => |waiting| -waiting.work_left,
        // Apparent tardiness cost, as −ln of weight ÷ time × e^(−slack ÷ lookahead).
        Rule::Atc => |waiting| {
            let slack = if waiting.due < NO_DUE { waiting.slack.max(0.0) / waiting.lookahead } else { 1e9 };
            slack + libm::log(waiting.time / waiting.weight)
        },
    }
}

pub(super) struct Dispatcher {
    shop: Arc<Shop>,
    rank: fn(&Waiting) -> f64,
    lookahead: f64,
    bound: i64,
    random: Random,
    staffing_failures: usize,
    individual: Individual,
}

impl Dispatcher {
    pub(super) fn new(shop: Arc<Shop>, rule: Rule, parameters: &Values) -> Self {
        Self {
            rank: ranking(rule),
            lookahead: if rule == Rule::Atc {
                parameters.hundredths("lookahead") as f64 / 100.0
            } else {
                1.0
            },
            bound: lower_bound(&shop),
            // Not the run's seed: every rule gets the same roster, so that they compare fairly.
            random: Random::new(0),
            staffing_failures: 0,
            individual: Individual::blank(&shop),
            shop,
        }
    }

    fn dispatch(&mut self) {
        let (shop, individual) = (&*self.shop, &mut self.individual);
        let pace = Pace::new(shop, &individual.roster);
        let mut free = vec![0; shop.machines.len()];
        // For each unfinished job: its next operation, when that is ready, and the work left.
        let mut heads: Vec<(usize, i64, i64)> =
            shop.jobs.iter().map(|job| (job.route.start, job.release, shop.length(job))).collect();
        let mut queue = Vec::new();
        loop {
            let earliest = |(index, ready, _): (usize, i64, i64)| match shop.operations[index] {
                operation if operation.time == 0 => (ready, None),
                operation => (ready.max(free[operation.machine]), Some(operation.machine)),
            };
            let Some((now, machine)) = heads.iter().copied().map(earliest).min() else { break };
            queue.clear();
            queue.extend((0..heads.len()).filter(|head| earliest(heads[*head]) == (now, machine)));
            let mean_time = queue.iter().map(|head| shop.operations[heads[*head].0].time as f64).sum::<f64>()
                / queue.len() as f64;
            let rank = |head: &usize| {
                let (index, ready, work_left) = heads[*head];
                let (operation, work_left) = (shop.operations[index], work_left as f64);
                let job = &shop.jobs[operation.job];
                let due = job.due.map_or(NO_DUE, |due| due as f64);
                let weight =
                    if shop.objective == Objective::TotalTardiness { 1.0 } else { job.weight as f64 };
                let (slack, lookahead) = (due - now as f64 - work_left, self.lookahead * mean_time);
                let waiting = Waiting {
                    since: ready as f64,
                    time: operation.time as f64,
                    work_left,
                    due,
                    slack,
                    weight,
                    lookahead,
                };
                (if machine.is_some() { (self.rank)(&waiting) } else { 0.0 }, *head)
            };
            let Some((_, chosen)) = queue.iter().map(rank).min_by(|a, b| a.0.total_cmp(&b.0)) else { break };

            let (index, _, work_left) = heads[chosen];
            let operation = shop.operations[index];
            let end = pace.finish(operation.machine, now, operation.time);
            (individual.start[index], individual.end[index]) = (now, end);
            machine.inspect(|machine| free[*machine] = end);
            heads[chosen] = (index + 1, end, work_left - operation.time);
            if index == shop.jobs[operation.job].last() {
                heads.remove(chosen);
            }
        }
        individual.cost = individual::cost(shop, &individual.end);
    }
}

impl Engine for Dispatcher {
    fn evaluate(&mut self) -> State {
        if !Staffing::new(&self.shop).draw(&self.shop, &mut self.individual.roster, &mut self.random) {
            return super::unstaffed(&self.shop, &mut self.staffing_failures);
        }
        improve_greedily(&self.shop, &mut self.individual.roster);
        self.dispatch();
        if self.individual.cost <= self.bound { State::Optimal } else { State::Finished }
    }

    fn best(&self) -> Option<Cost> {
        Some((self.individual.value()?, 0))
    }

    fn solution(&self) -> Option<Solution> {
        self.individual.solution(&self.shop)
    }

    fn bound(&self) -> Option<i64> {
        Some(self.bound)
    }
}
