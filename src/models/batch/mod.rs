//! The bakery (Mohri): one machine makes equal units in batches, for shipments that want them fresh.

mod bakery;
mod check;
mod dp_table;
mod edge;
mod engines;
mod exercises;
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

use serde_json::Value as Json;

use crate::marking::{Edit, ManualSchedule};
use crate::model::{Description, Model, Problem, example};
use crate::parameter::Values;
use crate::schedule::{Fault, GanttLayout, Measures};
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
    studies: &[],
    exercises: exercises::EXERCISES,
};

struct Batching {
    bakery: Arc<Bakery>,
    /// The page's map of the recursion, which is worked out a little at each question.
    dp_table: Mutex<Option<DpTable>>,
}

impl Problem for Batching {
    type Method = engines::graph::Method;
    const METHODS: &[Self::Method] = engines::METHODS;
    const PLAN_KEY: &str = "cuts";

    fn objective(&self) -> &'static str {
        self.bakery.objective.name()
    }

    fn understood(&self) -> Message {
        messages::understood(self.bakery.shipments.len(), self.bakery.units())
    }

    fn engine(self: Arc<Self>, method: Self::Method, _: &Values, _: u32) -> Result<Box<dyn Engine>, Message> {
        engines::start(self.bakery.clone(), method)
    }

    fn check(&self, solution: &Solution) -> Result<Measures, Vec<Fault>> {
        check::check(&self.bakery, solution)
    }

    fn gantt_layout(&self, solution: &Solution) -> GanttLayout {
        view::gantt_layout(&self.bakery, solution)
    }

    fn details(&self, solution: &Solution) -> Self::Details {
        view::details(&self.bakery, solution)
    }

    fn pack(&self, solution: &Solution) -> Json {
        link::pack(solution)
    }

    fn unpack(&self, packed: &Json) -> Option<Solution> {
        link::unpack(&self.bakery, packed)
    }

    fn manual_schedule(&self, plan: Option<Self::Plan>, _: &Edit) -> Option<ManualSchedule<Self::Plan>> {
        let cuts = plan.unwrap_or_default();
        let solution = plan::cut_at(&self.bakery, &cuts);
        Some(ManualSchedule::new(cuts, solution))
    }
}
