//! Challenges: schedules made by hand, and the marking of the links that bring them back.
//! `docs/challenges.md` lists the keys of those links.

mod attempt;
mod find;
pub(crate) mod messages;
#[cfg(test)]
pub(crate) mod tests;

use serde::Serialize;
use serde_json::{Number, Value as Json};
use tsify::Tsify;

pub(crate) use attempt::{Edit, ManualSchedule, valid_starts};

use crate::schedule::Sheet;
use crate::{Error, Instance, Link, Message};

const MOST_LINKS: usize = 1_000;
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

/// Scores every link in `texts` against `instance`. Nothing that a link says of its own worth is
/// read. A link that is there twice, as in a quoted mail, counts once.
pub fn mark(instance: &Instance, texts: &[String], solver: Option<f64>) -> Result<Vec<Mark>, Error> {
    let mut found = Vec::new();
    for (index, text) in texts.iter().enumerate() {
        found.extend(find::links(text).into_iter().map(|(line, fragment)| (index, line, fragment)));
    }
    if found.len() > MOST_LINKS {
        return Err(messages::too_many(found.len(), MOST_LINKS).into());
    }
    let document = instance.document();
    let mut marks: Vec<Mark> = Vec::new();
    for (text, line, fragment) in found {
        let mut mark = Mark { text, line, ..Mark::default() };
        match Link::decode(&fragment).unwrap_or_else(|| Err(crate::link::damaged().into())) {
            Ok(link) => {
                mark.fragment = Some(link.encode());
                if marks.iter().any(|earlier| earlier.fragment == mark.fragment) {
                    continue;
                }
                mark.changed = link.source != *instance.source
                    && !Instance::read(&link.source).is_ok_and(|theirs| theirs.document() == document);
                score(instance, &link.view, solver, &mut mark);
            }
            Err(error) => mark.remarks.extend(error.diagnostics.into_iter().map(|found| found.message)),
        }
        mark.remarks.extend(mark.changed.then(messages::changed));
        if !mark.name.is_empty() && marks.iter().any(|earlier| earlier.name == mark.name) {
            mark.remarks.push(messages::same_name());
        }
        marks.push(mark);
    }
    Ok(marks)
}

fn score(instance: &Instance, view: &Json, solver: Option<f64>, mark: &mut Mark) {
    let name = view["student"].as_str().unwrap_or_default().trim().chars().take(LONGEST_NAME);
    // A control character could break a row of the table, or steer a terminal.
    mark.name = name.map(|c| if c.is_control() { ' ' } else { c }).collect();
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
    const HEADER: &str = "name,valid,value,solver,gap,gap_percent,makespan,instance_changed,remarks";
    let cell = |number: Option<f64>| number.map(|number| number.to_string()).unwrap_or_default();
    let flag = |is_so: bool| if is_so { "yes" } else { "no" }.to_owned();
    let mut rows = vec![HEADER.split(',').map(str::to_owned).collect()];
    for (mark, reason) in marks.iter().zip(reasons) {
        rows.push(vec![
            mark.name.clone(),
            flag(mark.value.is_some()),
            cell(mark.value.as_ref().and_then(Number::as_f64)),
            cell(solver),
            cell(mark.gap),
            cell(mark.gap_percent),
            cell(mark.makespan.map(|makespan| makespan as f64)),
            flag(mark.changed),
            reason.clone(),
        ]);
    }
    Sheet { name: "marks", rows }.to_csv()
}
