//! Worked steps. What holds for every method is here, and each model's reasons are beside it.

mod jobshop;
mod project;
mod rice;

use dandori::{Explanation, Instance, Row, Settings, Step};
use serde_json::{Value as Json, json};

use crate::common::{dandori, generate, read, solve};
use crate::model_helpers::with_parameters;

fn chosen(step: &Step) -> Option<&str> {
    Some(&step.candidates[step.choice?].item)
}

/// Every step, once they are seen to build, row by row, the very schedule that solving gives.
pub(crate) fn steps(instance: &Instance, settings: &Settings) -> Vec<Step> {
    let mut explanation = Explanation::new(instance, settings).unwrap();
    let steps: Vec<Step> = (0..).map_while(|index| explanation.step(index)).collect();
    let mut so_far: Vec<Row> = Vec::new();
    // These methods take rows back and move them.
    let revises = instance.model() == "machines"
        || matches!(settings.algorithm.as_deref(), Some("shifting_bottleneck" | "tabu"));
    // Its candidates are not tasks to place, but those that the next one waits for.
    let weighs_predecessors = settings.algorithm.as_deref() == Some("cpm");
    for (index, step) in steps.iter().enumerate() {
        assert!(step.line < explanation.pseudocode().len() && !step.text.contains(['{', '–']), "{step:?}");
        assert!(step.candidates.iter().all(|candidate| candidate.figures.len() == step.columns.len()));
        let rows = explanation.schedule(index);
        let added: Vec<_> = rows.iter().filter(|row| !so_far.contains(row)).collect();
        assert!(revises || rows.len() == so_far.len() + added.len());
        assert!(
            revises
                || weighs_predecessors
                || added.is_empty()
                || added.iter().any(|row| Some(&*row.item) == chosen(step)),
            "{step:?}"
        );
        so_far = rows;
    }
    let outcome = solve(instance, settings).outcome;
    match (&outcome.value, steps.last()) {
        (Some(_), _) => assert_eq!(so_far, outcome.solution.schedule),
        (None, Some(last)) => assert_eq!(Some(&last.text), outcome.reason.as_ref()),
        (None, None) => {}
    }
    steps
}

fn texts(text: &str, settings: &Settings) -> Vec<String> {
    steps(&read(text), settings).into_iter().map(|step| step.text).collect()
}

#[test]
fn every_algorithm_either_has_steps_to_its_own_schedule_or_says_that_it_has_none() {
    let mut worked = 0;
    for model in dandori::models() {
        for (example, algorithm) in
            model.examples.iter().flat_map(|one| model.algorithms.iter().map(move |other| (one, other)))
        {
            let (instance, settings) = (read(example.text), with_parameters(algorithm.name, json!({})));
            if dandori::Run::new(&instance, &settings).is_err() {
                assert!(Explanation::new(&instance, &settings).is_err());
            } else if json!(algorithm)["worked"] == true {
                assert!(steps(&instance, &settings).len() > 2, "{} {}", example.id, algorithm.name);
                worked += 1;
            } else {
                let error = Explanation::new(&instance, &settings).err().unwrap();
                assert!(error.diagnostics[0].message.code.starts_with("explain."), "{error}");
            }
        }
    }
    assert!(worked > 70);
}

#[test]
fn a_step_is_the_same_in_whatever_order_it_is_asked_for() {
    for (text, settings) in [
        (
            generate("jobshop", json!({ "jobs": 110, "machines": 20, "due_factor": 1.3 })),
            with_parameters("cr", json!({})),
        ),
        (
            generate("project", json!({ "tasks": 150, "modes": 2 })),
            with_parameters("lft", json!({ "scheme": "parallel" })),
        ),
        (generate("rice", json!({ "orders": 140 })), with_parameters("group", json!({}))),
        (generate("machines", json!({ "shop": "flow", "jobs": 70 })), with_parameters("neh", json!({}))),
    ] {
        let mut explanation = Explanation::new(&read(&text), &settings).unwrap();
        let forwards: Vec<Step> = (0..).map_while(|index| explanation.step(index)).collect();
        let (count, backwards) = (forwards.len(), (0..forwards.len()).rev().step_by(7));
        for index in backwards.chain((0..200).map(|turn| turn * 7_919 % count)) {
            assert_eq!(explanation.step(index).as_ref(), Some(&forwards[index]));
        }
        assert!(forwards.iter().all(|step| step.candidates.len() <= 12));
        assert_eq!(explanation.step(usize::MAX), None);
    }
}

#[test]
fn the_command_prints_the_steps_and_then_what_solve_does() {
    let file = "examples/jobshop/three-jobs.toml";
    let printed = |command: &str| {
        let mut found: Json =
            serde_json::from_str(&dandori(&[command, file, "--algorithm", "spt", "--json"], "").out).unwrap();
        let result = if command == "solve" { &mut found } else { &mut found["result"] };
        result["run"]["seconds"].take();
        found
    };
    let (explained, solved) = (printed("explain"), printed("solve"));
    let steps = explained["steps"].as_array().unwrap();
    assert_eq!(explained["result"], solved);
    assert_eq!(
        [&steps[0]["schedule"], &steps[steps.len() - 1]["schedule"]],
        [&json!([]), &solved["schedule"]]
    );

    let text = dandori(&["explain", file, "--algorithm", "spt"], "").out;
    assert!(steps.iter().all(|step| text.contains(step["text"].as_str().unwrap())));
    assert!(text.contains("           Time\n    Stool     3\n    Shelf     2\n"), "{text}");

    let search = dandori(&["explain", file], "");
    assert_eq!(search.status, 2);
    assert!(search.err.contains("“auto” has no worked steps. Use one of: fifo, spt"));
}
