//! The methods against results that are published or worked out by hand, and their steps.

use std::collections::BTreeSet;

use dandori::{Explanation, Run, Status, Step};
use proptest::test_runner::TestRunner;
use serde_json::json;

use super::brute::{Shop, shops};
use super::{by, example, order};
use crate::common::{benchmark, dandori, generate, read, seeded, settings, value};

fn steps(name: &str, algorithm: &str) -> Vec<Step> {
    let mut explanation = Explanation::new(&example(name), &settings(algorithm, 1, 1)).unwrap();
    (0..).map_while(|index| explanation.step(index)).collect()
}

#[test]
fn the_rules_have_the_textbooks_means() {
    for (rule, flow_time, tardiness) in
        [("FCFS", 60.0, 13.8), ("spt", 47.6, 15.6), ("edd", 54.4, 8.4), ("ms", 56.4, 9.4)]
    {
        let metrics = by(&example("five-jobs"), rule).outcome.metrics;
        assert_eq!(
            [&metrics["mean_flow_time"], &metrics["mean_tardiness"]],
            [flow_time, tardiness],
            "{rule}"
        );
    }
}

#[test]
fn the_critical_ratio_is_worked_out_afresh_unless_asked_not_to() {
    // At 0 the ratios are 1.1, 2 and 3. At 10 those of B and C are 1 and −2.
    let instance = read("Job,Time,Due\nA,10,11\nB,10,20\nC,2,6");
    let mut once = settings("cr", 1, 1);
    once.parameters.insert("ratio".into(), "static".into());
    assert_eq!(
        [order(&by(&instance, "cr")), order(&crate::common::solve(&instance, &once))],
        ["A C B", "A B C"]
    );
}

#[test]
#[cfg_attr(not(public_data), ignore = "needs ../shared/data")]
fn taillards_first_flow_shop_has_its_published_makespans_and_comes_from_its_seed() {
    let published = read(&benchmark("flowshop/ta001.txt"));
    let drawn = read(&generate(
        "machines",
        json!({ "shop": "flow", "jobs": 20, "machines": 5, "time_seed": 873_654_221 }),
    ));
    for instance in [published, drawn] {
        assert_eq!(
            ["palmer", "cds", "neh", "auto"].map(|name| value(&by(&instance, name))),
            [1384, 1390, 1286, 1278]
        );
    }
}

#[test]
fn each_example_makes_its_point() {
    let values = |name: &str, methods: [&str; 2]| methods.map(|method| value(&by(&example(name), method)));
    assert_eq!(values("moore", ["edd", "moore"]), [5, 2]);
    assert_eq!(values("lpt", ["lpt", "auto"]), [11, 9]);
    assert_eq!(values("waiting-pays", ["edd", "auto"]), [12, 0]);
    assert_eq!(values("interruptions", ["spt", "srpt"]), [49, 40]);
    assert_eq!(values("branching", ["edd", "branch_and_bound"]), [5, 1]);
    assert_eq!(values("open", ["lapt", "auto"]), [55, 55]);
    assert_eq!(order(&by(&example("setups"), "auto")), "White Yellow Red Blue Black");
    assert_eq!(order(&by(&example("johnson"), "johnson")), "Shirt Vest Coat Skirt Scarf");
}

#[test]
fn a_method_says_what_it_promises_or_why_it_cannot_run() {
    let said = |name: &str, method: &str| by(&example(name), method).outcome;
    assert!(said("lpt", "lpt").guarantee.unwrap().contains("4/3 − 1/(3m) = 1.222"));
    assert!(said("five-jobs", "spt").guarantee.unwrap().contains("Smith"));
    let edd = said("branching", "edd");
    assert!(edd.status == Status::Feasible && edd.guarantee.unwrap().contains("promises nothing"));
    let refused = dandori(&["solve", "examples/machines/neh.toml", "--algorithm", "johnson"], "");
    assert!(
        refused.status == 2 && refused.err.contains("two or three machines. For more machines, choose cds")
    );
}

#[test]
fn the_steps_keep_the_books_lists() {
    let lists =
        |name: &str, method: &str| steps(name, method).iter().flat_map(Step::lists).collect::<Vec<_>>();
    assert!(lists("johnson", "johnson").contains(&"Order: Shirt, _, _, _, Scarf".to_owned()));
    assert!(lists("moore", "moore").contains(&"Dropped: Piano, Bike".to_owned()));
    assert!(
        lists("neh", "tabu")
            .iter()
            .any(|list| list.starts_with("Tabu list: ") && list.matches('↔').count() == 5)
    );

    let places = &steps("neh", "neh")[3].candidates;
    assert_eq!(
        places.iter().map(|one| (&*one.item, &*one.figures[0].text)).collect::<Vec<_>>(),
        [("A, E", "31"), ("E, A", "35")]
    );
    let tree =
        json!(steps("branching", "branch_and_bound").iter().rev().nth(1).unwrap())["exhibits"][0].to_string();
    assert!(tree.contains("pruned") && tree.contains("solution"), "{tree}");
}

#[test]
fn every_methods_steps_end_in_its_own_schedule() {
    let model = dandori::models().into_iter().find(|model| model.name == "machines").unwrap();
    let test = |shop: Shop| {
        let instance = read(&shop.text());
        for algorithm in &model.algorithms[1..] {
            let mut settings = settings(algorithm.name, 3, 1_000_000);
            if algorithm.name == "annealing" {
                settings.parameters.insert("trials".into(), 30.into());
            }
            if Run::new(&instance, &settings).is_ok() {
                crate::explaining::steps(&instance, &settings);
            }
        }
        Ok(())
    };
    TestRunner::new(seeded(120)).run(&shops(1..=5, 8, 6), test).unwrap();
}

#[test]
fn too_many_steps_stop_and_say_so() {
    let instance = read(&generate("machines", json!({ "jobs": 14, "tardiness_factor": 0.5 })));
    let mut explanation = Explanation::new(&instance, &settings("dp", 1, 1)).unwrap();
    let last = (9_000..).map_while(|index| explanation.step(index)).last().unwrap();
    assert_eq!(last.reason.code, "machines.cut_short");
}

/// The engine finds each job in a tree, and a step ranks them all.
#[test]
fn the_rules_that_follow_the_time_start_the_job_that_their_step_ranks_first() {
    let test = |shop: Shop| {
        let instance = read(
            &Shop {
                kind: "single",
                machines: 1,
                preempt: false,
                setups: None,
                objective: "weighted_tardiness",
                jobs: shop
                    .jobs
                    .into_iter()
                    .map(|job| super::brute::Job { times: vec![job.times[0]], ..job })
                    .collect(),
            }
            .text(),
        );
        for rule in ["atc", "cr"] {
            let steps = crate::explaining::steps(&instance, &settings(rule, 1, 9));
            let chosen: BTreeSet<&str> =
                steps.iter().filter_map(|step| Some(&*step.candidates[step.choice?].item)).collect();
            assert_eq!(
                chosen.len(),
                by(&instance, rule).outcome.solution.schedule.len(),
                "{}",
                instance.to_toml()
            );
        }
        Ok(())
    };
    TestRunner::new(seeded(100)).run(&shops(5..=40, 160, 30), test).unwrap();
}
