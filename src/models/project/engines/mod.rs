//! The project's algorithms.

mod availability;
mod bound;
mod crew_selection;
mod direction;
mod genetic;
mod left_shift;
mod mode;
mod mode_preprocessing;
mod non_renewable;
mod operators;
mod population;
mod preprocessed;
mod profile;
mod rules;
mod scheme;

use std::sync::Arc;

use super::instance::Project;
use crate::model::{Algorithm, Stop};
use crate::parameter::Values;
use crate::search::{Engine, Impossible, State};
use crate::{Parameter, Solution};
pub(super) use left_shift::{Crews, left_shift};
pub(super) use preprocessed::Preprocessed;

const SCHEME: &[Parameter] = &[Parameter::choice(
    "scheme",
    "serial gives each task in turn its earliest time; parallel moves through time and starts what it can",
    &["serial", "parallel"],
)];

const fn rule(name: &'static str) -> Algorithm {
    Algorithm { name, parameters: SCHEME, stop: Stop::Itself }
}

pub(super) const ALGORITHMS: &[Algorithm] = &[
    Algorithm {
        name: "auto",
        parameters: &[Parameter::whole(
            "population",
            "Schedules alive at first; each restart has more",
            [2, 50, population::LARGEST as i64],
        )],
        stop: Stop::Time,
    },
    rule("lft"),
    rule("slack"),
    rule("mts"),
    rule("grpw"),
    rule("spt"),
    rule("lpt"),
    rule("edd"),
    rule("fifo"),
];

pub(super) fn start(
    project: Arc<Project>,
    algorithm: &str,
    parameters: &Values,
    seed: u32,
) -> Box<dyn Engine> {
    match (Preprocessed::new(project).map(Arc::new), algorithm) {
        (Err(reason), _) => Box::new(Impossible(reason)),
        (Ok(problem), "auto") => {
            Box::new(genetic::GeneticAlgorithm::new(problem, parameters.whole("population") as usize, seed))
        }
        (Ok(problem), rule) => {
            Box::new(rules::RulePass::new(problem, rule, parameters.choice("scheme") == "parallel"))
        }
    }
}

/// Runs a priority rule to its end.
pub(super) fn by_rule(problem: &Arc<Preprocessed>, rule: &str, parallel: bool) -> Option<Solution> {
    let mut pass = rules::RulePass::new(problem.clone(), rule, parallel);
    while pass.evaluate() == State::Searching {}
    pass.solution()
}
