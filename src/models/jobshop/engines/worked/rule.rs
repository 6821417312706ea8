//! A dispatching rule, with a reason for each operation that it starts.

use super::words;
use crate::explain::{Candidate, Decision, Figure, Ranking, Step, WorkedMethod};
use crate::models::jobshop::engines::dispatch::{Dispatching, Queue};
use crate::models::jobshop::rows;
use crate::priority::words as rule_words;
use crate::sorting::Arrange;
use crate::{Message, Row, Solution};

// The lines of the pseudocode.
const ALONE: usize = 1;
const RANK: usize = 2;
const START: usize = 3;

#[derive(Clone)]
pub(crate) struct WorkedRule {
    pub(super) dispatching: Dispatching,
    pub(super) queue: Queue,
}

impl WorkedRule {
    pub(crate) fn new(dispatching: Dispatching) -> Self {
        Self { dispatching, queue: Queue::default() }
    }

    /// The row that a waiting job would get.
    pub(super) fn row(&self, job: usize) -> Row {
        let dispatching = &self.dispatching;
        let (start, end) = (dispatching.earliest_start(job), dispatching.earliest_end(job));
        rows::row(&dispatching.shop, dispatching.heads[job].operation, start, end)
    }

    /// The queue, best first.
    pub(super) fn ranked(&self) -> Vec<usize> {
        let Self { dispatching, queue } = self;
        let mut ranked: Vec<_> =
            queue.jobs.iter().map(|job| (dispatching.priority(queue, *job), *job)).collect();
        ranked.arrange_by(|a, b| a.0.compare(b.0));
        ranked.into_iter().map(|(_, job)| job).collect()
    }

    pub(super) fn working(&self, job: usize) -> (Vec<Message>, Vec<Figure>) {
        let Self { dispatching, queue } = self;
        // Workers' skills make the bars longer or shorter than the times that a rule reads.
        let heading = if dispatching.shop.workforce.is_some() {
            words::heading_standard_time()
        } else {
            rule_words::heading_time()
        };
        dispatching.rule.working(&dispatching.waiting(queue, job), dispatching.shop.scale, heading)
    }

    pub(super) fn why(&self, first: usize, second: usize) -> Message {
        let waiting = |job| self.dispatching.waiting(&self.queue, job);
        self.dispatching.rule.reason(
            &self.row(first),
            &waiting(first),
            &waiting(second),
            &self.row(second).item,
        )
    }
}

impl WorkedMethod for WorkedRule {
    fn pseudocode(&self) -> Vec<(usize, Message)> {
        let rank = self.dispatching.rule.line(self.dispatching.lookahead);
        vec![(0, words::line_loop()), (1, words::line_alone()), (1, rank), (1, rule_words::line_start())]
    }

    fn opening(&self) -> Message {
        let shop = &self.dispatching.shop;
        if shop.workforce.is_some() {
            words::opening_staffed(shop.operations.len())
        } else {
            words::opening(shop.operations.len())
        }
    }

    fn decide(&mut self) -> Option<Decision> {
        self.queue = self.dispatching.next_queue()?;
        let is_contested = self.queue.jobs.len() > 1;
        Some(Decision { steps: 1 + usize::from(is_contested), is_contested })
    }

    fn narrate(&mut self) -> Vec<Step> {
        let Self { dispatching, queue } = &*self;
        let ranked = self.ranked();
        let ranking = Ranking::new(
            Some(dispatching.shop.scale.of(queue.now)),
            self.working(ranked[0]).0,
            &ranked,
            |job| {
                let Row { item, step, .. } = self.row(job);
                Candidate { item, step, figures: self.working(job).1 }
            },
        );
        let row = self.row(ranked[0]);
        let (start, end, Row { item, step, resources, .. }) = (row.starts(), row.ends(), row);
        match ranked[..] {
            [first, second, ..] => vec![
                ranking.question(RANK, rule_words::queue(&resources[0], start, ranked.len())),
                ranking.answer(START, self.why(first, second)),
            ],
            _ if queue.machine.is_none() => vec![ranking.answer(ALONE, words::instant(item, step, start))],
            _ => vec![ranking.answer(ALONE, rule_words::alone(&resources[0], item, start, end))],
        }
    }

    fn commit(&mut self) -> Vec<Row> {
        let job = self.dispatching.first(&self.queue);
        let row = self.row(job);
        self.dispatching.start(&self.queue, job);
        vec![row]
    }

    fn solution(&self) -> Result<Solution, Message> {
        let Dispatching { shop, schedule, .. } = &self.dispatching;
        Ok(rows::solution(shop, &schedule.start, &schedule.end, &schedule.roster))
    }

    fn fork(&self) -> Box<dyn WorkedMethod> {
        Box::new(self.clone())
    }
}
