//! A cook, with tickets that arrive live: the cooking-procedure model of IPSJ TOM 11(2), 2018.

mod check;
mod edge;
mod engines;
mod exercises;
mod generate;
mod link;
mod manual;
mod measure;
mod menu;
mod messages;
mod read;
mod restaurant;
mod rows;
mod rules;
mod schema;
mod sheets;
mod studies;
mod table;
#[cfg(test)]
mod tests;
mod view;

use std::sync::Arc;

use serde_json::Value as Json;

use crate::marking::{Edit, ManualSchedule};
use crate::model::{Description, Model, Problem, example};
use crate::parameter::Values;
use crate::schedule::{Fault, GanttLayout, Measures, Sheet};
use crate::search::Engine;
use crate::{Message, Solution};
use engines::{Dispatcher, Lookahead, Thinker};
use restaurant::Kitchen;
use rules::Method;

const OBJECTIVE: &str = "late_share";

pub(crate) const MODEL: Model = Model {
    description: Description {
        name: "kitchen",
        objectives: &[OBJECTIVE],
        algorithms: rules::ALGORITHMS,
        generator: generate::PARAMETERS,
        examples: &[
            example!("kitchen/dinner-rush"),
            example!("kitchen/waiting-time"),
            example!("kitchen/a-against-b"),
            example!("kitchen/joint-prep"),
            example!("kitchen/quick-lunch"),
            example!("kitchen/two-cooks"),
            example!("kitchen/three-tickets"),
            example!("kitchen/whole-evening"),
        ],
    },
    schema: &schema::DOCUMENT,
    read: |table| Some(Arc::new(read::kitchen(table)?)),
    layouts: &[table::LAYOUT],
    generate: generate::generate,
    studies: studies::STUDIES,
    exercises: exercises::EXERCISES,
};

impl Problem for Kitchen {
    type Method = Method;
    const METHODS: &[Self::Method] = rules::METHODS;
    const PLAN_KEY: &str = "choices";

    fn objective(&self) -> &'static str {
        OBJECTIVE
    }

    fn understood(&self) -> Message {
        messages::understood(self.tickets.len(), self.items.len(), self.units.len())
    }

    fn engine(
        self: Arc<Self>,
        method: Self::Method,
        parameters: &Values,
        _seed: u32,
    ) -> Result<Box<dyn Engine>, Message> {
        let cook = || Lookahead::new(parameters.hundredths("apart_cost"));
        Ok(match method {
            Method::Rules(dispatch) => {
                let rules = self.rules.overridden(dispatch, parameters);
                Box::new(Dispatcher::new(self, rules))
            }
            Method::Lookahead => Box::new(Thinker::new(self, cook(), 0)),
            Method::Hindsight => Box::new(Thinker::new(self, cook(), parameters.whole("rounds") as u32)),
        })
    }

    fn check(&self, solution: &Solution) -> Result<Measures, Vec<Fault>> {
        check::check(self, solution)
    }

    fn gantt_layout(&self, _solution: &Solution) -> GanttLayout {
        view::gantt_layout(self, self.tickets.len())
    }

    fn details(&self, solution: &Solution) -> Self::Details {
        view::details(self, &solution.schedule, self.tickets.len())
    }

    fn pack(&self, solution: &Solution) -> Json {
        link::pack(self, solution)
    }

    fn unpack(&self, packed: &Json) -> Option<Solution> {
        link::unpack(self, packed)
    }

    fn manual_schedule(&self, plan: Option<Self::Plan>, _: &Edit) -> Option<ManualSchedule<Self::Plan>> {
        manual::manual_schedule(self, plan.unwrap_or_default())
    }

    fn sheets(&self, solution: &Solution) -> Vec<Sheet> {
        sheets::sheets(self, solution)
    }
}
