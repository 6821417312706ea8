//! Iterated greedy for a flow shop's makespan (Ruiz and Stützle, 2007), with local search on the partial
//! order too (Dubois-Lacoste, Pagnozzi and Stützle, 2017).

use super::{Incumbent, Progress, Search};
use crate::models::machines::insertion::Insertions;
use crate::models::machines::shop::{FOREVER, Shop};
use crate::models::machines::{frontier, timetable};
use crate::search::Random;

const REMOVED: usize = 2;
/// As a share of the mean time of an operation.
const TEMPERATURE: f64 = 0.05;

pub(super) struct IteratedGreedy {
    random: Random,
    temperature: f64,
    /// The order that the next iteration starts from, and the least makespan that it has seen.
    accepted: (i64, Vec<usize>),
    record: i64,
    /// The order in hand, without the jobs that are `removed`.
    insertions: Insertions,
    makespan: i64,
    removed: Vec<usize>,
    /// The jobs that this pass of the local search has yet to move, and whether another is due.
    untried: Vec<usize>,
    has_improved: bool,
}

impl IteratedGreedy {
    pub(super) fn new(shop: &Shop, random: Random) -> Self {
        let mean = shop.jobs.iter().map(|job| job.work).sum::<i64>() as f64 / shop.operations() as f64;
        Self {
            random,
            temperature: TEMPERATURE * mean,
            accepted: (FOREVER, Vec::new()),
            record: FOREVER,
            insertions: Insertions::new(shop),
            makespan: FOREVER,
            removed: Vec::new(),
            untried: Vec::new(),
            has_improved: false,
        }
    }

    /// Inserts a job at its best place, or any one of several, and gives the makespan. Some place keeps `limit`.
    fn insert(&mut self, job: usize, mut limit: i64) -> i64 {
        let (count, mut chosen, mut ties) = (self.insertions.sequence().len(), 0, 0);
        self.insertions.prepare(0, count);
        for place in 0..=count {
            let makespan = self.insertions.makespan_with(job, place, limit);
            if makespan <= limit {
                ties = if makespan < limit { 1 } else { ties + 1 };
                limit = makespan;
                if ties == 1 || self.random.below(ties) == 0 {
                    chosen = place;
                }
            }
        }
        self.insertions.insert(chosen, job);
        limit
    }

    /// Accepts the order in hand or not, and takes some jobs out of the accepted one.
    fn iterate(&mut self, shop: &Shop, best: &mut Incumbent) {
        self.publish(shop, best);
        if best.value < self.record {
            (self.accepted, self.record) =
                ((best.value, timetable::sequence(shop, &best.pieces)), best.value);
        } else if self.random.unit()
            < libm::exp((self.accepted.0 - self.makespan).min(0) as f64 / self.temperature)
        {
            self.accepted = (self.makespan, self.insertions.sequence().to_vec());
        }
        self.insertions.set(&self.accepted.1);
        for _ in 0..REMOVED.min(shop.jobs.len()) {
            let place = self.random.below(self.insertions.sequence().len());
            self.removed.push(self.insertions.remove(place));
        }
        (self.makespan, self.has_improved) = (self.accepted.0, true);
    }
}

impl Search for IteratedGreedy {
    fn advance(&mut self, shop: &Shop, best: &mut Incumbent, work: &mut usize) -> Progress {
        *work += 10 + 2 * shop.operations();
        if let Some(job) = self.untried.pop() {
            let place = self.insertions.sequence().iter().position(|other| *other == job);
            self.insertions.remove(place.expect("it is in the order"));
            let makespan = self.insert(job, self.makespan);
            self.has_improved |= makespan < std::mem::replace(&mut self.makespan, makespan);
        } else if std::mem::take(&mut self.has_improved) {
            self.insertions.sequence().clone_into(&mut self.untried);
            self.random.shuffle(&mut self.untried);
        } else if let Some(job) = self.removed.pop() {
            self.makespan = self.insert(job, FOREVER);
            self.has_improved = self.removed.is_empty();
        } else {
            self.iterate(shop, best);
        }
        Progress::Going
    }

    fn publish(&mut self, shop: &Shop, best: &mut Incumbent) {
        if self.removed.is_empty() {
            best.offer(self.makespan, || frontier::timetable(shop, self.insertions.sequence()));
        }
    }
}
