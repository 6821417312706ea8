//! Instances: faults, limits and the generator.

use dandori::Status;
use serde_json::json;

use crate::common::{dandori, faults, generate, read, settings, solve};

const BAKERY: &str = "model = \"batch\"\nsetup = 3\nunit_time = 2\nshipments = [{ due = 14, quantity = 4 }]";

#[test]
fn says_where_each_fault_is() {
    for (from, to, expected) in [
        ("setup = 3", "setup = 1.5", "line 2, column 9: Times are whole numbers"),
        ("setup = 3", "", "“setup” is missing"),
        ("unit_time = 2", "unit_time = 0", "“unit_time” cannot be 0"),
        ("setup = 3", "setup = 3\nmax_batch = 0", "“max_batch” cannot be 0"),
        ("setup = 3", "setup = 3\nidle = \"yes\"", "true or false"),
        ("quantity = 4", "quantity = -4", "“quantity” cannot be -4"),
        ("quantity = 4", "quantity = 0", "need no units"),
        ("quantity = 4", "quantity = 20001", "over the limit of 20000"),
    ] {
        let found = faults(&BAKERY.replace(from, to));
        assert!(found.contains(expected), "{found}");
    }
}

#[test]
fn names_the_first_shipment_that_cannot_be_met() {
    // Five units are ready at 13, and a second batch by 20 holds two. Equal due times add up.
    let text = BAKERY.replace(
        "}]",
        "}, { due = 20, quantity = 3 }, { due = 21, quantity = 9 }, { due = 20, quantity = 2 }]",
    );
    let printed = dandori(&["solve", "-"], text);
    assert_eq!(printed.status, 1);
    let expected = "Shipment 2, due at 20, falls short by 2: of the 9 units needed in all by then, at most 7 can be ready.";
    assert!(printed.out.contains(expected), "{}", printed.out);
}

#[test]
fn the_plain_method_refuses_past_its_size() {
    let printed =
        dandori(&["solve", "-", "--algorithm", "plain"], generate("batch", json!({ "units": 2001 })));
    assert_eq!(printed.status, 2);
    assert!(printed.err.contains("up to 2000 units"), "{}", printed.err);
}

#[test]
fn generated_bakeries_repeat_and_can_be_met() {
    for (units, shipments) in [(1, 5), (12, 3), (300, 300)] {
        let options = json!({ "units": units, "shipments": shipments, "slack": 1, "seed": units });
        let text = generate("batch", options.clone());
        assert_eq!(text, generate("batch", options));
        let outcome = solve(&read(&text), &settings("auto", 1, 9999)).outcome;
        assert_eq!(outcome.status, Status::Optimal);
        assert_eq!(outcome.solution.schedule.iter().filter_map(|row| row.size).sum::<i64>(), units);
    }
    let longer = dandori::generate("batch", &Default::default(), Some(&read(BAKERY))).unwrap();
    assert_eq!(longer.matches("quantity").count(), 4);
}
