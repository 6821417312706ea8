use std::cell::Cell;

use dandori::{Instance, Run, Settings, Status};
use serde_json::json;

use crate::common::{benchmark, generate, read, settings, solve, value};

pub(super) const ALGORITHMS: [&str; 10] =
    ["auto", "pga", "oga", "fifo", "spt", "lpt", "edd", "slack", "mwkr", "atc"];

fn staffed() -> Instance {
    read(&generate(
        "jobshop",
        json!({ "jobs": 8, "machines": 6, "workforce": "classes", "due_factor": 1.05 }),
    ))
}

#[test]
fn each_rule_takes_its_own_job_first() {
    // All wait while `hold` has the machine, and each is first by one rule alone.
    let shop = read(
        r#"model = "jobshop"
        objective = "weighted_tardiness"
        machines = ["A", "B"]
        jobs = [
          { name = "hold", route = [["A", 10]] },
          { name = "spt", release = 2, due = 900, route = [["A", 1]] },
          { name = "lpt", release = 2, due = 900, route = [["A", 50]] },
          { name = "fifo", release = 1, due = 900, route = [["A", 5]] },
          { name = "edd", release = 2, due = 20, route = [["A", 5]] },
          { name = "slack", release = 2, due = 40, route = [["A", 5], ["B", 30]] },
          { name = "mwkr", release = 2, due = 900, route = [["A", 5], ["B", 90]] },
          { name = "atc", release = 2, due = 25, weight = 9, route = [["A", 5]] },
        ]"#,
    );
    for rule in &ALGORITHMS[3..] {
        let outcome = solve(&shop, &settings(rule, 1, 100)).outcome;
        assert_eq!(
            (outcome.solution.schedule[1].item.as_str(), outcome.run.unwrap().evaluations),
            (*rule, 1)
        );
    }
}

#[test]
fn a_rule_gives_the_busiest_machine_the_fastest_worker() {
    let shop = read(
        r#"model = "jobshop"
        machines = ["busy", "idle"]
        jobs = [{ name = "J", route = [["busy", 100], ["idle", 1]] }]
        workers = [{ name = "slow", skill = [0.5, 0.5] }, { name = "fast", skill = [2, 2] }]"#,
    );
    assert_eq!(solve(&shop, &settings("spt", 1, 1)).outcome.solution.roster.unwrap(), [["fast", "slow"]]);
}

#[test]
fn optimal_is_said_only_at_the_bound() {
    // Two machines in a row. Johnson's rule gives 2, 1: the first machine's 5, then the least 2 after it.
    let proven = solve(&read("2 2\n0 4 1 2\n0 1 1 3"), &settings("pga", 1, 1_000)).outcome;
    assert_eq!((proven.status, proven.bound), (Status::Optimal, Some(7)));
    assert!(proven.run.unwrap().evaluations < 1_000);
    assert_eq!(
        solve(&read("2 2\n0 4 1 2\n0 1 1 3"), &settings("lpt", 1, 1)).outcome.status,
        Status::Feasible
    );
}

#[test]
fn slicing_does_not_change_a_run() {
    for (shop, algorithm) in [
        (staffed(), "auto"),
        (staffed(), "pga"),
        (read(&generate("jobshop", json!({ "machines": 10 }))), "auto"),
    ] {
        let settings = settings(algorithm, 9, 4_321);
        let mut sliced = Run::new(&shop, &settings).unwrap();
        let now = Cell::new(0.0);
        while !sliced.is_over() {
            sliced.advance(0.000_7, &|| now.replace(now.get() + 0.000_2));
            sliced.answer().unwrap();
        }
        let mut outcome = sliced.answer().unwrap().outcome;
        outcome.run.as_mut().unwrap().seconds = 0.0;
        assert_eq!(outcome, solve(&shop, &settings).outcome);
    }
}

#[test]
fn searching_improves_on_the_start_and_on_every_rule() {
    let shop = staffed();
    let after = |algorithm, evaluations| value(&solve(&shop, &settings(algorithm, 1, evaluations)));
    let best_rule = ALGORITHMS[3..].iter().map(|rule| after(rule, 1)).min().unwrap();
    for algorithm in ["auto", "pga", "oga"] {
        assert!(after(algorithm, 40_000) < after(algorithm, 100).min(best_rule), "{algorithm}");
    }
}

#[test]
fn each_genetic_operator_improves_a_population_by_itself() {
    let with = |crossover: f64, mutation: f64| {
        let parameters = json!({ "population": 11, "crossover": crossover, "mutation": mutation });
        let settings =
            Settings { parameters: parameters.as_object().unwrap().clone(), ..settings("pga", 1, 2_000) };
        solve(&staffed(), &settings)
    };
    let idle = with(0.0, 0.0);
    assert_eq!(idle.outcome.run.as_ref().unwrap().evaluations, 11);
    assert!(value(&with(1.0, 0.0)) < value(&idle));
    assert!(value(&with(0.0, 1.0)) < value(&idle));
}

#[test]
fn says_why_no_teams_exist() {
    let cases = [
        (
            r#"["mid", 1, 0], ["mid", 1, 0], ["mid", 1, 0], ["mid", 1, 1]"#,
            "someone for B, but only 1 can run it",
        ),
        (r#"["mid", 0, 0], ["mid", 1, 1], ["mid", 1, 1], ["mid", 1, 1]"#, "w0 cannot run any machine"),
        (r#"["novice", 1, 1], ["mid", 1, 1], ["mid", 1, 1], ["mid", 1, 1]"#, "mean level is 0.87"),
        (
            r#"["leader", 1, 1], ["leader", 1, 1], ["leader", 1, 1], ["novice", 1, 1]"#,
            "team of w3 cannot reach level 0.90",
        ),
    ];
    for (workers, reason) in cases {
        let workers: Vec<(String, u8, u8)> = serde_json::from_str(&format!("[{workers}]")).unwrap();
        let workers = workers.iter().enumerate().map(
            |(index, (class, a, b))| json!({ "name": format!("w{index}"), "class": class, "skill": [a, b] }),
        );
        let shop = json!({ "model": "jobshop", "machines": ["A", "B"], "jobs": [{ "name": "J", "route": [["A", 1]] }], "workers": workers.collect::<Vec<_>>() });
        let outcome = solve(&read(&shop.to_string()), &Settings::default()).outcome;
        assert_eq!((outcome.status, outcome.value), (Status::Infeasible, None));
        assert!(outcome.reason.as_ref().unwrap().contains(reason), "{:?}", outcome.reason);
    }
}

#[test]
#[cfg_attr(not(public_data), ignore = "needs ../shared/data")]
fn auto_finds_the_optima_of_lawrences_first_five() {
    for (name, optimum) in [("la01", 666), ("la02", 655), ("la03", 597), ("la04", 590), ("la05", 593)] {
        let text = benchmark(&format!("jobshop/{name}.txt"));
        assert_eq!(value(&solve(&read(&text), &settings("auto", 1, 100_000))), optimum, "{name}");
    }
}

#[test]
#[cfg_attr(not(public_data), ignore = "needs ../shared/data")]
fn no_bound_is_above_a_published_value_and_no_value_below_a_published_bound() {
    let reference = benchmark("reference.csv");
    let rows = reference.lines().map(|line| line.split(',').collect::<Vec<_>>());
    for row in rows.filter(|row| row[0] == "skills" || (row[1].starts_with("jobshop/") && row[0] != "twt")) {
        let answer = solve(&read(&benchmark(row[1])), &settings("auto", 1, 300));
        assert!(answer.outcome.bound.unwrap() <= row[3].parse().unwrap(), "{}", row[1]);
        assert!(value(&answer) >= row[2].parse().unwrap_or(0), "{}", row[1]);
    }
}
