//! The textbook's sequencing problems.

mod brute;
mod checker;
mod methods;
mod optima;
mod reading;

use dandori::{Answer, Instance};

use crate::common::{settings, solve};

fn example(name: &str) -> Instance {
    crate::model_helpers::example(&format!("machines/{name}"))
}

fn by(instance: &Instance, algorithm: &str) -> Answer {
    solve(instance, &settings(algorithm, 1, 100_000))
}

/// The jobs by their first starts.
fn order(answer: &Answer) -> String {
    let firsts = answer.outcome.solution.schedule.iter().filter(|row| row.step == "1");
    Vec::from_iter(firsts.map(|row| &*row.item)).join(" ")
}
