//! Past a limit the refusal names it. Below, the size of the times costs nothing.

use serde_json::{Value as Json, json};

use crate::common::{dandori, faults, read, settings, solve, value};

#[test]
fn what_is_too_long_deep_or_wide_is_refused_by_name() {
    for (text, limit) in [
        (" ".repeat(5 << 20), "limit of 4 MB"),
        (format!("model = {}", "[".repeat(100_000)), "limit of 80 levels"),
        (format!("{{\"a\": {}", "[".repeat(100_000)), "limit of 512 levels"),
        (format!("Job,Machine,Time\n{}", "a,b,1\n".repeat(30_000)), "limit of 25000 rows"),
        (format!("Job,Machine,Time\na,b,1{}", ",x".repeat(6_000)), "limit of 5000 columns"),
        ("1 1\n".repeat(200_000), "limit of 500000 words"),
        (format!("At,Dish\n0,{}", "M ".repeat(30_000)), "limit of 20000"),
        (format!("At,Dish,Quantity\n{}", "0,A1,200\n".repeat(101)), "limit of 20000"),
    ] {
        assert!(faults(&text).contains(limit), "{}", faults(&text));
    }
}

fn project(workers: usize, worker: impl Fn(usize) -> Json, tasks: usize, crew: usize) -> String {
    let task = |number| json!({ "name": number, "duration": 1, "crew": { "s": crew } });
    json!({ "model": "project", "workers": (0..workers).map(worker).collect::<Json>(), "tasks": (0..tasks).map(task).collect::<Json>() })
        .to_string()
}

#[test]
fn combinations_that_would_not_fit_are_refused_by_name() {
    let plain = |number| json!({ "name": number, "skills": "s" });
    let long = |number| json!({ "name": format!("{number:>200}"), "skills": "s" });
    let shifts = |number: usize| {
        (0..20).map(|day| [2_000 * day + number, 2_000 * day + number + 9]).collect::<Vec<_>>()
    };
    let staggered = |number| json!({ "name": number, "skills": "s", "shifts": shifts(number) });
    let skilled =
        |number| json!({ "name": number, "skills": (0..100).collect::<Vec<_>>(), "shifts": shifts(0) });
    let shop = json!({ "model": "jobshop", "machines": ["m"], "jobs": [{ "name": "j", "route": [["m", 900_000_000]] }], "workers": [{ "name": "w".repeat(200), "skill": [1] }] });
    for (text, limit) in [
        (project(1_000, plain, 1_001, 1_000), "places in all, over the limit of 1000000"),
        (project(1_000, long, 400, 1_000), "limit of 64 MB"),
        (project(1_000, staggered, 101, 1), "over the limit of 2000000000"),
        (project(501, skilled, 1, 1), "skills × shifts add up to 1002000"),
        (shop.to_string(), "limit of 64 MB"),
    ] {
        assert!(faults(&text).contains(limit), "{}", faults(&text));
    }
}

#[test]
fn an_operation_over_many_rounds_of_the_roster_ends_when_the_checker_says() {
    let shop = |time: i64| {
        let workers = json!([{ "name": "a", "skill": [0.7] }, { "name": "b", "skill": [1.3] }]);
        json!({ "model": "jobshop", "period": 5, "machines": ["m"], "jobs": [{ "name": "j", "route": [["m", time]] }], "workers": workers })
    };
    // Each round of two periods does 10 of work.
    for time in [10, 20, 30, 10_000] {
        assert_eq!(value(&solve(&read(&shop(time).to_string()), &settings("spt", 1, 1))), time);
    }
}

#[test]
fn a_result_may_be_longer_than_an_instance() {
    let file = "examples/jobshop/three-jobs.toml";
    let padded = dandori(&["solve", file, "--json"], "").out + &" ".repeat(9 << 20);
    assert_eq!(dandori(&["check", file, "-"], padded).status, 0);
}
