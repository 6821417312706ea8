//! Schedules written by hand: one that is right, and one for each way to be wrong.

use serde_json::{Value as Json, json};

use crate::common::{check, read};

const SHOP: &str = r#"
model = "jobshop"
machines = ["A", "B"]
jobs = [
  { name = "P", due = 500, weight = 3, release = 460, route = [["A", 50], ["B", 10]] },
  { name = "Q", due = 40, route = [["A", 12], ["B", 0]] },
]
workers = [
  { name = "w1", class = "leader", skill = [1.2, 1], team = 1 },
  { name = "w2", class = "second_year", skill = [0, 1] },
  { name = "w3", class = "mid", skill = [0.8, 1] },
  { name = "w4", class = "second_year", skill = [0.8, 0.5] },
]"#;

/// P does 24 of its 50 by 480 at skill 1.2, and the other 26 take 33 at 0.8.
fn good() -> Json {
    let row = |item, step, start, end, on| json!({ "item": item, "step": step, "start": start, "end": end, "resources": [on] });
    json!({
        "schedule": [row("P", "1", 460, 513, "A"), row("P", "2", 513, 533, "B"), row("Q", "1", 0, 10, "A"), row("Q", "2", 10, 10, "B")],
        "roster": [["w1", "w2"], ["w3", "w4"]],
    })
}

#[test]
fn measures_a_schedule_that_crosses_a_change_of_shift() {
    let answer = check(&read(SHOP), &good()).unwrap();
    let expected = json!({
        "makespan": 533, "total_tardiness": 33, "weighted_tardiness": 99, "late_jobs": 1, "total_earliness": 30, "total_work": 83,
    });
    expected
        .as_object()
        .unwrap()
        .iter()
        .for_each(|(key, value)| assert_eq!(&answer.outcome.metrics[key], value, "{key}"));
    assert_eq!(answer.headline.text, "1 of 2 jobs is late, by 33.");
}

#[test]
fn a_step_of_no_time_may_fall_inside_another_on_its_machine() {
    let mut result = good();
    result["schedule"][3]["start"] = json!(520);
    result["schedule"][3]["end"] = json!(520.0);
    assert_eq!(check(&read(SHOP), &result).unwrap().outcome.metrics["total_tardiness"], 33 + 480);
}

#[test]
fn rejects_each_kind_of_fault() {
    let cases = [
        ("/schedule/0/end", json!(512), "wrong_end"),
        ("/schedule/1/end", json!(523), "wrong_end"),
        ("/schedule/0/start", json!(459), "before_release"),
        ("/schedule/1/start", json!(512), "out_of_order"),
        ("/schedule/2/end", json!(461), "overlap"),
        ("/schedule/2/start", json!(-1), "impossible_time"),
        ("/schedule/2/end", json!(i64::MAX), "impossible_time"),
        ("/schedule/2/resources", json!(["B"]), "wrong_machine"),
        ("/schedule/2/resources", json!([]), "wrong_machine"),
        ("/schedule/3/step", json!("1"), "repeated_step"),
        ("/schedule/3/step", json!("3"), "unknown_step"),
        ("/schedule/3/item", json!("R"), "missing_step"),
        ("/schedule/1/end", json!(961), "short_roster"),
        ("/roster", json!(null), "short_roster"),
        ("/roster/1", json!(["w3"]), "roster_size"),
        ("/roster/1/0", json!("nobody"), "unknown_worker"),
        ("/roster/1/0", json!("w4"), "two_machines"),
        ("/roster/0", json!(["w2", "w1"]), "cannot_run"),
        ("/roster/1/1", json!("w2"), "two_teams"),
        ("/roster", json!([["w3", "w4"], ["w1", "w2"]]), "wrong_team"),
        ("/roster", json!([["w1", "w3"], ["w4", "w2"]]), "team_level"),
    ];
    let shop = read(SHOP);
    for (place, value, code) in cases {
        let mut result = good();
        *result.pointer_mut(place).unwrap() = value;
        let codes = check(&shop, &result).expect_err(code);
        assert!(codes.iter().any(|found| found.ends_with(code)), "{place}: {codes:?} lacks {code}");
    }
}

#[test]
fn rejects_a_roster_where_there_are_no_workers() {
    let shop = read("1 1\n0 5");
    let schedule = json!([{ "item": "J1", "step": 1, "start": 0, "end": 5, "resources": ["M0"] }]);
    assert!(check(&shop, &json!({ "schedule": schedule })).is_ok());
    let staffed = json!({ "schedule": schedule, "roster": [["w1"]] });
    assert_eq!(check(&shop, &staffed).unwrap_err(), ["jobshop.needless_roster"]);
}
