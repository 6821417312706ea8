//! Dynamic programming (Mohri's Algorithm I), a row at a time: forwards to the best v(n, B), then back.
//!
//! A large graph keeps only every so many rows, and works out those between again on the way
//! back. That at most doubles the time, and the memory grows as n√n instead of n².

use super::graph::{Graph, Method, Row, UNREACHED};
use crate::models::batch::bakery::Bakery;

/// A graph of up to this many vertices keeps all its rows.
const MOST_KEPT: usize = 4_100_000;

pub(crate) struct Recursion {
    method: Method,
    last_row: usize,
    stride: usize,
    /// Rows with their numbers, in order. Row 0 is always there.
    rows: Vec<(usize, Row)>,
    /// The best score of all the units, and the fewest batches that give it.
    best: (i64, usize),
    /// The path so far from its end, once the way back has begun.
    path: Option<Vec<usize>>,
    is_done: bool,
    pub last_reached: [usize; 2],
}

impl Recursion {
    pub(crate) fn new(bakery: &Bakery, method: Method, last_row: usize) -> Self {
        Self {
            method,
            last_row,
            stride: if last_row * bakery.units() <= MOST_KEPT { 1 } else { last_row.isqrt() },
            rows: vec![(0, Graph(bakery).first_row())],
            best: (UNREACHED, 0),
            path: None,
            is_done: false,
            last_reached: [0, 0],
        }
    }

    pub(crate) fn latest(&self) -> (usize, &Row) {
        let (batches, row) = &self.rows[self.rows.len() - 1];
        (*batches, row)
    }

    /// When it is done, the units made after each batch of the best plan. There are none if no
    /// plan meets the shipments.
    pub(crate) fn cuts(&self) -> Option<&[usize]> {
        self.path.as_deref().filter(|_| self.is_done)
    }

    /// Works out one row, or goes back one batch.
    pub(crate) fn step(&mut self, bakery: &Bakery) -> Option<&[usize]> {
        match self.path.take() {
            None => self.forwards(Graph(bakery)),
            Some(mut path) => {
                if !self.is_done {
                    self.backwards(Graph(bakery), &mut path);
                }
                self.path = Some(path);
            }
        }
        self.cuts()
    }

    fn forwards(&mut self, graph: Graph) {
        let ((done, before), units) = (self.latest(), graph.0.units());
        if done == self.last_row {
            self.is_done = self.best.0 == UNREACHED;
            self.path = Some(if self.is_done { Vec::new() } else { vec![units] });
            return;
        }
        let row = graph.next_row(before, done + 1, self.method);
        if row[units] > self.best.0 {
            self.best = (row[units], done + 1);
        }
        if let Some(units) = row.iter().rposition(|score| *score != UNREACHED) {
            self.last_reached = [units, done + 1];
        }
        if done % self.stride != 0 {
            self.rows.pop();
        }
        self.rows.push((done + 1, row));
    }

    fn backwards(&mut self, graph: Graph, path: &mut Vec<usize>) {
        let (units, batches) = (path[path.len() - 1], self.best.1 + 1 - path.len());
        self.rows.truncate(self.rows.partition_point(|(row, _)| *row < batches));
        let (done, before) = self.latest();
        if batches == 1 {
            path.reverse();
            self.is_done = true;
        } else if done + 1 < batches {
            let row = graph.next_row(&before[..units], done + 1, self.method);
            self.rows.push((done + 1, row));
        } else {
            path.push(graph.best_edge(before, units, batches).expect("a reached vertex has an edge").0);
        }
    }

    /// The share of the work done. Rows get shorter as they go, so it goes by area.
    pub(crate) fn fraction(&self) -> f64 {
        let forwards = if self.stride == 1 { 0.98 } else { 0.7 };
        let units = (self.rows[0].1.len() - 1) as f64;
        let area = |rows: usize| rows as f64 * (units - rows as f64 / 2.0);
        match &self.path {
            _ if self.is_done => 1.0,
            None => forwards * area(self.latest().0) / area(self.last_row.max(1)),
            Some(path) => forwards + (1.0 - forwards) * (path.len() - 1) as f64 / self.best.1 as f64,
        }
    }
}
