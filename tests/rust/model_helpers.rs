//! What the folders of several models use.

use dandori::{Instance, Link, Settings};
use serde_json::{Value as Json, json};

use crate::common::read;

/// Such as `project/bridge`.
pub(crate) fn example(id: &str) -> Instance {
    read(&std::fs::read_to_string(format!("examples/{id}.toml")).unwrap())
}

/// What a text is read as.
pub(crate) fn document(text: &str) -> Json {
    read(text).to_json().parse().unwrap()
}

pub(crate) fn with_parameters(algorithm: &str, parameters: Json) -> Settings {
    let parameters = parameters.as_object().unwrap().clone();
    Settings { algorithm: Some(algorithm.to_owned()), parameters, ..Settings::default() }
}

/// Whether a link to a text opens with this packed solution.
pub(crate) fn opens(text: &str, solution: &Json) -> bool {
    let link = json!({ "source": { "text": text }, "result": { "solution": solution, "status": "optimal" } });
    serde_json::from_value::<Link>(link).unwrap().open().is_ok()
}
