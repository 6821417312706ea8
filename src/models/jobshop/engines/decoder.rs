//! Dshort (Ida, 2017): decodes an individual's two chromosomes into times, filling gaps by left shifts.

use super::individual::{self, Individual};
use super::sorter::Sorter;
use crate::models::jobshop::roster::{Pace, Roster};
use crate::models::jobshop::shop::Shop;
use crate::timeline::Timeline;

#[derive(Clone)]
pub(crate) struct Decoder {
    pace: Pace,
    sorter: Sorter,
    /// For each operation, the least time that it can take.
    shortest: Vec<i64>,
    /// For each job, its next operation and when that may start.
    cursors: Vec<(usize, i64)>,
    timelines: Vec<Timeline>,
}

impl Decoder {
    pub(crate) fn new(shop: &Shop) -> Self {
        let shortest = shop.shortest_times();
        let machines = shop.operations.iter().map(|operation| operation.machine);
        Self {
            pace: Pace::new(shop, &Roster::blank(shop)),
            sorter: Sorter::new(shortest.len()),
            timelines: Timeline::of_machines(shop.machines.len(), machines.zip(shortest.iter().copied())),
            shortest,
            cursors: vec![(0, 0); shop.jobs.len()],
        }
    }

    /// Makes it forget every gap, so that each operation queues behind its machine's last.
    pub(crate) fn ignore_gaps(&mut self) {
        self.timelines.iter_mut().for_each(Timeline::ignore_gaps);
    }

    /// Each operation in turn takes the earliest gap on its machine that holds it, and the job
    /// chromosome is rewritten in order of start.
    pub(crate) fn decode(&mut self, shop: &Shop, individual: &mut Individual) {
        let pace = &mut self.pace;
        pace.follow(shop, &individual.roster);
        self.timelines.iter_mut().for_each(Timeline::clear);
        for (cursor, job) in self.cursors.iter_mut().zip(&shop.jobs) {
            *cursor = (job.route.start, job.release);
        }
        for gene in &mut individual.order {
            let cursor = &mut self.cursors[shop.operations[*gene].job];
            let (index, ready) = *cursor;
            let operation = shop.operations[index];
            let (start, end) = match self.shortest[index] {
                0 => (ready, ready),
                shortest => self.timelines[operation.machine].book(
                    ready,
                    shortest,
                    #[inline(always)]
                    |start| pace.finish(operation.machine, start, operation.time),
                ),
            };
            (*gene, *cursor) = (index, (index + 1, end));
            (individual.start[index], individual.end[index]) = (start, end);
        }
        self.sorter.sort(&mut individual.order, |index| individual.start[index]);
        individual.cost = individual::cost(shop, &individual.end);
    }
}
