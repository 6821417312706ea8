//! Two serial schedule generation schemes (Kelley, 1963), which turn a list of tasks into a schedule.

use super::late_acceptance::{Decoder, List, Score};
use crate::models::machines::frontier::{self, Frontier};
use crate::models::machines::shop::{Kind, Objective, Shop};
use crate::models::machines::timetable::Piece;

/// What tells equal values apart: for a worst cost, how near the others come to it, and else the ends' sum.
fn pressure(shop: &Shop, value: i64, costs: impl Iterator<Item = i64>, scale: i64) -> i64 {
    if !shop.objective.is_minimax() {
        return costs.sum();
    }
    costs.map(|cost| (cost - value + scale).max(0) * 1024 / scale).map(|near| near * near).sum()
}

/// A few times the mean time of a task.
fn nearness(shop: &Shop) -> i64 {
    1 + 2 * shop.jobs.iter().map(|job| job.work).sum::<i64>() / shop.operations() as i64
}

/// Puts each task after those before it.
pub(super) struct Appending {
    blank: Frontier,
    frontier: Frontier,
    /// Whether a job that would be late waits until the end, where it costs no more.
    postpones: bool,
    nearness: i64,
    effort: usize,
}

impl Appending {
    pub(super) fn new(shop: &Shop) -> Self {
        Self {
            blank: Frontier::new(shop),
            frontier: Frontier::new(shop),
            postpones: shop.objective.counts_jobs()
                && !shop.has_precedences()
                && !shop.preempt
                && !shop.has_setups(),
            nearness: nearness(shop),
            effort: frontier::effort(shop),
        }
    }

    fn would_be_late(&self, shop: &Shop, job: usize, machine: usize) -> bool {
        let machines = if shop.kind == Kind::Flow { 0..shop.machines.len() } else { machine..machine + 1 };
        shop.cost(
            job,
            machines.fold(shop.jobs[job].release, |ready, machine| {
                self.frontier.next_on(shop, job, machine, ready).end
            }),
        ) > 0
    }
}

impl Decoder for Appending {
    fn decode(&mut self, shop: &Shop, list: &mut List, mut record: impl FnMut(Piece)) -> Option<Score> {
        self.frontier.copy_from(&self.blank);
        let (machine, mut postponed) = (|job: usize| list.machines.get(job).copied(), Vec::new());
        for &job in &list.tasks {
            if self.postpones && self.would_be_late(shop, job, machine(job).unwrap_or(0)) {
                postponed.push(job);
            } else {
                self.frontier
                    .is_eligible(shop, job)
                    .then(|| self.frontier.place(shop, job, machine(job), &mut record))?;
            }
        }
        let busy: i64 = self.frontier.free.iter().sum();
        postponed.into_iter().for_each(|job| self.frontier.place(shop, job, machine(job), &mut record));
        let Frontier { cost, free, ends, .. } = &self.frontier;
        Some((
            *cost,
            match shop.objective {
                Objective::Makespan if !shop.preempt => {
                    pressure(shop, *cost, free.iter().copied(), self.nearness)
                }
                _ if shop.objective.is_minimax() => {
                    pressure(shop, *cost, (0..ends.len()).map(|job| shop.cost(job, ends[job])), self.nearness)
                }
                _ => busy,
            },
        ))
    }

    fn effort(&self, _: &Shop) -> usize {
        self.effort
    }

    fn needs_machines(&self, shop: &Shop) -> bool {
        shop.kind == Kind::Parallel && !shop.preempt
    }
}

/// Puts each operation of an open shop into the first gap that its job and its machine share.
pub(super) struct GapFilling {
    /// When each job and then each machine is busy, in order.
    busy: Vec<Vec<(i64, i64)>>,
    spans: Vec<(i64, i64)>,
    nearness: i64,
}

impl GapFilling {
    pub(super) fn new(shop: &Shop) -> Self {
        Self {
            busy: vec![Vec::new(); shop.jobs.len() + shop.machines.len()],
            spans: vec![(0, 0); shop.tasks()],
            nearness: nearness(shop),
        }
    }

    fn place(&mut self, owners: [usize; 2], mut start: i64, time: i64) -> i64 {
        let (mut places, mut agreed, mut side) = ([0; 2], 0, 0);
        while agreed < 2 {
            agreed += 1;
            let (busy, mut place) = (&self.busy[owners[side]][..], places[side]);
            while let Some(&(_, to)) = busy.get(place).filter(|(from, _)| *from < start + time) {
                if to > start {
                    (start, agreed) = (to, 1);
                }
                place += 1;
            }
            places[side] = place;
            side = 1 - side;
        }
        (0..2).for_each(|side| self.busy[owners[side]].insert(places[side], (start, start + time)));
        start
    }
}

impl Decoder for GapFilling {
    fn decode(&mut self, shop: &Shop, list: &mut List, mut record: impl FnMut(Piece)) -> Option<Score> {
        let (jobs, machines) = (shop.jobs.len(), shop.machines.len());
        self.busy.iter_mut().for_each(Vec::clear);
        for &task in &list.tasks {
            let (job, machine) = (task / machines, task % machines);
            let (release, time) = (shop.jobs[job].release, shop.jobs[job].time(machine));
            let start = if time == 0 { release } else { self.place([job, jobs + machine], release, time) };
            self.spans[task] = (start, start + time);
            record(Piece { job, machine, start, end: start + time });
        }
        list.tasks.sort_by_key(|task| self.spans[*task].0);
        let end = |owner: usize| {
            self.busy[owner].last().map_or(shop.jobs.get(owner).map_or(0, |job| job.release), |span| span.1)
        };
        let costs = || (0..jobs).map(|job| shop.cost(job, end(job)));
        let value = costs().fold(shop.objective.nothing(), |all, cost| shop.objective.join(all, cost));
        Some((
            value,
            match shop.objective {
                Objective::MaxLateness => pressure(shop, value, costs(), self.nearness),
                _ => pressure(shop, value, (0..jobs + machines).map(end), self.nearness),
            },
        ))
    }

    fn effort(&self, shop: &Shop) -> usize {
        50 + shop.tasks() * (10 + self.busy.len())
    }
}
