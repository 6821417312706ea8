//! The one result shape that every model shares, its check, and its exports.

mod answer;
mod comparison;
mod fault;
mod gantt;
mod job_measures;
mod objective;
mod row;
mod sheet;
mod svg;
mod verdict;

use serde::{Deserialize, Serialize};
use serde_json::{Map, Number, Value as Json};
use tsify::Tsify;

pub use answer::Answer;
pub use comparison::{ComparedRun, Comparison};
pub(crate) use fault::Fault;
pub(crate) use gantt::{
    Band, BandKind, GanttItem, GanttLayout, GanttResource, TIME_UNIT, TIME_UNITS, read_time_unit,
};
pub(crate) use job_measures::{FinishedJob, job_measures};
pub(crate) use objective::Objective;
pub use row::Row;
pub(crate) use sheet::{Sheet, to_csv};
pub(crate) use svg::PALETTE;
pub use verdict::Verdict;

use crate::Message;

/// No time or value is above this, so JavaScript holds each exactly.
pub(crate) const LATEST: i64 = (1 << 53) - 1;

/// The most that the workers' names in one result may come to.
const MAX_NAME_BYTES: usize = 64 << 20;

messages! { "result":
    long_names(megabytes) = "The names in a schedule for this instance could come to more than the limit of {megabytes} MB.", "Shorten the names of the workers and skills.";
}

/// Refuses a schedule that could hold one of `names` in each of so many `places`.
pub(crate) fn limit_names<'a>(places: usize, names: impl Iterator<Item = &'a String>) -> Result<(), Message> {
    let bytes = places.saturating_mul(names.map(String::len).max().unwrap_or(0));
    if bytes > MAX_NAME_BYTES { Err(long_names(MAX_NAME_BYTES >> 20)) } else { Ok(()) }
}

/// All that a checker needs besides the instance.
#[derive(Clone, Debug, Default, PartialEq, Deserialize, Serialize, Tsify)]
#[non_exhaustive]
pub struct Solution {
    pub schedule: Vec<Row>,
    /// For each period, the workers in the order of the machines.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub roster: Option<Vec<Vec<String>>>,
}

impl From<Vec<Row>> for Solution {
    fn from(schedule: Vec<Row>) -> Self {
        Self { schedule, roster: None }
    }
}

/// What a checker finds a valid solution to be worth.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Measures {
    /// In ticks, if it is a time. The metrics are in the user's units.
    pub value: Number,
    pub metrics: Map<String, Json>,
    /// The answer in one plain sentence.
    pub headline: Message,
}

/// What is known of a result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum Status {
    /// Proven: no schedule is better.
    Optimal,
    /// It has passed the checker, and a better one may exist.
    Feasible,
    /// Proven: there is no schedule.
    Infeasible,
    /// No schedule was found, and none was ruled out.
    Unknown,
}

/// The result, as `--json` prints it.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct Outcome {
    pub format: u32,
    pub model: &'static str,
    pub status: Status,
    /// Why there is no schedule.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
    pub objective: &'static str,
    #[tsify(type = "number | null")]
    pub value: Option<Number>,
    /// No schedule has a lower value. It is `bound` in JSON.
    #[serde(rename = "bound")]
    #[tsify(type = "number | null")]
    pub lower_bound: Option<Number>,
    /// The same, rounded down where times have decimals.
    #[serde(skip)]
    pub bound: Option<i64>,
    #[tsify(type = "Record<string, number>")]
    pub metrics: Map<String, Json>,
    #[serde(flatten)]
    pub solution: Solution,
    /// Null for a schedule that was made by hand.
    pub run: Option<RunRecord>,
    /// What theory says of the algorithm's result on this instance, in a model that knows.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub guarantee: Option<String>,
    /// Present if a proof was asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub proof: Option<crate::proof::Proof>,
}

/// What it takes to replay a run.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize, Tsify)]
#[non_exhaustive]
pub struct RunRecord {
    pub algorithm: String,
    #[tsify(type = "Record<string, number | string>")]
    pub parameters: Map<String, Json>,
    pub seed: u32,
    pub evaluations: u64,
    pub seconds: f64,
    pub engine: String,
}
