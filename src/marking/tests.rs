//! Edits, which only the page makes.

use serde_json::{Value as Json, json};

use super::Edit;
use crate::Instance;
use crate::models::MODELS;
use crate::search::Random;

fn example(id: &str) -> Instance {
    let mut examples = MODELS.iter().flat_map(|model| model.description.examples);
    Instance::read(&examples.find(|example| example.id == id).unwrap().text.into()).unwrap()
}

/// The attempt after these edits to the starting plan, as the page gets it.
fn after(instance: &Instance, edits: &[Json]) -> Json {
    let mut attempt = json!(instance.attempt(&Json::Null, &Edit::default()).unwrap());
    for edit in edits {
        let edit = serde_json::from_value(edit.clone()).unwrap();
        attempt = json!(instance.attempt(&attempt["plan"], &edit).unwrap());
    }
    attempt
}

fn codes(attempt: &Json) -> Vec<&str> {
    attempt["faults"].as_array().unwrap().iter().map(|fault| fault["code"].as_str().unwrap()).collect()
}

#[test]
fn every_example_starts_valid_and_tidy() {
    let examples = MODELS.iter().flat_map(|model| model.description.examples);
    for id in
        examples.map(|example| example.id).filter(|id| !id.starts_with("kitchen") && !id.starts_with("batch"))
    {
        let (start, tidied) = (after(&example(id), &[]), after(&example(id), &[json!({ "tidy": true })]));
        assert_eq!(codes(&start), [""; 0], "{id}");
        assert_eq!(codes(&tidied), [""; 0], "{id}");
        assert!(tidied["metrics"]["makespan"].as_i64() <= start["metrics"]["makespan"].as_i64(), "{id}");
    }
}

#[test]
fn a_moved_step_breaks_the_shop_until_it_is_tidied() {
    let shop = example("jobshop/three-jobs");
    assert_eq!(after(&shop, &[])["plan"]["starts"], json!([0, 3, 5, 3, 7, 8, 12, 16]));
    // The crate is drilled first, from 0 to 4, but the stool comes at 3.
    let moved = json!({ "task": 6, "start": 0 });
    assert_eq!(codes(&after(&shop, std::slice::from_ref(&moved))), ["jobshop.overlap"]);
    let tidied = after(&shop, &[moved, json!({ "tidy": true })]);
    assert_eq!(tidied["plan"]["starts"], json!([0, 4, 6, 3, 8, 9, 0, 9]));
    assert_eq!(tidied["value"], 13);
}

#[test]
fn a_roster_changes_one_period_or_two_teams() {
    let text = r#"model = "jobshop"
        machines = ["A", "B"]
        period = 10
        jobs = [{ name = "J", route = [["A", 40]] }]
        workers = [
          { name = "fast", skill = [2, 1], team = 1 }, { name = "slow", skill = [0, 1], team = 1 },
          { name = "c", skill = [1, 1], team = 2 }, { name = "d", skill = [1, 1], team = 2 },
        ]"#;
    let shop = Instance::read(&text.into()).unwrap();
    // 20 in the first period, 10 in the second, and the last 10 in half of the third.
    assert_eq!(after(&shop, &[])["value"], 25);
    let swapped = after(&shop, &[json!({ "period": 2, "workers": [0, 1] })]);
    assert_eq!(swapped["solution"]["roster"][0], json!(["fast", "slow"]));
    assert_eq!(swapped["solution"]["roster"][2], json!(["slow", "fast"]));
    assert_eq!(codes(&swapped), ["jobshop.cannot_run"]);
    let traded = after(&shop, &[json!({ "period": 0, "workers": [0, 2] })]);
    assert_eq!(traded["solution"]["roster"][2][0], "c");
    assert!(codes(&traded).contains(&"jobshop.wrong_team"));
}

#[test]
fn a_task_changes_its_mode_and_its_crew() {
    let text = r#"model = "project"
        workers = [{ name = "Ann", skills = ["x"] }, { name = "Bo", skills = ["x"], shifts = [[2, 50]] }]
        tasks = [
          { name = "a", modes = [{ duration = 10, crew = { x = 1 } }, { duration = 3, crew = { x = 2 } }] },
          { name = "b", duration = 1, after = ["a"] },
        ]"#;
    let project = Instance::read(&text.into()).unwrap();
    assert_eq!(after(&project, &[])["value"], 11);
    assert_eq!(codes(&after(&project, &[json!({ "task": 0, "workers": [0, 1] })])), ["project.off_shift"]);
    // Both work from 2, when Bo comes, to 5.
    let both = after(&project, &[json!({ "task": 0, "mode": 1, "tidy": true })]);
    assert_eq!(both["plan"], json!({ "starts": [2, 5], "modes": [1, 0], "crews": [0, 1] }));
    assert_eq!(both["value"], 6);
}

#[test]
fn an_order_changes_its_place_and_its_flush() {
    let line = example("rice/four-orders");
    // Runs of 2, 3, 2 and 2 pots, with flushes of 6, 3 and 6.
    assert_eq!(after(&line, &[])["plan"]["starts"], json!([0, 480, 840, 1320]));
    assert_eq!(codes(&after(&line, &[json!({ "task": 1, "start": 0 })]))[0], "rice.overlap");
    let white_first = json!({ "task": 1, "start": 0, "tidy": true });
    let short =
        |task: usize| after(&line, &[white_first.clone(), json!({ "task": task, "mode": 1, "tidy": true })]);
    assert_eq!(codes(&short(1)), [""; 0]);
    assert!(short(1)["plan"]["starts"][0].as_i64().unwrap() < (3 + 3) * 60);
    assert_eq!(codes(&short(0)), ["rice.not_base"]);
}

#[test]
fn any_edits_leave_a_plan_that_reads_back_the_same() {
    let mut random = Random::new(1);
    for id in ["jobshop/workshop", "project/catering", "project/festival", "rice/lunch-boxes"] {
        let (instance, mut plan, mut made) = (example(id), Json::Null, 0);
        for _ in 0..400 {
            let mut maybe = |most: usize| (random.below(3) == 0).then(|| random.below(most));
            let edit = Edit {
                task: maybe(40).or(maybe(8)).or(Some(0)),
                start: maybe(4).map(|kind| [i64::MIN, 7, 300, i64::MAX][kind]),
                mode: maybe(4),
                workers: maybe(14).map(|worker| [worker / 2, worker]),
                period: maybe(3),
                tidy: maybe(1).is_some(),
            };
            let Ok(attempt) = instance.attempt(&plan, &edit) else { continue };
            plan = json!(attempt)["plan"].take();
            assert_eq!(json!(instance.attempt(&plan, &Edit::default()).unwrap()), json!(attempt), "{id}");
            made += 1;
        }
        assert!(made > 100, "{id}");
    }
}
