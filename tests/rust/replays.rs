//! An engine's version, an instance, an algorithm, a seed and a count of evaluations fix a result.
//! When this fails, either mend the engine, or raise the version and record its results in a new file.

use std::fmt::Write;

use crate::common::{digest, read, settings, solve};

#[test]
fn every_recorded_run_gives_the_schedule_of_this_version() {
    let path = format!("tests/fixtures/replays/{}.txt", env!("CARGO_PKG_VERSION"));
    let recorded = std::fs::read_to_string(path).unwrap_or_default();
    let mut found = String::new();
    for model in dandori::models() {
        for example in model.examples {
            let instance = read(example.text);
            for name in model.algorithms.iter().map(|algorithm| algorithm.name) {
                let settings = settings(name, 7, 2_000);
                if dandori::Run::new(&instance, &settings).is_ok() {
                    let outcome = solve(&instance, &settings).outcome;
                    let result = serde_json::json!([outcome.status, outcome.bound, outcome.solution]);
                    writeln!(found, "{} {name} {:08x}", example.id, digest(&result.to_string())).unwrap();
                }
            }
        }
    }
    assert!(found == recorded, "The results are now:\n{found}");
}
