//! A rule's arithmetic and reasons, as its steps show them.

use super::{Rule, Waiting, words};
use crate::explain::Figure;
use crate::time::Scale;
use crate::{Message, Row};

impl Rule {
    /// The line of pseudocode that says how it ranks. `lookahead` is ATC's k.
    pub(crate) fn line(self, lookahead: f64) -> Message {
        match self {
            Self::Fifo => words::line_fifo(),
            Self::Spt => words::line_spt(),
            Self::Lpt => words::line_lpt(),
            Self::Edd => words::line_edd(),
            Self::Slack => words::line_slack(),
            Self::Mwkr => words::line_mwkr(),
            Self::Atc => words::line_atc(lookahead),
            Self::Wspt => words::line_wspt(),
            Self::Cr => words::line_cr(),
        }
    }

    /// The figures that it reads, under their headings. The last is the one that it ranks by.
    pub(crate) fn working(
        self,
        job: &Waiting,
        scale: Scale,
        time_heading: Message,
    ) -> (Vec<Message>, Vec<Figure>) {
        let time = (time_heading, Figure::time(scale, job.time));
        let due = (words::heading_due(), Figure::time(scale, job.due));
        let work_left = (words::heading_work_left(), Figure::time(scale, job.work_left));
        let slack = (words::heading_slack(), Figure::time(scale, job.slack()));
        let weight = |weight| (words::heading_weight(), Figure::whole(weight));
        let columns = match self {
            Self::Fifo => vec![time, (words::heading_since(), Figure::time(scale, job.since))],
            Self::Spt | Self::Lpt => vec![time],
            Self::Edd => vec![time, due],
            Self::Slack => vec![due, work_left, slack],
            Self::Mwkr => vec![time, work_left],
            Self::Atc => {
                let index = job.due.map(|_| libm::exp(-job.atc_exponent()) * scale.ticks_per_unit() as f64);
                vec![time, weight(job.tardiness_cost), slack, (words::heading_index(), Figure::real(index))]
            }
            Self::Wspt => {
                let ratio = Figure::real(Some(scale.real(job.time as f64) / job.weight as f64));
                vec![time, weight(job.weight), (words::heading_per_weight(), ratio)]
            }
            Self::Cr => {
                let ratio = Figure::real(job.due.map(|due| (due - job.now) as f64 / job.work_left as f64));
                vec![due, work_left, (words::heading_ratio(), ratio)]
            }
        };
        columns.into_iter().unzip()
    }

    /// Why `row` starts, when its job is `first` and the next best is `second`, called `other`.
    pub(crate) fn reason(self, row: &Row, first: &Waiting, second: &Waiting, other: &str) -> Message {
        let (machine, job, start, end) = (&row.resources[0], &row.item, row.starts(), row.ends());
        if self.priority(first).compare(self.priority(second)).is_eq() {
            return words::tie(machine, job, start, end, other);
        }
        let figure = self.working(first, row.scale, words::heading_time()).1.pop();
        let Figure { value, text } = figure.expect("a rule ranks by some figure");
        let reason = match self {
            Self::Wspt | Self::Cr | Self::Atc if value.is_none() && first.time == 0 => {
                return words::no_time(machine, job, start);
            }
            Self::Slack if value.is_none() => return words::undated_slack(machine, job, start, end),
            Self::Atc if value.is_none() => return words::undated_atc(machine, job, start, end),
            Self::Fifo => words::by_fifo,
            Self::Spt => words::by_spt,
            Self::Lpt => words::by_lpt,
            Self::Edd => words::by_edd,
            Self::Slack => words::by_slack,
            Self::Mwkr => words::by_mwkr,
            Self::Atc => words::by_atc,
            Self::Wspt => words::by_wspt,
            Self::Cr => words::by_cr,
        };
        reason(machine, job, start, end, text)
    }
}
