use dandori::Instance;
use dandori::experiment::{Design, Experiment, TrialRecord};
use serde_json::{Value as Json, json};

use crate::common::{document, solve};

pub(super) fn experiment(design: Json) -> Result<Experiment, String> {
    let design: Design = serde_json::from_value(design).unwrap();
    let experiment = Experiment::new(&design).map_err(|error| error.to_string())?;
    experiment.rehearse().map_err(|error| error.to_string())?;
    Ok(experiment)
}

fn record(experiment: &Experiment, run: usize) -> TrialRecord {
    experiment.trial(run).advance(f64::INFINITY, &|| 0.0).unwrap().unwrap()
}

pub(super) fn records(experiment: &Experiment) -> Vec<TrialRecord> {
    (0..experiment.runs()).map(|run| record(experiment, run)).collect()
}

pub(super) fn example(id: &str) -> Json {
    json!({ "text": std::fs::read_to_string(format!("examples/{id}.toml")).unwrap() })
}

fn opened(experiment: &Experiment, run: usize) -> Json {
    document(&Instance::read(&experiment.opening(run).unwrap().0).unwrap())
}

#[test]
fn a_kitchen_run_equals_solving_the_text_that_it_opens_as() {
    for (name, cells) in [("start-rules", 45), ("microwaves", 12), ("microwave-size", 20)] {
        let experiment = experiment(json!({ "name": name })).unwrap();
        assert_eq!(experiment.runs(), cells * 3 * 10);
        for run in (0..experiment.runs()).step_by(67) {
            let (source, settings) = experiment.opening(run).unwrap();
            let instance = Instance::read(&source).unwrap();
            let answer = solve(&instance, &settings);
            let mut metrics = record(&experiment, run).metrics;
            if name != "start-rules" {
                let kinds = instance.csv(&answer, "kinds").unwrap();
                for (line, key) in kinds.lines().skip(1).zip(["late_stove", "late_microwave"]) {
                    assert_eq!(line.rsplit(',').next().unwrap(), metrics.remove(key).unwrap().to_string());
                }
            }
            assert_eq!(metrics, answer.outcome.metrics, "{name} {run}");
        }
    }
}

#[test]
fn a_run_of_our_own_studies_equals_solving_the_text_that_it_opens_as() {
    for (name, cells) in [("join", 6), ("q-by-load", 6), ("what-to-buy", 10)] {
        let design = json!({ "name": name, "seeds": 1, "options": { "dishes": 40, "hours": 0.4 } });
        let experiment = experiment(design).unwrap();
        assert_eq!(experiment.runs(), cells);
        let records = records(&experiment);
        for record in &records {
            let (source, settings) = experiment.opening(record.run).unwrap();
            assert_eq!(record.metrics, solve(&Instance::read(&source).unwrap(), &settings).outcome.metrics);
            assert_eq!(
                opened(&experiment, record.run)["tickets"][3]["at"],
                opened(&experiment, 0)["tickets"][3]["at"]
            );
        }
        assert_ne!(records[0].metrics, records[cells - 1].metrics, "{name}");
    }
}

#[test]
fn a_kitchen_cell_is_what_its_levels_say_on_the_same_tickets_as_its_rivals() {
    let find = |name: &str, levels: &[&str]| {
        let experiment = experiment(json!({ "name": name })).unwrap();
        let cell = experiment.findings(&[]).cells.iter().position(|cell| cell.levels == levels);
        opened(&experiment, cell.unwrap())
    };
    let mixed = find("start-rules", &["156", "A1-A2-C", "a", "none", "c"]);
    assert_eq!(mixed["rules"]["start"], json!(["a", "b", "c"]));
    assert_eq!(mixed["tickets"], find("start-rules", &["156", "A1-A2-C", "b", "none", "a"])["tickets"]);

    let three = find("microwaves", &["109", "3", "ii"]);
    assert_eq!((&three["appliances"][1]["count"], &three["rules"]["restriction"]), (&json!(3), &json!("ii")));

    let small = find("microwave-size", &["212", "0.4", "two-small"]);
    assert_eq!(
        (&small["appliances"][1]["count"], &small["appliances"][1]["capacity"]),
        (&json!(2), &json!(1))
    );
    assert_eq!(small["tickets"].to_string().matches("\"M\"").count(), 85);
    assert_eq!(small["tickets"], find("microwave-size", &["212", "0.4", "one-large"])["tickets"]);
}

#[test]
fn statistics_cover_the_solved_runs_in_any_order() {
    let design = json!({ "name": "ga", "seeds": 4, "source": example("jobshop/three-jobs") });
    let experiment = experiment(design).unwrap();
    let made =
        [(4, json!({ "late": 6 })), (0, json!({ "late": 0 })), (2, json!({ "late": 3 })), (6, json!({}))];
    let records = made.map(|(run, metrics)| {
        let status = if run == 6 { "unknown" } else { "feasible" };
        serde_json::from_value(json!({ "run": run, "status": status, "evaluations": 9, "metrics": metrics }))
            .unwrap()
    });
    assert_eq!(
        experiment.csv(&records, "summary").unwrap(),
        "algorithm,measure,runs,solved,best,mean,sd,worst,zeros\noga,late,4,3,0,3,3,6,1\npga,late,0,0,,,,,\n"
    );
    assert_eq!(
        experiment.csv(&records, "runs").unwrap(),
        "algorithm,seed,status,evaluations,late\noga,1,feasible,9,0\noga,2,feasible,9,3\noga,3,feasible,9,6\noga,4,unknown,9,\n"
    );
}

fn sweep(id: &str, vary: &str, values: &str) -> Result<Experiment, String> {
    experiment(json!({ "name": "sweep", "seeds": 1, "source": example(id), "vary": vary, "values": values }))
}

#[test]
fn a_sweep_reaches_each_kind_of_setting() {
    let settings = |vary, values| sweep("jobshop/workshop", vary, values).unwrap().opening(1).unwrap().1;
    assert_eq!(settings("population", "4, 8").parameters["population"], 8);
    assert_eq!(settings("evaluations", "4、8").evaluations, Some(8));
    let (search, rule) = (settings("algorithm", "edd,auto"), settings("algorithm", "auto,edd"));
    assert_eq!((search.evaluations, rule.evaluations), (Some(20_000), None));
    assert_eq!(rule.algorithm.as_deref(), Some("edd"));

    for key in ["appliances.stove.count", "appliances.1.count"] {
        assert_eq!(
            opened(&sweep("kitchen/dinner-rush", key, "1,9").unwrap(), 1)["appliances"][0]["count"],
            9
        );
    }
    let idle = records(&sweep("batch/twelve-trays", "idle", "false,true").unwrap());
    assert!(idle[1].metrics["earliness"].as_i64() < idle[0].metrics["earliness"].as_i64());
}

#[test]
fn every_model_sweeps_generated_instances_that_differ_by_seed() {
    for model in dandori::models() {
        let design = json!({ "name": "sweep", "seeds": 2, "generate": model.name, "vary": "evaluations", "values": "50" });
        let experiment = experiment(design).unwrap();
        assert_ne!(opened(&experiment, 0), opened(&experiment, 1), "{}", model.name);
        assert_eq!(experiment.findings(&records(&experiment)).cells[0].solved, 2, "{}", model.name);
    }
    let design = json!({ "name": "sweep", "generate": "kitchen", "vary": "stoves", "values": "2,5" });
    assert_eq!(opened(&experiment(design).unwrap(), 1)["appliances"][0]["count"], 5);
}

#[test]
fn a_value_stays_text_in_csv() {
    let experiment = sweep("jobshop/three-jobs", "jobs.1.name", "=1+1").unwrap();
    assert!(experiment.csv(&records(&experiment), "runs").unwrap().contains("\n'=1+1,1,"));
}

#[test]
fn what_cannot_run_is_refused_before_any_run() {
    let many = (0..101).map(|value| value.to_string()).collect::<Vec<_>>().join(",");
    let shop = |vary, values| sweep("jobshop/workshop", vary, values);
    for (refused, reason) in [
        (experiment(json!({ "name": "microwave" })), "Did you mean"),
        (experiment(json!({ "name": "microwaves", "seeds": 0 })), "from 1 to 555"),
        (experiment(json!({ "name": "microwaves", "seeds": u32::MAX })), "from 1 to 555"),
        (
            experiment(json!({ "name": "microwaves", "options": { "microwaves": 2 } })),
            "sets “microwaves” itself",
        ),
        (experiment(json!({ "name": "microwaves", "options": { "dishes": -1 } })), "“dishes” cannot be -1"),
        (experiment(json!({ "name": "microwaves", "generate": "rice" })), "their own tickets"),
        (experiment(json!({ "name": "ga" })), "either an instance"),
        (experiment(json!({ "name": "ga", "source": example("batch/bakery") })), "a batch instance"),
        (shop("population", " , "), "needs a setting and its values"),
        (shop("population", "5,5"), "given twice"),
        (shop("population", &many), "limit of 100"),
        (shop("population", "5,1"), "population = 1"),
        (shop("algorithm", "pga,sptt"), "Did you mean “spt”"),
        (shop("evaluations", "many"), "whole number"),
        (shop("seed", "1,2"), "sets “seed” itself"),
        (shop("perod", "100"), "Did you mean “period”"),
        (shop("jobs.0.due", "1"), "“0” leads nowhere"),
        (shop("model.x", "1"), "“x” leads nowhere"),
        (shop(&"a.".repeat(100_000), "1"), "leads nowhere"),
    ] {
        let said = refused.err().expect(reason);
        assert!(said.contains(reason), "{said}");
    }
}
