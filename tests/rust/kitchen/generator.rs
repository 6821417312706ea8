//! Seeded tickets, and the settings of the paper's experiments.

use serde_json::{Value as Json, json};

use super::{cooked, file, metric};
use crate::common::{dandori, generate};
use crate::model_helpers::document;

fn made(options: Json) -> Json {
    document(&generate("kitchen", options))
}

fn tickets(document: &Json) -> Vec<(i64, Vec<&str>)> {
    let tickets = document["tickets"].as_array().unwrap().iter();
    tickets
        .map(|ticket| {
            let dishes = ticket["dishes"].as_array().unwrap().iter();
            (ticket["at"].as_i64().unwrap(), dishes.map(|dish| dish.as_str().unwrap()).collect())
        })
        .collect()
}

fn count(document: &Json, name: &str) -> usize {
    tickets(document).iter().flat_map(|(_, dishes)| dishes).filter(|dish| **dish == name).count()
}

#[test]
fn a_seed_fixes_the_tickets() {
    assert_eq!(made(json!({ "seed": 7 })), made(json!({ "seed": 7 })));
    assert_ne!(made(json!({ "seed": 7 })), made(json!({ "seed": 8 })));
}

#[test]
fn its_menu_is_that_of_the_known_schedules() {
    assert_eq!(
        made(json!({}))["dishes"],
        document(&file("tests/fixtures/kitchen/three-tickets.toml"))["dishes"]
    );
}

#[test]
fn dishes_hours_mix_and_sizes_are_as_asked() {
    let kitchen = made(json!({ "dishes": 3000, "hours": 1.5, "menu": "A1-A2-C" }));
    assert_eq!(["A1", "A2", "C"].map(|name| count(&kitchen, name)), [1000; 3]);
    let all = tickets(&kitchen);
    assert!(all.is_sorted_by_key(|(at, _)| *at) && (5300..5400).contains(&all.last().unwrap().0));
    for (size, weight) in [(1, 0.3), (2, 0.4), (3, 0.2), (4, 0.1)] {
        let share = all.iter().filter(|(_, dishes)| dishes.len() == size).count() as f64 / all.len() as f64;
        assert!((share - weight).abs() < 0.04, "{share} of size {size}");
    }
    let sixes = made(json!({ "dishes": 60, "smallest_ticket": 6, "largest_ticket": 6, "sizes": "even" }));
    assert_eq!(tickets(&sixes).iter().map(|(_, dishes)| dishes.len()).collect::<Vec<_>>(), [6; 10]);
}

#[test]
fn the_microwave_share_changes_the_dishes_and_not_the_arrivals() {
    let [few, all] =
        [0.1, 1.0].map(|share| made(json!({ "dishes": 200, "menu": "A1-M", "microwave_share": share })));
    assert_eq!([count(&few, "M"), count(&few, "A1"), count(&all, "M")], [20, 180, 200]);
    let arrivals =
        |kitchen| tickets(kitchen).iter().map(|(at, dishes)| (*at, dishes.len())).collect::<Vec<_>>();
    assert_eq!(arrivals(&few), arrivals(&all));
}

#[test]
fn two_small_microwaves_beat_one_large_one() {
    let late = |microwaves, capacity| {
        let options = json!({ "dishes": 212, "menu": "A1-M", "microwave_share": 0.6, "microwaves": microwaves, "capacity": capacity });
        metric(&cooked(&generate("kitchen", options)), "late_share")
    };
    assert!(late(2, 1) < late(1, 2) / 2.0);
}

#[test]
fn from_a_kitchen_it_keeps_the_menu_and_the_comments() {
    let path = "examples/kitchen/dinner-rush.toml";
    let options = "--dishes 50 --stoves 3 --capacity 1 --start bac --dispatch spt --q 2";
    let printed =
        dandori(&format!("generate kitchen --from {path} {options}").split(' ').collect::<Vec<_>>(), "");
    assert!(printed.out.starts_with("# A dinner rush."), "{}", printed.err);
    let kitchen = document(&printed.out);
    assert_eq!(kitchen["dishes"], document(&file(path))["dishes"]);
    assert_eq!(count(&kitchen, "steak"), 10);
    assert_eq!(
        kitchen["rules"],
        json!({ "start": ["b", "a", "c"], "restriction": "i", "dispatch": "spt", "q": 2 })
    );
    let appliances =
        json!([{ "name": "stove", "count": 3 }, { "name": "microwave", "capacity": 1, "kind": "microwave" }]);
    assert_eq!(kitchen["appliances"], appliances);
}

#[test]
fn options_that_cannot_be_met_are_refused() {
    for (options, said) in [
        ("--smallest-ticket 5", "if the largest has 4"),
        ("--menu A1-A2-B --microwave-share 0.5", "No dish on this menu uses a microwave."),
        ("--from examples/kitchen/dinner-rush.toml --menu A1-M", "no dish called A1"),
        ("--from examples/kitchen/joint-prep.toml --microwaves 2", "no appliance of kind “microwave”"),
    ] {
        let printed = dandori(&format!("generate kitchen {options}").split(' ').collect::<Vec<_>>(), "");
        assert!(printed.status == 2 && printed.err.contains(said), "{}", printed.err);
    }
}
