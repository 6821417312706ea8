//! A candidate solution: its two chromosomes, and the times that they give.

use crate::Solution;
use crate::models::jobshop::roster::Roster;
use crate::models::jobshop::rows;
use crate::models::jobshop::shop::{Objective, Shop};
use crate::search::Population;

#[derive(Clone)]
pub(crate) struct Individual {
    /// The job chromosome A. A gene is written as one of the job's operations; once decoded,
    /// the k-th gene of a job is its k-th operation.
    pub order: Vec<usize>,
    pub roster: Roster,
    pub start: Vec<i64>,
    pub end: Vec<i64>,
    /// `i64::MAX` until it has been decoded.
    pub cost: i64,
}

impl Individual {
    pub(crate) fn blank(shop: &Shop) -> Self {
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

    pub(crate) fn solution(&self, shop: &Shop) -> Option<Solution> {
        self.value().map(|_| rows::solution(shop, &self.start, &self.end, &self.roster))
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

/// For each member, the share of `individual`'s machine neighbours that it runs the other way round.
pub(super) fn distances(shop: &Shop, individual: &Individual, members: &[Individual]) -> Vec<f64> {
    let mut before = vec![None; shop.operations.len()];
    individual.machine_predecessors(shop, &mut before, &mut vec![None; shop.machines.len()]);
    let pairs = || before.iter().enumerate().filter_map(|(second, first)| Some(((*first)?, second)));
    let count = pairs().count().max(1) as f64;
    let reversed = |member: &Individual| {
        pairs().filter(|(first, second)| member.start[*second] < member.start[*first]).count()
    };
    members.iter().map(|member| reversed(member) as f64 / count).collect()
}

/// Diversity is the members' mean distance from the best of them.
pub(super) fn population(shop: &Shop, members: &[Individual]) -> Option<Population> {
    let best = members.iter().min_by_key(|member| member.cost)?;
    let diversity = distances(shop, best, members).iter().sum::<f64>() / members.len() as f64;
    Population::of(members.iter().map(|member| member.cost), diversity)
}
