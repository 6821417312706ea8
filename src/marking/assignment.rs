//! An assignment: exercises with other numbers for each student. Its terms are stored in links.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::messages;
use crate::exercise::{self, Answers, Exercise, OwnExercise, Topic};
use crate::{Error, Instance, Link, Source};

/// By a problem's name, which is its topic or `own`.
pub(crate) type HandedAnswers = BTreeMap<String, Answers>;

#[derive(Clone, Debug, PartialEq, Deserialize, Serialize, Tsify)]
pub(crate) struct AssignmentTerms {
    pub seed: u32,
    #[serde(default)]
    pub topics: Vec<String>,
    /// The algorithm to perform on the link's own instance.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub method: Option<String>,
    /// Whether that instance has other times for each student.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub vary: bool,
}

/// What a teacher has set.
pub struct Assignment {
    terms: AssignmentTerms,
    topics: Vec<&'static Topic>,
    own: Option<OwnExercise>,
}

fn terms_of(link: &Link) -> Option<Result<AssignmentTerms, serde_json::Error>> {
    link.view["challenge"].get("assignment").map(AssignmentTerms::deserialize)
}

impl Assignment {
    /// From the link that was given to the class, or any hand-in. `None` if it is not an assignment's.
    pub fn of(link: &Link) -> Option<Result<Self, Error>> {
        let terms = terms_of(link)?.map_err(|_| Error::from(crate::link::damaged()));
        Some(terms.and_then(|terms| Self::new(terms, &link.source)))
    }

    fn new(terms: AssignmentTerms, source: &Source) -> Result<Self, Error> {
        let mut topics: Vec<&Topic> = Vec::new();
        for name in &terms.topics {
            let topic = exercise::find(name).map_err(|_| crate::link::newer())?;
            topics.extend(topics.iter().all(|other| other.name != name).then_some(topic));
        }
        let own = match &terms.method {
            Some(method) => Some(OwnExercise::new(Instance::read(source)?, method, terms.vary)?),
            None if topics.is_empty() => return Err(messages::nothing_set().into()),
            None => None,
        };
        Ok(Self { terms, topics, own })
    }

    /// A student's problems, each with its name.
    pub fn exercises(&self, student: &str) -> Vec<(&'static str, Exercise)> {
        let seed = self.terms.seed;
        let drawn = self.topics.iter().map(|topic| (topic.name, Exercise::of(topic, seed, student)));
        drawn.chain(self.own.iter().map(|own| (OwnExercise::NAME, own.exercise(seed, student)))).collect()
    }

    /// Whether a link is of this assignment. Its title, and the comments of its instance, do not count.
    pub(super) fn is_in(&self, link: &Link) -> bool {
        terms_of(link).is_some_and(|terms| terms.is_ok_and(|terms| terms == self.terms))
            && self.own.as_ref().is_none_or(|own| own.instance.is_same_as(&link.source))
    }
}
