//! What a model gives the rest of the product.

use std::sync::Arc;

use dandori_prover::ConstraintModel;
use serde::Serialize;
use serde_json::{Map, Value as Json};
use tsify::Tsify;

use crate::input::{self, Layout, Shape, Table};
use crate::marking::{Edit, ManualSchedule};
use crate::models::MODELS;
use crate::parameter::Values;
use crate::schedule::{GanttLayout, Measures, Sheet};
use crate::search::Engine;
use crate::{Error, Instance, Message, Parameter, Solution};

pub(crate) struct Model {
    pub description: Description,
    pub schema: &'static Shape,
    pub read: fn(Table) -> Option<Arc<dyn Problem>>,
    /// Layouts other than TOML and JSON that become this model.
    pub layouts: &'static [Layout],
    /// Makes an instance's document. Given a valid one, it adds to that instead.
    pub generate: fn(&Values, Option<Json>) -> Result<Json, Message>,
}

/// What a model offers, for menus and `--help`.
#[derive(Debug, Serialize, Tsify)]
pub struct Description {
    pub name: &'static str,
    pub objectives: &'static [&'static str],
    /// The first is `auto`.
    pub algorithms: &'static [Algorithm],
    pub generator: &'static [Parameter],
    /// The first is what the model's workspace opens on.
    pub examples: &'static [Example],
}

#[derive(Debug, Serialize, Tsify)]
pub struct Algorithm {
    pub name: &'static str,
    pub(crate) parameters: &'static [Parameter],
    pub(crate) stop: Stop,
}

/// When an algorithm stops if it is given no limit.
#[derive(Clone, Copy, Debug, Serialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Stop {
    /// It would go on for ever, so the default time limit applies.
    Time,
    Evaluations(u64),
    /// It finishes by itself.
    Itself,
}

/// A built-in instance. Links carry only the id, so the text of an id never changes.
#[derive(Debug, Serialize, Tsify)]
pub struct Example {
    pub id: &'static str,
    pub text: &'static str,
}

/// The example `examples/<id>.toml`.
macro_rules! example {
    ($id:literal) => {
        crate::model::Example {
            id: $id,
            text: include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/examples/", $id, ".toml")),
        }
    };
}
pub(crate) use example;

/// A valid instance of some model.
pub(crate) trait Problem: Send + Sync {
    fn objective(&self) -> &'static str;

    /// `algorithm` is one of the model's, and `parameters` are that algorithm's.
    fn engine(
        self: Arc<Self>,
        algorithm: &str,
        parameters: &Values,
        seed: u32,
    ) -> Result<Box<dyn Engine>, Message>;

    /// The independent checker. Rows come in any order, from anyone, with times from 0 to
    /// [`crate::schedule::LATEST`] and no end before its start.
    fn check(&self, solution: &Solution) -> Result<Measures, Vec<Message>>;

    /// What the Gantt chart draws around the rows of a checked solution.
    fn gantt_layout(&self, solution: &Solution) -> GanttLayout;

    /// What the model's own views need to know of a checked solution.
    fn details(&self, solution: &Solution) -> Json;

    /// A checked solution in few bytes, for links. This coding is stored data.
    fn pack(&self, solution: &Solution) -> Json;

    /// The reverse of `pack`, with rows in the instance's order of items and steps. The input
    /// may be damaged, and the output is checked.
    fn unpack(&self, packed: &Json) -> Option<Solution>;

    /// A student's plan after `edit`. A null plan is the plain one that they start from. The input
    /// may be damaged, and the output may break any rule, but `gantt_layout` must be able to draw it.
    fn manual_schedule(&self, plan: &Json, edit: &Edit) -> Option<ManualSchedule>;

    /// The key of a link's view that holds that plan.
    fn plan_key(&self) -> &'static str {
        "plan"
    }

    /// CSV tables of a checked solution, besides the shared `schedule` and `metrics`.
    fn sheets(&self, _solution: &Solution) -> Vec<Sheet> {
        Vec::new()
    }

    /// For the prover: a constraint model that has a solution if and only if some schedule's value is
    /// under `below`. Its objective is never less than that schedule's value.
    fn constraint_model(&self, _below: Option<i64>) -> Result<ConstraintModel, Message> {
        Err(crate::proof::not_provable())
    }

    /// The schedule that a solution of the constraint model stands for. It is checked.
    fn decode_assignment(&self, _values: &[i64]) -> Option<Solution> {
        None
    }

    /// Answers a question from one of the model's views. `None` if it is not understood.
    fn ask(&self, _question: &Json) -> Option<Json> {
        None
    }
}

/// Every model's description.
pub fn models() -> Vec<&'static Description> {
    MODELS.iter().map(|model| &model.description).collect()
}

pub(crate) fn names() -> Vec<&'static str> {
    MODELS.iter().map(|model| model.description.name).collect()
}

pub(crate) fn find(name: &str) -> Result<&'static Model, Error> {
    let found = MODELS.iter().find(|model| model.description.name == name);
    Ok(found.ok_or_else(|| input::unknown("model", name, &names()))?)
}

messages! { "generate":
    other_model(found, model) = "This is a {found} instance, so the {model} generator cannot add to it.";
}

/// The text of a seeded instance of `model`. With a `base`, the generator adds to that.
pub fn generate(model: &str, options: &Map<String, Json>, base: Option<&Instance>) -> Result<String, Error> {
    let found = find(model)?;
    if let Some(base) = base.filter(|base| base.model() != model) {
        return Err(other_model(base.model(), model).into());
    }
    let values = Values::resolve(found.description.generator, options)?;
    let document = (found.generate)(&values, base.map(Instance::document))?;
    let text = match base {
        Some(base) => base.rewrite(&document),
        None => input::to_toml(&document),
    };
    // Options can combine into an instance that is over a limit.
    Instance::read(&text.as_str().into())?;
    Ok(text)
}
