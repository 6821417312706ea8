//! The rice line (Kano and Nakamura, section 4): orders cooked as runs of pots, with pots of water
//! between different kinds of rice.

mod check;
mod engines;
mod generate;
mod hand;
mod line;
mod pots;
mod present;
mod read;
mod say;
mod sheets;
mod table;

use std::sync::Arc;

use serde_json::Value as Json;

use crate::marking::{Edit, Hand};
use crate::model::{Description, Model, Problem, example};
use crate::parameter::Values;
use crate::schedule::{Frame, Measures, Sheet};
use crate::search::Engine;
use crate::{Message, Solution};
use line::{Line, Objective};

pub(crate) const MODEL: Model = Model {
    description: Description {
        name: "rice",
        objectives: &Objective::NAMES,
        algorithms: engines::ALGORITHMS,
        generator: generate::PARAMETERS,
        examples: &[
            example!("rice/lunch-boxes"),
            example!("rice/four-orders"),
            example!("rice/full-day"),
            example!("rice/rush"),
        ],
    },
    keys: read::KEYS,
    read: |table| Some(Arc::new(read::line(table)?)),
    layouts: &[table::LAYOUT],
    generate: generate::generate,
};

impl Problem for Line {
    fn objective(&self) -> &'static str {
        Objective::NAMES[self.objective as usize]
    }

    fn engine(self: Arc<Self>, algorithm: &str, _: &Values, seed: u32) -> Result<Box<dyn Engine>, Message> {
        engines::start(self, algorithm, seed)
    }

    fn check(&self, solution: &Solution) -> Result<Measures, Vec<Message>> {
        check::check(self, solution)
    }

    fn frame(&self, _: &Solution) -> Frame {
        present::frame(self)
    }

    fn details(&self, solution: &Solution) -> Json {
        serde_json::json!(present::details(self, solution))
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
        sheets::sheets(self, solution)
    }
}
