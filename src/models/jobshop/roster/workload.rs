//! Estimating what a change of roster does, from the work that waits at each of its places.

use super::{Roster, Shop};

/// Far more than any real time, yet finite, so that sums and differences stay numbers.
const UNABLE: f64 = 1e60;
/// Even an idle machine counts a little, so that nobody is put on one that they cannot run.
const IDLE: f64 = 1e-3;

#[derive(Clone)]
pub(crate) struct Workload {
    machines: usize,
    /// For each worker and machine, how long a unit of standard time takes.
    slowness: Vec<f64>,
    /// For each place of the roster, the standard time there, weighted as the caller likes.
    pub work: Vec<f64>,
}

impl Workload {
    pub(crate) fn new(shop: &Shop) -> Self {
        let skills = shop.workers().iter().flat_map(|worker| &worker.skill);
        Self {
            machines: shop.machines.len(),
            slowness: skills.map(|skill| if *skill > 0 { 100.0 / *skill as f64 } else { UNABLE }).collect(),
            work: vec![0.0; Roster::blank(shop).places.len()],
        }
    }

    /// How much longer the work at a place takes with the worker `new` than with `old`.
    #[inline]
    pub(crate) fn change(&self, (period, machine): (usize, usize), old: usize, new: usize) -> f64 {
        let slowness = |worker: usize| self.slowness[worker * self.machines + machine];
        (self.work[period * self.machines + machine] + IDLE) * (slowness(new) - slowness(old))
    }

    /// How much longer the work takes if the workers at two places swap.
    #[inline(always)]
    pub(crate) fn swap_cost(&self, roster: &Roster, here: (usize, usize), there: (usize, usize)) -> f64 {
        let worker = |(period, machine): (usize, usize)| roster.places[period * self.machines + machine];
        let (a, b) = (worker(here), worker(there));
        self.change(here, a, b) + self.change(there, b, a)
    }

    /// Makes the swap between a machine and another of its period, but not `spared`, that
    /// shortens the work most, if any does.
    pub(crate) fn settle(
        &self,
        roster: &mut Roster,
        (period, machine): (usize, usize),
        spared: Option<usize>,
    ) {
        let mut best = (0.0, machine);
        for other in 0..self.machines {
            let cost = self.swap_cost(roster, (period, machine), (period, other));
            if cost < best.0 && Some(other) != spared {
                best = (cost, other);
            }
        }
        roster.period_mut(period).swap(machine, best.1);
    }
}
