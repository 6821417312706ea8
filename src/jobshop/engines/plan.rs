//! A candidate solution, and Dshort, which turns its two chromosomes into times.

use crate::Solution;
use crate::jobshop::present;
use crate::jobshop::roster::{Pace, Roster};
use crate::jobshop::shop::{Objective, Shop};
use crate::search::Population;

#[derive(Clone)]
pub(super) struct Plan {
    /// The job chromosome A. A gene is written as one of the job's operations; once decoded,
    /// the k-th gene of a job is its k-th operation.
    pub order: Vec<usize>,
    pub roster: Roster,
    pub start: Vec<i64>,
    pub end: Vec<i64>,
    /// `i64::MAX` until it has been decoded.
    pub cost: i64,
}

impl Plan {
    pub(super) fn blank(shop: &Shop) -> Self {
        let count = shop.operations.len();
        Self {
            order: (0..count).collect(),
            roster: Roster::blank(shop),
            start: vec![0; count],
            end: vec![0; count],
            cost: i64::MAX,
        }
    }

    /// `clone_from`, with no allocation.
    pub(super) fn copy_from(&mut self, other: &Self) {
        self.order.copy_from_slice(&other.order);
        self.roster.places.copy_from_slice(&other.roster.places);
        self.start.copy_from_slice(&other.start);
        self.end.copy_from_slice(&other.end);
        self.cost = other.cost;
    }

    pub(super) fn value(&self) -> Option<i64> {
        (self.cost < i64::MAX).then_some(self.cost)
    }

    pub(super) fn solution(&self, shop: &Shop) -> Option<Solution> {
        self.value().map(|_| present::solution(shop, &self.start, &self.end, &self.roster))
    }

    /// Fills `before` with each operation's predecessor on its machine. `last` is scratch, one
    /// for each machine.
    pub(super) fn machine_predecessors(
        &self,
        shop: &Shop,
        before: &mut [Option<usize>],
        last: &mut [Option<usize>],
    ) {
        last.fill(None);
        for &index in &self.order {
            let operation = shop.operations[index];
            before[index] = (operation.time > 0).then(|| last[operation.machine].replace(index)).flatten();
        }
    }
}

/// The objective's value for these ends of the operations.
pub(super) fn cost(shop: &Shop, end: &[i64]) -> i64 {
    let jobs = shop.jobs.iter();
    match shop.objective {
        Objective::Makespan => jobs.map(|job| end[job.last()]).max().unwrap_or(0),
        _ => jobs.map(|job| shop.penalty(job) * job.tardiness(end[job.last()])).sum(),
    }
}

/// Diversity is the share of the best member's machine neighbours that a member runs the other
/// way round, as a mean over the members.
pub(super) fn population(shop: &Shop, members: &[Plan]) -> Option<Population> {
    let best = members.iter().min_by_key(|member| member.cost)?;
    let mut before = vec![None; shop.operations.len()];
    best.machine_predecessors(shop, &mut before, &mut vec![None; shop.machines.len()]);
    let pairs = || before.iter().enumerate().filter_map(|(second, first)| Some(((*first)?, second)));
    let reversed = |member: &Plan| {
        pairs().filter(|(first, second)| member.start[*second] < member.start[*first]).count()
    };
    let diversity =
        members.iter().map(reversed).sum::<usize>() as f64 / (pairs().count() * members.len()).max(1) as f64;
    Population::of(members.iter().map(|member| member.cost), diversity)
}

pub(super) struct Decoder {
    pace: Option<Pace>,
    /// For each job, its next operation and when that may start.
    cursors: Vec<(usize, i64)>,
    /// For each machine, the start and end of what it runs, in time order.
    timelines: Vec<Vec<(i64, i64)>>,
}

impl Decoder {
    pub(super) fn new(shop: &Shop) -> Self {
        let mut counts = vec![0; shop.machines.len()];
        shop.operations.iter().for_each(|operation| counts[operation.machine] += 1);
        Self {
            pace: None,
            cursors: vec![(0, 0); shop.jobs.len()],
            timelines: counts.into_iter().map(Vec::with_capacity).collect(),
        }
    }

    /// Dshort: each operation in turn takes the earliest gap on its machine that holds it, and
    /// the job chromosome is rewritten in order of start.
    pub(super) fn decode(&mut self, shop: &Shop, plan: &mut Plan) {
        let pace = self.pace.get_or_insert_with(|| Pace::new(shop, &plan.roster));
        pace.follow(shop, &plan.roster);
        self.timelines.iter_mut().for_each(Vec::clear);
        for (cursor, job) in self.cursors.iter_mut().zip(&shop.jobs) {
            *cursor = (job.route.start, job.release);
        }
        for gene in &mut plan.order {
            let cursor = &mut self.cursors[shop.operations[*gene].job];
            let (index, ready) = *cursor;
            let operation = shop.operations[index];
            let (start, end) = match operation.time {
                0 => (ready, ready),
                time => insert(&mut self.timelines[operation.machine], ready, |start| {
                    pace.finish(operation.machine, start, time)
                }),
            };
            (*gene, *cursor) = (index, (index + 1, end));
            (plan.start[index], plan.end[index]) = (start, end);
        }
        sort_by_time(&mut plan.order, |index| plan.start[index]);
        plan.cost = cost(shop, &plan.end);
    }
}

fn insert(timeline: &mut Vec<(i64, i64)>, ready: i64, finish: impl Fn(i64) -> i64) -> (i64, i64) {
    let mut place = timeline.len();
    while place > 0 && timeline[place - 1].1 > ready {
        place -= 1;
    }
    let mut start = ready;
    // A later start never ends sooner, so the last end found rules out many gaps at no cost.
    let mut end = start + 1;
    for &(next_start, next_end) in &timeline[place..] {
        if next_start >= end && next_start > start {
            end = finish(start);
            if end <= next_start {
                timeline.insert(place, (start, end));
                return (start, end);
            }
        }
        (start, place) = (next_end, place + 1);
    }
    timeline.push((start, finish(start)));
    timeline[place]
}

/// Sorts operations by `time`, then by number, which keeps each route in order.
pub(super) fn sort_by_time(operations: &mut [usize], time: impl Fn(usize) -> i64) {
    operations.sort_unstable_by_key(|index| (time(*index), *index));
}
