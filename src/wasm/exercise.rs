//! Exercises and assignments.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::search::solve;
use super::{Desk, Reply, from_js, to_js};
use crate::exercise::{self, Exercise, MarkedQuestion, Question, Statement};
use crate::marking::{Assignment, HandedAnswers};
use crate::schedule::Fault;
use crate::{Answer, Error, Link, Settings, Source};

/// All that a student sees of a problem before it is marked.
#[derive(Serialize, Tsify)]
struct Posed {
    /// Its topic, or `own`.
    name: String,
    model: &'static str,
    source: Source,
    algorithms: Vec<&'static str>,
    statement: Statement,
    questions: Vec<Question>,
}

#[derive(Serialize, Tsify)]
struct MarkedProblem {
    posed: Posed,
    marked: Vec<MarkedQuestion>,
}

#[derive(Serialize, Tsify)]
struct WorkedProblem {
    /// One for each of its algorithms, or else the schedule that it is about. They are checked.
    answers: Vec<Answer>,
    key: Vec<MarkedQuestion>,
    #[tsify(type = "Record<string, unknown> | null")]
    view: serde_json::Value,
}

fn posed(name: &str, exercise: &Exercise) -> Result<Posed, Error> {
    let instance = exercise.instance()?;
    Ok(Posed {
        name: name.to_owned(),
        model: instance.model(),
        source: (*instance.source).clone(),
        algorithms: exercise.algorithms().to_vec(),
        statement: exercise.statement().clone(),
        questions: exercise.questions(),
    })
}

pub(super) fn assignment(link: &JsValue) -> Result<Assignment, Error> {
    Assignment::of(&from_js::<Link>(link)?).unwrap_or_else(|| Err(crate::link::damaged().into()))
}

#[wasm_bindgen(js_name = exerciseTopics, unchecked_return_type = "Topic[]")]
pub fn exercise_topics() -> Reply {
    to_js(&exercise::topics())
}

/// A problem for practice, which is that of a student with no name.
#[wasm_bindgen(unchecked_return_type = "MarkedProblem")]
pub fn practise(
    topic: &str,
    seed: u32,
    #[wasm_bindgen(unchecked_param_type = "Record<string, string[]>")] answers: JsValue,
) -> Reply {
    let exercise = Exercise::new(topic, seed, "")?;
    to_js(&MarkedProblem { posed: posed(topic, &exercise)?, marked: exercise.mark(&from_js(&answers)?) })
}

#[wasm_bindgen(js_name = workedProblem, unchecked_return_type = "WorkedProblem")]
pub fn worked_problem(topic: &str, seed: u32) -> Reply {
    let exercise = Exercise::new(topic, seed, "")?;
    let instance = exercise.instance()?;
    let by = |name: &&str| {
        solve(&instance, &Settings { algorithm: Some((*name).to_owned()), ..Settings::default() })
    };
    let own = exercise.solution().map(|solution| instance.answer(solution.clone()).map_err(Fault::error));
    let answers = exercise.algorithms().iter().map(by).chain(own).collect::<Result<Vec<Answer>, Error>>()?;
    to_js(&WorkedProblem { answers, key: exercise.key(), view: exercise.view().clone() })
}

#[wasm_bindgen(js_name = assignedProblems, unchecked_return_type = "Posed[]")]
pub fn assigned_problems(
    #[wasm_bindgen(unchecked_param_type = "Link")] link: JsValue,
    student: &str,
) -> Reply {
    let exercises = assignment(&link)?.exercises(student);
    to_js(&exercises.iter().map(|(name, exercise)| posed(name, exercise)).collect::<Result<Vec<_>, _>>()?)
}

/// With no answers, this is the key.
#[wasm_bindgen(js_name = markProblems, unchecked_return_type = "MarkedProblem[]")]
pub fn mark_problems(
    #[wasm_bindgen(unchecked_param_type = "Link")] link: JsValue,
    student: &str,
    #[wasm_bindgen(unchecked_param_type = "Record<string, Record<string, string[]>>")] answers: JsValue,
) -> Reply {
    let mut answers: HandedAnswers = from_js(&answers)?;
    let mark = |(name, exercise): (&str, Exercise)| {
        let marked = exercise.mark(&answers.remove(name).unwrap_or_default());
        Ok(MarkedProblem { posed: posed(name, &exercise)?, marked })
    };
    to_js(&assignment(&link)?.exercises(student).into_iter().map(mark).collect::<Result<Vec<_>, Error>>()?)
}

#[wasm_bindgen(js_name = isNumber)]
pub fn is_number(text: &str) -> bool {
    !exercise::readings(text).is_empty()
}

/// Two names with the same key get the same problems.
#[wasm_bindgen(js_name = nameKey)]
pub fn name_key(name: &str) -> String {
    exercise::name_key(name)
}

#[wasm_bindgen]
impl Desk {
    /// The algorithms that can be set as an exercise on it. It fails if there is none.
    #[wasm_bindgen(js_name = drilledAlgorithms)]
    pub fn drilled_algorithms(&self) -> Result<Vec<String>, JsValue> {
        let names: Vec<String> = self.0.drilled_algorithms().into_iter().map(str::to_owned).collect();
        if names.is_empty() { Err(Error::from(exercise::words::no_methods()).into()) } else { Ok(names) }
    }
}
