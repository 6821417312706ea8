//! The engines against brute force, and against the best values known.

use dandori::Status;
use proptest::collection::vec;
use proptest::option;
use proptest::prelude::*;
use serde_json::{Value as Json, json};

use crate::common::{generate, read, seeded, settings, solve, value};

const POT: i64 = 10;

#[derive(Clone, Debug)]
struct Order {
    kind: usize,
    pots: i64,
    due: Option<i64>,
    flush: Option<i64>,
    base_after: Option<Vec<usize>>,
}

#[derive(Clone, Debug)]
struct Day {
    /// Each kind's flush, and whether it is made from the kind before it.
    kinds: Vec<(i64, bool)>,
    orders: Vec<Order>,
    /// Start and length.
    receivers: Vec<(i64, i64)>,
    base_flush: i64,
    direct_flush: i64,
    lead: i64,
}

fn day() -> impl Strategy<Value = Day> {
    let order = (0..4_usize, 1..6_i64, option::weighted(0.8, 0..300_i64), option::weighted(0.2, 0..9_i64))
        .prop_flat_map(|fields| (Just(fields), option::weighted(0.2, vec(0..6_usize, 0..3))))
        .prop_map(|((kind, pots, due, flush), base_after)| Order { kind, pots, due, flush, base_after });
    let receivers = vec((0..300_i64, 1..60_i64), 0..4);
    (vec((0..9_i64, any::<bool>()), 4), vec(order, 1..=6), receivers, 0..4_i64, 0..5_i64, 0..30_i64).prop_map(
        |(kinds, mut orders, receivers, base_flush, direct_flush, lead)| {
            let count = orders.len();
            orders
                .iter_mut()
                .flat_map(|order| order.base_after.iter_mut().flatten())
                .for_each(|before| *before %= count);
            Day { kinds, orders, receivers, base_flush, direct_flush, lead }
        },
    )
}

impl Day {
    fn text(&self, objective: &str) -> String {
        let clock = |time: i64| format!("05:{:02}:{:02}", time / 60, time % 60);
        let kind = |(index, (flush, based)): (usize, &(i64, bool))| json!({ "name": index, "flush": flush, "base": index.checked_sub(1).filter(|_| *based) });
        let order = |(index, order): (usize, &Order)| json!({ "name": index, "rice": order.kind, "kg": order.pots, "due": order.due.map(clock), "flush": order.flush, "base_after": order.base_after });
        json!({
            "model": "rice", "start": "05:00", "objective": objective,
            "line": { "pot_seconds": POT, "pot_sizes": [1], "base_flush": self.base_flush, "direct_flush": self.direct_flush, "lead_seconds": self.lead },
            "receivers": self.receivers.iter().map(|(from, length)| json!([clock(*from), clock(from + length)])).collect::<Json>(),
            "kinds": self.kinds.iter().enumerate().map(kind).collect::<Json>(),
            "orders": self.orders.iter().enumerate().map(order).collect::<Json>(),
        })
        .to_string()
    }

    /// When `after` can start, trying every second for a direct flush.
    fn start(&self, free: i64, before: usize, after: usize) -> i64 {
        let (first, second) = (&self.orders[before], &self.orders[after]);
        if first.kind == second.kind {
            return free;
        }
        let mut pots = first.flush.unwrap_or(self.kinds[first.kind].0);
        let by_kind = self.kinds[second.kind].1 && second.kind == first.kind + 1;
        if second.base_after.as_ref().map_or(by_kind, |orders| orders.contains(&before)) {
            pots = pots.min(self.base_flush);
        }
        let direct = self.direct_flush * POT;
        // In half seconds, so that a gap between two whole seconds is seen.
        let is_staffed = |half| {
            self.receivers.iter().any(|(from, length)| (2 * from..=2 * (from + length)).contains(&half))
        };
        let by_hand =
            (free + direct..free + pots * POT).find(|end| (2 * (end - direct)..=2 * end).all(is_staffed));
        by_hand.unwrap_or(free + pots * POT)
    }

    /// The tardiness and makespan of every sequence that begins with `done`.
    fn outcomes(&self, done: &mut Vec<usize>, free: i64, tardiness: i64, found: &mut Vec<(i64, i64)>) {
        if done.len() == self.orders.len() {
            found.push((tardiness, free + self.lead));
        }
        for (next, order) in self.orders.iter().enumerate() {
            if !done.contains(&next) {
                let end = done.last().map_or(0, |last| self.start(free, *last, next)) + order.pots * POT;
                done.push(next);
                self.outcomes(
                    done,
                    end,
                    tardiness + order.due.map_or(0, |due| (end + self.lead - due).max(0)),
                    found,
                );
                done.pop();
            }
        }
    }
}

fn measured(text: &str, algorithm: &str, seed: u32, evaluations: u64) -> ((i64, i64), Status) {
    let outcome = solve(&read(text), &settings(algorithm, seed, evaluations)).outcome;
    let metric = |key: &str| outcome.metrics[key].as_i64().unwrap();
    ((metric("total_tardiness"), metric("makespan")), outcome.status)
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn proofs_and_bounds_agree_with_brute_force(day in day()) {
        let mut outcomes = Vec::new();
        day.outcomes(&mut Vec::new(), 0, 0, &mut outcomes);
        type Rank = fn((i64, i64)) -> (i64, i64);
        let goals: [(&str, Rank); 3] = [
            ("tardiness_then_makespan", |both| both),
            ("makespan", |(_, makespan)| (makespan, 0)),
            ("total_tardiness", |(tardiness, _)| (tardiness, 0)),
        ];
        for (objective, rank) in goals {
            let (text, best) = (day.text(objective), outcomes.iter().copied().map(rank).min().unwrap());
            for algorithm in ["auto", "exact"] {
                let (found, status) = measured(&text, algorithm, 1, 1_000_000);
                prop_assert_eq!((rank(found), status), (best, Status::Optimal), "{} {}", objective, algorithm);
            }
            for rule in ["edd", "group"] {
                let (found, status) = measured(&text, rule, 1, 1);
                prop_assert!(outcomes.contains(&found));
                prop_assert!(status == Status::Feasible || rank(found) == best);
            }
            prop_assert!(solve(&read(&text), &settings("edd", 1, 1)).outcome.bound.unwrap() <= best.0);
        }
    }

    #[test]
    fn the_pot_mix_agrees_with_brute_force(sizes in vec(3..14_i64, 3), step in prop::sample::select(vec![1_i64, 7, 500]), share in 1..3000_i64) {
        let grams = (share * step / 10).max(1);
        let sizes: Vec<i64> = sizes.iter().map(|size| size * step).collect();
        let counts = |size: i64| 0..=grams / size + 1;
        let mixes = counts(sizes[0]).flat_map(|a| counts(sizes[1]).map(move |b| (a, b))).map(|(a, b)| {
            let part = a * sizes[0] + b * sizes[1];
            let c = ((grams - part).max(0) + sizes[2] - 1) / sizes[2];
            (part + c * sizes[2], a + b + c)
        });
        let (cooked, pots) = mixes.min().unwrap();
        let kg = |grams: i64| grams as f64 / 1000.0;
        let text = json!({
            "model": "rice", "start": "05:00", "line": { "pot_seconds": 1, "pot_sizes": sizes.iter().copied().map(kg).collect::<Json>() },
            "kinds": [{ "name": "white", "flush": 3 }], "orders": [{ "name": "A", "rice": "white", "kg": kg(grams) }],
        });
        let metrics = solve(&read(&text.to_string()), &settings("auto", 1, 1)).outcome.metrics;
        prop_assert_eq!((&metrics["makespan"], &metrics["surplus_kg"]), (&json!(pots), &json!(kg(cooked - grams))));
    }
}

#[test]
fn a_dozen_orders_are_proven_with_or_without_annealing() {
    for seed in 1..=5 {
        let text = generate("rice", json!({ "orders": 12, "due_factor": 0.8, "seed": seed }));
        let (best, status) = measured(&text, "exact", 1, 1_000_000);
        assert_eq!(status, Status::Optimal);
        assert_eq!(measured(&text, "auto", 1, 1_000_000), (best, Status::Optimal));
    }
}

#[test]
fn reaches_the_best_values_known() {
    let days = [
        (include_str!("../../../examples/rice/full-day.toml"), (0, 20120), 10, 200_000),
        (include_str!("../../fixtures/rice/rush-25.toml"), (1120, 18240), 10, 200_000),
        (include_str!("../../../examples/rice/rush.toml"), (13920, 39560), 3, 1_000_000),
    ];
    for (text, best, seeds, evaluations) in days {
        let reached = (1..=seeds).filter(|seed| measured(text, "auto", *seed, evaluations).0 <= best).count();
        assert!(reached >= (seeds as usize * 9).div_ceil(10), "{best:?} on {reached} of {seeds} seeds");
    }
}

#[test]
fn four_orders_as_worked_on_paper() {
    // The pots are 2, 3, 2 and 2. B, two pots of water, A, six, C, six, D ends 4 minutes late.
    // B, D, two, A, six, C ends at minute 17, and only C is late, by one minute.
    let answer =
        solve(&read(include_str!("../../../examples/rice/four-orders.toml")), &settings("exact", 1, 99));
    assert_eq!((value(&answer), &answer.outcome.metrics["makespan"]), (60, &json!(1020)));
}

#[test]
fn direct_is_used_only_when_strictly_first() {
    let mode = |from: &str| {
        let text = format!(
            r#"model = "rice"
            start = "05:00"
            receivers = [["{from}", "06:00"]]
            kinds = [{{ name = "a", flush = 6 }}, {{ name = "b", flush = 6 }}]
            orders = [{{ name = "A", rice = "a", kg = 3 }}, {{ name = "B", rice = "b", kg = 3 }}]"#
        );
        let row = solve(&read(&text), &settings("edd", 1, 1)).outcome.solution.schedule.remove(1);
        (row.mode.unwrap(), row.start, row.end)
    };
    assert_eq!(mode("05:02:39"), ("direct".to_owned(), 159, 279));
    assert_eq!(mode("05:02:40"), ("standard".to_owned(), 40, 280));
    assert_eq!(mode("04:00"), ("direct".to_owned(), 40, 160));
}

#[test]
fn generated_days_repeat_and_solve_at_every_size() {
    for orders in [1, 2, 21, 2000] {
        let options = json!({ "orders": orders, "receivers": orders % 20, "seed": 7 });
        let text = generate("rice", options.clone());
        assert_eq!(text, generate("rice", options));
        assert!(measured(&text, "auto", 1, 2000).0 <= measured(&text, "edd", 1, 1).0);
    }
    let base = read(include_str!("../../../examples/rice/four-orders.toml"));
    let longer = dandori::generate("rice", json!({ "orders": 3 }).as_object().unwrap(), Some(&base)).unwrap();
    assert_eq!(longer.matches("kg =").count(), 7);
}
