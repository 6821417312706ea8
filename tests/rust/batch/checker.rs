//! Plans written by hand: one that is right, and one for each way to be wrong.

use serde_json::{Value as Json, json};

use crate::common::{check, read};
use crate::model_helpers::opens;

const BAKERY: &str = r#"
model = "batch"
setup = 3
unit_time = 2
max_batch = 4
shipments = [{ due = 25, quantity = 3 }, { due = 10, quantity = 2 }]"#;

/// Each batch is its start, end and size.
fn plan(batches: &[[i64; 3]]) -> Json {
    let row = |(index, [start, end, size]): (usize, &[i64; 3])| json!({ "item": index + 1, "step": "batch", "start": start, "end": end, "size": size });
    json!({ "schedule": batches.iter().enumerate().map(row).collect::<Json>() })
}

#[test]
fn measures_a_batch_that_serves_two_shipments() {
    // Two units wait 1, one waits 16 and two wait 9.
    let answer = check(&read(BAKERY), &plan(&[[9, 16, 2], [0, 9, 3]])).unwrap();
    let expected = json!({ "earliness": 36, "flow_time": 59, "batches": 2, "makespan": 16, "idle_time": 0 });
    assert_eq!(json!(answer.outcome.metrics), expected);
}

#[test]
fn the_machine_may_wait_only_with_idle() {
    let late = plan(&[[3, 10, 2], [16, 25, 3]]);
    assert_eq!(check(&read(BAKERY), &late).unwrap_err(), ["batch.waits"; 2]);
    let metrics = check(&read(&format!("idle = true{BAKERY}")), &late).unwrap().outcome.metrics;
    assert_eq!([&metrics["earliness"], &metrics["idle_time"]], [0, 9]);
}

#[test]
fn rejects_each_fault() {
    let with = |key: &str, value: Json| {
        let mut result = plan(&[[0, 9, 3], [9, 16, 2]]);
        result["schedule"][1][key] = value;
        result
    };
    for (code, result) in [
        ("unknown_step", with("step", "bake".into())),
        ("repeated_batch", with("item", "1".into())),
        ("bad_size", with("size", Json::Null)),
        ("bad_size", with("size", 0.into())),
        ("bad_size", with("size", i64::MAX.into())),
        ("wrong_length", with("end", 13.into())),
        ("too_large", plan(&[[0, 13, 5]])),
        ("overlap", plan(&[[0, 9, 3], [8, 15, 2]])),
        ("wrong_total", plan(&[[0, 9, 3]])),
        ("wrong_total", plan(&[[0, 9, 3], [9, 18, 3]])),
        ("wrong_total", plan(&[])),
        // Two units would be baked by 7, but they come out with the batch.
        ("missed", plan(&[[0, 11, 4], [11, 16, 1]])),
    ] {
        assert_eq!(check(&read(BAKERY), &result).unwrap_err(), [format!("batch.{code}")]);
    }
}

#[test]
fn refuses_damaged_links() {
    for solution in [
        json!(null),
        json!([]),
        json!([3, 3]),
        json!([0, 5]),
        json!([u64::MAX]),
        json!([[i64::MAX, 3], [-1, 2]]),
        json!([[3]]),
    ] {
        assert!(!opens(BAKERY, &solution), "{solution}");
    }
}
