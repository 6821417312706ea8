//! Instances in TOML: clock times, faults and limits.

use serde_json::json;

use super::checker::LINE;
use crate::common::{dandori, faults, generate, read, settings, solve, value};

#[test]
fn a_due_time_before_the_start_is_the_next_days() {
    let tardiness = |due: &str| {
        let text = format!(
            r#"model = "rice"
            start = "23:00"
            line = {{ pot_seconds = 3600 }}
            kinds = [{{ name = "white", flush = 3 }}]
            orders = [{{ name = "A", rice = "white", kg = 12, due = {due} }}]"#
        );
        value(&solve(&read(&text), &settings("auto", 1, 1)))
    };
    assert_eq!(
        ["\"25:30\"", "\"01:30\"", "01:30:00", "\"23:00\""].map(tardiness),
        [1800, 1800, 1800, 10_800]
    );
}

#[test]
fn receivers_hours_run_overnight_and_are_cut_at_the_start() {
    let hours = |spans: &str| {
        let text = LINE.replace(r#"[["06:01:40", "06:02"], ["06:02", "06:02:10"]]"#, spans);
        let answer = json!(solve(&read(&text), &settings("edd", 1, 1)));
        let bands = answer["frame"]["resources"][1]["bands"].as_array().unwrap().iter();
        bands.map(|band| ["from", "to"].map(|key| band[key].as_i64().unwrap() / 3600)).collect::<Vec<_>>()
    };
    assert_eq!(hours(r#"[["09:00", "10:00"], ["05:00", "07:00"], ["08:00", "09:00"]]"#), [[0, 1], [2, 4]]);
    assert_eq!(
        hours(r#"[["22:00", "02:00"], ["03:00", "04:00"], ["25:00", "26:00"]]"#),
        [[16, 20], [21, 22]]
    );
    assert_eq!(hours(r#"[["22:00", "08:00"]]"#), [[0, 2]]);
}

#[test]
fn says_where_each_fault_is() {
    for (from, to, expected) in [
        ("\"06:00:10\"", "\"6.30\"", "line 8, column 47: “due” needs a clock time"),
        ("start = \"06:00\"", "start = \"25:00\"", "line 3, column 9: The line must start before 24:00"),
        ("rice = \"wakame\"", "rice = \"wakme\"", "Did you mean “wakame”?"),
        ("kg = 7,", "kg = 0,", "“kg” cannot be 0"),
        ("kg = 7,", "kg = 7.0005,", "at most 3 decimals"),
        ("kg = 7,", "kg = 7, base_after = [\"Z\"],", "“Z” is not known"),
        ("name = \"D\"", "name = \"A\"", "used twice"),
        (", flush = 6", "", "pots of water follow order B"),
        ("base = \"white\"", "base = \"wakame\"", "its own base"),
        ("[\"06:02\", \"06:02:10\"]", "[\"07:30\", \"06:00\"]", "does not end after it starts"),
        ("[\"06:02\", \"06:02:10\"]", "\"06:02\"", "two clock times"),
        ("pot_seconds = 10", "pot_seconds = 0", "“pot_seconds” cannot be 0"),
        ("pot_seconds = 10", "pot_sizes = []", "“pot_sizes” is empty"),
    ] {
        let found = faults(&LINE.replace(from, to));
        assert!(found.contains(expected), "{found}");
    }
}

#[test]
fn refuses_past_its_limits() {
    let heavy = |sizes| LINE.replace("kg = 7,", "kg = 100000,").replace("pot_seconds = 10", sizes);
    assert!(faults(&heavy("pot_sizes = [6.501, 4]")).contains("limit of 2000000 weights"));
    assert!(faults(&heavy("pot_sizes = [0.001]")).contains("limit of 1000000 pots"));
    let answer = solve(&read(&heavy("pot_seconds = 86400")), &settings("auto", 1, 9999));
    assert_eq!(answer.outcome.metrics["surplus_kg"], 1.4);
    let printed = dandori(&["solve", "-", "--algorithm", "exact"], generate("rice", json!({ "orders": 21 })));
    assert_eq!(printed.status, 2);
    assert!(printed.err.contains("up to 20 orders"), "{}", printed.err);
}
