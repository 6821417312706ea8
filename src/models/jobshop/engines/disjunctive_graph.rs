//! The disjunctive graph (Roy and Sussmann, 1964) with an order chosen on each machine, which the local
//! searches change one move at a time.

use super::individual::Individual;
use crate::models::jobshop::shop::Shop;

/// An operation's neighbours in its job and on its machine.
///
/// Past the operations come spare indices, so that arrays of times need no test for "none":
/// first `DisjunctiveGraph::none`, then one for each job, which ends at the job's release.
#[derive(Clone, Copy, Default)]
pub(super) struct Arcs {
    pub job_before: u32,
    pub job_after: u32,
    pub before: u32,
    pub after: u32,
}

/// `first` runs some time before `last` on one machine. Going `forward`, `first` moves to just
/// after `last`; otherwise `last` moves to just before `first`.
#[derive(Clone, Copy)]
pub(super) struct Move {
    pub first: usize,
    pub last: usize,
    pub forward: bool,
}

pub(super) struct DisjunctiveGraph {
    pub none: usize,
    pub arcs: Vec<Arcs>,
    /// Every operation comes after those that it waits for.
    pub order: Vec<u32>,
    /// Where each operation is in `order`.
    pub place: Vec<u32>,
    /// Scratch for `apply`: which operations have to wait for the move's `first`.
    delayed: Vec<bool>,
    waiting: Vec<u32>,
    /// What `undo` needs: the operation that moved, its old neighbours, and the old stretch of `order`.
    moved: (usize, Arcs),
    replaced: (usize, Vec<u32>),
}

impl DisjunctiveGraph {
    pub(super) fn new(shop: &Shop) -> Self {
        let none = shop.operations.len();
        let size = none + 1 + shop.jobs.len();
        let mut arcs = vec![Arcs::default(); size];
        for (number, job) in shop.jobs.iter().enumerate() {
            for index in job.route.clone() {
                arcs[index].job_before =
                    if index > job.route.start { index - 1 } else { none + 1 + number } as u32;
                arcs[index].job_after = if index < job.last() { index + 1 } else { none } as u32;
            }
        }
        Self {
            none,
            arcs,
            order: vec![0; none],
            place: vec![0; none],
            delayed: vec![false; size],
            waiting: Vec::with_capacity(none),
            moved: (0, Arcs::default()),
            replaced: (0, Vec::with_capacity(none)),
        }
    }

    /// An array for the operations' ends, with the spare indices filled in.
    pub(super) fn blank_ends(&self, shop: &Shop) -> Vec<i64> {
        std::iter::repeat_n(0, self.none + 1).chain(shop.jobs.iter().map(|job| job.release)).collect()
    }

    /// Takes the machine orders of a decoded individual. An operation of no time is on no machine.
    pub(super) fn load(&mut self, shop: &Shop, individual: &Individual) {
        let mut last = vec![self.none; shop.machines.len()];
        for (place, &index) in individual.order.iter().enumerate() {
            (self.order[place], self.place[index]) = (index as u32, place as u32);
            let operation = shop.operations[index];
            let before = if operation.time > 0 {
                std::mem::replace(&mut last[operation.machine], index)
            } else {
                self.none
            };
            self.join(before, index);
            self.arcs[index].after = self.none as u32;
        }
    }

    pub(super) fn store(&self, individual: &mut Individual) {
        individual.order.iter_mut().zip(&self.order).for_each(|(gene, index)| *gene = *index as usize);
    }

    fn join(&mut self, before: usize, after: usize) {
        self.arcs[before].after = after as u32;
        self.arcs[after].before = before as u32;
    }

    fn relink(&mut self, index: usize, before: usize, after: usize) {
        let old = self.arcs[index];
        self.join(old.before as usize, old.after as usize);
        self.join(before, index);
        self.join(index, after);
    }

    /// Makes a move, and gives the stretch of `order` that it rearranged. A move that would
    /// make an operation wait for itself is not made.
    pub(super) fn apply(&mut self, Move { first, last, forward }: Move) -> Option<std::ops::Range<usize>> {
        let stretch = self.place[first] as usize..self.place[last] as usize + 1;
        if forward {
            self.moved = (first, self.arcs[first]);
            self.relink(first, last, self.arcs[last].after as usize);
        } else {
            self.moved = (last, self.arcs[last]);
            self.relink(last, self.arcs[first].before as usize, first);
        }
        self.replaced.0 = stretch.start;
        self.replaced.1.clear();
        self.replaced.1.extend_from_slice(&self.order[stretch.clone()]);

        // Within the stretch, whatever now waits for `first` goes to the back, in its old order.
        self.waiting.clear();
        let mut place = stretch.start;
        for &index in &self.replaced.1 {
            let arcs = self.arcs[index as usize];
            if index as usize == first
                || self.delayed[arcs.job_before as usize]
                || self.delayed[arcs.before as usize]
            {
                self.delayed[index as usize] = true;
                self.waiting.push(index);
            } else {
                (self.order[place], self.place[index as usize]) = (index, place as u32);
                place += 1;
            }
        }
        let cyclic = self.delayed[last];
        for (place, &index) in (place..).zip(&self.waiting) {
            (self.order[place], self.place[index as usize]) = (index, place as u32);
            self.delayed[index as usize] = false;
        }
        if cyclic {
            self.undo();
        }
        (!cyclic).then_some(stretch)
    }

    /// Takes back the last move.
    pub(super) fn undo(&mut self) {
        let (index, old) = self.moved;
        self.relink(index, old.before as usize, old.after as usize);
        for (place, &index) in (self.replaced.0..).zip(&self.replaced.1) {
            (self.order[place], self.place[index as usize]) = (index, place as u32);
        }
    }
}
