//! Lower bounds on every completion of a partial schedule. Each machine is relaxed to a problem of its own,
//! with heads, tails and preemption: EDD (Horn, 1974), SRPT (Schrage, 1968; Chu, 1992), WSPT (Eastman, Even
//! and Isaacs, 1964) and Moore (1968). Parallel machines count as one that is so many times as fast.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::frontier::Frontier;
use super::shop::{FOREVER, Kind, Objective, Shop};

/// What is left of a job on one machine.
#[derive(Clone, Copy)]
struct Operation {
    job: usize,
    /// It cannot start sooner.
    head: i64,
    time: i64,
    /// The job's due date, less its work after this.
    due: i64,
    weight: i64,
}

impl Operation {
    fn new(shop: &Shop, job: usize, [head, time, tail]: [i64; 3]) -> Self {
        let due = shop.jobs[job].due.filter(|_| shop.objective.needs_dues()).unwrap_or(0) - tail;
        Self { job, head, time, due, weight: shop.weight(job) }
    }
}

#[derive(Clone)]
pub(super) struct Bounder {
    /// For each job, the least setup after any other.
    least_setups: Vec<i64>,
    /// For each job, the soonest that it can end.
    soonest: Vec<i64>,
    /// For each machine, or for parallel machines together.
    stages: Vec<Vec<Operation>>,
}

pub(super) fn lower_bound(shop: &Shop) -> i64 {
    Bounder::new(shop).bound(shop, &Frontier::new(shop), 0, FOREVER)
}

impl Bounder {
    pub(super) fn new(shop: &Shop) -> Self {
        let mut members = vec![0; shop.setups.len().max(1)];
        shop.jobs.iter().filter(|_| shop.has_setups()).for_each(|job| members[job.family] += 1);
        let least_into = |to: usize| {
            let from = (0..shop.setups.len()).filter(|from| members[*from] > usize::from(*from == to));
            from.map(|from| shop.setups[from][to]).min().unwrap_or(0)
        };
        let by_family: Vec<i64> = (0..shop.setups.len()).map(least_into).collect();
        Self {
            least_setups: shop
                .jobs
                .iter()
                .map(|job| by_family.get(job.family).copied().unwrap_or(0))
                .collect(),
            soonest: vec![0; shop.jobs.len()],
            stages: vec![Vec::new(); if shop.kind.visits_all() { shop.machines.len() } else { 1 }],
        }
    }

    /// If no job that is left starts before `floor`. It may stop short once it has reached `enough`.
    pub(super) fn bound(&mut self, shop: &Shop, frontier: &Frontier, floor: i64, enough: i64) -> i64 {
        self.stages.iter_mut().for_each(Vec::clear);
        for &job in &shop.order {
            self.soonest[job] = match shop.kind {
                _ if frontier.is_finished(job) => frontier.ends[job],
                Kind::Single | Kind::Parallel => self.add_job(shop, frontier, job, floor),
                Kind::Flow | Kind::Open => self.add_operations(shop, frontier, job),
            };
        }
        let alone = shop.value(&self.soonest);
        let mut bound = alone;
        if shop.objective == Objective::Makespan && !shop.kind.visits_all() {
            bound = bound.max(self.load(frontier));
        }
        for stage in &mut self.stages {
            stage.retain(|operation| operation.weight > 0);
            if bound >= enough || stage.is_empty() {
                continue;
            }
            let speed = if shop.kind == Kind::Parallel { shop.machines.len() as i64 } else { 1 };
            let mut relaxed = Relaxed { shop, operations: stage, speed, soonest: &self.soonest };
            bound = bound.max(match shop.objective.unweighted() {
                Objective::Makespan | Objective::MaxLateness => relaxed.lateness(),
                Objective::LateJobs => alone - relaxed.alone() + relaxed.late_jobs(),
                _ => alone - relaxed.alone() + relaxed.tardiness().max(relaxed.weighted_lateness()),
            });
        }
        bound
    }

    fn add_job(&mut self, shop: &Shop, frontier: &Frontier, index: usize, floor: i64) -> i64 {
        let job = &shop.jobs[index];
        let ready = job
            .predecessors
            .iter()
            .map(|before| self.soonest[*before])
            .fold(job.release.max(floor), i64::max);
        let (mut head, mut end) = (FOREVER, FOREVER);
        for (machine, (free, last)) in frontier.free.iter().zip(&frontier.last).enumerate() {
            let start = ready.max(free + last.map_or(0, |_| self.least_setups[index]));
            (head, end) = (head.min(start), end.min(start + job.time(machine)));
        }
        self.stages[0].push(Operation::new(shop, index, [head, job.work, 0]));
        end
    }

    fn add_operations(&mut self, shop: &Shop, frontier: &Frontier, job: usize) -> i64 {
        let (machines, ready) = (self.stages.len(), frontier.ends[job]);
        let (mut first, mut done, mut end) = (FOREVER, 0, ready);
        for (machine, stage) in self.stages.iter_mut().enumerate() {
            let (time, free) = (shop.jobs[job].time(machine), frontier.free[machine]);
            let (head, tail) = match shop.kind {
                Kind::Flow => (end.max(free), shop.jobs[job].work - done - time),
                _ if time == 0 || frontier.placed[job * machines + machine] => continue,
                _ => (ready.max(free), 0),
            };
            stage.push(Operation::new(shop, job, [head, time, tail]));
            (first, done, end) = (first.min(head), done + time, end.max(head + time));
        }
        if done == 0 { end } else { end.max(first + done) }
    }

    /// The machines' mean end, with the least setup before each job but their first.
    fn load(&self, frontier: &Frontier) -> i64 {
        let left = &self.stages[0];
        let setups = || left.iter().map(|operation| self.least_setups[operation.job]);
        let spared =
            frontier.last.iter().filter(|last| last.is_none()).count() as i64 * setups().max().unwrap_or(0);
        let work = left.iter().map(|operation| operation.time).sum::<i64>()
            + (setups().sum::<i64>() - spared).max(0);
        divide_up(frontier.free.iter().sum::<i64>() + work, frontier.free.len() as i64)
    }
}

pub(super) fn divide_up(amount: i64, by: i64) -> i64 {
    (amount + by - 1).div_euclid(by)
}

/// One machine's problem. A completion time counts as the tardiness of a job that is due at 0.
struct Relaxed<'a> {
    shop: &'a Shop,
    operations: &'a mut [Operation],
    speed: i64,
    soonest: &'a [i64],
}

impl Relaxed<'_> {
    fn first_head(&self) -> i64 {
        self.operations.iter().map(|operation| operation.head).fold(FOREVER, i64::min)
    }

    /// What these jobs would cost if none had to wait for another.
    fn alone(&self) -> i64 {
        self.operations
            .iter()
            .map(|operation| self.shop.cost(operation.job, self.soonest[operation.job]))
            .sum()
    }

    /// Always runs the one with the least `key` for its time left, and reports each end in turn.
    fn preempt_by(&mut self, key: impl Fn(&Operation, i64) -> i64, mut ended: impl FnMut(&Operation, i64)) {
        self.operations.sort_unstable_by_key(|operation| operation.head);
        let (operations, mut waiting) = (&*self.operations, BinaryHeap::with_capacity(self.operations.len()));
        for (place, operation) in operations.iter().enumerate() {
            waiting.push(Reverse((key(operation, operation.time), operation.time, place)));
            let mut now = operation.head * self.speed;
            let until = operations.get(place + 1).map_or(FOREVER, |next| next.head * self.speed);
            while now < until
                && let Some(Reverse((_, left, running))) = waiting.pop()
            {
                now += left;
                if now <= until {
                    ended(&operations[running], divide_up(now, self.speed));
                } else {
                    waiting.push(Reverse((key(&operations[running], now - until), now - until, running)));
                }
            }
        }
    }

    fn lateness(&mut self) -> i64 {
        let mut worst = -FOREVER;
        self.preempt_by(
            |operation, _| operation.due,
            |operation, end| worst = worst.max(end - operation.due),
        );
        worst
    }

    /// The k-th end against the k-th due date, at the least weight. The rest of each weight counts alone.
    fn tardiness(&mut self) -> i64 {
        let shop = self.shop;
        let mut dues: Vec<i64> = self.operations.iter().map(|operation| operation.due).collect();
        dues.sort_unstable();
        let (mut total, mut dues) = (0, dues.into_iter());
        self.preempt_by(|_, left| left, |_, end| total += dues.next().map_or(0, |due| (end - due).max(0)));
        let least = self.operations.iter().map(|operation| operation.weight).fold(FOREVER, i64::min);
        let rest = |operation: &Operation| {
            shop.cost(operation.job, self.soonest[operation.job]) / operation.weight
                * (operation.weight - least)
        };
        least * total + self.operations.iter().map(rest).sum::<i64>()
    }

    /// Σ weight × lateness, which WSPT makes least.
    fn weighted_lateness(&mut self) -> i64 {
        let (from, speed) = (self.first_head(), i128::from(self.speed));
        self.operations.sort_unstable_by(|a, b| (a.time * b.weight).cmp(&(b.time * a.weight)));
        let (mut work, mut total) = (0, 0);
        for operation in self.operations.iter() {
            work += i128::from(operation.time);
            let lead = i128::from(from - operation.due);
            total += i128::from(operation.weight)
                * (2 * speed * lead + 2 * work + (speed - 1) * i128::from(operation.time));
        }
        ((total.max(0) + 2 * speed - 1) / (2 * speed)) as i64
    }

    /// As many of the lightest weights as Moore's method drops jobs.
    fn late_jobs(&mut self) -> i64 {
        let mut kept = BinaryHeap::new();
        let mut end = self.first_head() * self.speed;
        self.operations.sort_unstable_by_key(|operation| operation.due);
        for operation in self.operations.iter() {
            kept.push(operation.time);
            end += operation.time;
            if end > operation.due * self.speed {
                end -= kept.pop().unwrap_or(0);
            }
        }
        let mut weights: Vec<i64> = self.operations.iter().map(|operation| operation.weight).collect();
        weights.sort_unstable();
        weights[..weights.len() - kept.len()].iter().sum()
    }
}
