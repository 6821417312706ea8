//! The steps of Giffler and Thompson's method (1960): the earliest possible end, its conflict set, and the choice.

use super::rule::WorkedRule;
use super::words;
use crate::arithmetic::in_order;
use crate::explain::{Candidate, Decision, Figure, Ranking, Step, WorkedMethod};
use crate::models::jobshop::engines::dispatch::Dispatching;
use crate::priority::words as rule_words;
use crate::{Message, Row, Solution};

// The lines of the pseudocode.
const EARLIEST_END: usize = 1;
const CONFLICT: usize = 2;
const START: usize = 4;

/// It starts operations as a rule does. Only its queues differ.
#[derive(Clone)]
pub(crate) struct GifflerThompson(WorkedRule);

impl GifflerThompson {
    pub(crate) fn new(dispatching: Dispatching) -> Self {
        Self(WorkedRule::new(dispatching))
    }

    /// Every job's next operation, and the row of the one that could end first.
    fn earliest_end(&self) -> (Step, Row) {
        let dispatching = &self.0.dispatching;
        let ends: Vec<i64> = (0..dispatching.heads.len()).map(|job| dispatching.earliest_end(job)).collect();
        let ranked = in_order(&ends);
        let columns =
            vec![words::heading_machine(), words::heading_could_start(), words::heading_could_end()];
        let describe = |job| {
            let Row { item, step, start, end, mut resources, scale, .. } = self.0.row(job);
            let machine = Figure { value: None, text: resources.remove(0) };
            Candidate {
                item,
                step,
                figures: vec![machine, Figure::time(scale, start), Figure::time(scale, end)],
            }
        };
        let first = self.0.row(ranked[0]);
        let reason = words::earliest_end(&first.item, &first.resources[0], first.ends());
        (Ranking::new(Some(first.ends()), columns, &ranked, describe).answer(EARLIEST_END, reason), first)
    }

    fn conflict_set(&self, ranked: &[usize]) -> Ranking {
        let columns = [vec![words::heading_could_start()], self.0.working(ranked[0]).0].concat();
        Ranking::new(None, columns, ranked, |job| {
            let Row { item, step, start, scale, .. } = self.0.row(job);
            Candidate {
                item,
                step,
                figures: [vec![Figure::time(scale, start)], self.0.working(job).1].concat(),
            }
        })
    }
}

impl WorkedMethod for GifflerThompson {
    fn pseudocode(&self) -> Vec<(usize, Message)> {
        let dispatching = &self.0.dispatching;
        vec![
            (0, words::line_loop()),
            (1, words::line_earliest_end()),
            (1, words::line_conflict()),
            (1, dispatching.rule.line(dispatching.lookahead)),
            (1, rule_words::line_start()),
        ]
    }

    fn opening(&self) -> Message {
        self.0.opening()
    }

    fn decide(&mut self) -> Option<Decision> {
        let decision = self.0.decide()?;
        Some(Decision { steps: decision.steps + usize::from(self.0.queue.machine.is_some()), ..decision })
    }

    fn narrate(&mut self) -> Vec<Step> {
        if self.0.queue.machine.is_none() {
            return self.0.narrate();
        }
        let ((earliest, first), ranked) = (self.earliest_end(), self.0.ranked());
        let (machine, by) = (&first.resources[0], first.ends());
        let conflict = self.conflict_set(&ranked).at(by);
        match ranked[..] {
            [best, second, ..] => vec![
                earliest,
                conflict.question(CONFLICT, words::conflict(ranked.len(), machine, by)),
                conflict.answer(START, self.0.why(best, second)),
            ],
            _ => {
                let reason = words::no_conflict(machine, &first.item, first.starts(), by);
                vec![earliest, conflict.answer(START, reason)]
            }
        }
    }

    fn commit(&mut self) -> Vec<Row> {
        self.0.commit()
    }

    fn solution(&self) -> Result<Solution, Message> {
        self.0.solution()
    }

    fn fork(&self) -> Box<dyn WorkedMethod> {
        Box::new(self.clone())
    }
}
