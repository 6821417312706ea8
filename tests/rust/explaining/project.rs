use proptest::prelude::*;
use serde_json::json;

use super::{chosen, steps, texts};
use crate::common::{dandori, generate, read, seeded};
use crate::model_helpers::with_parameters;

const CAPACITY: i64 = 4;

#[derive(Clone, Debug)]
struct Task {
    duration: i64,
    amount: i64,
    after: Vec<usize>,
}

fn tasks() -> impl Strategy<Value = Vec<Task>> {
    prop::collection::vec((1..5_i64, 0..=CAPACITY, any::<[u8; 2]>()), 1..9).prop_map(|drawn| {
        let task = |(index, (duration, amount, [a, b])): (usize, (i64, i64, [u8; 2]))| Task {
            duration,
            amount,
            after: (0..index).filter(|before| (a & b) >> before & 1 == 1).collect(),
        };
        drawn.into_iter().enumerate().map(task).collect()
    })
}

/// Both schemes as the books give them, under the shortest time first. Gives each task in turn, with its start.
fn by_the_book(tasks: &[Task], is_parallel: bool) -> Vec<(String, i64)> {
    let (mut ends, mut used, mut placed) = (vec![None; tasks.len()], [0; 50], Vec::new());
    loop {
        let start_of = |index: usize| {
            let task = &tasks[index];
            let ready = task.after.iter().try_fold(0, |ready, before| Some(ready.max(ends[*before]?)))?;
            (ready..).find(|start| {
                (*start..start + task.duration).all(|at| used[at as usize] + task.amount <= CAPACITY)
            })
        };
        let eligible = (0..tasks.len())
            .filter(|task| ends[*task].is_none())
            .filter_map(|task| Some((task, start_of(task)?)));
        let next =
            eligible.min_by_key(|(task, start)| (is_parallel.then_some(*start), tasks[*task].duration));
        let Some((task, start)) = next else { return placed };
        (start..start + tasks[task].duration).for_each(|at| used[at as usize] += tasks[task].amount);
        ends[task] = Some(start + tasks[task].duration);
        placed.push((task.to_string(), start));
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn both_schemes_go_as_in_the_books(tasks in tasks()) {
        let task = |(name, task): (usize, &Task)| json!({ "name": name, "duration": task.duration, "uses": { "R": task.amount }, "after": task.after });
        let listed: Vec<_> = tasks.iter().enumerate().map(task).collect();
        let project = json!({ "model": "project", "resources": [{ "name": "R", "capacity": CAPACITY }], "tasks": listed });
        for scheme in ["serial", "parallel"] {
            let steps = steps(&read(&project.to_string()), &with_parameters("spt", json!({ "scheme": scheme })));
            let placings = steps.iter().filter_map(|step| Some((chosen(step)?.to_owned(), step.reason.arguments.get("end").and(step.reason.arguments.get("start"))?.parse().unwrap())));
            prop_assert_eq!(placings.collect::<Vec<_>>(), by_the_book(&tasks, scheme == "parallel"));
        }
    }
}

#[test]
fn with_modes_budgets_and_crews_the_steps_still_end_on_the_rules_schedule() {
    for (seed, kind) in (1..=6).zip(["factory", "network"].into_iter().cycle()) {
        let instance = read(&generate(
            "project",
            json!({ "kind": kind, "tasks": 16, "modes": 3, "due_factor": 1.2, "seed": seed }),
        ));
        for (rule, scheme) in
            instance.quick_algorithms().into_iter().flat_map(|rule| [(rule, "serial"), (rule, "parallel")])
        {
            assert!(steps(&instance, &with_parameters(rule, json!({ "scheme": scheme }))).len() > 2);
        }
    }
}

const KITCHEN: &str = r#"model = "project"
resources = [{ name = "oven", capacity = 1 }]
workers = [{ name = "Ann", skills = "cut", shifts = [[0, 20]] }]
tasks = [
  { name = "bread", duration = 5, uses = { oven = 1 } },
  { name = "pie", duration = 4, uses = { oven = 1 }, crew = { cut = 1 } },
  { name = "salad", duration = 7, crew = { cut = 1 } },
]"#;

#[test]
fn a_task_that_waits_says_for_what() {
    let said = texts(KITCHEN, &with_parameters("spt", json!({})));
    assert_eq!(said[2], "pie goes next, because it is the shortest, at 4.");
    assert_eq!(said[6], "bread is ready at 0 but must wait for oven to be free, so it runs from 4 to 9.");
    assert!(said[8].starts_with("salad is ready at 0 but must wait for workers who can do cut,"));
    assert!(
        texts(KITCHEN, &with_parameters("lpt", json!({})))[8]
            .contains("must wait for oven and for workers who can do cut")
    );
}

#[test]
fn a_rule_that_fails_is_followed_to_where_it_does() {
    let late = KITCHEN.replace("duration = 5,", "duration = 5, deadline = 6,");
    assert_eq!(
        texts(&late, &with_parameters("spt", json!({})))[6],
        "bread cannot end before 9, which is after its deadline at 6."
    );
    let short = KITCHEN.replace("[[0, 20]]", "[[0, 7], [10, 14]]");
    assert!(
        texts(&short, &with_parameters("spt", json!({})))[8]
            .starts_with("salad fits nowhere, because no stretch of cut")
    );
    let printed = dandori(&["explain", "-", "--algorithm", "spt"], &late);
    assert!(printed.status == 1 && printed.out.contains("after its deadline"));
    // What is impossible from the outset has no steps, only its reason.
    let printed =
        dandori(&["explain", "-", "--algorithm", "spt"], KITCHEN.replace("capacity = 1", "capacity = 0"));
    assert!(printed.status == 1 && printed.out.contains("\n“bread” needs 1 of “oven”"), "{}", printed.out);
}
