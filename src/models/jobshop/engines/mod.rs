//! The job shop's algorithms.

mod annealing;
pub(super) mod decoder;
pub(super) mod dispatch;
mod genetic;
pub(super) mod individual;
mod makespan;
pub(super) mod mating_trace;
mod memetic;
mod one_machine;
mod opening;
pub(super) mod operators;
mod ranked;
mod rostering;
mod sorter;
mod worked;

use std::sync::Arc;

use super::messages;
use super::roster::prove_impossible;
use super::shop::{Objective, Shop, decimal};
use crate::explain::WorkedMethod;
use crate::model::{Algorithm, Stop, algorithms};
use crate::parameter::Values;
use crate::priority::{LOOKAHEAD, Rule};
use crate::search::{Engine, Impossible, State};
use crate::{Message, Parameter};
use dispatch::{Dispatcher, Scheme};
use worked::{GifflerThompson, PlainTabu, ShiftingBottleneck, Solving, WorkedRule};

/// Members × (operations + roster places) that a population may hold.
const MOST_GENES: usize = 5_000_000;
/// Failed attempts at forming teams before an engine gives up.
const STAFFING_TRIES: usize = 50;

const GENETIC: &[Parameter] = &[
    Parameter::whole("population", "Schedules alive at once", [2, 100, 10_000]),
    Parameter::hundredths("crossover", "Chance that a pair is crossed", [0, 80, 100]),
    Parameter::hundredths("mutation", "Chance that a member is mutated", [0, 20, 100]),
];

const MEMETIC: &[Parameter] =
    &[Parameter::whole("population", "Most schedules alive at once", [2, 40, 10_000])];

/// The first is the default. It looks at the work ahead, which suits the makespan.
const RULES: &[&str] = &["mwkr", "spt", "lpt", "fifo", "edd", "slack", "atc", "wspt", "cr"];
const ACTIVE: &[Parameter] = &[Parameter::choice("rule", "The rule that chooses from a conflict set", RULES)];
const TABU: &[Parameter] = &[
    Parameter::choice("rule", "The rule that makes the first schedule", RULES),
    Parameter::whole("tenure", "How many of the latest moves may not be undone", [1, 6, 100]),
    Parameter::whole("iterations", "Moves to make", [1, 100, 100_000]),
];

#[derive(Clone, Copy)]
pub(crate) enum Method {
    Memetic,
    /// The paper's own, or its baseline.
    Genetic {
        guided: bool,
    },
    Dispatch(Rule),
    GifflerThompson,
    ShiftingBottleneck,
    Tabu,
}

algorithms! { Method:
    Method::Memetic => Algorithm::search("auto", MEMETIC, Stop::Time),
    Method::Genetic { guided: true } => Algorithm::genetic("pga", GENETIC, Stop::Evaluations(1_000_000)),
    Method::Genetic { guided: false } => Algorithm::genetic("oga", GENETIC, Stop::Evaluations(1_000_000)),
    Method::Dispatch(Rule::Fifo) => Algorithm::worked(Rule::Fifo.name(), &[]),
    Method::Dispatch(Rule::Spt) => Algorithm::worked(Rule::Spt.name(), &[]),
    Method::Dispatch(Rule::Lpt) => Algorithm::worked(Rule::Lpt.name(), &[]),
    Method::Dispatch(Rule::Edd) => Algorithm::worked(Rule::Edd.name(), &[]),
    Method::Dispatch(Rule::Slack) => Algorithm::worked(Rule::Slack.name(), &[]),
    Method::Dispatch(Rule::Mwkr) => Algorithm::worked(Rule::Mwkr.name(), &[]),
    Method::Dispatch(Rule::Atc) => Algorithm::worked(Rule::Atc.name(), &[LOOKAHEAD]),
    Method::Dispatch(Rule::Wspt) => Algorithm::worked(Rule::Wspt.name(), &[]),
    Method::Dispatch(Rule::Cr) => Algorithm::worked(Rule::Cr.name(), &[]),
    Method::GifflerThompson => Algorithm::worked("giffler_thompson", ACTIVE),
    Method::ShiftingBottleneck => Algorithm::worked("shifting_bottleneck", &[]),
    Method::Tabu => Algorithm::worked_search("tabu", TABU, Stop::Itself),
}

pub(super) fn refusal(shop: &Shop, method: Method) -> Option<Message> {
    match method {
        Method::ShiftingBottleneck | Method::Tabu => worked::graph_refusal(shop),
        Method::Memetic | Method::Genetic { .. } | Method::Dispatch(_) | Method::GifflerThompson => None,
    }
}

pub(super) fn start(
    shop: Arc<Shop>,
    method: Method,
    parameters: &Values,
    seed: u32,
) -> Result<Box<dyn Engine>, Message> {
    if let Some(reason) = prove_impossible(&shop) {
        return Ok(Box::new(Impossible(reason)));
    }
    Ok(match method {
        Method::Memetic if shop.is_ranked => {
            Box::new(ranked::Ranked::new(shop.clone(), population_size(&shop, parameters)?, seed))
        }
        Method::Memetic if shop.objective == Objective::Makespan && shop.workforce.is_none() => {
            Box::new(makespan::Makespan::new(shop.clone(), population_size(&shop, parameters)?, seed))
        }
        Method::Memetic => {
            Box::new(memetic::Memetic::new(shop.clone(), population_size(&shop, parameters)?, seed))
        }
        Method::Genetic { guided } => {
            let size = population_size(&shop, parameters)?;
            Box::new(genetic::Genetic::new(shop, guided, size, parameters, seed))
        }
        Method::Dispatch(rule) => Box::new(Dispatcher::new(shop, Scheme::NonDelay, rule, parameters)),
        Method::GifflerThompson => Box::new(by_named_rule(shop, Scheme::Active, parameters)),
        Method::ShiftingBottleneck => {
            Box::new(Solving::new(&shop, Box::new(ShiftingBottleneck::new(shop.clone()))))
        }
        Method::Tabu => Box::new(Solving::new(&shop, Box::new(plain_tabu(shop.clone(), parameters)))),
    })
}

pub(super) fn worked(shop: Arc<Shop>, method: Method, parameters: &Values) -> Option<Box<dyn WorkedMethod>> {
    if prove_impossible(&shop).is_some() {
        return None;
    }
    let staffed = |mut dispatcher: Dispatcher| (0..STAFFING_TRIES).find_map(|_| dispatcher.staff());
    Some(match method {
        Method::Memetic | Method::Genetic { .. } => return None,
        Method::Dispatch(rule) => {
            Box::new(WorkedRule::new(staffed(Dispatcher::new(shop, Scheme::NonDelay, rule, parameters))?))
        }
        Method::GifflerThompson => {
            Box::new(GifflerThompson::new(staffed(by_named_rule(shop, Scheme::Active, parameters))?))
        }
        Method::ShiftingBottleneck => Box::new(ShiftingBottleneck::new(shop)),
        Method::Tabu => Box::new(plain_tabu(shop, parameters)),
    })
}

/// By the rule that the parameter `rule` names, with ATC's usual lookahead.
fn by_named_rule(shop: Arc<Shop>, scheme: Scheme, parameters: &Values) -> Dispatcher {
    Dispatcher::new(shop, scheme, parameters.variant("rule"), &Values::defaults(&[LOOKAHEAD]))
}

fn plain_tabu(shop: Arc<Shop>, parameters: &Values) -> PlainTabu {
    let first = by_named_rule(shop.clone(), Scheme::NonDelay, parameters).staff().expect("it has no workers");
    PlainTabu::new(shop, &first.finish().start, parameters)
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
