//! The priority of a waiting job under each dispatching rule (Panwalkar and Iskander, 1977). Apparent
//! tardiness cost is from Vepsalainen and Morton (1987).

pub(crate) mod words;
mod working;

use std::cmp::Ordering;

use crate::Parameter;

pub(crate) const LOOKAHEAD: Parameter =
    Parameter::hundredths("lookahead", "How many mean operations ahead urgency starts", [1, 200, 10_000]);

named! {
    pub(crate) enum Rule {
        Fifo = "fifo",
        Spt = "spt",
        Lpt = "lpt",
        Edd = "edd",
        Slack = "slack",
        Mwkr = "mwkr",
        Atc = "atc",
        Wspt = "wspt",
        Cr = "cr",
    }
}

/// Stands for the due date of a job that has none. It is later than any that is given.
const NO_DUE: i64 = 100_000_000_000_000;
/// ATC's slack ÷ lookahead for such a job.
const NO_URGENCY: f64 = 1e9;

/// What a rule knows of a job that waits for a machine. Times are ticks, at standard pace.
pub(crate) struct Waiting {
    pub now: i64,
    pub since: i64,
    pub time: i64,
    /// This operation and the rest of its route.
    pub work_left: i64,
    pub due: Option<i64>,
    pub weight: i64,
    /// What ATC takes a unit of its tardiness to cost.
    pub tardiness_cost: i64,
    /// ATC's k × the mean time of the operations in this queue.
    pub lookahead: f64,
}

/// Less goes first. One rule gives only one kind.
#[derive(Clone, Copy)]
pub(crate) enum Priority {
    /// Compared exactly. Over 0, it comes after all others.
    Ratio(i64, i64),
    Real(f64),
}

impl Waiting {
    fn slack(&self) -> Option<i64> {
        Some(self.due? - self.now - self.work_left)
    }

    /// −ln of ATC's index, which is cost ÷ time × e^(−slack ÷ lookahead) with no slack below 0.
    fn atc_exponent(&self) -> f64 {
        let urgency = self.slack().map_or(NO_URGENCY, |slack| slack.max(0) as f64 / self.lookahead);
        urgency + libm::log(self.time as f64 / self.tardiness_cost as f64)
    }
}

impl Rule {
    pub(crate) fn priority(self, job: &Waiting) -> Priority {
        let whole = |value| Priority::Ratio(value, 1);
        match self {
            // These divide by a time, so a job that takes none goes first.
            Self::Wspt if job.time == 0 => whole(0),
            Self::Cr if job.work_left == 0 => whole(-NO_DUE),
            Self::Atc if job.time == 0 => Priority::Real(f64::NEG_INFINITY),
            Self::Fifo => whole(job.since),
            Self::Spt => whole(job.time),
            Self::Lpt => whole(-job.time),
            Self::Edd => whole(job.due.unwrap_or(NO_DUE)),
            Self::Slack => whole(job.slack().unwrap_or(NO_DUE - job.now - job.work_left)),
            Self::Mwkr => whole(-job.work_left),
            Self::Atc => Priority::Real(job.atc_exponent()),
            Self::Wspt => Priority::Ratio(job.time, job.weight),
            Self::Cr => {
                job.due.map_or(Priority::Ratio(1, 0), |due| Priority::Ratio(due - job.now, job.work_left))
            }
        }
    }
}

impl Priority {
    #[inline]
    pub(crate) fn compare(self, other: Self) -> Ordering {
        match (self, other) {
            (Self::Ratio(a, 1), Self::Ratio(c, 1)) => a.cmp(&c),
            (Self::Ratio(a, b), Self::Ratio(c, d)) => {
                (i128::from(a) * i128::from(d)).cmp(&(i128::from(c) * i128::from(b)))
            }
            (Self::Real(a), Self::Real(b)) => a.total_cmp(&b),
            _ => unreachable!("priorities of two rules"),
        }
    }
}

impl PartialEq for Priority {
    fn eq(&self, other: &Self) -> bool {
        self.compare(*other).is_eq()
    }
}

impl PartialOrd for Priority {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.compare(*other))
    }
}
