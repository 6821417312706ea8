//! Homework that comes back as links: challenges, which are schedules made by hand, and assignments of exercises.
//! `docs/developing/stored-data.md` lists the keys of those links.

mod assignment;
mod attempt;
mod class;
mod find;
mod gradebook;
pub(crate) mod messages;
#[cfg(test)]
pub(crate) mod tests;

use std::collections::BTreeSet;

use serde::Serialize;
use serde_json::{Number, Value as Json};
use tsify::Tsify;

pub use assignment::Assignment;
pub(crate) use assignment::HandedAnswers;
pub(crate) use attempt::{Edit, ManualSchedule, valid_starts};
pub use class::Attendance;
pub(crate) use class::students;
use find::Reply;
pub use find::sole_link;
pub use gradebook::{Grade, Gradebook, GradedQuestion, Trouble};

use crate::exercise::name_key;
use crate::schedule::{Sheet, to_csv};
use crate::{Error, Instance, Link, Message, Solution};

const LONGEST_NAME: usize = 100;
const MOST_FAULTS: usize = 3;

/// What one returned link is worth.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct Mark {
    pub name: String,
    /// Which of the texts the link was in, from 0, and its line there, from 1.
    pub text: usize,
    pub line: usize,
    /// Null unless the schedule is valid for the teacher's instance.
    #[tsify(type = "number | null")]
    pub value: Option<Number>,
    /// Given where it breaks ties of the value.
    pub makespan: Option<i64>,
    /// When a valid schedule ends, whatever the objective.
    #[serde(skip)]
    ends: Option<f64>,
    /// The value less the solver's.
    pub gap: Option<f64>,
    /// Null when the solver's value is 0.
    pub gap_percent: Option<f64>,
    /// Whether the link's instance is not the teacher's.
    pub changed: bool,
    /// The first few reasons why it is not valid, and then anything else to know.
    pub remarks: Vec<Message>,
    /// The link's fragment, unless it is damaged.
    pub(crate) fragment: Option<String>,
}

impl Mark {
    /// The remarks in English.
    pub fn reason(&self) -> String {
        self.remarks.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
    }
}

/// The name that a link was handed in under.
fn student_of(link: &Link) -> String {
    let name = link.view["student"].as_str().unwrap_or_default().trim().chars().take(LONGEST_NAME);
    // A control character could break a row of the table, or steer a terminal.
    name.map(|c| if c.is_control() { ' ' } else { c }).collect()
}

/// Scores every link in `texts` against `instance`. Nothing that a link says of its own worth is
/// read. A link that is there twice, as in a quoted mail, counts once.
pub fn mark(instance: &Instance, texts: &[String], solver: Option<f64>) -> Result<Vec<Mark>, Error> {
    let start = instance.attempt(&Json::Null, &Edit::default()).ok().map(|start| start.solution);
    let (mut marks, mut names) = (Vec::new(), BTreeSet::new());
    for Reply { text, line, link, .. } in find::replies(texts)? {
        let mut mark = Mark { text, line, ..Mark::default() };
        match link {
            Ok(link) => {
                (mark.name, mark.fragment) = (student_of(&link), Some(link.encode()));
                mark.changed = !instance.is_same_as(&link.source);
                score(instance, &link.view, start.as_ref(), solver, &mut mark);
            }
            Err(reason) => mark.remarks.push(reason),
        }
        mark.remarks.extend(mark.changed.then(messages::changed));
        if !mark.name.is_empty() && !names.insert(name_key(&mark.name)) {
            mark.remarks.push(messages::same_name());
        }
        marks.push(mark);
    }
    Ok(marks)
}

fn score(instance: &Instance, view: &Json, start: Option<&Solution>, solver: Option<f64>, mark: &mut Mark) {
    let plan = &view[instance.problem.plan_key()];
    if plan.is_null() {
        return mark.remarks.push(messages::no_attempt());
    }
    let attempt = match instance.attempt(plan, &Edit::default()) {
        Ok(attempt) => attempt,
        Err(fault) => return mark.remarks.push(fault),
    };
    mark.remarks.extend(attempt.faults.into_iter().take(MOST_FAULTS).map(|fault| fault.message));
    if attempt.fault_count > MOST_FAULTS {
        mark.remarks.push(messages::more_faults(attempt.fault_count));
    }
    mark.remarks.extend((start == Some(&attempt.solution)).then(messages::untouched));
    let last_end = || attempt.solution.schedule.iter().map(|row| row.ends().real()).reduce(f64::max);
    let makespan = attempt.metrics.get("makespan").and_then(Json::as_f64).or_else(last_end);
    mark.ends = makespan.filter(|_| attempt.value.is_some());
    if instance.problem.goals()[1..].contains(&"makespan") {
        mark.makespan = attempt.metrics.get("makespan").and_then(Json::as_i64);
    }
    if let Some((value, solver)) = attempt.value.as_ref().and_then(Number::as_f64).zip(solver) {
        let gap = value - solver;
        // A difference of two shares has noise in its last digits.
        mark.gap = Some(if gap.fract() == 0.0 { gap } else { (gap * 1e6).round() / 1e6 });
        mark.gap_percent = (solver != 0.0).then(|| (gap / solver.abs() * 1e3).round() / 10.0);
    }
    mark.value = attempt.value;
}

/// The marks as CSV. `reasons` has each mark's remarks, in the reader's language.
pub fn csv(marks: &[Mark], solver: Option<f64>, reasons: &[String]) -> String {
    let cell = |number: Option<f64>| number.map(|number| number.to_string()).unwrap_or_default();
    let flag = |is_so: bool| if is_so { "yes" } else { "no" }.to_owned();
    let mut rows =
        vec![Sheet::header("name valid value solver gap gap_percent makespan instance_changed remarks")];
    for (mark, reason) in marks.iter().zip(reasons) {
        rows.push(vec![
            mark.name.clone(),
            flag(mark.value.is_some()),
            cell(mark.value.as_ref().and_then(Number::as_f64)),
            cell(solver),
            cell(mark.gap),
            cell(mark.gap_percent),
            cell(mark.ends),
            flag(mark.changed),
            reason.clone(),
        ]);
    }
    to_csv(&rows)
}
