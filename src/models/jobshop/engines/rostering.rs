//! Small changes to a roster, for the annealing. Each starts with a random swap, mends it with
//! the cheapest further swaps, and is proposed only if the critical work says it has a chance.

use crate::models::jobshop::roster::{Roster, Staffing, Workload};
use crate::models::jobshop::shop::{Shop, Workforce};
use crate::search::Random;

/// The share of the workload that each new schedule replaces.
const FADE: f64 = 0.1;
/// Random swaps for each proposal.
const TRIES: usize = 2;
/// How many swaps are between teams, and how many are mended.
const TRADE_PERCENT: i64 = 80;
const SETTLE_PERCENT: i64 = 70;

/// A period and a machine.
type Place = (usize, usize);

pub(super) struct Rostering {
    roster: Roster,
    /// The roster before the change on trial.
    kept: Roster,
    /// The places at which the two differ.
    changed: Vec<usize>,
    staffing: Staffing,
    /// The critical work of recent schedules, the latest counting most.
    workload: Workload,
    has_work: bool,
    on_machine: Vec<Vec<usize>>,
}

impl Rostering {
    pub(super) fn new(shop: &Shop) -> Self {
        let mut on_machine = vec![Vec::new(); shop.machines.len()];
        shop.operations
            .iter()
            .enumerate()
            .for_each(|(index, operation)| on_machine[operation.machine].push(index));
        let roster = Roster::blank(shop);
        Self {
            kept: roster.clone(),
            changed: Vec::with_capacity(roster.places.len()),
            staffing: Staffing::new(shop),
            workload: Workload::new(shop),
            has_work: false,
            on_machine,
            roster,
        }
    }

    pub(super) fn roster(&self) -> &Roster {
        &self.roster
    }

    pub(super) fn load(&mut self, roster: &Roster) {
        self.roster.places.copy_from_slice(&roster.places);
        self.keep();
    }

    pub(super) fn keep(&mut self) {
        self.kept.places.copy_from_slice(&self.roster.places);
    }

    pub(super) fn undo(&mut self) {
        self.roster.places.copy_from_slice(&self.kept.places);
    }

    /// The places that the last proposal changed.
    pub(super) fn changed(&self) -> impl Iterator<Item = usize> {
        self.changed.iter().copied()
    }

    /// All the operations of a place's machine.
    pub(super) fn operations_at(&self, place: usize) -> &[usize] {
        &self.on_machine[place % self.on_machine.len()]
    }

    pub(super) fn forget_work(&mut self) {
        self.has_work = false;
    }

    /// Whether the schedule has changed. If so, the caller adds its critical work next.
    pub(super) fn needs_work(&mut self) -> bool {
        if std::mem::replace(&mut self.has_work, true) {
            return false;
        }
        // Left to fade for ever, a value would turn subnormal, which is slow.
        self.workload.work.iter_mut().for_each(|work| *work = *work * (1.0 - FADE) + 1e-9);
        true
    }

    pub(super) fn add_work(&mut self, place: usize, work: f64) {
        self.workload.work[place] += FADE * work;
    }

    /// Changes the roster in a way that should cost no more than `tolerance`, if one turns up.
    pub(super) fn propose(
        &mut self,
        shop: &Shop,
        makespan: i64,
        tolerance: f64,
        random: &mut Random,
    ) -> bool {
        let Some(workforce) = &shop.workforce else { return false };
        let machines = shop.machines.len();
        let used = (makespan / workforce.period + 1).min(self.roster.periods() as i64) as usize;
        for _ in 0..TRIES {
            let here = (random.below(used), random.below(machines));
            let trading = workforce.teams > 1 && random.percent(TRADE_PERCENT);
            let period = if trading {
                (here.0 + 1 + random.below(workforce.teams - 1)) % workforce.teams
            } else {
                here.0
            };
            let there = (period, random.below(machines));
            self.roster.swap(here, there);
            if random.percent(SETTLE_PERCENT) {
                self.workload.settle(&mut self.roster, there, (!trading).then_some(here.1));
                if trading {
                    self.workload.settle(&mut self.roster, here, None);
                }
            }
            let periods = &[here.0, there.0][..1 + usize::from(trading)];
            if self.cost(periods) <= tolerance
                && (!trading || self.complete_trade(workforce, [here.0, there.0], tolerance))
            {
                self.changed.clear();
                self.changed.extend(
                    (0..self.kept.places.len())
                        .filter(|place| self.kept.places[*place] != self.roster.places[*place]),
                );
                if !self.changed.is_empty() {
                    return true;
                }
            }
            periods.iter().for_each(|period| {
                self.roster.period_mut(*period).copy_from_slice(self.kept.period(*period))
            });
        }
        false
    }

    /// The estimated cost of what has changed in these periods.
    fn cost(&self, periods: &[usize]) -> f64 {
        let of_period = |period: &usize| {
            let workers = self.kept.period(*period).iter().zip(self.roster.period(*period));
            workers
                .enumerate()
                .map(|(machine, (old, new))| self.workload.change((*period, machine), *old, *new))
                .sum::<f64>()
        };
        periods.iter().map(of_period).sum()
    }

    /// Two workers have changed teams in these periods. This restores the teams' levels with one
    /// more trade if need be, and gives those teams' other periods their new members.
    fn complete_trade(&mut self, workforce: &Workforce, periods: [usize; 2], tolerance: f64) -> bool {
        let spare = periods.map(|period| workforce.spare_level(self.roster.period(period)));
        if spare.iter().any(|spare| *spare < 0) {
            let Some((here, there)) = self.cheapest_trade(workforce, periods, spare) else { return false };
            self.roster.swap(here, there);
            self.workload.settle(&mut self.roster, here, None);
            self.workload.settle(&mut self.roster, there, None);
        }
        let stays = |period: &usize| {
            let team = |worker: &usize| {
                workforce.workers[*worker].team.is_none_or(|team| team == period % workforce.teams)
            };
            self.roster.period(*period).iter().all(team)
        };
        if self.cost(&periods) > tolerance || !periods.iter().all(stays) {
            return false;
        }
        for done in periods {
            let others = (done % workforce.teams..self.roster.periods()).step_by(workforce.teams);
            others
                .filter(|period| *period != done)
                .for_each(|period| self.staffing.follow_team(workforce, &mut self.roster, period, done));
        }
        true
    }

    fn cheapest_trade(
        &self,
        workforce: &Workforce,
        periods: [usize; 2],
        spare: [i64; 2],
    ) -> Option<(Place, Place)> {
        let mut best = (f64::INFINITY, None);
        for (here, a) in self.roster.period(periods[0]).iter().enumerate() {
            // Trading the first two back would restore the level too.
            let is_new = self.kept.period(periods[1]).contains(a);
            for (there, b) in self.roster.period(periods[1]).iter().enumerate() {
                let places = ((periods[0], here), (periods[1], there));
                if workforce.may_trade([*a, *b], spare)
                    && !(is_new && self.kept.period(periods[0]).contains(b))
                {
                    let cost = self.workload.swap_cost(&self.roster, places.0, places.1);
                    best = if cost < best.0 { (cost, Some(places)) } else { best };
                }
            }
        }
        best.1
    }
}
