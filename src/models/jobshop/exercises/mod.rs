//! The job shop's exercises. Their draws and conditions are stored data.

mod crossover;
mod disjunctive;
mod dispatch;
mod words;

use std::sync::Arc;

use serde_json::{Value as Json, json};

use super::engines::Method;
use super::shop::{Objective, Shop};
use super::{read, schema};
use crate::exercise::{
    DataTable, Drill, Exercises, MOST_ITEMS, Topic, letter, read_drawn, words as shared_words,
};
use crate::priority::words as rule_words;
use crate::search::Random;

const MACHINES: [&str; 3] = ["M1", "M2", "M3"];
const MOST_OPERATIONS: usize = 36;
const LONGEST_ROUTE: usize = 6;

pub(super) const EXERCISES: Exercises = Exercises {
    topics: &[
        Topic { name: "dispatch", unit: 7, draw: |random| draw(random, 4), pose: dispatch::pose },
        Topic { name: "disjunctive", unit: 7, draw: |random| draw(random, 3), pose: disjunctive::pose },
        Topic { name: "crossover", unit: 8, draw: |random| draw(random, 3), pose: crossover::pose },
    ],
    varied: &["route"],
};

/// A rule on a teacher's own instance.
pub(super) fn drill(shop: Arc<Shop>, method: Method) -> Option<Drill> {
    let Method::Dispatch(rule) = method else { return None };
    let suits_paper = shop.workforce.is_none()
        && shop.jobs.len() <= MOST_ITEMS
        && shop.operations.len() <= MOST_OPERATIONS
        && shop.jobs.iter().all(|job| job.route.len() <= LONGEST_ROUTE)
        && shop.operations.iter().all(|operation| operation.time > 0);
    suits_paper.then(|| dispatch::drill(shop, rule))?
}

/// Each job visits every machine once.
fn draw(random: &mut Random, jobs: usize) -> Json {
    let mut job = |index| {
        let mut machines = MACHINES;
        random.shuffle(&mut machines);
        json!({ "name": letter(index), "route": machines.map(|machine| (machine, random.between(1, 7))) })
    };
    let jobs = Vec::from_iter((0..jobs).map(&mut job));
    json!({ "model": "jobshop", "objective": Objective::Makespan, "machines": MACHINES, "jobs": jobs })
}

fn shop_of(document: &Json) -> Arc<Shop> {
    Arc::new(read_drawn(document, &schema::DOCUMENT, read::shop))
}

/// Each job's route, a step to a column.
fn route_table(shop: &Shop) -> DataTable {
    let mut table = DataTable::new(shared_words::heading_job(), &shop.job_names);
    for step in 0..shop.jobs.iter().map(|job| job.route.len()).max().unwrap_or(0) {
        table = table.column(words::heading_step(step + 1), |job| {
            let operation = shop.route(&shop.jobs[job]).get(step);
            let show = |machine: usize, time| format!("{} ({})", shop.machines[machine], shop.scale.of(time));
            operation.map(|operation| show(operation.machine, operation.time)).unwrap_or_default()
        });
    }
    let time = |ticks| shop.scale.of(ticks).to_string();
    if shop.jobs.iter().any(|job| job.release > 0) {
        table = table.column(shared_words::heading_release(), |job| time(shop.jobs[job].release));
    }
    if shop.jobs.iter().any(|job| job.weight != 1) {
        table = table.column(rule_words::heading_weight(), |job| shop.jobs[job].weight.to_string());
    }
    table.column(rule_words::heading_due(), |job| shop.jobs[job].due.map(time).unwrap_or_default())
}

/// `B2` for the second step of job B.
fn operation_names(shop: &Shop) -> Vec<String> {
    let steps = shop.jobs.iter().zip(shop.job_names.iter());
    steps.flat_map(|(job, name)| (1..=job.route.len()).map(move |step| format!("{name}{step}"))).collect()
}

/// The k-th gene of a job stands for its k-th operation.
fn as_operations(shop: &Shop, genes: &[usize]) -> Vec<usize> {
    let mut routes = Vec::from_iter(shop.jobs.iter().map(|job| job.route.clone()));
    genes.iter().filter_map(|gene| routes[shop.operations[*gene].job].next()).collect()
}

/// All the operations, each after those before it on its route.
fn random_sequence(shop: &Shop, random: &mut Random) -> Vec<usize> {
    let mut genes = Vec::from_iter(0..shop.operations.len());
    random.shuffle(&mut genes);
    as_operations(shop, &genes)
}
