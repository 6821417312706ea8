//! Giffler and Thompson's method, the shifting bottleneck and the plain tabu search.

use dandori::{Instance, Row, Run, Step};
use proptest::collection::vec;
use proptest::prelude::*;
use serde_json::{Value as Json, json};

use super::RULES;
use crate::common::{benchmark, dandori, read, seeded, solve, value};
use crate::explaining::steps;
use crate::model_helpers::with_parameters;

const WORTH_WAITING: &str = include_str!("../../../examples/jobshop/worth-waiting.toml");
const FOUR_PARTS: &str = include_str!("../../../examples/jobshop/four-parts.toml");

#[derive(Clone, Debug)]
struct Job {
    release: i64,
    route: Vec<(usize, i64)>,
}

/// With releases, times of 0, and jobs that come back to a machine.
fn shops() -> impl Strategy<Value = Vec<Job>> {
    vec(
        (0..6_i64, vec((0..3_usize, 0..9_i64), 1..6)).prop_map(|(release, route)| Job { release, route }),
        1..7,
    )
}

fn instance(jobs: &[Job]) -> Instance {
    let machines = jobs.iter().flat_map(|job| &job.route).map(|(machine, _)| *machine).max().unwrap();
    let job =
        |(name, job): (usize, &Job)| json!({ "name": name, "release": job.release, "route": job.route });
    let jobs: Vec<Json> = jobs.iter().enumerate().map(job).collect();
    read(&json!({ "model": "jobshop", "machines": Vec::from_iter(0..=machines), "jobs": jobs }).to_string())
}

fn makespan(instance: &Instance, algorithm: &str) -> i64 {
    value(&solve(instance, &with_parameters(algorithm, json!({}))))
}

fn argument(step: &Step, name: &str) -> i64 {
    step.reason.arguments[name].parse().unwrap()
}

/// Whether a row's machine is idle for `length` at some time between its job being ready and its start.
fn has_gap(rows: &[Row], row: &Row, release: i64, length: i64) -> bool {
    let is_before = |other: &&Row| other.item == row.item && other.step < row.step;
    let ready = rows.iter().filter(is_before).map(|other| other.end).fold(release, i64::max);
    let others = || rows.iter().filter(|other| *other != row && other.resources == row.resources);
    let is_idle = |from: i64| others().all(|other| other.end.min(from + length) <= other.start.max(from));
    (ready..row.start).any(is_idle)
}

/// Every schedule that starts each operation as early as its machine's order allows.
fn semi_active(jobs: &[Job], rows: &[Row], found: &mut Vec<Vec<Row>>) {
    for (name, job) in jobs.iter().enumerate() {
        let item = name.to_string();
        let done = rows.iter().filter(|row| row.item == item).count();
        let Some((machine, time)) = job.route.get(done) else { continue };
        let mut row = Row::default();
        (row.item, row.step, row.resources) = (item, (done + 1).to_string(), vec![machine.to_string()]);
        let waited_for =
            rows.iter().filter(|other| other.item == row.item || other.resources == row.resources);
        row.start = waited_for.map(|other| other.end).fold(job.release, i64::max);
        row.end = row.start + time;
        semi_active(jobs, &[rows, &[row]].concat(), found);
    }
    found
        .extend((rows.len() == jobs.iter().map(|job| job.route.len()).sum::<usize>()).then(|| rows.to_vec()));
}

/// The least greatest end + tail of (head, time, tail) on one machine, over all orders.
fn one_machine(left: &[(i64, i64, i64)], now: i64) -> i64 {
    let first = |(place, (head, time, tail)): (usize, &(i64, i64, i64))| {
        let end = now.max(*head) + time;
        (end + tail).max(one_machine(&[&left[..place], &left[place + 1..]].concat(), end))
    };
    left.iter().enumerate().map(first).min().unwrap_or(0)
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn giffler_and_thompson_make_an_active_schedule_by_any_rule(jobs in shops(), rule in prop::sample::select(&RULES)) {
        let (instance, settings) = (instance(&jobs), with_parameters("giffler_thompson", json!({ "rule": rule })));
        steps(&instance, &settings);
        let rows = solve(&instance, &settings).outcome.solution.schedule;
        for row in &rows {
            let release = jobs[row.item.parse::<usize>().unwrap()].release;
            prop_assert!(!has_gap(&rows, row, release, row.end - row.start), "{:?}", row);
        }
    }

    /// Each tail is time on a machine of the job's own.
    #[test]
    fn a_machines_problem_is_solved_exactly(tasks in vec((0..25_i64, 1..12_i64, 0..25_i64), 1..8)) {
        let job = |(own, &(release, time, tail))| Job { release, route: vec![(0, time), (own, tail)] };
        let instance = instance(&(1..).zip(&tasks).map(job).collect::<Vec<_>>());
        let solved = &steps(&instance, &with_parameters("shifting_bottleneck", json!({})))[2];
        prop_assert_eq!(&solved.reason.code, "jobshop.solved");
        prop_assert_eq!(argument(solved, "length") + argument(solved, "lateness"), one_machine(&tasks, 0));
    }

    #[test]
    fn the_bottleneck_ends_with_a_checked_schedule_and_solving_again_never_loses(jobs in shops()) {
        for step in steps(&instance(&jobs), &with_parameters("shifting_bottleneck", json!({}))) {
            prop_assert!(step.reason.code != "jobshop.order_changed" || argument(&step, "now") <= argument(&step, "was"));
        }
    }

    #[test]
    fn tabu_makes_the_best_allowed_move_and_keeps_the_best_schedule(jobs in shops()) {
        let (instance, settings) = (instance(&jobs), with_parameters("tabu", json!({ "rule": "lpt", "iterations": 15, "tenure": 2 })));
        let (mut best, mut made) = (makespan(&instance, "lpt"), Vec::new());
        for step in steps(&instance, &settings).iter().filter(|step| step.choice.is_some()) {
            let mut allowed = Vec::new();
            for candidate in &step.candidates {
                let [is_tabu, makespan] = [0, 1].map(|column| candidate.figures[column].value.as_ref().unwrap().as_i64().unwrap());
                prop_assert_eq!(is_tabu == 1, made.contains(&candidate.item));
                allowed.extend((is_tabu == 0 || makespan < best).then_some(makespan));
            }
            let now = argument(step, "now");
            prop_assert!(allowed.iter().min().is_none_or(|least| *least == now));
            let (machine, arc) = step.candidates[0].item.split_once(": ").unwrap();
            let (from, to) = arc.split_once(" → ").unwrap();
            made.retain(|arc| *arc != step.candidates[0].item);
            made.insert(0, format!("{machine}: {to} → {from}"));
            made.truncate(2);
            best = best.min(now);
        }
        prop_assert_eq!(value(&solve(&instance, &settings)), best);
    }
}

#[test]
fn in_the_example_every_non_delay_schedule_is_worse_than_the_best_active_one() {
    let example = read(WORTH_WAITING);
    let document: Json = serde_json::from_str(&example.to_json()).unwrap();
    let list = |json: &Json| json.as_array().unwrap().clone();
    let machine = |name: &Json| list(&document["machines"]).iter().position(|known| known == name).unwrap();
    let route = |job: &Json| {
        list(&job["route"]).iter().map(|step| (machine(&step[0]), step[1].as_i64().unwrap())).collect()
    };
    let jobs: Vec<Job> =
        list(&document["jobs"]).iter().map(|job| Job { release: 0, route: route(job) }).collect();
    let mut all = Vec::new();
    semi_active(&jobs, &[], &mut all);
    let best_without_gaps = |length: fn(&Row) -> i64| {
        let kept = all.iter().filter(|rows| rows.iter().all(|row| !has_gap(rows, row, 0, length(row))));
        kept.filter_map(|rows| rows.iter().map(|row| row.end).max()).min().unwrap()
    };
    let (non_delay, active) = (best_without_gaps(|_| 1), best_without_gaps(|row| row.end - row.start));
    assert_eq!([non_delay, active, makespan(&example, "giffler_thompson")], [17, 14, 14]);
    assert!(RULES.iter().all(|rule| makespan(&example, rule) >= non_delay));
}

#[test]
fn an_order_that_would_close_a_cycle_is_mended() {
    // Jobs 1 and 2 cannot wait, and the gap between them holds job 0's second visit but not its first.
    let jobs = [
        Job { release: 0, route: vec![(0, 5), (0, 1)] },
        Job { release: 1, route: vec![(0, 4), (1, 15)] },
        Job { release: 6, route: vec![(0, 4), (2, 10)] },
    ];
    let steps = steps(&instance(&jobs), &with_parameters("shifting_bottleneck", json!({})));
    let mended = steps.iter().find(|step| step.reason.code == "jobshop.fixed_around_cycle").unwrap();
    assert_eq!(mended.lists(), ["Order on 0: 1, 2, 0 (1), 0 (2)"]);
    assert_eq!(argument(mended, "now"), 20);
}

#[test]
fn the_bottleneck_of_four_parts_is_as_worked_on_paper() {
    // The drill has 6 + 5 + 5 + 3 = 19 of work, which is 3 more than the longest route.
    let texts: Vec<String> = steps(&read(FOUR_PARTS), &with_parameters("shifting_bottleneck", json!({})))
        .into_iter()
        .map(|step| step.text)
        .collect();
    for expected in [
        "Drill is the bottleneck, because its Lmax, 3, is the greatest.",
        "The order of Mill joins the graph as arcs. Longest path: 19 → 21.",
        "Drill is solved again without its own arcs, and takes a new order. Longest path: 21 → 19.",
    ] {
        assert!(texts.iter().any(|text| text == expected), "{expected}");
    }
}

#[test]
fn the_graph_has_a_table_and_says_where_it_does_not_apply() {
    let table = |name: &str| {
        dandori(
            &["solve", &format!("examples/jobshop/{name}.toml"), "--algorithm", "spt", "--csv", "graph"],
            "",
        )
    };
    let start =
        "job,step,machine,time,head,tail,slack,block\nAxle,1,Lathe,7,0,12,2,\nAxle,2,Mill,4,9,8,0,1\n";
    assert!(table("four-parts").out.starts_with(start));
    assert!(table("workshop").err.contains("Remove the workers"));
    for (text, code) in [
        (include_str!("../../../examples/jobshop/workshop.toml"), "jobshop.has_workers"),
        (include_str!("../../../examples/jobshop/rush-orders.toml"), "jobshop.needs_makespan"),
    ] {
        for algorithm in ["shifting_bottleneck", "tabu"] {
            let refusal = Run::new(&read(text), &with_parameters(algorithm, json!({}))).err().unwrap();
            assert_eq!(refusal.diagnostics[0].message.code, code);
        }
    }
}

#[test]
#[cfg_attr(not(public_data), ignore = "needs ../shared/data")]
fn the_bottleneck_beats_the_best_of_the_rules_on_average() {
    let gain = |line: &str| {
        let instance = read(&benchmark(line.strip_prefix("makespan,")?.split(',').next()?));
        let ruled = RULES.iter().map(|rule| makespan(&instance, rule)).min()?;
        Some(1.0 - makespan(&instance, "shifting_bottleneck") as f64 / ruled as f64)
    };
    let gains: Vec<f64> = benchmark("reference.csv").lines().filter_map(gain).collect();
    assert!(gains.iter().sum::<f64>() > 0.05 * gains.len() as f64, "{gains:?}");
}
