//! The two list rules as a planner would work them, with a reason for each order that goes next.

mod words;

use std::sync::Arc;

use super::timing::{self, NEVER};
use crate::explain::{Candidate, Decision, Figure, Ranking, Step, WorkedMethod};
use crate::models::rice::line::{Line, Mode};
use crate::models::rice::rows::{self, Lot};
use crate::sorting::Arrange;
use crate::{Message, Row, Solution};

// The lines of the pseudocode.
const LIST: usize = 1;
const TAKE: usize = 2;
const COOK: usize = 3;

#[derive(Clone)]
pub(super) struct WorkedRule {
    line: Arc<Line>,
    /// Whether the flush comes before the due time.
    by_flush: bool,
    sequence: Vec<usize>,
    left: Vec<usize>,
}

/// The least goes next.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Priority {
    /// 0 under the rule that does not look at it.
    flush: i64,
    due: i64,
    order: usize,
}

/// An order's flush after `last`, if that counts, and its due time. The least goes next.
pub(crate) fn rule_priority(line: &Line, by_flush: bool, last: Option<usize>, order: usize) -> (i64, i64) {
    let flush = last.filter(|_| by_flush).and_then(|last| timing::plain_flush(line, last, order));
    (flush.map_or(0, |(_, pots)| pots), line.orders[order].due.unwrap_or(NEVER))
}

impl WorkedRule {
    pub(super) fn new(line: Arc<Line>, by_flush: bool) -> Self {
        Self { by_flush, sequence: Vec::new(), left: (0..line.orders.len()).collect(), line }
    }

    /// The pots of water before an order, without a receiver's help.
    fn flush(&self, order: usize) -> i64 {
        rule_priority(&self.line, true, self.sequence.last().copied(), order).0
    }

    fn priorities(&self) -> impl Iterator<Item = Priority> {
        self.left.iter().map(|&order| {
            let (flush, due) = rule_priority(&self.line, self.by_flush, self.sequence.last().copied(), order);
            Priority { flush, due, order }
        })
    }

    /// The lot before `order` if there is one, with the flush that it now needs, and the order's own.
    fn lots_with(&self, order: usize) -> (Option<Lot>, Lot) {
        let mut lots = timing::lots(&self.line, &[&self.sequence[..], &[order]].concat());
        let own = lots.pop().expect("it has a lot");
        (lots.pop(), own)
    }

    fn why_next(&self, ranked: &[Priority]) -> Message {
        let (first, names) = (ranked[0], &self.line.names);
        let name = &names[first.order];
        match ranked.get(1) {
            None => words::last(name),
            Some(second) if first.flush < second.flush => words::by_flush(name, first.flush),
            Some(second) if first.due == second.due => words::tie(name, &names[second.order]),
            Some(_) if self.by_flush => {
                words::by_flush_and_due(name, first.flush, self.line.clock(first.due))
            }
            Some(_) => words::by_due(name, self.line.clock(first.due)),
        }
    }

    fn why_then(&self, order: usize) -> Message {
        let (line, (before, lot)) = (&self.line, self.lots_with(order));
        let (name, start, end) = (&line.names[order], line.clock(lot.start), line.clock(lot.end(line)));
        match before.and_then(|before| before.flush) {
            Some(flush) if flush.mode == Mode::Direct => {
                words::cooks_after_direct(name, flush.pots, start, end)
            }
            Some(flush) if flush.pots > 0 => words::cooks_after_flush(name, flush.pots, start, end),
            _ => words::cooks(name, start, end),
        }
    }
}

impl WorkedMethod for WorkedRule {
    fn pseudocode(&self) -> Vec<(usize, Message)> {
        let take = if self.by_flush { words::line_group() } else { words::line_edd() };
        vec![(0, words::line_loop()), (1, words::line_list()), (1, take), (1, words::line_cook())]
    }

    fn opening(&self) -> Message {
        words::opening(self.line.orders.len(), self.line.clock(0))
    }

    fn decide(&mut self) -> Option<Decision> {
        let is_contested = self.left.len() > 1;
        (!self.left.is_empty()).then_some(Decision { steps: 2 + usize::from(is_contested), is_contested })
    }

    fn narrate(&mut self) -> Vec<Step> {
        let mut ranked: Vec<Priority> = self.priorities().collect();
        ranked.arrange();
        let orders: Vec<usize> = ranked.iter().map(|priority| priority.order).collect();
        let now = self.lots_with(orders[0]).0.map_or(0, |before| before.end(&self.line));
        // The figure that the rule ranks by comes last.
        let (mut columns, turn) =
            (vec![words::heading_flush(), words::heading_due()], usize::from(self.by_flush));
        columns.rotate_left(turn);
        let ranking = Ranking::new(Some(now.into()), columns, &orders, |order| {
            let due = Figure::shown(self.line.orders[order].due, |due| self.line.clock(due));
            let mut figures = vec![Figure::whole(self.flush(order)), due];
            figures.rotate_left(turn);
            Candidate { item: self.line.names[order].clone(), step: "cook".to_owned(), figures }
        });
        let question = (orders.len() > 1).then(|| ranking.question(LIST, words::left(orders.len())));
        let answers =
            [ranking.answer(TAKE, self.why_next(&ranked)), ranking.answer(COOK, self.why_then(orders[0]))];
        question.into_iter().chain(answers).collect()
    }

    fn commit(&mut self) -> Vec<Row> {
        let Some(Priority { order, .. }) = self.priorities().min() else { return Vec::new() };
        let (before, lot) = self.lots_with(order);
        self.left.retain(|other| *other != order);
        self.sequence.push(order);
        let flush = before.into_iter().flat_map(|before| before.rows(&self.line).skip(1));
        flush.chain(lot.rows(&self.line)).collect()
    }

    fn solution(&self) -> Result<Solution, Message> {
        Ok(rows::solution(&self.line, &timing::lots(&self.line, &self.sequence)))
    }

    fn fork(&self) -> Box<dyn WorkedMethod> {
        Box::new(self.clone())
    }
}
