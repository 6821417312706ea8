//! The project's algorithms.

mod bound;
mod breed;
mod budget;
mod builder;
mod evolve;
mod ground;
mod pool;
mod profile;
mod rules;
mod screen;
mod staff;

use std::sync::Arc;

use super::instance::Project;
use crate::model::{Algorithm, Stop};
use crate::parameter::Values;
use crate::search::{Engine, Impossible, State};
use crate::{Parameter, Solution};
pub(super) use ground::Ground;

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
            [2, 50, pool::LARGEST as i64],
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
    match (Ground::new(project).map(Arc::new), algorithm) {
        (Err(reason), _) => Box::new(Impossible(reason)),
        (Ok(ground), "auto") => {
            Box::new(evolve::Evolution::new(ground, parameters.whole("population") as usize, seed))
        }
        (Ok(ground), rule) => {
            Box::new(rules::Dispatcher::new(ground, rule, parameters.choice("scheme") == "parallel"))
        }
    }
}

/// Runs a priority rule to its end.
pub(super) fn by_rule(ground: &Arc<Ground>, rule: &str, parallel: bool) -> Option<Solution> {
    let mut dispatcher = rules::Dispatcher::new(ground.clone(), rule, parallel);
    while dispatcher.evaluate() == State::Searching {}
    dispatcher.solution()
}
