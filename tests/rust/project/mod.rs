mod brute;
mod checker;
mod impossible;
mod layouts;
mod networks;
mod reading;
mod shops;
mod solving;

use dandori::{Answer, Settings};
use serde_json::json;

use crate::common::{read, settings, solve};
use crate::model_helpers::with_parameters;

const RULES: [&str; 8] = ["lft", "slack", "mts", "grpw", "spt", "lpt", "edd", "fifo"];

/// The text of a project with these keys.
fn project(keys: &str) -> String {
    format!("model = \"project\"\n{keys}")
}

fn auto(text: &str, evaluations: u64) -> Answer {
    solve(&read(text), &settings("auto", 1, evaluations))
}

fn rule(name: &str, scheme: &str) -> Settings {
    with_parameters(name, json!({ "scheme": scheme }))
}
