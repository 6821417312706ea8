//! Tabu search for the makespan of a shop without workers, on the moves within critical blocks
//! known as N7 (Zhang, Li, Guan and Rao, 2007). Moves are ranked by Balas and Vazacopoulos's
//! estimate, and only the chosen one is evaluated.

use super::disjunctive_graph::{DisjunctiveGraph, Move};
use super::individual::Individual;
use super::memetic::LocalSearch;
use crate::models::jobshop::shop::Shop;
use crate::search::Random;

/// The furthest that an operation moves, which bounds the work on very long blocks.
const REACH: usize = 40;
/// Moves without a new best, for each operation, before a search of effort 1 ends.
const PATIENCE: f64 = 10.0;
const TABU_SLOTS: usize = 1 << 15;

pub(super) struct Tabu {
    graph: DisjunctiveGraph,
    time: Vec<i64>,
    end: Vec<i64>,
    /// The longest path from each operation's start to the end of the schedule.
    tail: Vec<i64>,
    makespan: i64,
    /// For a pair of operations, hashed: until which iteration the one may not pass the other.
    forbidden: Vec<u64>,
    iteration: u64,
    tenure: [i64; 2],
    best: i64,
    patience: u64,
    give_up_at: u64,
    path: Vec<usize>,
}

/// The best move seen so far in one iteration, with ties drawn at random.
#[derive(Default)]
struct Choice {
    chosen: Option<(usize, usize, bool)>,
    estimate: i64,
    ties: usize,
}

impl Choice {
    fn offer(&mut self, candidate: (usize, usize, bool), estimate: i64, random: &mut Random) {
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

fn slot(ahead: usize, behind: usize) -> usize {
    ((ahead as u32).wrapping_mul(0x9E37_79B1) >> 17 ^ behind as u32) as usize % TABU_SLOTS
}

impl Tabu {
    pub(super) fn new(shop: &Shop) -> Self {
        let graph = DisjunctiveGraph::new(shop);
        let end = graph.blank_ends(shop);
        let mut time: Vec<i64> = shop.operations.iter().map(|operation| operation.time).collect();
        time.resize(end.len(), 0);
        let least = 3 + (shop.jobs.len() / shop.machines.len()).min(20) as i64;
        Self {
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
            time,
            end,
        }
    }

    /// Works out the ends from the start of a stretch of the order on, and the tails from its end back.
    fn retime(&mut self, shop: &Shop, changed: std::ops::Range<usize>) {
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
        self.makespan = shop.jobs.iter().map(|job| end[job.last()]).max().unwrap_or(0);
    }

    /// One of the critical paths, at random.
    fn find_path(&mut self, shop: &Shop, random: &mut Random) {
        let offset = random.below(shop.jobs.len());
        let lasts = shop.jobs[offset..].iter().chain(&shop.jobs[..offset]).map(|job| job.last());
        let mut index = lasts.into_iter().find(|last| self.end[*last] == self.makespan).unwrap_or(0);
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
        let (mut now, mut longest, mut tabu) = (end[arcs[first].before as usize], 0, false);
        let mut place = |index: usize| {
            now = now.max(end[arcs[index].job_before as usize]) + time[index];
            longest = longest.max(now + tail[arcs[index].job_after as usize]);
        };
        if forward {
            for &index in &run[1..] {
                place(index);
                tabu |= self.forbidden[slot(index, first)] > self.iteration;
            }
            place(first);
        } else {
            place(last);
            for &index in &run[..run.len() - 1] {
                place(index);
                tabu |= self.forbidden[slot(last, index)] > self.iteration;
            }
        }
        Some((longest.max(now + tail[arcs[last].after as usize]), tabu))
    }

    /// The best allowed move, as two places on the path; or any move, if all are tabu.
    fn choose(&self, random: &mut Random) -> Option<(usize, usize, bool)> {
        let (mut allowed, mut any) = (Choice::default(), Choice::default());
        let mut consider = |from: usize, to: usize, forward: bool| {
            if to - from > REACH {
                return;
            }
            match self.judge(&self.path[from..=to], forward) {
                Some((estimate, tabu)) if !tabu || estimate < self.best => {
                    allowed.offer((from, to, forward), estimate, random)
                }
                Some(_) if allowed.chosen.is_none() => any.offer((from, to, forward), 0, random),
                _ => {}
            }
        };
        let mut front = 0;
        for block in self.path.chunk_by(|a, b| self.graph.arcs[*a].after as usize == *b) {
            let back = front + block.len() - 1;
            // Nothing is gained at the very start of the schedule, or at its very end.
            let open_front = self.end[block[0]] > self.time[block[0]];
            let open_back = back + 1 < self.path.len();
            for inner in (front + 1..=back).filter(|inner| open_front || (*inner == back && open_back)) {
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
        allowed.chosen.or(any.chosen)
    }
}

impl LocalSearch for Tabu {
    fn begin(&mut self, shop: &Shop, individual: &Individual, effort: f64, _fresh: bool) {
        self.graph.load(shop, individual);
        self.retime(shop, 0..self.graph.none);
        self.best = self.makespan;
        self.iteration += self.tenure[1] as u64;
        self.patience = (effort * PATIENCE * self.graph.none as f64) as u64;
        self.give_up_at = self.iteration + self.patience;
    }

    fn step(&mut self, shop: &Shop, random: &mut Random) -> bool {
        self.iteration += 1;
        self.find_path(shop, random);
        let Some((from, to, forward)) = self.choose(random) else { return false };
        let (first, last) = (self.path[from], self.path[to]);
        let until = self.iteration + random.between(self.tenure[0], self.tenure[1]) as u64;
        for place in from..to {
            let pair = if forward { slot(first, self.path[place + 1]) } else { slot(self.path[place], last) };
            self.forbidden[pair] = until;
        }
        let Some(changed) = self.graph.apply(Move { first, last, forward }) else { return false };
        self.retime(shop, changed);
        if self.makespan < self.best {
            (self.best, self.give_up_at) = (self.makespan, self.iteration + self.patience);
        }
        self.iteration < self.give_up_at
    }

    fn cost(&self) -> i64 {
        self.makespan
    }

    fn store(&self, individual: &mut Individual) {
        self.graph.store(individual);
        for index in 0..self.graph.none {
            (individual.start[index], individual.end[index]) =
                (self.end[index] - self.time[index], self.end[index]);
        }
        individual.cost = self.makespan;
    }
}
