//! Lots, which are orders with their times and flushes, and the rows of a solution that they stand for.

use super::line::{Line, Mode};
use crate::sorting::Arrange;
use crate::{Row, Solution};

pub(super) const LINE: &str = "line";
pub(super) const RECEIVER: &str = "receiver";

/// An order's time on the line, with the flush after it.
#[derive(Clone, Copy)]
pub(super) struct Lot {
    pub order: usize,
    pub start: i64,
    pub flush: Option<Flush>,
}

#[derive(Clone, Copy)]
pub(super) struct Flush {
    pub mode: Mode,
    pub start: i64,
    pub pots: i64,
}

impl Lot {
    pub(super) fn end(&self, line: &Line) -> i64 {
        self.start + line.cooking(self.order)
    }

    /// Its cooking, and then any flush.
    pub(super) fn rows(self, line: &Line) -> impl Iterator<Item = Row> {
        let row = |step: &str, start, end| Row::new(&line.names[self.order], step, start, end).on(LINE);
        let flush = self.flush.map(|flush| {
            let row = Row {
                mode: Some(flush.mode.name().to_owned()),
                ..row("flush", flush.start, flush.end(line))
            };
            if flush.mode == Mode::Direct { row.on(RECEIVER) } else { row }
        });
        std::iter::once(row("cook", self.start, self.end(line))).chain(flush)
    }

    pub(super) fn tardiness(&self, line: &Line) -> i64 {
        line.orders[self.order].due.map_or(0, |due| (self.end(line) + line.lead - due).max(0))
    }
}

impl Flush {
    pub(super) fn end(&self, line: &Line) -> i64 {
        self.start + self.pots * line.pot_seconds
    }
}

pub(super) fn solution(line: &Line, lots: &[Lot]) -> Solution {
    let mut rows = vec![Vec::new(); line.orders.len()];
    lots.iter().for_each(|lot| rows[lot.order].extend(lot.rows(line)));
    rows.concat().into()
}

/// The lots of a valid solution, in time order.
pub(super) fn lots(line: &Line, solution: &Solution) -> Vec<Lot> {
    let mut lots: Vec<Lot> =
        (0..line.orders.len()).map(|order| Lot { order, start: 0, flush: None }).collect();
    for row in &solution.schedule {
        let Some(order) = line.names.find(&row.item) else { continue };
        match row.mode.as_deref().and_then(|name| name.parse().ok()).filter(|_| row.step == "flush") {
            Some(mode) => {
                let pots = (row.end - row.start) / line.pot_seconds;
                lots[order].flush = Some(Flush { mode, start: row.start, pots });
            }
            None => lots[order].start = row.start,
        }
    }
    lots.arrange_by_key(|lot| lot.start);
    lots
}
