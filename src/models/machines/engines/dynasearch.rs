//! Iterated dynasearch for weighted tardiness on one machine (Congram, Potts and van de Velde, 2002). A dynamic
//! program finds the best set of swaps and insertions that do not overlap (Grosso, Della Croce and Tadei, 2004).

use super::{Incumbent, Progress, Search};
use crate::models::machines::shop::{FOREVER, Shop};
use crate::models::machines::{frontier, timetable};
use crate::search::Random;

/// The most places that a move spans, so that a pass over many jobs takes linear time.
const REACH: usize = 200;
const KICKED_SWAPS: usize = 6;
/// It goes back to the best order after so many kicks.
const WANDERINGS: u64 = 5;

#[derive(Clone, Copy)]
struct Entry {
    job: usize,
    time: i64,
    due: i64,
    weight: i64,
}

impl Entry {
    fn cost(&self, end: i64) -> i64 {
        self.weight * (end - self.due).max(0)
    }
}

/// What is done to a stretch of the order.
#[derive(Clone, Copy)]
enum Move {
    SwapEnds,
    FirstToBack,
    LastToFront,
}

/// Of the first so many jobs.
#[derive(Clone, Copy, Default)]
struct Prefix {
    end: i64,
    cost: i64,
    late_weight: i64,
}

pub(super) struct Dynasearch {
    random: Random,
    order: Vec<Entry>,
    prefixes: Vec<Prefix>,
    /// For each prefix that this pass has reached: its least cost, where its last move begins, and that move.
    table: Vec<(i64, usize, Move)>,
    /// For each job in reach, the cost of those after it so far, were it taken out.
    without: Vec<i64>,
    record: (i64, Vec<Entry>),
    kicks: u64,
}

impl Dynasearch {
    pub(super) fn new(shop: &Shop, best: &Incumbent, random: Random) -> Self {
        let entry = |job: usize| Entry {
            job,
            time: shop.jobs[job].work,
            due: shop.jobs[job].due.unwrap_or(0),
            weight: shop.weight(job),
        };
        let order: Vec<Entry> = timetable::sequence(shop, &best.pieces).into_iter().map(entry).collect();
        let mut search = Self {
            random,
            without: vec![0; order.len()],
            order,
            prefixes: Vec::new(),
            table: Vec::new(),
            record: (FOREVER, Vec::new()),
            kicks: 0,
        };
        search.begin_pass();
        search
    }

    fn begin_pass(&mut self) {
        let mut prefix = Prefix::default();
        self.prefixes = vec![prefix];
        for entry in &self.order {
            prefix.end += entry.time;
            prefix.cost += entry.cost(prefix.end);
            prefix.late_weight += if prefix.end > entry.due { entry.weight } else { 0 };
            self.prefixes.push(prefix);
        }
        self.table = vec![(0, 0, Move::SwapEnds)];
    }

    /// The table's row for the jobs up to and including the one at `last`.
    fn row(&mut self, last: usize) -> (i64, usize, Move) {
        let (order, prefixes, back) = (&self.order[..=last], &self.prefixes[..=last + 1], self.order[last]);
        let (table, without) = (&self.table[..=last], &mut self.without[..=last]);
        let end = prefixes[last + 1].end;
        let mut best = (table[last].0 + back.cost(end), last, Move::SwapEnds);
        let mut pushed = 0;
        without[last] = 0;
        for first in (last.saturating_sub(REACH)..last).rev() {
            let (front, before) = (order[first], table[first].0);
            let (as_first, as_last) = (back.cost(prefixes[first].end + back.time), front.cost(end));
            pushed += front.cost(prefixes[first + 1].end + back.time);
            without[first] += back.cost(end - front.time);
            if before + as_first + pushed < best.0 {
                best = (before + as_first + pushed, first, Move::LastToFront);
            }
            if before + without[first] + as_last < best.0 {
                best = (before + without[first] + as_last, first, Move::FirstToBack);
            }
            // Tardiness is convex, so its slope bounds what the jobs between would cost.
            let (shift, ends, [from, to]) =
                (back.time - front.time, before + as_first + as_last, [prefixes[first + 1], prefixes[last]]);
            if ends + (to.cost - from.cost + shift * (to.late_weight - from.late_weight)).max(0) < best.0 {
                let entries = order[first + 1..last].iter().zip(&prefixes[first + 2..]);
                let between: i64 = entries.map(|(entry, prefix)| entry.cost(prefix.end + shift)).sum();
                if ends + between < best.0 {
                    best = (ends + between, first, Move::SwapEnds);
                }
            }
        }
        best
    }

    fn make_moves(&mut self) {
        let mut count = self.order.len();
        while count > 0 {
            let (_, first, step) = self.table[count];
            match step {
                Move::SwapEnds => self.order.swap(first, count - 1),
                Move::FirstToBack => self.order[first..count].rotate_left(1),
                Move::LastToFront => self.order[first..count].rotate_right(1),
            }
            count = first;
        }
    }

    fn kick(&mut self) {
        self.kicks += 1;
        if self.kicks.is_multiple_of(WANDERINGS) {
            self.order.clone_from(&self.record.1);
        }
        for _ in 0..KICKED_SWAPS {
            let place = self.random.below(self.order.len());
            let from = place.saturating_sub(REACH);
            let other = from + self.random.below(self.order.len().min(place + REACH) - from);
            self.order.swap(place, other);
        }
    }
}

impl Search for Dynasearch {
    fn advance(&mut self, shop: &Shop, best: &mut Incumbent, work: &mut usize) -> Progress {
        let (reached, jobs) = (self.table.len() - 1, self.order.len());
        *work += 10 + 5 * reached.min(REACH);
        if reached < jobs {
            let row = self.row(reached);
            self.table.push(row);
            return Progress::Going;
        }
        let value = self.table[jobs].0;
        self.make_moves();
        best.offer(value, || {
            frontier::timetable(shop, &Vec::from_iter(self.order.iter().map(|entry| entry.job)))
        });
        if value <= self.record.0 {
            self.record = (value, self.order.clone());
        }
        if value == self.prefixes[jobs].cost {
            self.kick();
        }
        self.begin_pass();
        Progress::Going
    }
}
