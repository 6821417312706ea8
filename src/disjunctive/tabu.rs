//! Tabu search for the makespan, on the moves within critical blocks
//! known as N7 (Zhang, Li, Guan and Rao, 2007). Moves are ranked by Balas and Vazacopoulos's
//! estimate, and only the chosen one is evaluated.

use std::ops::Range;

use super::reassignment::Transfer;
use super::{DisjunctiveGraph, FlexibleShop, Move, Sequencing};
use crate::search::Random;

/// The furthest that an operation moves, which bounds the work on very long blocks.
const REACH: usize = 40;
const TABU_SLOTS: usize = 1 << 15;

#[derive(Clone)]
pub(super) struct Tabu {
    pub graph: DisjunctiveGraph,
    /// Each job's last operation.
    lasts: Vec<usize>,
    pub choices: Vec<usize>,
    pub time: Vec<i64>,
    pub end: Vec<i64>,
    /// The longest path from each operation's start to the end of the schedule.
    pub tail: Vec<i64>,
    pub makespan: i64,
    /// For a pair of operations, hashed: until which iteration the one may not pass the other.
    forbidden: Vec<u64>,
    /// For each operation and alternative, until which iteration it may not go back there.
    pub barred: Vec<Vec<u64>>,
    /// Scratch for each machine's operations in order. Empty unless the shop is flexible.
    pub queues: Vec<Vec<usize>>,
    pub iteration: u64,
    tenure: [i64; 2],
    best: i64,
    patience: u64,
    give_up_at: u64,
    pub path: Vec<usize>,
}

#[derive(Clone, Copy)]
pub(super) enum Candidate {
    /// Between two places on the path.
    Shift {
        from: usize,
        to: usize,
        forward: bool,
    },
    Transfer(Transfer),
}

/// The best move seen so far in one iteration, with ties drawn at random.
#[derive(Default)]
struct Choice {
    chosen: Option<Candidate>,
    estimate: i64,
    ties: usize,
}

impl Choice {
    #[inline]
    fn offer(&mut self, candidate: Candidate, estimate: i64, random: &mut Random) {
        if self.chosen.is_none() || estimate < self.estimate {
            *self = Self { chosen: Some(candidate), estimate, ties: 1 };
        } else if estimate == self.estimate {
            self.ties += 1;
            if random.below(self.ties) == 0 {
                self.chosen = Some(candidate);
            }
        }
    }
}

/// The best allowed move, and any move in case all are tabu.
pub(super) struct Candidates {
    allowed: Choice,
    any: Choice,
    /// A tabu move is allowed if it promises less than this.
    aspiration: i64,
}

impl Candidates {
    fn new(aspiration: i64) -> Self {
        Self { allowed: Choice::default(), any: Choice::default(), aspiration }
    }

    /// Whether a move whose estimate is at least `least` has no chance.
    pub(super) fn rules_out(&self, least: i64) -> bool {
        self.allowed.chosen.is_some() && least > self.allowed.estimate
    }

    #[inline]
    pub(super) fn offer(&mut self, candidate: Candidate, estimate: i64, is_tabu: bool, random: &mut Random) {
        if !is_tabu || estimate < self.aspiration {
            self.allowed.offer(candidate, estimate, random);
        } else if self.allowed.chosen.is_none() {
            self.any.offer(candidate, 0, random);
        }
    }
}

fn slot(ahead: usize, behind: usize) -> usize {
    ((ahead as u32).wrapping_mul(0x9E37_79B1) >> 17 ^ behind as u32) as usize % TABU_SLOTS
}

impl Tabu {
    pub(super) fn new(shop: &FlexibleShop) -> Self {
        let graph = DisjunctiveGraph::new(&shop.routes);
        let end = graph.blank_ends();
        let least = 4 + (shop.routes.len() / shop.machines).min(20) as i64;
        let is_flexible = shop.alternatives.iter().any(|own| own.len() > 1);
        Self {
            lasts: shop.routes.iter().map(|route| route.operations.end - 1).collect(),
            choices: Vec::new(),
            time: vec![0; end.len()],
            barred: shop.alternatives.iter().map(|own| vec![0; own.len()]).collect(),
            queues: vec![Vec::new(); if is_flexible { shop.machines } else { 0 }],
            tail: vec![0; end.len()],
            makespan: 0,
            forbidden: vec![0; TABU_SLOTS],
            iteration: 0,
            tenure: [least, 2 * least],
            best: 0,
            patience: 0,
            give_up_at: 0,
            path: Vec::with_capacity(graph.none),
            graph,
            end,
        }
    }

    /// Works out the ends from the start of a stretch of the order on, and the tails from its end back.
    fn retime(&mut self, changed: Range<usize>) {
        let size = self.end.len();
        let (arcs, time) = (&self.graph.arcs[..size], &self.time[..size]);
        let (end, tail) = (&mut self.end[..size], &mut self.tail[..size]);
        for &index in &self.graph.order[changed.start..] {
            let (index, arcs) = (index as usize, &arcs[index as usize]);
            end[index] = end[arcs.job_before as usize].max(end[arcs.before as usize]) + time[index];
        }
        for &index in self.graph.order[..changed.end].iter().rev() {
            let (index, arcs) = (index as usize, &arcs[index as usize]);
            tail[index] = tail[arcs.job_after as usize].max(tail[arcs.after as usize]) + time[index];
        }
        self.makespan = self.lasts.iter().map(|last| end[*last]).max().unwrap_or(0);
    }

    /// One of the critical paths, at random.
    fn find_path(&mut self, random: &mut Random) {
        let offset = random.below(self.lasts.len());
        let lasts = self.lasts[offset..].iter().chain(&self.lasts[..offset]);
        let mut index = lasts.copied().find(|last| self.end[*last] == self.makespan).unwrap_or(0);
        let mut coins = random.next();
        self.path.clear();
        while index < self.graph.none {
            self.path.push(index);
            let arcs = self.graph.arcs[index];
            let (in_job, on_machine) = (self.end[arcs.job_before as usize], self.end[arcs.before as usize]);
            coins = coins.rotate_left(1);
            index = if on_machine + i64::from(coins & 1) > in_job { arcs.before } else { arcs.job_before }
                as usize;
        }
        self.path.reverse();
    }

    /// The longest path through the operations of `run` once its first has moved to its end, or
    /// its last to its start, and whether that is tabu. `None` if it might make a cycle.
    #[inline]
    fn judge(&self, run: &[usize], forward: bool) -> Option<(i64, bool)> {
        let (arcs, time, end, tail) = (&self.graph.arcs, &self.time, &self.end, &self.tail);
        let (first, last) = (run[0], run[run.len() - 1]);
        let cyclic = if forward {
            let next = arcs[first].job_after as usize;
            next == last || tail[next] - time[next] >= tail[last]
        } else {
            let previous = arcs[last].job_before as usize;
            previous == first || (previous < self.graph.none && end[previous] - time[previous] >= end[first])
        };
        if cyclic {
            return None;
        }
        let (mut placed, mut tabu) = ((end[arcs[first].before as usize], 0), false);
        if forward {
            for &index in &run[1..] {
                placed = self.append(placed, index);
                tabu |= self.forbidden[slot(index, first)] > self.iteration;
            }
            placed = self.append(placed, first);
        } else {
            placed = self.append(placed, last);
            for &index in &run[..run.len() - 1] {
                placed = self.append(placed, index);
                tabu |= self.forbidden[slot(last, index)] > self.iteration;
            }
        }
        let (now, longest) = placed;
        Some((longest.max(now + tail[arcs[last].after as usize]), tabu))
    }

    /// When a run ends, and the longest path that leaves it along a route, once it has one more operation.
    #[inline(always)]
    fn append(&self, (now, longest): (i64, i64), index: usize) -> (i64, i64) {
        let arcs = &self.graph.arcs[index];
        let now = now.max(self.end[arcs.job_before as usize]) + self.time[index];
        (now, longest.max(now + self.tail[arcs.job_after as usize]))
    }

    fn offer_shifts(&self, candidates: &mut Candidates, random: &mut Random) {
        let mut consider = |from: usize, to: usize, forward: bool| {
            if to - from <= REACH
                && let Some((estimate, is_tabu)) = self.judge(&self.path[from..=to], forward)
            {
                candidates.offer(Candidate::Shift { from, to, forward }, estimate, is_tabu, random);
            }
        };
        let mut front = 0;
        for block in self.path.chunk_by(|a, b| self.graph.arcs[*a].after as usize == *b) {
            let back = front + block.len() - 1;
            // Nothing is gained at the very start of the schedule, or at its very end.
            let open_front = self.end[block[0]] > self.time[block[0]];
            let open_back = back + 1 < self.path.len();
            for inner in (front + 1..back + 1).filter(|inner| open_front || (*inner == back && open_back)) {
                consider(front, inner, false);
                if inner > front + 1 {
                    consider(front, inner, true);
                }
            }
            for inner in (front + 1..back).filter(|_| open_back) {
                consider(inner, back, true);
                if inner + 1 < back {
                    consider(inner, back, false);
                }
            }
            front = back + 1;
        }
    }

    /// Starts from a list and its choices, and goes on until `patience` moves have brought no gain.
    pub(super) fn begin(&mut self, shop: &FlexibleShop, from: &Sequencing, patience: u64) {
        let on = |index: usize| shop.chosen(from, index);
        self.graph.load(&from.order, shop.machines, on);
        self.choices.clone_from(&from.choices);
        (0..self.graph.none).for_each(|index| self.time[index] = on(index).time);
        self.retime(0..self.graph.none);
        self.best = self.makespan;
        // Past any tenure, so that nothing is tabu.
        self.iteration += self.graph.none as u64 + 2 * self.tenure[1] as u64;
        (self.patience, self.give_up_at) = (patience, self.iteration + patience);
    }

    /// Makes one move, and gives whether to go on.
    pub(super) fn step(&mut self, shop: &FlexibleShop, random: &mut Random) -> bool {
        self.iteration += 1;
        self.find_path(random);
        let mut candidates = Candidates::new(self.best);
        self.offer_shifts(&mut candidates, random);
        if !self.queues.is_empty() {
            self.offer_transfers(shop, &mut candidates, random);
        }
        let until = self.iteration + random.between(self.tenure[0], self.tenure[1]) as u64;
        let changed = match candidates.allowed.chosen.or(candidates.any.chosen) {
            Some(Candidate::Shift { from, to, forward }) => self.shift(from, to, forward, until),
            Some(Candidate::Transfer(transfer)) => self.transfer(shop, transfer, random),
            None => None,
        };
        let Some(changed) = changed else { return false };
        self.retime(changed);
        if self.makespan < self.best {
            (self.best, self.give_up_at) = (self.makespan, self.iteration + self.patience);
        }
        self.iteration < self.give_up_at
    }

    fn shift(&mut self, from: usize, to: usize, forward: bool, until: u64) -> Option<Range<usize>> {
        let (first, last) = (self.path[from], self.path[to]);
        for place in from..to {
            let pair = if forward { slot(first, self.path[place + 1]) } else { slot(self.path[place], last) };
            self.forbidden[pair] = until;
        }
        self.graph.apply(Move { first, last, forward })
    }

    pub(super) fn store(&self, schedule: &mut Sequencing) {
        schedule.order.resize(self.graph.none, 0);
        self.graph.store(&mut schedule.order);
        schedule.choices.clone_from(&self.choices);
        schedule.starts.clear();
        schedule.starts.extend((0..self.graph.none).map(|index| self.end[index] - self.time[index]));
        schedule.makespan = self.makespan;
    }
}
