use serde_json::{Value as Json, json};

use crate::Instance;

const WORKSHOP: &str = include_str!("../../../../../examples/jobshop/workshop.toml");
const THREE_JOBS: &str = include_str!("../../../../../examples/jobshop/three-jobs.toml");

fn matings(text: &str) -> (Instance, Vec<Json>) {
    let instance = Instance::read(&text.into()).unwrap();
    let mate = |seed| instance.problem.ask(&json!({ "about": "mating", "seed": seed })).unwrap();
    let matings = (0..60).map(mate).collect();
    (instance, matings)
}

fn numbers(list: &Json) -> Vec<usize> {
    serde_json::from_value(list.clone()).unwrap()
}

fn assert_checked(instance: &Instance, individual: &Json) {
    let solution = instance.problem.unpack(&individual["packed"]).unwrap();
    assert_eq!(json!(instance.problem.check(&solution).ok().unwrap().value), individual["value"]);
}

#[test]
fn a_child_keeps_the_cut_and_takes_the_rest_in_the_other_parents_order() {
    for mating in matings(WORKSHOP).1 {
        let cuts = numbers(&mating["cuts"]);
        for side in 0..2 {
            let [parent, other] =
                [side, 1 - side].map(|at| numbers(&mating["families"][at]["parent"]["genes"]));
            let mut child = numbers(&mating["families"][side]["genes"]);
            let kept: Vec<usize> = child.drain(cuts[0]..cuts[1]).collect();
            assert_eq!(kept, parent[cuts[0]..cuts[1]]);
            assert_eq!(child, other.into_iter().filter(|gene| !kept.contains(gene)).collect::<Vec<_>>());
        }
    }
}

#[test]
fn every_stage_passes_the_checker_and_dshort_only_brings_work_forward() {
    for text in [WORKSHOP, THREE_JOBS] {
        let (instance, matings) = matings(text);
        let mut closed = 0;
        for family in matings.iter().flat_map(|mating| mating["families"].as_array().unwrap()) {
            ["parent", "queued", "child"].iter().for_each(|stage| assert_checked(&instance, &family[stage]));
            let [queued, child] = ["queued", "child"].map(|stage| numbers(&family[stage]["starts"]));
            assert!(child.iter().zip(&queued).all(|(child, queued)| child <= queued));
            closed += usize::from(child != queued);
            let better = family["child"]["value"].as_i64() < family["parent"]["value"].as_i64();
            assert_eq!(family["replaces"], better);
        }
        assert!(closed > 0);
    }
}

#[test]
fn a_roster_is_repaired_just_when_the_crossover_misplaces_someone() {
    let (instance, matings) = matings(WORKSHOP);
    let document: Json = serde_json::from_str(&instance.to_json()).unwrap();
    let unable = |(place, worker): (usize, &usize)| document["workers"][*worker]["skill"][place % 4] == 0;
    let mut repairs = 0;
    for rosters in matings.iter().map(|mating| &mating["rosters"]) {
        assert_checked(&instance, &rosters["child"]);
        let (crossed, repaired) = (numbers(&rosters["crossed"]), numbers(&rosters["child"]["roster"]));
        assert!(!repaired.iter().enumerate().any(unable));
        assert_eq!(crossed.iter().enumerate().any(unable), crossed != repaired);
        repairs += usize::from(crossed != repaired);
    }
    assert!(repairs > 0);
}

#[test]
fn a_bad_question_or_a_shop_that_cannot_be_staffed_has_no_answer() {
    let instance = Instance::read(&WORKSHOP.into()).unwrap();
    for seed in [json!(-1), json!(1u64 << 32), json!("1"), Json::Null] {
        assert_eq!(instance.problem.ask(&json!({ "about": "mating", "seed": seed })), None);
    }
    assert_eq!(instance.problem.ask(&json!({ "about": "other", "seed": 1 })), None);
    let demanding = WORKSHOP.replace("min_team_level = 0.9", "min_team_level = 1.2");
    let instance = Instance::read(&demanding.as_str().into()).unwrap();
    assert_eq!(instance.problem.ask(&json!({ "about": "mating", "seed": 1 })), None);
}
