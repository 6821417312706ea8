//! Schedules written by hand: one that is right, and one for each way to be wrong.

use serde_json::{Value as Json, json};

use crate::common::{check, read};
use crate::model_helpers::opens;

const PROJECT: &str = r#"
model = "project"
objective = "weighted_tardiness"
resources = [{ name = "oven", capacity = [[0, 6, 2], [6, 20, 1]] }, { name = "cash", capacity = 5, renewable = false }]
workers = [
  { name = "Ann", skills = ["cut", "bake"], shifts = [[0, 3], [3, 12]] },
  { name = "Bo", skills = ["cut"], shifts = [[0, 4], [5, 20]] },
  { name = "Cy", skills = ["bake"] },
]
tasks = [
  { name = "A", duration = 4, uses = { oven = 1, cash = 3 }, crew = { cut = 1, bake = 1 } },
  { name = "B", due = 6, weight = 3, after = ["A"], modes = [{ duration = 4, crew = { bake = 1 } }, { duration = 2, uses = { cash = 3 } }] },
  { name = "C", duration = 3, release = 1, deadline = 9, uses = { oven = 1 }, after = [{ task = "A", type = "FF", lag = 1 }] },
  { name = "D", duration = 2, uses = { oven = 1 }, crew = { bake = 1 } },
]"#;

fn good() -> Json {
    json!({ "schedule": [
        { "item": "A", "step": "task", "start": 0, "end": 4, "resources": ["oven"], "crew": { "cut": ["Bo"], "bake": ["Ann"] } },
        { "item": "B", "step": "task", "start": 4, "end": 8, "mode": "1", "crew": { "bake": ["Ann"] } },
        { "item": "C", "step": "task", "start": 2, "end": 5 },
        { "item": "D", "step": "task", "start": 5, "end": 7, "crew": { "bake": ["Cy"] } },
    ] })
}

#[test]
fn measures_a_schedule_that_spans_two_touching_shifts() {
    let answer = check(&read(PROJECT), &good()).unwrap();
    let expected = json!({ "makespan": 8, "total_tardiness": 2, "weighted_tardiness": 6, "late_tasks": 1 });
    assert_eq!(json!(answer.outcome.metrics), expected);
    assert_eq!(answer.outcome.value, Some(6.into()));
}

#[test]
fn names_each_fault() {
    let cases = [
        (3, json!({ "item": "E" }), &["unknown_task", "missing_task"][..]),
        (3, json!({ "item": "C" }), &["repeated_task", "missing_task"]),
        (3, json!({ "step": "1" }), &["unknown_step"]),
        (1, json!({ "mode": null }), &["unknown_mode"]),
        (1, json!({ "mode": "0" }), &["unknown_mode"]),
        (1, json!({ "mode": "3" }), &["unknown_mode"]),
        (1, json!({ "end": 7 }), &["wrong_end"]),
        (2, json!({ "start": 0, "end": 3 }), &["before_release", "ends_early"]),
        (2, json!({ "start": 1, "end": 4 }), &["ends_early"]),
        (2, json!({ "start": 7, "end": 10 }), &["after_deadline"]),
        (1, json!({ "start": 1, "end": 5, "crew": { "bake": ["Cy"] } }), &["starts_early"]),
        (1, json!({ "resources": ["oven"] }), &["unused_resource"]),
        (3, json!({ "start": 2, "end": 4 }), &["over_capacity"]),
        // Nothing starts at 6, but the capacity falls.
        (2, json!({ "start": 4, "end": 7 }), &["over_capacity"]),
        (3, json!({ "start": 19, "end": 21 }), &["over_capacity"]),
        (1, json!({ "mode": "2", "end": 6, "crew": {} }), &["overspent"]),
        (3, json!({ "crew": null }), &["crew_size"]),
        (3, json!({ "crew": { "bake": ["Cy"], "cut": ["Bo"] } }), &["crew_size"]),
        (3, json!({ "crew": { "bake": ["Di"] } }), &["unknown_worker"]),
        (3, json!({ "crew": { "bake": ["Bo"] } }), &["unskilled"]),
        (0, json!({ "crew": { "bake": ["Ann"], "cut": ["Ann"] } }), &["two_places"]),
        (1, json!({ "start": 9, "end": 13 }), &["off_shift"]),
        (3, json!({ "crew": { "bake": ["Ann"] } }), &["two_tasks"]),
        (
            1,
            json!({ "start": 1_i64 << 52, "end": (1_i64 << 52) + 4, "crew": { "bake": ["Cy"] } }),
            &["beyond_counting"],
        ),
    ];
    let instance = read(PROJECT);
    for (row, change, expected) in cases {
        let mut result = good();
        result["schedule"][row].as_object_mut().unwrap().extend(change.as_object().unwrap().clone());
        let expected: Vec<String> = expected.iter().map(|code| format!("project.{code}")).collect();
        assert_eq!(check(&instance, &result).err(), Some(expected), "{change}");
    }
}

#[test]
fn a_link_with_a_damaged_solution_is_refused() {
    let open = |starts: Json, modes: Json, crews: Json| {
        opens(PROJECT, &json!({ "starts": starts, "modes": modes, "crews": crews }))
    };
    let (starts, modes, crews) = (json!([0, 4, 2, 5]), json!([0, 0, 0, 0]), json!([1, 0, 0, 2]));
    assert!(open(starts.clone(), modes.clone(), crews.clone()));
    for bad in
        [json!(null), json!([]), json!([0, 0, 0, i64::MAX]), json!([0, 0, 0, -1]), json!([0, 0, 0, 0, 0])]
    {
        assert!(!open(bad.clone(), modes.clone(), crews.clone()), "{bad}");
        assert!(!open(starts.clone(), bad.clone(), crews.clone()), "{bad}");
        assert!(!open(starts.clone(), modes.clone(), bad.clone()), "{bad}");
    }
}
