//! Who runs which machine when, and what that does to the times.

mod greedy;
mod pace;
mod repair;
mod teams;
mod workload;

pub(super) use greedy::improve_greedily;
pub(super) use pace::Pace;
pub(super) use repair::Matcher;
pub(super) use teams::{Staffing, prove_impossible};
pub(super) use workload::Workload;

use super::shop::{Shop, Workforce};

/// The paper's worker chromosome B. It repeats after its last period, and is empty in a shop
/// without workers.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Roster {
    machines: usize,
    /// Period by period, the worker on each machine.
    pub places: Vec<usize>,
}

/// Past this a longer chromosome costs more than its freedom gives.
const MOST_PERIODS: usize = 48;

impl Roster {
    /// Room for whole rounds of the teams over about twice the least makespan, and any later date.
    pub(super) fn blank(shop: &Shop) -> Self {
        let periods = shop.workforce.as_ref().map_or(0, |workforce| {
            let wanted = ((2 * rough_makespan(shop)).max(shop.last_date()) / workforce.period)
                .min(MOST_PERIODS as i64) as usize
                + 1;
            wanted.next_multiple_of(workforce.teams)
        });
        Self { machines: shop.machines.len(), places: vec![0; periods * shop.machines.len()] }
    }

    /// `None` unless these are whole periods of workers who can run their machines.
    pub(super) fn from_places(shop: &Shop, places: Vec<usize>) -> Option<Self> {
        let machines = shop.machines.len();
        let able = |(place, worker): (usize, &usize)| {
            shop.workers().get(*worker).is_some_and(|worker| worker.skill[place % machines] > 0)
        };
        let whole = places.len().is_multiple_of(machines) && places.is_empty() == shop.workforce.is_none();
        (whole && places.iter().enumerate().all(able)).then_some(Self { machines, places })
    }

    pub(super) fn periods(&self) -> usize {
        self.places.len() / self.machines
    }

    pub(super) fn period(&self, period: usize) -> &[usize] {
        &self.places[period * self.machines..][..self.machines]
    }

    pub(super) fn period_mut(&mut self, period: usize) -> &mut [usize] {
        &mut self.places[period * self.machines..][..self.machines]
    }

    /// Swaps the workers at two places, each a period and a machine.
    pub(super) fn swap(&mut self, here: (usize, usize), there: (usize, usize)) {
        self.places.swap(here.0 * self.machines + here.1, there.0 * self.machines + there.1);
    }

    /// Gives every later period the assignment of its team's first.
    fn repeat_first_round(&mut self, workforce: &Workforce) {
        for place in workforce.workers.len()..self.places.len() {
            self.places[place] = self.places[place - workforce.workers.len()];
        }
    }
}

/// The longest job or the busiest machine, at standard times.
fn rough_makespan(shop: &Shop) -> i64 {
    shop.jobs.iter().map(|job| job.release + shop.length(job)).chain(shop.loads()).max().unwrap_or(0)
}

impl Workforce {
    /// How far a team's summed level is above what it needs. Negative when it falls short.
    pub(super) fn spare_level(&self, team: &[usize]) -> i64 {
        team.iter().map(|worker| self.workers[*worker].level - self.min_level).sum()
    }

    /// Whether two workers of different teams, with this much `spare` level, may change teams.
    pub(super) fn may_trade(&self, [a, b]: [usize; 2], spare: [i64; 2]) -> bool {
        let (a, b) = (&self.workers[a], &self.workers[b]);
        a.team.is_none() && b.team.is_none() && a.level - b.level <= spare[0] && b.level - a.level <= spare[1]
    }
}
