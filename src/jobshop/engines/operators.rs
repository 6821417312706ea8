//! The genetic operators of sections 3.4 and 3.5. The paper only names them, so these are
//! reconstructions. None of them allocates.

use super::plan::{Plan, sort_by_time};
use crate::jobshop::roster::Staffing;
use crate::jobshop::shop::{Job, Objective, Shop, Workforce};
use crate::search::Random;

/// Which jobs a starting chromosome tends to put first.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Favour {
    Nothing,
    EarlyDue,
    LateDue,
}

/// The operators, with their random numbers and scratch space.
pub(super) struct Operators {
    pub random: Random,
    staffing: Staffing,
    /// For each job, its due date, or what stands in for one.
    dues: Vec<i64>,
    kept: Vec<bool>,
    genes: Vec<usize>,
    /// For each job, how far left its filled-in genes go, in time.
    pull: Vec<i64>,
    before: Vec<Option<usize>>,
    last: Vec<Option<usize>>,
    /// For each place of the roster, the standard time that starts there.
    work: Vec<f64>,
}

impl Operators {
    pub(super) fn new(shop: &Shop, seed: u32) -> Self {
        let count = shop.operations.len();
        // With no due dates at all, the paper's would be in proportion to the jobs' lengths.
        let undated = shop.jobs.iter().all(|job| job.due.is_none());
        let due = |job: &Job| if undated { shop.length(job) } else { job.due.unwrap_or(i64::MAX) };
        Self {
            random: Random::new(seed),
            staffing: Staffing::new(shop),
            dues: shop.jobs.iter().map(due).collect(),
            kept: vec![false; count],
            genes: Vec::with_capacity(count),
            pull: vec![0; shop.jobs.len()],
            before: vec![None; count],
            last: vec![None; shop.machines.len()],
            work: vec![0.0; Plan::blank(shop).roster.places.len()],
        }
    }

    /// Draws both chromosomes. Each gene is the favoured one of two drawn from those left. If
    /// no valid teams turn up, those of `fallback` serve; without one, this gives false.
    pub(super) fn draw(
        &mut self,
        shop: &Shop,
        plan: &mut Plan,
        favour: Favour,
        fallback: Option<&Plan>,
    ) -> bool {
        let count = plan.order.len();
        for place in 0..count {
            let [a, b] = [(); 2].map(|()| place + self.random.below(count - place));
            let due = |place: usize| self.dues[shop.operations[plan.order[place]].job];
            let second = match favour {
                Favour::Nothing => false,
                Favour::EarlyDue => due(b) < due(a),
                Favour::LateDue => due(b) > due(a),
            };
            plan.order.swap(place, if second { b } else { a });
        }
        self.staffing.draw(shop, &mut plan.roster, &mut self.random)
            || fallback.inspect(|other| plan.roster.places.copy_from_slice(&other.roster.places)).is_some()
    }

    /// Two-point crossover on A. `child` starts as a copy of its parent, keeps the genes in
    /// `cuts`, and takes the rest in `other`'s order. When `guided`, each of those first moves
    /// left by its job's tardiness in the parent.
    pub(super) fn cross_jobs(
        &mut self,
        shop: &Shop,
        child: &mut Plan,
        other: &Plan,
        cuts: std::ops::Range<usize>,
        guided: bool,
    ) {
        self.kept.fill(false);
        child.order[cuts.clone()].iter().for_each(|gene| self.kept[*gene] = true);
        self.genes.clear();
        self.genes.extend(other.order.iter().filter(|gene| !self.kept[**gene]));
        if guided && shop.objective != Objective::Makespan {
            for (pull, job) in self.pull.iter_mut().zip(&shop.jobs) {
                *pull = job.tardiness(child.end[job.last()]);
            }
            sort_by_time(&mut self.genes, |gene| other.start[gene] - self.pull[shop.operations[gene].job]);
        }
        let (left, right) = self.genes.split_at(cuts.start);
        child.order[..cuts.start].copy_from_slice(left);
        child.order[cuts.end..].copy_from_slice(right);
    }

    /// Moves an operation ahead of an earlier one in a critical block of a late job (for
    /// makespan, of the last job). The plan is unchanged if that path has no block.
    pub(super) fn mutate(&mut self, shop: &Shop, plan: &mut Plan) {
        let counts = |job: &&Job| match shop.objective {
            Objective::Makespan => plan.end[job.last()] == plan.cost,
            _ => shop.penalty(job) * job.tardiness(plan.end[job.last()]) > 0,
        };
        let chosen = self.random.below(shop.jobs.iter().filter(counts).count());
        let Some(job) = shop.jobs.iter().filter(counts).nth(chosen) else { return };
        plan.machine_predecessors(shop, &mut self.before, &mut self.last);
        let blocker =
            |index: usize| self.before[index].filter(|before| plan.end[*before] == plan.start[index]);

        self.genes.clear();
        let mut index = job.last();
        loop {
            if let Some(before) = blocker(index) {
                self.genes.push(index);
                index = before;
            } else if index > shop.jobs[shop.operations[index].job].route.start {
                index -= 1;
            } else {
                break;
            }
        }
        let Some(&moved) = self.genes.get(self.random.below(self.genes.len())) else { return };
        let block = || std::iter::successors(blocker(moved), |index| blocker(*index));
        let Some(passed) = block().nth(self.random.below(block().count())) else { return };

        // The moved job's genes in between go along, so that each still means the same step.
        let place = |gene: usize| plan.order.iter().position(|other| *other == gene).unwrap_or(0);
        let (mut front, back) = (place(passed), place(moved));
        for at in front + 1..=back {
            if shop.operations[plan.order[at]].job == shop.operations[moved].job {
                plan.order[front..=at].rotate_right(1);
                front += 1;
            }
        }
    }

    /// Two-point crossover on B, then repair. `child` starts as a copy of its parent. Between
    /// the cuts it takes `other`'s assignments, where its own team has that worker. When
    /// `guided`, each machine there then trades workers if that shortens the period's work.
    pub(super) fn cross_rosters(
        &mut self,
        shop: &Shop,
        workforce: &Workforce,
        child: &mut Plan,
        other: &Plan,
        guided: bool,
    ) {
        let (machines, periods) = (shop.machines.len(), child.roster.periods());
        let makespan = shop.jobs.iter().map(|job| child.end[job.last()]).max().unwrap_or(0);
        let used = (makespan / workforce.period + 1).min(periods as i64) as usize;
        let cuts = self.random.stretch(used * machines);
        if guided {
            self.work.fill(0.0);
            for (operation, start) in shop.operations.iter().zip(&child.start) {
                let period = (start / workforce.period % periods as i64) as usize;
                self.work[period * machines + operation.machine] += operation.time as f64;
            }
        }
        for period in cuts.start / machines..cuts.end.div_ceil(machines) {
            let first = period * machines;
            let touched = cuts.start.max(first) - first..cuts.end.min(first + machines) - first;
            let team = child.roster.period_mut(period);
            for machine in touched.clone() {
                let wanted = other.roster.period(period)[machine];
                team.iter().position(|worker| *worker == wanted).inspect(|place| team.swap(machine, *place));
            }
            // The team is unchanged and had a valid assignment, so the repair finds one.
            self.staffing.repair(workforce, team);
            if guided {
                touched.for_each(|machine| give_best_worker(workforce, team, machine, &self.work[first..]));
            }
        }
    }
}

/// Makes the swap with `machine` that most lowers the sum of work ÷ skill, if any does.
fn give_best_worker(workforce: &Workforce, team: &mut [usize], machine: usize, work: &[f64]) {
    let time = |worker: usize, machine: usize| match workforce.workers[worker].skill[machine] {
        0 => f64::INFINITY,
        skill => work[machine] / skill as f64,
    };
    let mut best = (0.0, machine);
    for other in 0..team.len() {
        let (a, b) = (team[machine], team[other]);
        let change = time(b, machine) + time(a, other) - time(a, machine) - time(b, other);
        if change < best.0 {
            best = (change, other);
        }
    }
    team.swap(machine, best.1);
}
