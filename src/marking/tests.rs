//! Edits, which only the page makes.

use serde_json::{Value as Json, json};

use super::Edit;
use crate::Instance;
use crate::models::MODELS;
use crate::search::Random;

pub(crate) fn example(id: &str) -> Instance {
    let mut examples = MODELS.iter().flat_map(|model| model.description.examples);
    Instance::read(&examples.find(|example| example.id == id).unwrap().text.into()).unwrap()
}

/// The attempt after these edits to the starting plan, as the page gets it.
pub(crate) fn after(instance: &Instance, edits: &[Json]) -> Json {
    let mut attempt = json!(instance.attempt(&Json::Null, &Edit::default()).unwrap());
    for edit in edits {
        let edit = serde_json::from_value(edit.clone()).unwrap();
        attempt = json!(instance.attempt(&attempt["plan"], &edit).unwrap());
    }
    attempt
}

pub(crate) fn codes(attempt: &Json) -> Vec<&str> {
    attempt["faults"].as_array().unwrap().iter().map(|fault| fault["code"].as_str().unwrap()).collect()
}

/// Those whose plans are the starts of bars on the Gantt chart.
fn dragged_examples() -> Vec<&'static str> {
    let ids = MODELS.iter().flat_map(|model| model.description.examples).map(|example| example.id);
    let found: Vec<_> = ids.filter(|id| after(&example(id), &[])["plan"]["starts"].is_array()).collect();
    assert!(found.len() > 10);
    found
}

#[test]
fn every_example_starts_valid_and_tidy() {
    for id in dragged_examples() {
        let (start, tidied) = (after(&example(id), &[]), after(&example(id), &[json!({ "tidy": true })]));
        assert_eq!(codes(&start), [""; 0], "{id}");
        assert_eq!(codes(&tidied), [""; 0], "{id}");
        assert!(tidied["metrics"]["makespan"].as_i64() <= start["metrics"]["makespan"].as_i64(), "{id}");
    }
}

#[test]
fn any_edits_leave_a_plan_that_reads_back_the_same() {
    let mut random = Random::new(1);
    for id in dragged_examples() {
        let (instance, mut plan, mut made) = (example(id), Json::Null, 0);
        for _ in 0..200 {
            let mut maybe = |most: usize| (random.below(3) == 0).then(|| random.below(most));
            let edit = Edit {
                task: maybe(40).or(maybe(8)).or(Some(0)),
                start: maybe(4).map(|kind| [i64::MIN, 7, 300, i64::MAX][kind].into()),
                mode: maybe(4),
                workers: maybe(14).map(|worker| [worker / 2, worker]),
                period: maybe(3),
                tidy: maybe(1).is_some(),
            };
            let Ok(attempt) = instance.attempt(&plan, &edit) else { continue };
            plan = json!(attempt)["plan"].take();
            assert_eq!(json!(instance.attempt(&plan, &Edit::default()).unwrap()), json!(attempt), "{id}");
            made += 1;
        }
        assert!(made > 20, "{id}");
    }
}
