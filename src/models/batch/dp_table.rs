//! The table of the dynamic programme (Mohri's Algorithm I) and its graph, laid open for the page.
//!
//! A question must be answered at once, so each one advances the recursion only a little, and the
//! page asks again until the map is complete.

use std::sync::Arc;

use serde::Serialize;
use tsify::Tsify;

use super::bakery::{Bakery, Objective, Shipment};
use super::engines::graph::{Graph, Method, Row, UNREACHED};
use super::engines::recursion::Recursion;

/// Up to this many units, the map has every vertex and edge.
const MOST_UNITS_DRAWN: usize = 18;
/// A larger map has a sample of at most this many columns, and as many rows.
const MOST_LINES: usize = 80;
const VERTICES_A_QUESTION: usize = 2_000_000;
/// How many edges into a vertex of a larger graph are listed.
const EDGES_SAMPLED: usize = 7;

/// `[i, B]`: i units done in B batches.
type Vertex = [usize; 2];

pub(super) struct DpTable {
    bakery: Arc<Bakery>,
    recursion: Recursion,
    /// The most batches that the map covers.
    last_row: usize,
    /// Every `stride`-th row, as far as the recursion has come.
    rows: Vec<Row>,
    stride: usize,
}

#[derive(Serialize, Tsify)]
pub(super) struct BatchMap {
    /// The share of the recursion that is done. Below 1 the map has no cells yet.
    done: f64,
    units: usize,
    last_row: usize,
    /// A cell stands for this many columns and rows of vertices.
    cell: [usize; 2],
    cells: Vec<BatchCell>,
    /// Only in a small graph.
    edges: Option<Vec<BatchEdge>>,
    /// The best path, from v(0, 0).
    path: Vec<[usize; 2]>,
    /// The last vertex that is reached.
    last: [usize; 2],
    /// The sum of the due times. Earliness is this less the length of the path.
    due_sum: i64,
    /// How many V2 vertices, and how many edges from V3 to V4, the chosen shipment removes.
    removed: Option<[u64; 2]>,
}

#[derive(Serialize, Tsify)]
struct BatchCell {
    vertex: [usize; 2],
    time: i64,
    /// 1 to 4 for the chosen shipment. With none chosen, 2 if any shipment removes it, or else 0.
    class: u8,
    /// The best sum of C × size along a path to it, if one is left.
    value: Option<i64>,
}

#[derive(Serialize, Tsify)]
struct BatchEdge {
    /// The units at its start, in the row before.
    from: usize,
    to: [usize; 2],
    fate: BatchFate,
}

#[derive(Clone, Copy, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "snake_case")]
enum BatchFate {
    Kept,
    /// It goes with a V2 vertex.
    Orphaned,
    /// It would end after the due time of its first unit.
    Late,
    Oversize,
    /// No path leads to its start.
    Unreached,
}

/// One step of the recursion.
#[derive(Serialize, Tsify)]
pub(super) struct BatchStep {
    vertex: [usize; 2],
    time: i64,
    value: Option<i64>,
    /// The units at the start of the best edge.
    best: Option<usize>,
    /// The edges into it, or in a large graph those around the best.
    candidates: Vec<BatchCandidate>,
    edges: usize,
    /// Its neighbours in the order of the recursion, among the vertices that are reached.
    previous: Option<[usize; 2]>,
    next: Option<[usize; 2]>,
    next_row: Option<[usize; 2]>,
}

#[derive(Serialize, Tsify)]
struct BatchCandidate {
    from: usize,
    fate: BatchFate,
    /// The value at its start, and that with this batch added.
    sum: Option<[i64; 2]>,
}

impl DpTable {
    pub(super) fn new(bakery: Arc<Bakery>) -> Self {
        let graph = Graph(&bakery);
        // A few rows past the last useful one show why there are no more.
        let useful = graph.most_batches();
        let last_row = bakery.units().min(MOST_UNITS_DRAWN.max(useful + useful / 8 + 1));
        let (rows, recursion) = (vec![graph.first_row()], Recursion::new(&bakery, Method::Fast, last_row));
        Self { bakery, recursion, last_row, rows, stride: last_row.div_ceil(MOST_LINES) }
    }

    pub(super) fn advance(&mut self) {
        for _ in 0..VERTICES_A_QUESTION / self.bakery.units() {
            if self.recursion.step(&self.bakery).is_some() {
                return;
            }
            let (batches, row) = self.recursion.latest();
            if batches == self.rows.len() * self.stride {
                self.rows.push(row.clone());
            }
        }
    }

    /// The engines maximise, so they hold flow time negated.
    fn value(&self, score: i64) -> Option<i64> {
        (score != UNREACHED).then_some(if self.bakery.objective == Objective::FlowTime {
            -score
        } else {
            score
        })
    }

    fn class(&self, [units, batches]: Vertex, shipment: Option<&Shipment>) -> u8 {
        let time = self.bakery.time(units, batches);
        match shipment.map(|shipment| (time <= shipment.due, units >= shipment.total)) {
            Some((true, true)) => 1,
            Some((false, false)) => 2,
            Some((true, false)) => 3,
            Some((false, true)) => 4,
            None if self.bakery.dues.get(units).is_some_and(|due| time > *due) => 2,
            None => 0,
        }
    }

    /// What all the shipments together make of an edge.
    fn fate(&self, from: usize, [units, batches]: Vertex, before: &Row) -> BatchFate {
        match () {
            _ if units - from > self.bakery.max_batch => BatchFate::Oversize,
            _ if self.bakery.time(units, batches) > self.bakery.dues[from] => BatchFate::Late,
            _ if before[from] == UNREACHED => BatchFate::Unreached,
            _ => BatchFate::Kept,
        }
    }

    pub(super) fn map(&self, shipment: Option<usize>) -> BatchMap {
        let (bakery, units) = (&self.bakery, self.bakery.units());
        let shipment = shipment.and_then(|index| bakery.shipments.get(index));
        let width = units.div_ceil(MOST_LINES);
        let cuts = self.recursion.cuts();
        let vertices = (0..self.rows.len()).filter(|_| cuts.is_some()).flat_map(|row| {
            let batches = row * self.stride;
            let columns = (0..=units.div_ceil(width)).map(move |column| units.min(column * width));
            columns
                .filter(move |units| *units >= batches && (batches > 0 || *units == 0))
                .map(move |units| [units, batches])
        });
        let cell = |vertex @ [units, batches]: Vertex| BatchCell {
            vertex,
            time: bakery.time(units, batches),
            class: self.class(vertex, shipment),
            value: self.value(self.rows[batches / self.stride][units]),
        };
        let edges = |to: Vertex| starts(to).map(move |from| self.edge(from, to, shipment));
        BatchMap {
            done: self.recursion.fraction(),
            units,
            last_row: self.last_row,
            cell: [width, self.stride],
            cells: vertices.clone().map(cell).collect(),
            edges: (units <= MOST_UNITS_DRAWN).then(|| vertices.flat_map(edges).collect()),
            path: [0].iter().chain(cuts.unwrap_or_default()).zip(0..).map(|(cut, row)| [*cut, row]).collect(),
            last: self.recursion.last_reached,
            due_sum: bakery.dues.iter().sum(),
            removed: shipment.map(|shipment| self.removed(shipment)),
        }
    }

    fn edge(&self, from: usize, to: Vertex, shipment: Option<&Shipment>) -> BatchEdge {
        let fate = match [[from, to[1] - 1], to].map(|vertex| self.class(vertex, shipment)) {
            _ if shipment.is_none() => self.fate(from, to, &self.rows[to[1] - 1]),
            _ if to[0] - from > self.bakery.max_batch => BatchFate::Oversize,
            [2, _] | [_, 2] => BatchFate::Orphaned,
            [3, 4] => BatchFate::Late,
            _ => BatchFate::Kept,
        };
        BatchEdge { from, to, fate }
    }

    fn removed(&self, shipment: &Shipment) -> [u64; 2] {
        let Bakery { setup, unit_time, .. } = *self.bakery;
        let (units, total) = (self.bakery.units() as i64, shipment.total as i64);
        let count = |first: i64, last: i64| (last - first + 1).max(0) as u64;
        let (mut vertices, mut edges, mut v3_before) = (0, 0, 1);
        for batches in 1..=units {
            let in_time = (shipment.due - batches * setup).div_euclid(unit_time);
            let first_late = batches.max(in_time + 1);
            vertices += count(first_late, total - 1);
            edges += v3_before * count(first_late.max(total), units);
            v3_before = count(batches, in_time.min(total - 1));
        }
        [vertices, edges]
    }

    /// `None` if the graph has no such vertex, or the recursion has not come so far.
    pub(super) fn vertex(&self, vertex @ [units, batches]: Vertex) -> Option<BatchStep> {
        let graph = Graph(&self.bakery);
        let exists = batches <= self.last_row && (batches..=self.bakery.units()).contains(&units);
        let kept = batches.saturating_sub(1) / self.stride;
        let mut before = self.rows.get(kept).filter(|_| exists && (batches > 0 || units == 0))?.clone();
        for row in kept * self.stride + 1..batches {
            before = graph.next_row(&before, row, Method::Fast);
        }
        let row = if batches == 0 { before.clone() } else { graph.next_row(&before, batches, Method::Fast) };
        let after = (batches < self.last_row).then(|| graph.next_row(&row, batches + 1, Method::Fast));

        let time = self.bakery.time(units, batches);
        let best = graph.best_edge(&before, units, batches).map(|(from, _)| from);
        let candidate = |from: usize| {
            let fate = self.fate(from, vertex, &before);
            let value = self.value(before[from]).filter(|_| fate == BatchFate::Kept);
            BatchCandidate {
                from,
                fate,
                sum: value.map(|value| [value, value + time * (units - from) as i64]),
            }
        };
        let starts = starts(vertex);
        let most = if self.bakery.units() <= MOST_UNITS_DRAWN { starts.len() } else { EDGES_SAMPLED };
        let centred = best.unwrap_or(units).saturating_sub(most / 2);
        let first = centred.min(starts.end.saturating_sub(most)).max(starts.start);
        let is_reached = |score: &i64| *score != UNREACHED;
        let next_row = after.and_then(|after| Some([after.iter().position(is_reached)?, batches + 1]));
        let last_before = || Some([before.iter().rposition(is_reached)?, batches.checked_sub(1)?]);
        Some(BatchStep {
            vertex,
            time,
            value: self.value(row[units]),
            best,
            candidates: (first..starts.end).take(most).map(candidate).collect(),
            edges: starts.len(),
            previous: row[..units]
                .iter()
                .rposition(is_reached)
                .map(|units| [units, batches])
                .or_else(last_before),
            next: row[units + 1..]
                .iter()
                .position(is_reached)
                .map(|gap| [units + 1 + gap, batches])
                .or(next_row),
            next_row,
        })
    }
}

/// The units at the start of each edge into a vertex, before any is removed.
fn starts([units, batches]: Vertex) -> std::ops::Range<usize> {
    match batches {
        0 | 1 => 0..batches,
        _ => batches - 1..units,
    }
}
