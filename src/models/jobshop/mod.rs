//! The job shop with worker skills (Ida, 2017), and the classic shop without workers.

mod bound;
mod check;
mod engines;
mod generate;
mod hand;
mod layouts;
mod present;
mod puzzle;
mod read;
mod roster;
mod say;
mod sheets;
mod shop;

use std::sync::Arc;

use dandori_prover::Puzzle;
use serde_json::Value as Json;

use crate::marking::{Edit, Hand};
use crate::model::{Description, Model, Problem, example};
use crate::parameter::Values;
use crate::schedule::{Frame, Measures, Sheet};
use crate::search::Engine;
use crate::{Message, Solution};
use shop::{Objective, Shop};

pub(crate) const MODEL: Model = Model {
    description: Description {
        name: "jobshop",
        objectives: &Objective::NAMES,
        algorithms: engines::ALGORITHMS,
        generator: generate::PARAMETERS,
        examples: &[
            example!("jobshop/workshop"),
            example!("jobshop/three-jobs"),
            example!("jobshop/rush-orders"),
            example!("jobshop/ten-by-ten"),
        ],
    },
    keys: read::KEYS,
    read: |table| Some(Arc::new(read::shop(table)?)),
    layouts: layouts::LAYOUTS,
    generate: generate::generate,
};

impl Problem for Shop {
    fn objective(&self) -> &'static str {
        Objective::NAMES[self.objective as usize]
    }

    fn engine(
        self: Arc<Self>,
        algorithm: &str,
        parameters: &Values,
        seed: u32,
    ) -> Result<Box<dyn Engine>, Message> {
        engines::start(self, algorithm, parameters, seed)
    }

    fn check(&self, solution: &Solution) -> Result<Measures, Vec<Message>> {
        check::check(self, solution)
    }

    fn frame(&self, solution: &Solution) -> Frame {
        present::frame(self, solution)
    }

    fn details(&self, solution: &Solution) -> Json {
        serde_json::json!(present::details(self, solution))
    }

    fn pack(&self, solution: &Solution) -> Json {
        serde_json::json!(present::pack(self, solution))
    }

    fn unpack(&self, packed: &Json) -> Option<Solution> {
        present::unpack(self, serde::Deserialize::deserialize(packed).ok()?)
    }

    fn puzzle(&self, below: Option<i64>) -> Result<Puzzle, Message> {
        puzzle::puzzle(self, below)
    }

    fn puzzle_solution(&self, values: &[i64]) -> Option<Solution> {
        puzzle::solution(self, values)
    }

    fn ask(&self, question: &Json) -> Option<Json> {
        engines::anatomy::ask(self, question)
    }

    fn hand(&self, plan: &Json, edit: &Edit) -> Option<Hand> {
        hand::hand(self, plan, edit)
    }

    fn sheets(&self, solution: &Solution) -> Vec<Sheet> {
        sheets::sheets(self, solution)
    }
}
