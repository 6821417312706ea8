//! The textbook's sequencing problems: one machine, parallel machines, flow shops and open shops.

mod bound;
mod check;
mod class;
mod constraints;
mod edge;
mod engines;
mod exercises;
mod frontier;
mod generate;
mod homework;
mod insertion;
mod layouts;
mod link;
mod manual;
mod messages;
mod methods;
mod read;
mod schema;
mod shop;
mod theorems;
mod timetable;
mod view;

use std::sync::Arc;

use dandori_prover::ConstraintModel;
use serde_json::Value as Json;

use crate::exercise::Drill;
use crate::explain::WorkedMethod;
use crate::marking::{Edit, ManualSchedule};
use crate::model::{Description, Model, Problem, example};
use crate::parameter::Values;
use crate::schedule::{Fault, GanttLayout, Measures, Sheet};
use crate::search::Engine;
use crate::time::Scale;
use crate::{Message, Solution};
use methods::{Method, Solving, Stepping};
use shop::{Objective, Shop};

pub(crate) const MODEL: Model = Model {
    description: Description {
        name: "machines",
        objectives: Objective::NAMES,
        algorithms: methods::ALGORITHMS,
        generator: generate::PARAMETERS,
        examples: &[
            example!("machines/five-jobs"),
            example!("machines/moore"),
            example!("machines/setups"),
            example!("machines/waiting-pays"),
            example!("machines/interruptions"),
            example!("machines/branching"),
            example!("machines/lpt"),
            example!("machines/johnson"),
            example!("machines/neh"),
            example!("machines/open"),
        ],
    },
    schema: &schema::DOCUMENT,
    read: |table| Some(Arc::new(read::shop(table)?)),
    layouts: layouts::LAYOUTS,
    generate: generate::generate,
    studies: &[],
    exercises: exercises::EXERCISES,
};

impl Problem for Shop {
    type Method = Method;
    const METHODS: &[Method] = methods::METHODS;

    fn objective(&self) -> &'static str {
        self.objective.name()
    }

    fn scale(&self) -> Scale {
        self.scale
    }

    fn value_scale(&self) -> Scale {
        Shop::value_scale(self)
    }

    fn understood(&self) -> Message {
        class::understood(self)
    }

    fn refusal(&self, method: Method) -> Option<Message> {
        match method {
            Method::Auto => None,
            Method::Textbook(method) => method.refusal(self),
        }
    }

    fn guarantee(&self, method: Method) -> Option<Message> {
        match method {
            Method::Auto => theorems::of_auto(self),
            Method::Textbook(method) => Some(theorems::guarantee(method, self)),
        }
    }

    fn engine(
        self: Arc<Self>,
        method: Method,
        parameters: &Values,
        seed: u32,
    ) -> Result<Box<dyn Engine>, Message> {
        let solving = |method: methods::Textbook, parameters: &Values| {
            let is_exact = theorems::theorem(method, &self).is_some();
            Box::new(Solving::new(self.clone(), method.start(self.clone(), parameters, seed), is_exact))
        };
        Ok(match method {
            Method::Textbook(method) => solving(method, parameters),
            Method::Auto => match theorems::exact_rule(&self) {
                Some((method, algorithm)) => solving(method, &Values::defaults(algorithm.parameters)),
                None => Box::new(engines::Portfolio::new(self, seed)),
            },
        })
    }

    fn worked(
        self: Arc<Self>,
        method: Method,
        parameters: &Values,
        seed: u32,
    ) -> Option<Box<dyn WorkedMethod>> {
        let Method::Textbook(method) = method else { return None };
        Some(Box::new(Stepping::new(self.clone(), method.start(self, parameters, seed))))
    }

    fn drill(self: Arc<Self>, method: Self::Method) -> Option<Drill> {
        exercises::drill(self, method)
    }

    fn check(&self, solution: &Solution) -> Result<Measures, Vec<Fault>> {
        check::check(self, solution)
    }

    fn gantt_layout(&self, _: &Solution) -> GanttLayout {
        view::gantt_layout(self)
    }

    fn details(&self, solution: &Solution) -> Self::Details {
        view::details(self, solution)
    }

    fn pack(&self, solution: &Solution) -> Json {
        serde_json::json!(link::pack(self, solution))
    }

    fn unpack(&self, packed: &Json) -> Option<Solution> {
        link::unpack(self, serde::Deserialize::deserialize(packed).ok()?)
    }

    fn manual_schedule(&self, plan: Option<Self::Plan>, _: &Edit) -> Option<ManualSchedule<Self::Plan>> {
        manual::manual_schedule(self, plan)
    }

    fn sheets(&self, solution: &Solution) -> Vec<Sheet> {
        vec![homework::Homework::new(self, &timetable::pieces(self, solution), self.jobs.len()).sheet()]
    }

    fn constraint_model(&self, below: Option<i64>) -> Result<ConstraintModel, Message> {
        constraints::constraint_model(self, below)
    }

    fn activities(&self) -> usize {
        self.tasks()
    }

    fn decode_assignment(&self, values: &[i64]) -> Option<Solution> {
        constraints::solution(self, values)
    }
}
