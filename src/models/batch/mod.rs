//! The bakery (Mohri): one machine makes equal units in batches, for shipments that want them fresh.

mod bakery;
mod check;
mod engines;
mod generate;
mod plan;
mod present;
mod read;
mod say;
mod survey;
mod table;
#[cfg(test)]
mod tests;

use std::sync::{Arc, Mutex};

use serde_json::{Value as Json, json};

use crate::marking::{Edit, Hand};
use crate::model::{Description, Model, Problem, example};
use crate::parameter::Values;
use crate::schedule::{Frame, Measures};
use crate::search::Engine;
use crate::{Message, Solution};
use bakery::{Bakery, Objective};
use survey::Survey;

pub(crate) const MODEL: Model = Model {
    description: Description {
        name: "batch",
        objectives: &Objective::NAMES,
        algorithms: engines::ALGORITHMS,
        generator: generate::PARAMETERS,
        examples: &[
            example!("batch/twelve-trays"),
            example!("batch/small-oven"),
            example!("batch/bakery"),
            example!("batch/factory"),
        ],
    },
    keys: read::KEYS,
    read: |table| {
        Some(Arc::new(Batching { bakery: Arc::new(read::bakery(table)?), survey: Mutex::new(None) }))
    },
    layouts: &[table::LAYOUT],
    generate: generate::generate,
};

struct Batching {
    bakery: Arc<Bakery>,
    /// The page's map of the recursion, which is worked out a little at each question.
    survey: Mutex<Option<Survey>>,
}

impl Problem for Batching {
    fn objective(&self) -> &'static str {
        Objective::NAMES[self.bakery.objective as usize]
    }

    fn engine(self: Arc<Self>, algorithm: &str, _: &Values, _: u32) -> Result<Box<dyn Engine>, Message> {
        engines::start(self.bakery.clone(), algorithm)
    }

    fn check(&self, solution: &Solution) -> Result<Measures, Vec<Message>> {
        check::check(&self.bakery, solution)
    }

    fn frame(&self, solution: &Solution) -> Frame {
        present::frame(&self.bakery, solution)
    }

    fn details(&self, solution: &Solution) -> Json {
        json!(present::details(&self.bakery, solution))
    }

    fn pack(&self, solution: &Solution) -> Json {
        present::pack(solution)
    }

    fn unpack(&self, packed: &Json) -> Option<Solution> {
        present::unpack(&self.bakery, packed)
    }

    fn hand(&self, plan: &Json, _: &Edit) -> Option<Hand> {
        let plan = if plan.is_null() { json!([]) } else { plan.clone() };
        let reply = self.ask(&json!({ "cuts": plan }))?;
        let (mut packed, mut free) = (Vec::new(), 0);
        for batch in reply["plan"]["batches"].as_array()? {
            packed.push(json!([batch["start"].as_i64()? - free, batch["size"]]));
            free = batch["end"].as_i64()?;
        }
        Some(Hand::new(plan, self.unpack(&packed.into())?))
    }

    fn plan_key(&self) -> &'static str {
        "cuts"
    }

    /// `{ cuts }` scores a student's plan, `{ map }` gives the graph as one shipment or all of
    /// them divide it, and `{ vertex }` gives one step of the recursion.
    fn ask(&self, question: &Json) -> Option<Json> {
        let bakery = &self.bakery;
        let index = |value: &Json| usize::try_from(value.as_u64()?).ok();
        let indices = |list: &Json| list.as_array()?.iter().map(index).collect::<Option<Vec<_>>>();
        if let Some(cuts) = question.get("cuts") {
            return Some(json!(present::attempt(bakery, indices(cuts)?)));
        }
        let mut survey = self.survey.lock().ok()?;
        let survey = survey.get_or_insert_with(|| Survey::new(bakery.clone()));
        survey.advance();
        match question.get("vertex") {
            Some(vertex) => Some(json!(survey.vertex(indices(vertex)?.try_into().ok()?))),
            None => Some(json!(survey.map(index(question.get("map")?)))),
        }
    }
}
