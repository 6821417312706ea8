//! The paper's graph, a row at a time. Row B holds the best path to each vertex v(i, B).
//!
//! What is left of the graph once the V2 vertices and the edges from V3 to V4 are removed is just
//! the batches that end by the due time of their first unit. So the edges into a vertex start in
//! a window of the row before, and that window only moves forwards as i grows.

use super::hull::Hull;
use crate::models::batch::bakery::{Bakery, Objective};

/// For each number of units, the best score: the sum of C × size, negated for flow time.
pub(crate) type Row = Vec<i64>;
pub(crate) const UNREACHED: i64 = i64::MIN;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Method {
    /// Visits every edge.
    Plain,
    /// Keeps the candidates on a convex hull.
    Fast,
}

#[derive(Clone, Copy)]
pub(crate) struct Graph<'a>(pub &'a Bakery);

impl Graph<'_> {
    /// With more batches than this, the setups alone would make the last shipment late.
    pub(crate) fn most_batches(self) -> usize {
        let units = self.0.units();
        let spare = (self.0.dues[units - 1] - self.0.time(units, 0)).max(0);
        spare.checked_div(self.0.setup).map_or(units, |most| most.min(units as i64) as usize)
    }

    pub(crate) fn first_row(self) -> Row {
        let mut row = vec![UNREACHED; self.0.units() + 1];
        row[0] = 0;
        row
    }

    fn sign(self) -> i64 {
        if self.0.objective == Objective::Earliness { 1 } else { -1 }
    }

    /// The start and the score of the best edge into a vertex. In a tie, the smallest batch.
    pub(crate) fn best_edge(self, before: &[i64], units: usize, batches: usize) -> Option<(usize, i64)> {
        let time = self.0.time(units, batches);
        let first =
            self.0.dues.partition_point(|due| *due < time).max(units.saturating_sub(self.0.max_batch));
        let reached = (first.max(batches.saturating_sub(1))..units).filter(|from| before[*from] != UNREACHED);
        let gain = self.sign() * time;
        reached
            .map(|from| (from, before[from] + gain * (units - from) as i64))
            .max_by_key(|(_, score)| *score)
    }

    /// Row `batches`, as wide as the row `before` it.
    pub(crate) fn next_row(self, before: &[i64], batches: usize, method: Method) -> Row {
        let mut row = vec![UNREACHED; before.len()];
        match method {
            Method::Fast => self.fill_from_hulls(before, batches, &mut row),
            Method::Plain => {
                for (units, score) in row.iter_mut().enumerate().skip(batches) {
                    *score = self.best_edge(before, units, batches).map_or(UNREACHED, |(_, score)| score);
                }
            }
        }
        row
    }

    /// An edge from j scores `before[j] − j × gain`, a line in the gain, plus `i × gain`. A hull can
    /// take in lines but cannot let the oldest go. So, as in a queue made of two stacks, windows
    /// that share a pivot are cut there: the parts after it grow as i rises, and the parts before
    /// it grow as i falls.
    fn fill_from_hulls(self, before: &[i64], batches: usize, row: &mut [i64]) {
        let (bakery, sign) = (self.0, self.sign());
        let Some(lowest) = before.iter().position(|score| *score != UNREACHED) else { return };
        let mut first = lowest;
        let mut window = |units: usize| {
            let time = bakery.time(units, batches);
            while first < units && (units - first > bakery.max_batch || bakery.dues[first] < time) {
                first += 1;
            }
            first
        };
        // For earliness each new line is best at times that are past, so the best moves backwards.
        let mut hull = Hull::new(sign > 0);
        let mut firsts = Vec::new();
        let mut pivot = lowest + 1;
        while pivot < row.len() {
            firsts.clear();
            firsts.extend((pivot..row.len()).map(&mut window).take_while(|first| *first < pivot));
            hull.clear();
            for units in pivot + 1..pivot + firsts.len() {
                if before[units - 1] != UNREACHED {
                    hull.add(-sign * (units - 1) as i64, before[units - 1]);
                }
                let time = bakery.time(units, batches);
                if let Some(best) = hull.highest(time) {
                    row[units] = best + sign * time * units as i64;
                }
            }
            // As i falls the lines are mirrored, so that the hull's argument still rises.
            hull.clear();
            let mut from = pivot;
            for (offset, &first) in firsts.iter().enumerate().rev() {
                while from > first {
                    from -= 1;
                    if before[from] != UNREACHED {
                        hull.add(sign * from as i64, before[from]);
                    }
                }
                let (units, time) = (pivot + offset, bakery.time(pivot + offset, batches));
                if let Some(best) = hull.highest(-time) {
                    row[units] = row[units].max(best + sign * time * units as i64);
                }
            }
            pivot += firsts.len().max(1);
        }
    }
}
