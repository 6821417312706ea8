//! Projects: tasks with modes, resources and named workers (Kano and Nakamura, section 3).

mod ask;
mod check;
mod combinations;
mod details;
mod engines;
mod generate;
mod hand;
mod instance;
mod layouts;
mod limits;
mod matching;
mod network;
mod present;
mod puzzle;
mod read;
mod say;

use std::sync::Arc;

use dandori_prover::Puzzle;
use serde_json::Value as Json;

use crate::marking::{Edit, Hand};
use crate::model::{Description, Model, Problem, example};
use crate::parameter::Values;
use crate::schedule::{Frame, Measures, Sheet};
use crate::search::Engine;
use crate::{Message, Solution};
use instance::{Objective, Project};

pub(crate) const MODEL: Model = Model {
    description: Description {
        name: "project",
        objectives: &Objective::NAMES,
        algorithms: engines::ALGORITHMS,
        generator: generate::PARAMETERS,
        examples: &[
            example!("project/lunch-boxes"),
            example!("project/five-workers"),
            example!("project/festival"),
            example!("project/catering"),
        ],
    },
    keys: read::KEYS,
    read: |table| Some(Arc::new(read::project(table)?)),
    layouts: layouts::LAYOUTS,
    generate: generate::generate,
};

impl Problem for Project {
    fn objective(&self) -> &'static str {
        Objective::NAMES[self.objective as usize]
    }

    fn engine(
        self: Arc<Self>,
        algorithm: &str,
        parameters: &Values,
        seed: u32,
    ) -> Result<Box<dyn Engine>, Message> {
        Ok(engines::start(self, algorithm, parameters, seed))
    }

    fn puzzle(&self, below: Option<i64>) -> Result<Puzzle, Message> {
        puzzle::puzzle(self, below)
    }

    fn puzzle_solution(&self, values: &[i64]) -> Option<Solution> {
        puzzle::solution(self, values)
    }

    fn check(&self, solution: &Solution) -> Result<Measures, Vec<Message>> {
        check::check(self, solution)
    }

    fn frame(&self, solution: &Solution) -> Frame {
        present::frame(self, solution)
    }

    fn details(&self, solution: &Solution) -> Json {
        serde_json::json!(details::details(self, solution))
    }

    fn pack(&self, solution: &Solution) -> Json {
        present::pack(self, solution)
    }

    fn unpack(&self, packed: &Json) -> Option<Solution> {
        present::unpack(self, packed)
    }

    fn hand(&self, plan: &Json, edit: &Edit) -> Option<Hand> {
        hand::hand(self, plan, edit)
    }

    fn sheets(&self, solution: &Solution) -> Vec<Sheet> {
        details::sheets(self, solution)
    }

    fn ask(&self, question: &Json) -> Option<Json> {
        ask::ask(self, question)
    }
}
