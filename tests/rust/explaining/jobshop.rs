use proptest::prelude::*;
use serde_json::json;

use super::{chosen, steps, texts};
use crate::common::{read, seeded, solve};
use crate::model_helpers::with_parameters;

#[derive(Clone, Debug)]
struct Job {
    route: Vec<(usize, i64)>,
    release: i64,
    due: Option<i64>,
    weight: i64,
}

fn jobs() -> impl Strategy<Value = Vec<Job>> {
    let job = (
        prop::collection::vec((0..3_usize, 1..6_i64), 1..4),
        0..4_i64,
        prop::option::weighted(0.8, 0..20_i64),
        0..4_i64,
    );
    prop::collection::vec(
        job.prop_map(|(route, release, due, weight)| Job { route, release, due, weight }),
        1..7,
    )
}

fn text(jobs: &[Job]) -> String {
    let job = |(index, job): (usize, &Job)| json!({ "name": index, "route": job.route, "release": job.release, "due": job.due, "weight": job.weight });
    let jobs: Vec<_> = jobs.iter().enumerate().map(job).collect();
    json!({ "model": "jobshop", "objective": "weighted_tardiness", "machines": [0, 1, 2], "jobs": jobs })
        .to_string()
}

/// The manual's table of rules: the least pair goes first. These numbers are small enough to divide exactly.
fn priority(rule: &str, job: &Job, step: usize, [now, since]: [i64; 2], mean_time: f64) -> (bool, f64) {
    let time = job.route[step].1 as f64;
    let left = job.route[step..].iter().map(|step| step.1 as f64).sum::<f64>();
    let (undated, to_due) = (job.due.is_none(), job.due.map(|due| (due - now) as f64));
    match rule {
        "fifo" => (false, since as f64),
        "spt" => (false, time),
        "lpt" => (false, -time),
        "mwkr" => (false, -left),
        "wspt" => (false, time / job.weight as f64),
        "edd" => (undated, to_due.unwrap_or(0.0)),
        "slack" => (undated, to_due.unwrap_or(0.0) - left),
        "cr" => (undated, to_due.unwrap_or(0.0) / left),
        "atc" if job.weight == 0 => (true, 0.0),
        "atc" => {
            let slack = to_due.map_or(0.0, |to_due| (to_due - left).max(0.0));
            (undated, -(job.weight as f64 / time * libm::exp(-slack / (2.0 * mean_time))))
        }
        _ => panic!("the manual has no rule {rule}"),
    }
}

/// A clock that ticks, and at each tick offers every free machine its queue. Gives each job in turn, with its start.
fn by_the_manual(rule: &str, jobs: &[Job]) -> Vec<(String, i64)> {
    let mut ready: Vec<i64> = jobs.iter().map(|job| job.release).collect();
    let (mut done, mut free, mut started) = (vec![0; jobs.len()], [0; 3], Vec::new());
    for (now, machine) in (0..100).flat_map(|now| (0..3).map(move |machine| (now, machine))) {
        let waits = |job: &usize| {
            ready[*job] <= now && jobs[*job].route.get(done[*job]).is_some_and(|step| step.0 == machine)
        };
        let queue: Vec<usize> = (0..jobs.len()).filter(waits).filter(|_| free[machine] <= now).collect();
        let mean =
            queue.iter().map(|job| jobs[*job].route[done[*job]].1 as f64).sum::<f64>() / queue.len() as f64;
        let rank = |job: usize| priority(rule, &jobs[job], done[job], [now, ready[job]], mean);
        if let Some(job) = queue.into_iter().min_by(|a, b| rank(*a).partial_cmp(&rank(*b)).unwrap()) {
            ready[job] = now + jobs[job].route[done[job]].1;
            (free[machine], done[job]) = (ready[job], done[job] + 1);
            started.push((job.to_string(), now));
        }
    }
    started
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_rule_decides_as_the_manual_says(jobs in jobs()) {
        let instance = read(&text(&jobs));
        for rule in crate::jobshop::RULES {
            let steps = steps(&instance, &with_parameters(rule, json!({})));
            let found: Vec<_> = steps.iter().filter_map(|step| Some((chosen(step)?.to_owned(), step.time.as_ref()?.as_i64()?))).collect();
            prop_assert_eq!(found, by_the_manual(rule, &jobs), "{}", rule);
        }
    }
}

#[test]
fn a_reason_names_the_figure_that_decided_or_else_the_tie() {
    let shop = r#"model = "jobshop"
        machines = ["M"]
        jobs = [
          { name = "A", route = [["M", 4]], due = 9 }, { name = "B", route = [["M", 2]], due = 9 },
          { name = "C", route = [["M", 3], ["M", 0]], due = 2 },
        ]"#;
    assert_eq!(
        texts(shop, &with_parameters("edd", json!({})))[1..7],
        [
            "At 0, M is free and 3 jobs wait for it. Which goes first?",
            "M takes C from 0 to 3, because its due date, 2, is the earliest.",
            "Step 2 of C takes no time, so it is done at 3 without a machine.",
            "At 3, M is free and 2 jobs wait for it. Which goes first?",
            "M takes A from 3 to 7, because it ties with B and is listed first.",
            "M takes B from 7 to 9, because no other job waits for it.",
        ]
    );
    // (2 − 0) ÷ 3.
    assert!(
        texts(shop, &with_parameters("cr", json!({})))[2]
            .ends_with("its critical ratio, 0.667, is the least.")
    );
    assert!(texts(shop, &with_parameters("slack", json!({})))[2].ends_with("its slack, -1, is the least."));
}

#[test]
fn ratios_that_are_one_float_are_still_told_apart() {
    // 999,999,999 ÷ 1,000,000,000 is more than 999,999,998 ÷ 999,999,999, by about 10⁻¹⁸.
    let job = |due: i64| Job { route: vec![(0, due + 1)], release: 0, due: Some(due), weight: 1 };
    let answer =
        solve(&read(&text(&[job(999_999_999), job(999_999_998)])), &with_parameters("cr", json!({})));
    assert_eq!(answer.outcome.solution.schedule[0].item, "1");
}
