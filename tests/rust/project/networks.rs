//! The critical path and crashing, against brute force, and PERT against cases worked on paper.

use dandori::{Explanation, Instance};
use proptest::prelude::*;
use serde_json::{Value as Json, json};

use super::project;
use crate::common::{dandori, read, seeded, settings, solve, value};
use crate::model_helpers::{example, with_parameters};

#[derive(Clone, Debug)]
struct Task {
    normal: i64,
    crash: i64,
    extra: i64,
    release: i64,
    /// For each earlier task: a type and a lag.
    links: Vec<Option<(&'static str, i64)>>,
}

fn network() -> impl Strategy<Value = Vec<Task>> {
    let link = (prop::sample::select(&["FS", "SS", "FF", "SF"][..]), -2..3_i64);
    let task = (0..7_i64, 0..4_i64, 0..20_i64, -12..4_i64, prop::collection::vec(prop::option::of(link), 6));
    (prop::collection::vec(task, 2..7), any::<bool>()).prop_map(|(tasks, is_plain)| {
        let task = |(index, (normal, saved, extra, release, links)): (
            usize,
            (i64, i64, i64, i64, Vec<Option<_>>),
        )| {
            let links = links
                .into_iter()
                .take(index)
                .map(|link| link.map(|own| if is_plain { ("FS", 0) } else { own }));
            Task {
                normal,
                crash: (normal - saved).max(0),
                extra,
                release: release.max(0),
                links: links.collect(),
            }
        };
        tasks.into_iter().enumerate().map(task).collect()
    })
}

/// With every time multiplied by `scale`.
fn instance(tasks: &[Task], scale: i64) -> Instance {
    let task = |(index, task): (usize, &Task)| {
        let links = task.links.iter().enumerate().filter_map(|(other, link)| {
            link.map(|(kind, lag)| json!({ "task": format!("t{other}"), "type": kind, "lag": lag * scale }))
        });
        json!({
            "name": format!("t{index}"), "duration": task.normal * scale, "release": task.release * scale,
            "cost": 5, "crash_duration": task.crash * scale, "crash_cost": 5 + task.extra, "after": links.collect::<Json>(),
        })
    };
    let tasks: Json = tasks.iter().enumerate().map(task).collect();
    read(&json!({ "model": "project", "indirect_cost": 3, "tasks": tasks }).to_string())
}

/// Each task's earliest start, by trying each time in turn, if `held` starts no sooner than it says.
fn starts(tasks: &[Task], durations: &[i64], held: (usize, i64)) -> Vec<i64> {
    let mut starts: Vec<i64> = Vec::new();
    for (index, task) in tasks.iter().enumerate() {
        let fits = |start: &i64| {
            let mut links = task.links.iter().enumerate().filter_map(|(other, link)| Some((other, (*link)?)));
            links.all(|(other, (kind, lag))| {
                starts[other] + durations[other] * i64::from(kind.starts_with('F')) + lag
                    <= start + durations[index] * i64::from(kind.ends_with('F'))
            })
        };
        let from = if held.0 == index { held.1.max(task.release) } else { task.release };
        starts.push((from..100).find(fits).unwrap());
    }
    starts
}

fn length(tasks: &[Task], durations: &[i64], held: (usize, i64)) -> i64 {
    starts(tasks, durations, held).iter().zip(durations).map(|(start, time)| start + time).max().unwrap()
}

fn cost(tasks: &[Task], durations: &[i64]) -> f64 {
    let own = |(task, time): (&Task, &i64)| {
        5.0 + (task.extra * (task.normal - time)) as f64 / (task.normal - task.crash).max(1) as f64
    };
    tasks.iter().zip(durations).map(own).sum()
}

fn rows(instance: &Instance, name: &str) -> Vec<Vec<String>> {
    let csv = instance.analysis(name).unwrap().unwrap().csv;
    csv.lines().skip(1).map(|line| line.split(',').map(str::to_owned).collect()).collect()
}

fn number(cell: &str) -> f64 {
    cell.parse().unwrap()
}

fn steps(instance: &Instance, name: &str, parameters: Json) -> Vec<String> {
    let mut explanation = Explanation::new(instance, &with_parameters(name, parameters)).unwrap();
    (0..).map_while(|index| explanation.step(index)).map(|step| step.text).collect()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_float_is_the_most_that_a_task_can_be_held_back(tasks in network()) {
        let (instance, durations) = (instance(&tasks, 1), Vec::from_iter(tasks.iter().map(|task| task.normal)));
        let (earliest, end) = (starts(&tasks, &durations, (0, 0)), length(&tasks, &durations, (0, 0)));
        for (task, row) in rows(&instance, "cpm").into_iter().enumerate() {
            let (start, duration) = (earliest[task], durations[task]);
            let harmless = |by: &i64| length(&tasks, &durations, (task, start + by)) == end;
            let alone = |by: &i64| {
                let moved = starts(&tasks, &durations, (task, start + by));
                (0..tasks.len()).all(|other| other == task || moved[other] == earliest[other])
            };
            let total = (0..).take_while(harmless).last().unwrap();
            let free = (0..=total).take_while(alone).last().unwrap();
            let times = [duration, start, start + duration, start + total, start + total + duration, total, free];
            prop_assert_eq!(&row[1..8], times.map(|time| time.to_string()));
            prop_assert_eq!(row[8] == "yes", total == 0);
        }
        let by_cpm = settings("cpm", 1, 1);
        prop_assert_eq!(value(&solve(&instance, &by_cpm)), end);
        crate::explaining::steps(&instance, &by_cpm);
    }

    #[test]
    fn crashing_gives_the_least_cost_of_every_length(tasks in network()) {
        let mut choices = vec![Vec::new()];
        for task in &tasks {
            let longer = |so_far: Vec<i64>| (task.crash..=task.normal).map(move |time| [&so_far[..], &[time]].concat());
            choices = choices.into_iter().flat_map(longer).collect();
        }
        let all: Vec<(i64, f64)> = choices.iter().map(|one| (length(&tasks, one, (0, 0)), cost(&tasks, one))).collect();
        let lengths = (all.iter().map(|one| one.0).min().unwrap()..=all[all.len() - 1].0).rev();
        let found = rows(&instance(&tasks, 1), "crashing");
        prop_assert_eq!(found.len(), lengths.clone().count());
        for (row, end) in found.iter().zip(lengths) {
            let least = all.iter().filter(|one| one.0 <= end).map(|one| one.1).fold(f64::MAX, f64::min);
            let mut plan: Vec<i64> = tasks.iter().map(|task| task.normal).collect();
            for (task, by) in row[3].split("; ").filter_map(|entry| entry.strip_prefix('t')?.split_once(": ")) {
                plan[number(task) as usize] -= number(by) as i64;
            }
            prop_assert_eq!((number(&row[0]) as i64, length(&tasks, &plan, (0, 0))), (end, end));
            for direct in [number(&row[1]), number(&row[2]) - 3.0 * end as f64, cost(&tasks, &plan)] {
                prop_assert!((direct - least).abs() < 1e-5, "{:?} should cost {}", row, least);
            }
        }
        // Large times have the same breakpoints, and no more rows than those.
        for row in rows(&instance(&tasks, 10_000_000), "crashing") {
            let small = found.iter().find(|small| number(&small[0]) * 1e7 == number(&row[0])).unwrap();
            prop_assert!((number(&small[1]) - number(&row[1])).abs() < 1e-5);
        }
        let told = steps(&instance(&tasks, 1), "crashing", json!({}));
        prop_assert_eq!(told.len() > 2, found.len() > 1);
    }
}

#[test]
fn the_passes_spell_out_each_maximum_and_minimum() {
    let told = steps(&example("project/six-activities"), "cpm", json!({})).join("\n");
    for sentence in [
        "D waits for A, B, so it can start at max(3, 5) = 5 and finish at 5 + 6 = 11.",
        "A comes before C, D, so it must finish by min(6, 5) = 5 and start by 5 − 3 = 2.",
        "The critical path is B → D → F. It takes 14 d.",
    ] {
        assert!(told.contains(sentence), "{told}");
    }
    let told = steps(&example("project/overlaps"), "cpm", json!({})).join("\n");
    assert!(told.contains("can start at max(0 + 2, 8 + 1 − 5) = 4"), "{told}");
}

#[test]
fn every_critical_path_is_listed_up_to_a_dozen() {
    let ladder = |rungs: usize| {
        let task = |place: usize| {
            let after =
                (place / 2).checked_sub(1).map(|rung| [2 * rung, 2 * rung + 1].map(|one| format!("t{one}")));
            json!({ "name": format!("t{place}"), "duration": 1, "after": after })
        };
        let text =
            json!({ "model": "project", "tasks": (0..2 * rungs).map(task).collect::<Json>() }).to_string();
        read(&text).analysis("cpm").unwrap().unwrap().notes[0].text.clone()
    };
    assert_eq!(ladder(2), "There are 4 critical paths: t0 → t2; t0 → t3; t1 → t2; t1 → t3. Each takes 2.");
    assert!(ladder(200).starts_with("There are more than 12 critical paths"));
}

/// At 15 all three paths are critical. A and E then shorten A → C → E twice, so C can have a day back.
#[test]
fn the_bridge_lengthens_a_task_again_and_beats_the_greedy_way() {
    let told = steps(&example("project/bridge"), "crashing", json!({})).join("\n");
    for sentence in [
        "shortens A, E, and gives the time back to C, whose path is cut twice: 30 + 30 − 10 = 50 a time unit.",
        "would reach 13 d at a direct cost of 790, where 770 is enough.",
        "The cheapest length is 13, at 1485 in all",
    ] {
        assert!(told.contains(sentence), "{told}");
    }
}

#[test]
fn pert_keeps_fractions_and_takes_the_greatest_variance_in_a_tie() {
    let instance = read(&project(
        r#"tasks = [
          { name = "A", estimate = [3, 4, 5] },
          { name = "B", estimate = [1, 4, 7] },
          { name = "C", estimate = [1, 2, 4], after = ["A", "B"] },
        ]"#,
    ));
    let found = rows(&instance, "pert");
    let columns: Vec<String> = found.iter().map(|row| row[4..7].join(" ")).collect();
    assert_eq!(columns, ["4 0.111111 no", "4 1 yes", "2.166667 0.25 yes"]);
    // A and B are symmetric about the same time, so each is the longer in half of the samples.
    for (row, share) in found.iter().zip([0.5, 0.5, 1.0]) {
        assert!((number(&row[7]) - share).abs() < 0.01, "{row:?}");
    }
    let told = steps(&instance, "pert", json!({ "date": 8, "chance": 90 })).join("\n");
    assert!(
        told.contains("z = (8 − 6.167) ÷ 1.118 = 1.64, so the chance of ending by 8 is 94.9%."),
        "{told}"
    );
    assert!(told.contains("6.167 + 1.282 × 1.118 = 7.599"), "{told}");
}

/// With its mode at the optimistic end, beta-PERT is Beta(1, 5). Of two such tasks side by side, both must be done.
#[test]
fn the_simulation_draws_from_the_beta_distribution() {
    let text =
        project(r#"tasks = [{ name = "A", estimate = [0, 0, 10] }, { name = "B", estimate = [0, 0, 10] }]"#);
    let found = rows(&read(&text), "chances");
    assert!(found.len() > 8);
    for row in found {
        let one = 1.0 - (1..=5).fold(1.0, |power, _| power * (1.0 - number(&row[0]) / 10.0));
        assert!((number(&row[2]) - one * one).abs() < 0.006, "{row:?}");
    }
}

#[test]
fn what_does_not_apply_is_refused_in_words() {
    for (keys, table, words) in [
        ("duration = 3", "pert", "No task has three estimates"),
        ("duration = 3", "crashing", "No task has a crashed duration"),
        ("duration = 3, crash_duration = 2", "crashing", "“A” has a crashed duration, but no crashed cost"),
        ("duration = 3, crash_cost = 2", "crashing", "“A” has a crashed cost, but no crashed duration"),
        ("duration = 3, crash_duration = 2, cost = 9, crash_cost = 2", "crashing", "“A” costs less"),
        ("duration = 3, crash_duration = 4", "crashing", "longer than the normal one"),
        ("estimate = [3, 2, 4]", "pert", "in that order"),
    ] {
        let printed = dandori(
            &["solve", "-", "--csv", table],
            project(&format!("tasks = [{{ name = \"A\", {keys} }}]")),
        );
        assert!(printed.status == 2 && printed.err.contains(words), "{}", printed.err);
    }
    let festival = "examples/project/festival.toml";
    assert!(
        dandori(&["solve", festival, "--algorithm", "cpm"], "").err.contains("uses resources or workers")
    );
    let table = dandori(&["solve", festival, "--csv", "cpm"], "");
    assert!(
        table.out.starts_with("task,duration,earliest_start,") && table.err.contains("leaves out resources")
    );
    let bridge = "examples/project/bridge.toml";
    assert!(dandori(&["solve", bridge, "--algorithm", "crashing"], "").err.contains("--csv crashing"));
    let explained = dandori(&["explain", bridge, "--algorithm", "crashing", "--json"], "");
    let json: Json = serde_json::from_str(&explained.out).unwrap();
    assert!(explained.status == 0 && json["result"].is_null() && json["steps"][1]["time"] == 17);
}
