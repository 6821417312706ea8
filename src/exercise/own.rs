//! An exercise on a teacher's own instance, which may have other times for each student.

use std::cmp::Ordering;

use serde_json::Value as Json;

use super::{Answers, Drill, Exercise, draws, words};
use crate::input::read_document;
use crate::message::listed;
use crate::search::Random;
use crate::sorting::Arrange;
use crate::time::{Scale, Time};
use crate::{Instance, Message};

/// After so many variations that would not do, a student gets the teacher's numbers.
const MOST_TRIES: usize = 30;

pub(crate) struct OwnExercise {
    pub instance: Instance,
    /// Among the model's algorithms.
    method: usize,
    /// Each question's id and marks, which are the same for every student. `None` if their numbers are too.
    outline: Option<Vec<(String, usize)>>,
}

fn outline(drill: &Drill) -> Vec<(String, usize)> {
    drill
        .mark(&Answers::new())
        .into_iter()
        .map(|marked| (marked.question.id, marked.question.marks))
        .collect()
}

impl Instance {
    fn drill(&self, method: usize) -> Option<Drill> {
        self.problem.clone().drill(method)
    }

    /// The algorithms that a student can be asked to perform on it.
    pub(crate) fn drilled_algorithms(&self) -> Vec<&'static str> {
        let algorithms = self.model.description.algorithms.iter().enumerate();
        algorithms
            .filter(|(place, _)| self.drill(*place).is_some())
            .map(|(_, algorithm)| algorithm.name)
            .collect()
    }
}

impl OwnExercise {
    pub(crate) const NAME: &str = "own";

    pub(crate) fn new(instance: Instance, method: &str, varies: bool) -> Result<Self, Message> {
        let (place, _) = instance.algorithm(Some(method))?;
        let drill = instance.drill(place).ok_or_else(|| match listed(instance.drilled_algorithms()) {
            none if none.is_empty() => words::no_methods(),
            others => words::other_methods(method, others),
        })?;
        let outline = varies.then(|| outline(&drill));
        Ok(Self { instance, method: place, outline })
    }

    pub(crate) fn exercise(&self, seed: u32, student: &str) -> Exercise {
        let random = &mut draws(Self::NAME, seed, student);
        let varied = self.outline.as_ref().and_then(|wanted| {
            (0..MOST_TRIES).find_map(|_| self.variation(random).filter(|own| outline(&own.drill) == *wanted))
        });
        varied.unwrap_or_else(|| Exercise {
            document: self.instance.document(),
            drill: self.instance.drill(self.method).expect("it was posed when it was set"),
        })
    }

    fn variation(&self, random: &mut Random) -> Option<Exercise> {
        let (model, mut document) = (self.instance.model, self.instance.document());
        vary(&mut document, false, model.exercises.varied, random);
        let problem = read_document(document.clone(), model.schema, model.read).ok()?;
        Some(Exercise { drill: problem.drill(self.method)?, document })
    }
}

/// Moves each positive number under one of `keys` by up to a quarter, or by up to one in its last digit. A list
/// of rising numbers stays so.
fn vary(value: &mut Json, is_varied: bool, keys: &[&str], random: &mut Random) {
    match value {
        Json::Object(entries) => {
            entries
                .iter_mut()
                .for_each(|(key, entry)| vary(entry, keys.contains(&key.as_str()), keys, random));
        }
        Json::Array(items) => {
            let was_rising = items.iter().all(Json::is_number) && items.is_sorted_by_key(Json::as_f64);
            items.iter_mut().for_each(|item| vary(item, is_varied, keys, random));
            if was_rising {
                items.arrange_by(|a, b| a.as_f64().partial_cmp(&b.as_f64()).unwrap_or(Ordering::Equal));
            }
        }
        Json::Number(number) if is_varied => {
            let number = number.as_f64().unwrap_or(0.0);
            let scale = Scale::fitting(number);
            if let Some(ticks) = Time::rounded(number).ticks_in(scale).filter(|ticks| *ticks > 0) {
                let reach = (ticks / 4).clamp(1, 1_000_000);
                *value = scale.of(random.between((ticks - reach).max(1), ticks + reach)).into();
            }
        }
        _ => {}
    }
}
