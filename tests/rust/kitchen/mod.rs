mod checker;
mod generator;
mod properties;
mod reading;
mod reference;
mod schedules;
mod speed;
mod thinking;

use dandori::{Answer, Settings};

use crate::common::{read, solve};
use crate::model_helpers::with_parameters;

/// The service under the instance's own rules.
fn cooked(text: &str) -> Answer {
    solve(&read(text), &Settings::default())
}

fn by(text: &str, algorithm: &str, parameters: serde_json::Value) -> Answer {
    solve(&read(text), &with_parameters(algorithm, parameters))
}

fn metric(answer: &Answer, name: &str) -> f64 {
    answer.outcome.metrics[name].as_f64().unwrap()
}

fn file(path: &str) -> String {
    std::fs::read_to_string(format!("{}/{path}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}
