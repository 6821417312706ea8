//! What a program that calls the crate relies on, besides the examples in its documentation.

use dandori::{Settings, Status};

use crate::common::{read, settings, solve, value};

const SHOP: &str = include_str!("../../examples/jobshop/three-jobs.toml");

#[test]
fn a_proof_takes_nothing_on_the_callers_word() {
    let instance = read(SHOP);
    let by_rule = solve(&instance, &settings("lpt", 1, 1));
    let optimum = instance.prove(by_rule.clone(), &mut || false).unwrap();
    assert!(value(&optimum) < value(&by_rule));

    let mut forged = by_rule.clone();
    (forged.outcome.status, forged.outcome.value) = (Status::Optimal, Some(1.into()));
    // A true proof, with a worse schedule put in its place.
    let mut swapped = optimum.clone();
    swapped.outcome.solution = by_rule.outcome.solution.clone();
    let mut emptied = by_rule.clone();
    (emptied.outcome.status, emptied.outcome.solution) = (Status::Infeasible, Vec::new().into());
    for claim in [forged, swapped, emptied] {
        let stopped = instance.prove(claim.clone(), &mut || true).unwrap().outcome;
        assert!(matches!(stopped.status, Status::Feasible | Status::Unknown));
        assert!(stopped.bound <= Some(value(&optimum)));
        assert_eq!(value(&instance.prove(claim, &mut || false).unwrap()), value(&optimum));
    }
    // What it has proven itself needs no second search.
    assert_eq!(instance.prove(optimum, &mut || true).unwrap().outcome.status, Status::Optimal);
}

#[test]
fn several_threads_give_the_best_of_their_seeds() {
    let instance = read(include_str!("../../examples/jobshop/ten-by-ten.toml"));
    let three = Settings { threads: Some(3), ..settings("oga", 5, 300) };
    let alone = (0..3).map(|index| value(&solve(&instance, &three.for_thread(index))));
    assert_eq!(Some(value(&dandori::solve(&instance, &three).unwrap())), alone.min());
    assert!(dandori::solve(&instance, &Settings { threads: Some(0), ..three }).is_err());
}
