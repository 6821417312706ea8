//! The genetic operators of sections 3.4 and 3.5. The paper only names them, so these are
//! reconstructions. None of them allocates.

use super::individual::Individual;
use super::sorter::Sorter;
use crate::models::jobshop::roster::{Staffing, Workload};
use crate::models::jobshop::shop::{Job, Objective, Shop, Workforce};
use crate::search::Random;

/// Which jobs a starting chromosome tends to put first.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Favour {
    Nothing,
    EarlyDue,
    LateDue,
}

/// The operators, with their random numbers and scratch space.
#[derive(Clone)]
pub(crate) struct Operators {
    pub random: Random,
    pub(super) sorter: Sorter,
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
    workload: Workload,
}

impl Operators {
    pub(crate) fn new(shop: &Shop, seed: u32) -> Self {
        let count = shop.operations.len();
        // With no due dates at all, the paper's would be in proportion to the jobs' lengths.
        let undated = shop.jobs.iter().all(|job| job.due.is_none());
        let due = |job: &Job| if undated { shop.length(job) } else { job.due.unwrap_or(i64::MAX) };
        Self {
            random: Random::new(seed),
            sorter: Sorter::new(count),
            staffing: Staffing::new(shop),
            dues: shop.jobs.iter().map(due).collect(),
            kept: vec![false; count],
            genes: Vec::with_capacity(count),
            pull: vec![0; shop.jobs.len()],
            before: vec![None; count],
            last: vec![None; shop.machines.len()],
            workload: Workload::new(shop),
        }
    }

    /// Draws both chromosomes. Each gene is the favoured one of two drawn from those left. If
    /// no valid teams turn up, those of `fallback` serve; without one, this gives false.
    pub(super) fn draw(
        &mut self,
        shop: &Shop,
        individual: &mut Individual,
        favour: Favour,
        fallback: Option<&Individual>,
    ) -> bool {
        let count = individual.order.len();
        for place in 0..count {
            let [a, b] = [(); 2].map(|()| place + self.random.below(count - place));
            let due = |place: usize| self.dues[shop.operations[individual.order[place]].job];
            let second = match favour {
                Favour::Nothing => false,
                Favour::EarlyDue => due(b) < due(a),
                Favour::LateDue => due(b) > due(a),
            };
            individual.order.swap(place, if second { b } else { a });
        }
        self.staffing.draw(shop, &mut individual.roster, &mut self.random)
            || fallback
                .inspect(|other| individual.roster.places.copy_from_slice(&other.roster.places))
                .is_some()
    }

    /// Two-point crossover on A. `child` starts as a copy of its parent, keeps the genes in
    /// `cuts`, and takes the rest in `other`'s order. When `guided`, each of those first moves
    /// left by a share of its job's tardiness in the parent. The share is drawn for each child:
    /// always the whole of it would make the same few children again and again.
    pub(crate) fn cross_jobs(
        &mut self,
        shop: &Shop,
        child: &mut Individual,
        other: &Individual,
        cuts: std::ops::Range<usize>,
        guided: bool,
    ) {
        self.kept.fill(false);
        child.order[cuts.clone()].iter().for_each(|gene| self.kept[*gene] = true);
        self.genes.clear();
        self.genes.extend(other.order.iter().filter(|gene| !self.kept[**gene]));
        if guided && shop.objective != Objective::Makespan {
            let share = self.random.between(0, 100);
            for (pull, job) in self.pull.iter_mut().zip(&shop.jobs) {
                *pull = job.tardiness(child.end[job.last()]) * share / 100;
            }
            self.sorter
                .sort(&mut self.genes, |gene| other.start[gene] - self.pull[shop.operations[gene].job]);
        }
        let (left, right) = self.genes.split_at(cuts.start);
        child.order[..cuts.start].copy_from_slice(left);
        child.order[cuts.end..].copy_from_slice(right);
    }

    /// Not the paper's: each job takes its times whole from `child` or from `other`.
    pub(super) fn mix_jobs(&mut self, shop: &Shop, child: &mut Individual, other: &Individual) {
        for job in shop.jobs.iter().filter(|_| self.random.percent(50)) {
            child.start[job.route.clone()].copy_from_slice(&other.start[job.route.clone()]);
        }
        self.sorter.sort(&mut child.order, |gene| child.start[gene]);
    }

    /// Not the paper's: one or two jobs move whole, by up to two fifths of the schedule's length.
    pub(super) fn shift_jobs(&mut self, shop: &Shop, child: &mut Individual) {
        let reach = 0.4 * child.end.iter().max().map_or(0.0, |end| *end as f64);
        for _ in 0..self.random.between(1, 2) {
            let job = &shop.jobs[self.random.below(shop.jobs.len())];
            let shift = ((2.0 * self.random.unit() - 1.0) * reach) as i64;
            child.start[job.route.clone()].iter_mut().for_each(|start| *start += shift);
        }
        self.sorter.sort(&mut child.order, |gene| child.start[gene]);
    }

    /// Moves an operation ahead of an earlier one in a critical block of a late job (for
    /// makespan, of the last job). The plan is unchanged if that path has no block.
    pub(super) fn mutate(&mut self, shop: &Shop, individual: &mut Individual) {
        let counts = |job: &&Job| match shop.objective {
            Objective::Makespan => individual.end[job.last()] == individual.cost,
            _ => shop.penalty(job) * job.tardiness(individual.end[job.last()]) > 0,
        };
        let chosen = self.random.below(shop.jobs.iter().filter(counts).count());
        let Some(job) = shop.jobs.iter().filter(counts).nth(chosen) else { return };
        individual.machine_predecessors(shop, &mut self.before, &mut self.last);
        let blocker = |index: usize| {
            self.before[index].filter(|before| individual.end[*before] == individual.start[index])
        };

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
        let place = |gene: usize| individual.order.iter().position(|other| *other == gene).unwrap_or(0);
        let (mut front, back) = (place(passed), place(moved));
        for at in front + 1..=back {
            if shop.operations[individual.order[at]].job == shop.operations[moved].job {
                individual.order[front..=at].rotate_right(1);
                front += 1;
            }
        }
    }

    /// Two-point crossover on B, then repair. `child` starts as a copy of its parent. Between
    /// the cuts it takes `other`'s assignments, where its own team has that worker. When
    /// `guided`, each machine there then trades workers if that shortens the period's work. Gives the cuts.
    pub(super) fn cross_rosters(
        &mut self,
        shop: &Shop,
        workforce: &Workforce,
        child: &mut Individual,
        other: &Individual,
        guided: bool,
    ) -> std::ops::Range<usize> {
        let (machines, periods) = (shop.machines.len(), child.roster.periods());
        let cuts = self.random.stretch(places_in_use(shop, workforce, child));
        if guided {
            self.workload.work.fill(0.0);
            let (mut period, mut closes) = (0, workforce.period);
            for &index in &child.order {
                if child.start[index] >= closes {
                    let count = child.start[index] / workforce.period;
                    (period, closes) = ((count % periods as i64) as usize, (count + 1) * workforce.period);
                }
                let operation = shop.operations[index];
                self.workload.work[period * machines + operation.machine] += operation.time as f64;
            }
        }
        for period in cuts.start / machines..cuts.end.div_ceil(machines) {
            let first = period * machines;
            let touched = cuts.start.max(first) - first..cuts.end.min(first + machines) - first;
            let team = child.roster.period_mut(period);
            touched.clone().for_each(|machine| adopt(team, machine, other.roster.period(period)[machine]));
            // The team is unchanged and had a valid assignment, so the repair finds one.
            self.staffing.repair(workforce, team);
            if guided {
                touched.for_each(|machine| self.workload.settle(&mut child.roster, (period, machine), None));
            }
        }
        cuts
    }
}

/// How many places of the roster the plan's schedule reaches.
pub(super) fn places_in_use(shop: &Shop, workforce: &Workforce, individual: &Individual) -> usize {
    let makespan = shop.jobs.iter().map(|job| individual.end[job.last()]).max().unwrap_or(0);
    (makespan / workforce.period + 1).min(individual.roster.periods() as i64) as usize * shop.machines.len()
}

/// If `wanted` is in the team, they change places with whoever has `machine`.
pub(super) fn adopt(team: &mut [usize], machine: usize, wanted: usize) {
    team.iter().position(|worker| *worker == wanted).inspect(|place| team.swap(machine, *place));
}
