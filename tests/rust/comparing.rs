//! `dandori compare`, and the textbook's measures.

use serde_json::json;

use crate::common::{dandori, read, settings, solve};

const FIVE_JOBS: &str = "Job,Machine,Time,Due\nA,M,20,30\nB,M,30,50\nC,M,10,25\nD,M,16,80\nE,M,18,60";

#[test]
fn the_rules_on_one_machine_have_the_textbooks_means() {
    let printed = dandori(&["compare", "-", "--algorithms", "fifo,spt,edd,slack", "--csv"], FIVE_JOBS).out;
    let rows: Vec<Vec<&str>> = printed.lines().map(|line| line.split(',').collect()).collect();
    let column = |name: &str| {
        let place = rows[0].iter().position(|heading| *heading == name).unwrap();
        rows[1..].iter().map(|row| row[place]).collect::<Vec<_>>()
    };
    assert_eq!(column("algorithm"), ["fifo", "spt", "edd", "slack"]);
    assert_eq!(column("mean_flow_time"), ["60.0", "47.6", "54.4", "56.4"]);
    assert_eq!(column("mean_tardiness"), ["13.8", "15.6", "8.4", "9.4"]);
    let metrics = solve(&read(FIVE_JOBS), &settings("spt", 1, 1)).outcome.metrics;
    assert!(rows[0][1..].iter().eq(metrics.keys()));
}

#[test]
fn each_measure_is_as_worked_out_by_hand() {
    // A runs from 0 to 4 and then to 6, B from 4 to 7, and C from 9 to 10.
    let shop = r#"model = "jobshop"
        machines = ["X", "Y"]
        jobs = [
          { name = "A", route = [["X", 4], ["Y", 2]], due = 9, weight = 2 },
          { name = "B", route = [["X", 3]], release = 1, due = 5, weight = 3 },
          { name = "C", route = [["Y", 1]], release = 9 },
        ]"#;
    let metrics = |text: &str| solve(&read(text), &settings("fifo", 1, 1)).outcome.metrics;
    let by_hand = json!({
        "makespan": 10, "total_tardiness": 2, "weighted_tardiness": 6, "late_jobs": 1, "total_earliness": 3,
        "total_work": 10, "mean_flow_time": 13.0 / 3.0, "mean_tardiness": 2.0 / 3.0, "max_tardiness": 2,
        "max_lateness": 2, "weighted_late_jobs": 3, "total_completion": 23, "weighted_completion": 43,
        "mean_jobs_in_system": 1.3, "utilisation": 0.5, "idle_time": 10,
    });
    assert_eq!(json!(metrics(shop)), by_hand);
    assert_eq!(metrics(&shop.replace("due = 5", "due = 8"))["max_lateness"], -1);
    let no_time = metrics("1 1\n0 0");
    assert!(no_time["utilisation"] == 0.0 && !no_time.contains_key("max_lateness"));
}

#[test]
fn the_best_is_marked_where_the_algorithms_differ() {
    let instance = read(include_str!("../../examples/jobshop/rush-orders.toml"));
    let answers: Vec<_> =
        instance.quick_algorithms().iter().map(|name| solve(&instance, &settings(name, 1, 1))).collect();
    let runs = dandori::Comparison::new(&answers).runs;
    let best = |measure: &str| {
        runs.iter()
            .filter(|run| run.best.iter().any(|own| own == measure))
            .map(|run| &*run.algorithm)
            .collect::<Vec<_>>()
    };
    assert_eq!(best("total_tardiness"), ["edd"]);
    // The same work in the least time is the highest utilisation.
    assert_eq!([best("makespan"), best("utilisation")], [["mwkr", "atc"]; 2]);
    assert_eq!(best("total_work"), [""; 0]);
}

#[test]
fn every_model_compares_its_quick_algorithms_unasked() {
    for model in dandori::models() {
        let text = model.examples[0].text;
        let printed = dandori(&["compare", "-", "--csv"], text);
        let names: Vec<&str> =
            printed.out.lines().skip(1).map(|line| line.split(',').next().unwrap()).collect();
        assert!(printed.status == 0 && !names.is_empty(), "{}", printed.err);
        assert_eq!(names, read(text).quick_algorithms());
    }
}

#[test]
fn a_run_with_no_schedule_keeps_its_row_and_a_wrong_name_is_refused() {
    let project = r#"model = "project"
        resources = [{ name = "R", capacity = 1 }]
        tasks = [{ name = "a", duration = 5, uses = { R = 1 }, deadline = 5 }, { name = "b", duration = 1, uses = { R = 1 } }]"#;
    let printed =
        dandori(&["compare", "-", "--algorithms", "spt,lpt", "--set", "scheme=parallel", "--csv"], project);
    assert!(
        printed.out.ends_with("spt,,,,\nlpt,6,0,0,0\n")
            && printed.err.starts_with("note: spt: This rule ran into")
    );
    let wrong = dandori(&["compare", "-", "--algorithms", "lpt,sbt"], project);
    assert!(wrong.status == 2 && wrong.out.is_empty() && wrong.err.contains("Did you mean “spt”?"));
}
