//! The experiments that models bring with them.

use serde_json::{Map, Value as Json};

use super::Cell;
use crate::model::{AnyProblem, Model};
use crate::models::MODELS;
use crate::{Message, Solution};

/// An experiment from a model's paper.
pub struct Study {
    pub name: &'static str,
    /// One line for `--help`.
    pub about: &'static str,
    pub(crate) subject: Subject,
    /// Its cells, from what they have in common.
    pub(crate) grid: fn(&Cell) -> Result<Grid, Message>,
}

/// What a study runs on.
pub(crate) enum Subject {
    /// Many small instances from the model's generator, each solved by one evaluation of `auto`.
    Generated {
        /// For a user who gives an instance.
        refusal: fn() -> Message,
        more_measures: fn(&dyn AnyProblem, &Solution) -> Map<String, Json>,
    },
    /// The user's instance or generator, which must be the model's own.
    Given { other_model: fn(&str) -> Message },
}

pub(crate) struct Grid {
    /// What differs between the cells.
    pub factors: Vec<String>,
    pub cells: Vec<Cell>,
}

impl Study {
    /// Those of every model.
    pub fn all() -> impl Iterator<Item = &'static Self> {
        Self::with_models().map(|(study, _)| study)
    }

    /// Whether it needs an instance or a generator, as a sweep does.
    pub fn takes_instance(&self) -> bool {
        matches!(self.subject, Subject::Given { .. })
    }

    pub(super) fn with_models() -> impl Iterator<Item = (&'static Self, &'static Model)> {
        MODELS.iter().flat_map(|model| model.studies.iter().map(move |study| (study, *model)))
    }
}
