//! The bakery (Mohri): one machine makes equal units in batches, for shipments that want them fresh.

mod bakery;
mod check;
mod dp_table;
mod engines;
mod generate;
mod link;
mod messages;
mod plan;
mod read;
mod schema;
mod table;
#[cfg(test)]
mod tests;
mod view;

use std::sync::{Arc, Mutex};

use serde_json::{Value as Json, json};

use crate::marking::{Edit, ManualSchedule};
use crate::model::{Description, Model, Problem, example};
use crate::parameter::Values;
use crate::schedule::{GanttLayout, Measures};
use crate::search::Engine;
use crate::{Message, Solution};
use bakery::{Bakery, Objective};
use dp_table::DpTable;

pub(crate) const MODEL: Model = Model {
    description: Description {
        name: "batch",
        objectives: Objective::NAMES,
        algorithms: engines::ALGORITHMS,
        generator: generate::PARAMETERS,
        examples: &[
            example!("batch/twelve-trays"),
            example!("batch/small-oven"),
            example!("batch/bakery"),
            example!("batch/factory"),
        ],
    },
    schema: &schema::DOCUMENT,
    read: |table| {
        Some(Arc::new(Batching { bakery: Arc::new(read::bakery(table)?), dp_table: Mutex::new(None) }))
    },
    layouts: &[table::LAYOUT],
    generate: generate::generate,
};

struct Batching {
    bakery: Arc<Bakery>,
    /// The page's map of the recursion, which is worked out a little at each question.
    dp_table: Mutex<Option<DpTable>>,
}

impl Problem for Batching {
    fn objective(&self) -> &'static str {
        self.bakery.objective.name()
    }

    fn engine(self: Arc<Self>, algorithm: &str, _: &Values, _: u32) -> Result<Box<dyn Engine>, Message> {
        engines::start(self.bakery.clone(), algorithm)
    }

    fn check(&self, solution: &Solution) -> Result<Measures, Vec<Message>> {
        check::check(&self.bakery, solution)
    }

    fn gantt_layout(&self, solution: &Solution) -> GanttLayout {
        view::gantt_layout(&self.bakery, solution)
    }

    fn details(&self, solution: &Solution) -> Json {
        json!(view::details(&self.bakery, solution))
    }

    fn pack(&self, solution: &Solution) -> Json {
        link::pack(solution)
    }

    fn unpack(&self, packed: &Json) -> Option<Solution> {
        link::unpack(&self.bakery, packed)
    }

    fn manual_schedule(&self, plan: &Json, _: &Edit) -> Option<ManualSchedule> {
        let plan = if plan.is_null() { json!([]) } else { plan.clone() };
        let reply = self.ask(&json!({ "cuts": plan }))?;
        let (mut packed, mut free) = (Vec::new(), 0);
        for batch in reply["plan"]["batches"].as_array()? {
            packed.push(json!([batch["start"].as_i64()? - free, batch["size"]]));
            free = batch["end"].as_i64()?;
        }
        Some(ManualSchedule::new(plan, self.unpack(&packed.into())?))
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
            return Some(json!(view::attempt(bakery, indices(cuts)?)));
        }
        let mut dp_table = self.dp_table.lock().ok()?;
        let dp_table = dp_table.get_or_insert_with(|| DpTable::new(bakery.clone()));
        dp_table.advance();
        match question.get("vertex") {
            Some(vertex) => Some(json!(dp_table.vertex(indices(vertex)?.try_into().ok()?))),
            None => Some(json!(dp_table.map(index(question.get("map")?)))),
        }
    }
}
