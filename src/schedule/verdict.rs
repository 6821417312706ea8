//! Checking a result that someone else made.

use serde::Deserialize;
use serde_json::{Map, Value as Json};

use super::{Answer, Fault, Solution};
use crate::{Error, Instance, Message};

messages! { "result":
    unreadable(detail) = "This is not a result: {detail}.", "Give the JSON that `dandori solve --json` prints, or any JSON with a “schedule” of rows.";
    newer_format(format) = "This result is format {format}, from a newer Dandori.", "Check it with the latest version.";
    other_model(found, model) = "This is a {found} result, but the instance is a {model}.", "Give the instance that it was made for.";
    wrong_claim(key, claimed, actual) = "The result gives {key} as {claimed}, but it is {actual}.";
    unchecked_optimal() = "The result says that it is optimal. A check cannot confirm that; solving again can.";
}

/// What a check makes of somebody's result.
#[derive(Debug)]
pub enum Verdict {
    /// Its true measures, and remarks on what it claimed.
    Valid(Box<Answer>, Vec<Message>),
    Invalid(Vec<Message>),
}

/// The parts of a result that a check reads.
#[derive(Deserialize)]
struct Submitted {
    format: Option<u64>,
    model: Option<String>,
    status: Option<String>,
    objective: Option<String>,
    value: Option<Json>,
    metrics: Option<Map<String, Json>>,
    schedule: Vec<super::Row>,
    roster: Option<Vec<Vec<String>>>,
}

/// Other programs write a step as a number, a time as `3.0`, and no resources as nothing.
fn tidy_row(row: &mut Map<String, Json>) {
    for (key, value) in row.iter_mut() {
        match (key.as_str(), value.as_f64()) {
            ("item" | "step" | "mode", Some(_)) => *value = value.to_string().into(),
            (_, Some(number)) if value.is_f64() && number.fract() == 0.0 => *value = (number as i64).into(),
            _ => {}
        }
    }
    row.entry("resources").or_insert(Json::Array(Vec::new()));
}

impl Instance {
    /// Verifies a schedule, whoever made it. A valid one is `feasible`: a check cannot show that it is the best.
    ///
    /// ```
    /// use dandori::{Instance, Row, Verdict};
    ///
    /// let instance = Instance::read(&"Job,Machine,Time\nA,Saw,5\nB,Saw,2".into())?;
    /// let b_at = |start| vec![Row::new("A", "1", 0, 5).on("Saw"), Row::new("B", "1", start, start + 2).on("Saw")];
    ///
    /// let Verdict::Valid(answer, _) = instance.check_solution(b_at(5)) else { panic!() };
    /// assert_eq!(answer.outcome.metrics["makespan"], 7);
    ///
    /// let Verdict::Invalid(faults) = instance.check_solution(b_at(4)) else { panic!() };
    /// assert_eq!(faults[0].text, "A and B are both on Saw at 4.");
    /// # Ok::<(), dandori::Error>(())
    /// ```
    pub fn check_solution(&self, solution: impl Into<Solution>) -> Verdict {
        match self.answer(solution.into()) {
            Ok(answer) => Verdict::Valid(Box::new(answer), Vec::new()),
            Err(faults) => Verdict::Invalid(Fault::messages(faults)),
        }
    }

    /// Verifies the JSON of a result, whoever made it. It is measured by the objective that it
    /// names, unless this instance was read with one.
    pub fn check(&self, result: &str) -> Result<Verdict, Error> {
        let mut result: Json = serde_json::from_str(result).map_err(unreadable)?;
        let rows = result.get_mut("schedule").and_then(Json::as_array_mut).into_iter().flatten();
        rows.filter_map(Json::as_object_mut).for_each(tidy_row);
        let submitted = Submitted::deserialize(&result).map_err(unreadable)?;
        if let Some(format) = submitted.format.filter(|format| *format > 1) {
            return Err(newer_format(format).into());
        }
        if let Some(model) = submitted.model.filter(|model| model != self.model()) {
            return Err(other_model(model, self.model()).into());
        }
        let mut source = (*self.source).clone();
        let named = submitted.objective.filter(|named| named != self.problem.objective());
        let comparable = named.is_none() || source.objective.is_none();
        source.objective = source.objective.or(named);
        let solution = Solution { schedule: submitted.schedule, roster: submitted.roster };
        let answer = match Self::read(&source)?.check_solution(solution) {
            Verdict::Valid(answer, _) => answer,
            invalid => return Ok(invalid),
        };
        let mut actual = answer.outcome.metrics.clone();
        actual.insert("value".to_owned(), answer.outcome.value.clone().into());
        let mut claims = submitted.metrics.unwrap_or_default();
        claims.extend(submitted.value.filter(|_| comparable).map(|value| ("value".to_owned(), value)));
        let differs =
            |a: &Json, b: &Json| a.as_f64().zip(b.as_f64()).is_none_or(|(a, b)| (a - b).abs() > 1e-9);
        let mut remarks: Vec<Message> = (claims.iter())
            .filter_map(|(key, claimed)| Some((key, claimed, actual.get(key)?)))
            .filter(|(_, claimed, actual)| differs(claimed, actual))
            .map(|(key, claimed, actual)| wrong_claim(key, claimed, actual))
            .collect();
        remarks.extend(submitted.status.is_some_and(|status| status == "optimal").then(unchecked_optimal));
        Ok(Verdict::Valid(answer, remarks))
    }
}
