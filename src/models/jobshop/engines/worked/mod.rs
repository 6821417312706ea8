//! A dispatching rule, with a reason for each operation that it starts.

mod words;

use super::dispatch::{Dispatching, Queue};
use super::priority::{Rule, Waiting};
use crate::explain::{Candidate, Decision, Figure, PseudocodeLine, Ranking, Step, WorkedMethod};
use crate::models::jobshop::rows;
use crate::{Message, Row, Solution};

// The lines of the pseudocode.
const ALONE: usize = 1;
const RANK: usize = 2;
const START: usize = 3;

#[derive(Clone)]
pub(super) struct WorkedRule {
    dispatching: Dispatching,
    queue: Queue,
}

/// The figures that a rule reads, under their headings. The last is the one that it ranks by.
fn working(rule: Rule, job: &Waiting, is_staffed: bool) -> Vec<(Message, Figure)> {
    // Workers' skills make the bars longer or shorter than the times that a rule reads.
    let time = (
        if is_staffed { words::heading_standard_time() } else { words::heading_time() },
        Figure::whole(job.time),
    );
    let due = (words::heading_due(), Figure::whole(job.due));
    let work_left = (words::heading_work_left(), Figure::whole(job.work_left));
    let slack = (words::heading_slack(), Figure::whole(job.slack()));
    let weight = |weight| (words::heading_weight(), Figure::whole(weight));
    let ratio = |over: Option<i64>, under: i64| Figure::real(over.map(|over| over as f64 / under as f64));
    match rule {
        Rule::Fifo => vec![time, (words::heading_since(), Figure::whole(job.since))],
        Rule::Spt | Rule::Lpt => vec![time],
        Rule::Edd => vec![time, due],
        Rule::Slack => vec![due, work_left, slack],
        Rule::Mwkr => vec![time, work_left],
        Rule::Atc => {
            let index = Figure::real(job.due.map(|_| libm::exp(-job.atc_exponent())));
            vec![time, weight(job.tardiness_cost), slack, (words::heading_index(), index)]
        }
        Rule::Wspt => {
            vec![time, weight(job.weight), (words::heading_per_weight(), ratio(Some(job.time), job.weight))]
        }
        Rule::Cr => vec![
            due,
            work_left,
            (words::heading_ratio(), ratio(job.due.map(|due| due - job.now), job.work_left)),
        ],
    }
}

impl WorkedRule {
    pub(super) fn new(dispatching: Dispatching) -> Self {
        Self { dispatching, queue: Queue::default() }
    }

    /// The row that a waiting job would get.
    fn row(&self, job: usize) -> Row {
        let Self { dispatching, queue } = self;
        rows::row(&dispatching.shop, dispatching.heads[job].operation, queue.now, dispatching.end(queue, job))
    }

    fn working(&self, job: usize) -> (Vec<Message>, Vec<Figure>) {
        let Self { dispatching, queue } = self;
        working(dispatching.rule, &dispatching.waiting(queue, job), dispatching.shop.workforce.is_some())
            .into_iter()
            .unzip()
    }

    fn why(&self, first: usize, second: usize) -> Message {
        let Self { dispatching, queue } = self;
        let Row { item: job, start, end, resources, .. } = self.row(first);
        let machine = &resources[0];
        if dispatching.priority(queue, first).compare(dispatching.priority(queue, second)).is_eq() {
            return words::tie(machine, job, start, end, self.row(second).item);
        }
        let Figure { value, text } = self.working(first).1.pop().expect("a rule ranks by some figure");
        let reason = match dispatching.rule {
            Rule::Slack if value.is_none() => return words::undated_slack(machine, job, start, end),
            Rule::Atc if value.is_none() => return words::undated_atc(machine, job, start, end),
            Rule::Fifo => words::by_fifo,
            Rule::Spt => words::by_spt,
            Rule::Lpt => words::by_lpt,
            Rule::Edd => words::by_edd,
            Rule::Slack => words::by_slack,
            Rule::Mwkr => words::by_mwkr,
            Rule::Atc => words::by_atc,
            Rule::Wspt => words::by_wspt,
            Rule::Cr => words::by_cr,
        };
        reason(machine, job, start, end, text)
    }
}

impl WorkedMethod for WorkedRule {
    fn pseudocode(&self) -> Vec<PseudocodeLine> {
        let rank = match self.dispatching.rule {
            Rule::Fifo => words::line_fifo(),
            Rule::Spt => words::line_spt(),
            Rule::Lpt => words::line_lpt(),
            Rule::Edd => words::line_edd(),
            Rule::Slack => words::line_slack(),
            Rule::Mwkr => words::line_mwkr(),
            Rule::Atc => words::line_atc(self.dispatching.lookahead),
            Rule::Wspt => words::line_wspt(),
            Rule::Cr => words::line_cr(),
        };
        let lines = [(0, words::line_loop()), (1, words::line_alone()), (1, rank), (1, words::line_start())];
        lines.map(|(depth, words)| PseudocodeLine::new(depth, words)).to_vec()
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
        let mut ranked: Vec<_> =
            queue.jobs.iter().map(|job| (dispatching.priority(queue, *job), *job)).collect();
        ranked.sort_by(|a, b| a.0.compare(b.0));
        let ranked: Vec<usize> = ranked.into_iter().map(|(_, job)| job).collect();
        let ranking = Ranking::new(Some(queue.now), self.working(ranked[0]).0, &ranked, |job| {
            let Row { item, step, .. } = self.row(job);
            Candidate { item, step, figures: self.working(job).1 }
        });
        let Row { item, step, start, end, resources, .. } = self.row(ranked[0]);
        match ranked[..] {
            [first, second, ..] => vec![
                ranking.question(RANK, words::queue(&resources[0], start, ranked.len())),
                ranking.answer(START, self.why(first, second)),
            ],
            _ if queue.machine.is_none() => vec![ranking.answer(ALONE, words::instant(item, step, start))],
            _ => vec![ranking.answer(ALONE, words::alone(&resources[0], item, start, end))],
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
