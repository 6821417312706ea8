//! The job shop's algorithms.

mod annealing;
mod decoder;
mod disjunctive_graph;
mod dispatch;
mod genetic;
mod individual;
pub(super) mod mating_trace;
mod memetic;
mod operators;
mod rostering;
mod sorter;
mod tabu;

use std::sync::Arc;

use super::messages;
use super::roster::prove_impossible;
use super::shop::{Shop, decimal};
use crate::model::{Algorithm, Stop};
use crate::parameter::Values;
use crate::search::{Engine, Impossible, State};
use crate::{Message, Parameter};

/// Members × (operations + roster places) that a population may hold.
const MOST_GENES: usize = 5_000_000;
/// Failed attempts at forming teams before an engine gives up.
const STAFFING_TRIES: usize = 50;

const GENETIC: &[Parameter] = &[
    Parameter::whole("population", "Schedules alive at once", [2, 100, 10_000]),
    Parameter::hundredths("crossover", "Chance that a pair is crossed", [0, 80, 100]),
    Parameter::hundredths("mutation", "Chance that a member is mutated", [0, 20, 100]),
];

const fn rule(name: &'static str) -> Algorithm {
    Algorithm { name, parameters: &[], stop: Stop::Itself }
}

pub(super) const ALGORITHMS: &[Algorithm] = &[
    Algorithm {
        name: "auto",
        parameters: &[Parameter::whole("population", "Most schedules alive at once", [2, 40, 10_000])],
        stop: Stop::Time,
    },
    Algorithm { name: "pga", parameters: GENETIC, stop: Stop::Evaluations(1_000_000) },
    Algorithm { name: "oga", parameters: GENETIC, stop: Stop::Evaluations(1_000_000) },
    rule("fifo"),
    rule("spt"),
    rule("lpt"),
    rule("edd"),
    rule("slack"),
    rule("mwkr"),
    Algorithm {
        parameters: &[Parameter::hundredths(
            "lookahead",
            "How many mean operations ahead urgency starts",
            [1, 200, 10_000],
        )],
        ..rule("atc")
    },
];

pub(super) fn start(
    shop: Arc<Shop>,
    algorithm: &str,
    parameters: &Values,
    seed: u32,
) -> Result<Box<dyn Engine>, Message> {
    if let Some(reason) = prove_impossible(&shop) {
        return Ok(Box::new(Impossible(reason)));
    }
    Ok(match algorithm {
        "auto" => Box::new(memetic::Memetic::new(shop.clone(), population_size(&shop, parameters)?, seed)),
        "pga" | "oga" => {
            let size = population_size(&shop, parameters)?;
            Box::new(genetic::Genetic::new(shop, algorithm == "pga", size, parameters, seed))
        }
        rule => Box::new(dispatch::Dispatcher::new(shop, rule, parameters)),
    })
}

fn population_size(shop: &Shop, parameters: &Values) -> Result<usize, Message> {
    let most = MOST_GENES / (shop.operations.len() + super::roster::Roster::blank(shop).places.len());
    Some(parameters.whole("population") as usize)
        .filter(|size| *size <= most)
        .ok_or_else(|| messages::large_population(most))
}

/// The state after one more failed attempt at forming teams.
fn unstaffed(shop: &Shop, failures: &mut usize) -> State {
    *failures += 1;
    if *failures < STAFFING_TRIES {
        return State::Searching;
    }
    State::GaveUp(messages::no_teams_found(decimal(
        shop.workforce.as_ref().map_or(0, |workforce| workforce.min_level),
    )))
}
