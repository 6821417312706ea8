//! The textbook's sequencing problems.

mod brute;
mod checker;
mod methods;
mod optima;
mod reading;

use dandori::{Answer, Instance};

use crate::common::{read, settings, solve};

fn example(name: &str) -> Instance {
    read(&std::fs::read_to_string(format!("examples/machines/{name}.toml")).unwrap())
}

fn by(instance: &Instance, algorithm: &str) -> Answer {
    solve(instance, &settings(algorithm, 1, 100_000))
}

/// The jobs by their first starts.
fn order(answer: &Answer) -> String {
    let mut names: Vec<&str> = Vec::new();
    for row in answer.outcome.solution.schedule.iter().filter(|row| row.step == "1") {
        names.push(&row.item);
    }
    names.join(" ")
}
