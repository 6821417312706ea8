//! The checker refuses each kind of broken schedule, and measures a sound one.

use serde_json::{Value as Json, json};

use crate::common::{check, read};

/// Rows as `job step machine start end`, with commas between them.
fn rows(text: &str) -> Json {
    let row = |row: &str| {
        let words: Vec<&str> = row.split_whitespace().collect();
        let [start, end] = [3, 4].map(|place| words[place].parse::<f64>().unwrap());
        json!({ "item": words[0], "step": words[1], "resources": [words[2]], "start": start, "end": end })
    };
    json!({ "schedule": text.split(',').map(row).collect::<Json>() })
}

fn holds(shop: &str, sound: &str, breaks: &[(&str, &str, &str)]) -> serde_json::Map<String, Json> {
    let instance = read(&format!("model = 'machines'\n{shop}"));
    for (from, to, code) in breaks {
        let codes = check(&instance, &rows(&sound.replace(from, to))).expect_err(to);
        assert!(codes.iter().any(|found| found.ends_with(code)), "{to}: {codes:?}");
    }
    check(&instance, &rows(sound)).unwrap().outcome.metrics
}

#[test]
fn parallel_machines_with_setups_releases_and_precedences() {
    let shop = "shop = 'parallel'\nmachines = 2\nsetups.A.B = 1.5
        jobs = [{ name = 'A', time = [2, 9], due = 5 }, { name = 'B', time = 3, release = 4, due = 9 }, { name = 'C', time = 1, after = 'A' }]";
    let metrics = holds(
        shop,
        "A 1 M1 0 2, B setup M1 2 3.5, B 1 M1 4 7, C 1 M2 2 3",
        &[
            ("A 1 M1", "A 1 M2", "wrong_length"),
            ("A 1 M1", "A 1 M3", "wrong_machine"),
            ("4 7", "3.5 6.5", "before_release"),
            ("M2 2 3", "M2 1 2", "too_early"),
            ("M2 2 3", "M1 5 6", "overlap"),
            ("B setup M1 2 3.5,", "", "missing_setup"),
            ("2 3.5", "2 3", "missing_setup"),
            ("2 3.5", "3 4.5", "missing_setup"),
            ("B 1 M1", "B 1 M2", "needless_setup"),
            (", C 1 M2 2 3", "", "missing_step"),
            ("C 1 M2 2 3", "C 1 M2 2 3, C 1 M2 4 5", "repeated_step"),
            ("C 1", "C 2", "unknown_step"),
            ("M2 2 3", "M2 2.25 3.25", "between_ticks"),
        ],
    );
    let measured = ["max_lateness", "setup_time", "idle_time", "mean_flow_time"]
        .map(|key| metrics[key].as_f64().unwrap());
    assert_eq!(measured, [-2.0, 1.5, 6.5, 8.0 / 3.0]);
}

#[test]
fn a_preempted_job_runs_for_its_time_and_never_beside_itself() {
    let shop = "shop = 'parallel'\nmachines = 2\npreempt = true\njobs = [{ name = 'A', time = 4 }]";
    let metrics = holds(
        shop,
        "A 1 M1 0 1, A 2 M2 2 5",
        &[("2 5", "0 3", "steps_overlap"), ("2 5", "2 4", "wrong_length"), ("A 2", "A 3", "missing_step")],
    );
    assert_eq!(metrics["makespan"], 5);
}

#[test]
fn a_flow_shop_keeps_its_route_and_one_order_and_an_open_shop_need_not() {
    let jobs = "jobs = [{ name = 'A', time = [1, 2] }, { name = 'B', time = [1, 1] }]";
    let sound = "A 1 M1 0 1, B 1 M1 1 2, A 2 M2 1 3, B 2 M2 3 4";
    let breaks = [
        ("A 2 M2 1 3", "A 2 M2 4 6", "overtakes"),
        ("B 1 M1 1 2", "B 1 M1 4 5", "steps_overlap"),
        ("B 2 M2", "B 2 M1", "wrong_machine"),
    ];
    assert_eq!(holds(&format!("shop = 'flow'\n{jobs}"), sound, &breaks)["makespan"], 4);
    let crossed = "A 1 M1 0 1, B 2 M2 0 1, A 2 M2 1 3, B 1 M1 1 2";
    assert_eq!(
        holds(&format!("shop = 'open'\n{jobs}"), crossed, &[("A 1 M1 0 1", "A 1 M1 2 3", "steps_overlap")])["makespan"],
        3
    );
}
