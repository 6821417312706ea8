//! The three exact methods against brute force, each other, and known answers.

use dandori::{Answer, Run, Settings, Status};
use proptest::collection::vec;
use proptest::option;
use proptest::prelude::*;
use serde_json::{Value as Json, json};

use crate::common::{generate, read, seeded, settings, solve, value};

#[derive(Clone, Debug)]
struct Bakery {
    setup: i64,
    unit_time: i64,
    max_batch: Option<usize>,
    /// Due time and quantity.
    shipments: Vec<(i64, usize)>,
}

/// Each shipment is due about one batch after the last, give or take, so some cannot be met.
fn bakery(shipments: usize, quantity: usize, spare: i64) -> impl Strategy<Value = Bakery> {
    let gaps = vec((-3..spare, 1..=quantity), 1..=shipments);
    (0..5_i64, 1..4_i64, option::weighted(0.4, 1..=quantity + 1), gaps).prop_map(
        |(setup, unit_time, max_batch, gaps)| {
            let mut due = 0;
            let shipment = |(spare, quantity): (i64, usize)| {
                due += (setup + unit_time * quantity as i64 + spare).max(0);
                (due, quantity)
            };
            Bakery { setup, unit_time, max_batch, shipments: gaps.into_iter().map(shipment).collect() }
        },
    )
}

impl Bakery {
    fn solved(&self, objective: &str, idle: bool, algorithm: &str) -> Answer {
        let shipments =
            self.shipments.iter().rev().map(|(due, quantity)| json!({ "due": due, "quantity": quantity }));
        let text = json!({
            "model": "batch", "objective": objective, "idle": idle, "setup": self.setup, "unit_time": self.unit_time,
            "max_batch": self.max_batch, "shipments": shipments.collect::<Json>(),
        });
        exact(&text.to_string(), algorithm)
    }

    fn dues(&self) -> Vec<i64> {
        self.shipments.iter().flat_map(|(due, quantity)| vec![*due; *quantity]).collect()
    }

    /// The least value and then batches for units with these `dues`, on a machine that is free
    /// from `free`. It tries every size and, with `idle`, every whole time of waiting.
    fn least(
        &self,
        dues: &[i64],
        free: i64,
        flow: bool,
        idle: bool,
        known: &mut Known,
    ) -> Option<(i64, usize)> {
        if dues.is_empty() {
            return Some((0, 0));
        }
        if let Some(found) = known.get(&(dues.len(), free)) {
            return *found;
        }
        let mut plans = Vec::new();
        for size in 1..=dues.len().min(self.max_batch.unwrap_or(usize::MAX)) {
            let soonest = free + self.setup + self.unit_time * size as i64;
            for end in (soonest..=dues[0]).take(if idle { usize::MAX } else { 1 }) {
                let own: i64 = dues[..size].iter().map(|due| if flow { end } else { due - end }).sum();
                let rest = self.least(&dues[size..], end, flow, idle, known);
                plans.extend(rest.map(|(value, batches)| (value + own, batches + 1)));
            }
        }
        *known.entry((dues.len(), free)).or_insert(plans.into_iter().min())
    }

    fn assert_matches_brute_force(&self) {
        let dues = self.dues();
        for (objective, idle) in
            [("earliness", false), ("earliness", true), ("flow_time", false), ("flow_time", true)]
        {
            let least = |dues| self.least(dues, 0, objective == "flow_time", idle, &mut Known::new());
            let best = least(&dues);
            for algorithm in ["auto", "plain"] {
                let answer = self.solved(objective, idle, algorithm);
                if let Some(best) = best {
                    let found = (value(&answer), answer.outcome.solution.schedule.len());
                    assert_eq!((found, answer.outcome.status), (best, Status::Optimal), "{objective} {idle}");
                    continue;
                }
                let ready = (0..dues.len()).rfind(|units| least(&dues[..*units]).is_some()).unwrap();
                let needed = dues.iter().filter(|due| **due <= dues[ready]).count();
                let said = ["due", "ready", "short"].map(|key| answer.headline.arguments[key].clone());
                assert_eq!(answer.outcome.status, Status::Infeasible);
                assert_eq!(said, [dues[ready].to_string(), ready.to_string(), (needed - ready).to_string()]);
            }
        }
    }
}

type Known = std::collections::BTreeMap<(usize, i64), Option<(i64, usize)>>;

fn exact(text: &str, algorithm: &str) -> Answer {
    solve(&read(text), &Settings { algorithm: Some(algorithm.to_owned()), ..Settings::default() })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn tiny_bakeries_agree_with_brute_force(bakery in bakery(4, 4, 12)) {
        bakery.assert_matches_brute_force();
    }
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn middling_bakeries_agree_with_brute_force(bakery in bakery(4, 14, 25)) {
        bakery.assert_matches_brute_force();
    }

    #[test]
    fn the_fast_method_gives_the_plain_ones_plan(bakery in bakery(12, 40, 150)) {
        for objective in ["earliness", "flow_time"] {
            let [fast, plain] = ["auto", "plain"].map(|algorithm| bakery.solved(objective, false, algorithm).outcome);
            prop_assert_eq!((fast.status, fast.solution), (plain.status, plain.solution));
        }
    }
}

#[test]
fn escapes_the_traps_for_textbook_hulls() {
    let stack = Bakery { setup: 0, unit_time: 2, max_batch: None, shipments: vec![(5, 1), (13, 4), (15, 1)] };
    let deque = Bakery { setup: 0, unit_time: 1, max_batch: Some(2), shipments: vec![(5, 4)] };
    for algorithm in ["auto", "plain"] {
        assert_eq!([&stack, &deque].map(|trap| value(&trap.solved("earliness", false, algorithm))), [10, 8]);
    }
}

#[test]
fn gives_the_known_answers() {
    let small = include_str!("../../../examples/batch/twelve-trays.toml");
    let large = include_str!("../../../examples/batch/bakery.toml");
    let flow = "objective = \"flow_time\"";
    for (text, key, expected) in [
        (small, "", 42),
        (small, flow, 259),
        (small, "idle = true", 0),
        (large, "", 3938),
        (large, flow, 108_576),
    ] {
        for algorithm in ["auto", "plain"] {
            assert_eq!(value(&exact(&format!("{key}\n{text}"), algorithm)), expected);
        }
    }
    // Each shipment's own batch fits before it.
    assert_eq!(value(&exact(&format!("idle = true\n{large}"), "auto")), 0);
}

#[test]
fn a_graph_too_large_to_keep_is_traced_back_all_the_same() {
    // With no setup, flow time is least with a batch for each unit: 1 + 2 + … + 2500.
    let bakery = Bakery { setup: 0, unit_time: 1, max_batch: None, shipments: vec![(1_000_000_000, 2500)] };
    assert_eq!(value(&bakery.solved("flow_time", false, "auto")), 2500 * 2501 / 2);
    // Earliness wants late completions, so every batch is full.
    let answer = Bakery { max_batch: Some(4), ..bakery }.solved("earliness", false, "auto");
    assert_eq!(answer.outcome.metrics["flow_time"], 16 * 625 * 626 / 2);
}

#[test]
fn the_largest_times_do_not_overflow() {
    let huge = |setup, unit_time| Bakery {
        setup,
        unit_time,
        max_batch: None,
        shipments: vec![(1_000_000_000, 20_000)],
    };
    assert_eq!(
        huge(1_000_000_000, 1_000_000_000).solved("earliness", false, "auto").outcome.status,
        Status::Infeasible
    );
    for objective in ["earliness", "flow_time"] {
        assert_eq!(huge(20_000_000, 40_000).solved(objective, false, "auto").outcome.status, Status::Optimal);
    }
}

#[test]
fn a_long_run_shows_progress_and_has_a_plan_when_stopped() {
    for key in ["", "idle = true"] {
        let instance =
            read(&format!("{key}\n{}", generate("batch", json!({ "units": 5000, "shipments": 8 }))));
        assert_eq!(solve(&instance, &settings("auto", 1, 20)).outcome.status, Status::Feasible);
        let mut run = Run::new(&instance, &Settings::default()).unwrap();
        let shares = [(); 3].map(|()| {
            run.advance(0.0, &|| 0.0);
            run.fraction()
        });
        assert!(0.0 < shares[0] && shares[0] < shares[2] && shares[2] < 0.1, "{shares:?}");
    }
}
