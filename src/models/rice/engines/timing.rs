//! From an order of cooking to its times. An order that ends later never lets the next start
//! sooner, so taking the quickest flush each time is best, and a search need only choose the order.

use crate::models::rice::line::{Line, Mode, Objective};
use crate::models::rice::rows::{Flush, Lot};
use crate::search::Cost;

/// Later than any schedule, and still safe to add to.
pub(super) const NEVER: i64 = i64::MAX / 4;

/// The shortest flush that needs no receiver. `None` between orders of one kind.
pub(crate) fn plain_flush(line: &Line, before: usize, after: usize) -> Option<(Mode, i64)> {
    let (first, second) = (&line.orders[before], &line.orders[after]);
    let shares_base = || match &second.base_after {
        Some(orders) => orders.binary_search(&before).is_ok(),
        None => line.bases[second.kind] == Some(first.kind),
    };
    (first.kind != second.kind).then(|| match line.base_flush < first.flush && shares_base() {
        true => (Mode::Base, line.base_flush),
        false => (Mode::Standard, first.flush),
    })
}

/// For each span that is long enough, the first and last time at which a direct flush can start.
fn openings(line: &Line) -> Vec<(i64, i64)> {
    let length = line.direct_flush * line.pot_seconds;
    line.receivers.iter().map(|(from, to)| (*from, to - length)).filter(|(from, to)| from <= to).collect()
}

fn direct_start(openings: &[(i64, i64)], free: i64) -> i64 {
    openings.iter().find(|(_, last)| free <= *last).map_or(NEVER, |(first, _)| free.max(*first))
}

pub(super) fn lots(line: &Line, sequence: &[usize]) -> Vec<Lot> {
    let openings = openings(line);
    let mut start = 0;
    let lot = |(place, order): (usize, &usize)| {
        let free = start + line.cooking(*order);
        let flush = sequence.get(place + 1).and_then(|next| plain_flush(line, *order, *next));
        let flush = flush.map(|(mode, pots)| {
            let plain = Flush { mode, start: free, pots };
            let direct =
                Flush { mode: Mode::Direct, start: direct_start(&openings, free), pots: line.direct_flush };
            if direct.end(line) < plain.end(line) { direct } else { plain }
        });
        let lot = Lot { order: *order, start, flush };
        start = flush.map_or(free, |flush| flush.end(line));
        lot
    };
    sequence.iter().enumerate().map(lot).collect()
}

/// Where the line stands after some orders.
#[derive(Clone, Copy, Default)]
pub(super) struct Progress {
    pub time: i64,
    pub tardiness: i64,
}

/// The instance, laid out for timing millions of sequences.
pub(super) struct Timing {
    pub objective: Objective,
    pub count: usize,
    pub cooking: Vec<i64>,
    /// When each order must leave the line. [`NEVER`] where that does not count.
    pub due: Vec<i64>,
    pub kind: Vec<usize>,
    pub lead: i64,
    /// Seconds of plain flush, by the order before and the order after. The extra last row, for
    /// the start of the day, is all 0.
    flush: Vec<u32>,
    direct: i64,
    openings: Vec<(i64, i64)>,
    /// After this time no direct flush can start.
    pub last_opening: i64,
}

impl Timing {
    pub(super) fn new(line: &Line) -> Self {
        let count = line.orders.len();
        let mut flush = vec![0; (count + 1) * count];
        for (before, row) in flush.chunks_mut(count).take(count).enumerate() {
            for (after, seconds) in row.iter_mut().enumerate() {
                *seconds =
                    plain_flush(line, before, after).map_or(0, |(_, pots)| pots * line.pot_seconds) as u32;
            }
        }
        let due = |due: Option<i64>| due.filter(|_| line.objective != Objective::Makespan);
        let openings = openings(line);
        Self {
            objective: line.objective,
            count,
            cooking: (0..count).map(|order| line.cooking(order)).collect(),
            due: line
                .orders
                .iter()
                .map(|order| due(order.due).map_or(NEVER, |due| due - line.lead))
                .collect(),
            kind: line.orders.iter().map(|order| order.kind).collect(),
            lead: line.lead,
            flush,
            direct: line.direct_flush * line.pot_seconds,
            last_opening: openings.last().map_or(-1, |(_, last)| *last),
            openings,
        }
    }

    /// Stands for the order before the first.
    pub(super) fn nothing(&self) -> usize {
        self.count
    }

    pub(super) fn plain_flush(&self, before: usize, after: usize) -> i64 {
        i64::from(self.flush[before * self.count + after])
    }

    /// The flush between two orders at the luckiest time of day.
    pub(super) fn least_flush(&self, before: usize, after: usize) -> i64 {
        self.plain_flush(before, after).min(if self.openings.is_empty() { NEVER } else { self.direct })
    }

    /// Cooks `order` after `before`.
    #[inline(always)]
    pub(super) fn step(&self, at: Progress, before: usize, order: usize) -> Progress {
        let flush = self.plain_flush(before, order);
        let mut start = at.time + flush;
        if at.time <= self.last_opening && flush > self.direct {
            start = start.min(direct_start(&self.openings, at.time) + self.direct);
        }
        let time = start + self.cooking[order];
        Progress { time, tardiness: at.tardiness + (time - self.due[order]).max(0) }
    }

    pub(super) fn cost(&self, end: Progress) -> Cost {
        match self.objective {
            Objective::TardinessThenMakespan => (end.tardiness, end.time + self.lead),
            Objective::Makespan => (end.time + self.lead, 0),
            Objective::TotalTardiness => (end.tardiness, 0),
        }
    }
}

/// The best sequence found so far.
pub(super) struct Best {
    pub sequence: Vec<usize>,
    pub cost: Cost,
}

impl Best {
    pub(super) fn of(timing: &Timing, sequence: Vec<usize>) -> Self {
        let cook = |(at, before), order: &usize| (timing.step(at, before, *order), *order);
        let (end, _) = sequence.iter().fold((Progress::default(), timing.nothing()), cook);
        Self { sequence, cost: timing.cost(end) }
    }
}
