//! Every claim of a bound, a ratio or an optimum, held to brute force.

use std::cell::RefCell;
use std::collections::BTreeSet;

use dandori::{Run, Status};
use proptest::prelude::*;
use proptest::test_runner::TestRunner;
use serde_json::json;

use super::brute::{OBJECTIVES, Shop, shops};
use super::by;
use crate::common::{generate, read, seeded, settings, solve, value};

/// Runs every method that applies, and gives the guarantees that they stated.
fn hold_to_brute_force(shop: &Shop, methods: &[&str]) -> Vec<String> {
    let (instance, optimum) = (read(&shop.text()), shop.optimum());
    let mut stated = Vec::new();
    for name in methods.iter().filter(|name| Run::new(&instance, &settings(name, 1, 1)).is_ok()) {
        let answer = by(&instance, name);
        let (found, guarantee) = (value(&answer), answer.outcome.guarantee.unwrap_or_default());
        let context = format!("{name} gives {found}, not {optimum}: {}", shop.text());
        assert!(answer.outcome.bound.unwrap() <= optimum && optimum <= found, "{context}");
        let is_optimal = answer.outcome.status == Status::Optimal;
        assert!(!is_optimal || found == optimum, "{context}");
        assert!(is_optimal || !(*name == "auto" || guarantee.starts_with("Optimal")), "{context}");
        if let Some((before, _)) = guarantee.replace("twice", "2 times").split_once(" times the least") {
            let ratio: f64 = before.rsplit(' ').next().unwrap().parse().unwrap();
            assert!(found as f64 <= (ratio + 0.001) * optimum as f64, "{context}");
        }
        stated.push(guarantee);
    }
    stated
}

fn all_methods() -> Vec<&'static str> {
    let model = dandori::models().into_iter().find(|model| model.name == "machines").unwrap();
    model.algorithms.iter().map(|algorithm| algorithm.name).collect()
}

#[test]
fn no_method_claims_more_than_brute_force_allows() {
    let test = |shop: Shop| {
        hold_to_brute_force(&shop, &all_methods());
        Ok(())
    };
    TestRunner::new(seeded(600)).run(&shops(1..=4, 7, 6), test).unwrap();
}

#[test]
fn each_theorem_holds_over_its_class() {
    let stated = RefCell::new(BTreeSet::new());
    // Method, shop, objective, and whether it has preemption, releases and precedences.
    let classes = [
        ("fifo", "single", "makespan", [false, true, true]),
        ("spt", "single", "total_completion", [false; 3]),
        ("spt", "parallel", "total_completion", [false; 3]),
        ("wspt", "single", "weighted_completion", [false; 3]),
        ("edd", "single", "max_lateness", [false; 3]),
        ("edd", "single", "max_lateness", [true, true, false]),
        ("srpt", "single", "total_completion", [true, true, false]),
        ("moore", "single", "late_jobs", [false; 3]),
        ("lawler", "single", "max_lateness", [false, false, true]),
        ("mcnaughton", "parallel", "makespan", [true, false, false]),
        ("johnson", "flow", "makespan", [false; 3]),
        ("lapt", "open", "makespan", [false; 3]),
        ("branch_and_bound", "single", "max_lateness", [false, true, true]),
        ("branch_and_bound", "flow", "makespan", [false, true, false]),
        ("dp", "single", "weighted_tardiness", [false, false, true]),
    ];
    for (method, kind, objective, [preempt, releases, precedences]) in classes {
        let test = |(mut shop, middle): (Shop, Option<i64>)| {
            let middle = middle.filter(|_| kind == "flow");
            let machines = if kind == "single" { 1 } else { 2 + usize::from(middle.is_some()) };
            shop.jobs.truncate(if kind == "open" { 4 } else { 6 - usize::from(preempt) });
            for (index, job) in shop.jobs.iter_mut().enumerate() {
                let [a, b] = [job.times[0].max(preempt.into()), job.release % 7];
                job.times = match middle {
                    Some(most) => vec![a + most, (a + b) % (most + 1), b],
                    None => [a, if kind == "parallel" { a } else { b }][..machines].to_vec(),
                };
                job.release = if releases { job.due.unwrap_or(0) % 9 } else { 0 };
                job.after = (precedences && job.family < index && job.weight > 2).then_some(job.family);
            }
            let shop = Shop { kind, objective, machines, preempt, setups: None, ..shop };
            let guarantee = hold_to_brute_force(&shop, &[method]).remove(0);
            assert!(guarantee.starts_with("Optimal"), "{method}: {}", shop.text());
            stated.borrow_mut().insert(guarantee);
            Ok(())
        };
        let released = shops(2..=6, 16, 6)
            .prop_filter("with a second figure to draw on", |shop| shop.jobs[0].release > 0);
        TestRunner::new(seeded(100)).run(&(released, prop::option::of(0..4_i64)), test).unwrap();
    }
    assert_eq!(stated.borrow().len(), 13);
}

#[test]
fn the_prover_reaches_the_optimum_from_a_rule() {
    let test = |shop: Shop| {
        let instance = read(&shop.text());
        let answer = instance.prove(by(&instance, "lpt"), &mut || false).unwrap();
        assert_eq!(
            (answer.outcome.status, value(&answer)),
            (Status::Optimal, shop.optimum()),
            "{}",
            shop.text()
        );
        Ok(())
    };
    TestRunner::new(seeded(300)).run(&shops(2..=4, 7, 4), test).unwrap();
}

#[test]
fn auto_proves_eight_jobs_or_sixteen_operations_in_few_evaluations() {
    let test = |shop: Shop| {
        let answer = solve(&read(&shop.text()), &settings("auto", 1, 30_000));
        assert_eq!(answer.outcome.status, Status::Optimal, "{}", shop.text());
        Ok(())
    };
    let whole = shops(8..=8, 16, 50)
        .prop_filter("its proofs grow with the times", |shop| !(shop.preempt && shop.machines > 1));
    TestRunner::new(seeded(150)).run(&whole, test).unwrap();
}

#[test]
fn auto_is_no_worse_than_any_quick_method_from_its_first_evaluation() {
    for (shop, objective) in ["single", "parallel", "unrelated", "flow", "open"]
        .into_iter()
        .flat_map(|shop| OBJECTIVES.map(|objective| (shop, objective)))
    {
        let options =
            json!({ "shop": shop, "jobs": 70, "tardiness_factor": 0.4, "heaviest": 5, "release_range": 0.3 });
        let instance = read(&format!("objective = \"{objective}\"\n{}", generate("machines", options)));
        let best = instance.quick_algorithms().iter().map(|name| value(&by(&instance, name))).min().unwrap();
        let [first, later] =
            [1, 200].map(|evaluations| value(&solve(&instance, &settings("auto", 1, evaluations))));
        assert!(later <= first && first <= best, "{shop} {objective}");
    }
}
