//! What is said about faulty instances, and what the defaults are.

use super::{cooked, file};
use crate::common::{faults, read};

fn text() -> String {
    file("examples/kitchen/three-tickets.toml")
}

#[test]
fn each_fault_is_located_and_explained() {
    let cases = [
        ("time_limit = 1024", "time_limit = 0", "line 3, column 14: “time_limit” cannot be 0."),
        ("together = 51", "", "“together” is missing"),
        ("start = \"a\"", "start = [\"a\", \"b\"]", "“start” has 2 rules"),
        ("start = \"a\"", "start = \"d\"", "Use one of: a, b, c."),
        ("count = 6", "count = 0", "“count” cannot be 0."),
        ("count = 6", "count = 101", "from 1 to 100"),
        ("name = \"microwave\"", "name = \"stove\"", "“stove” is used twice"),
        ("[\"M\", \"B\"]", "[]", "“dishes” is empty."),
        ("[\"M\", \"B\"]", "[\"M\", \"b\"]", "Did you mean “B”?"),
        ("at = 20", "at = 1.5", "Times are whole numbers"),
        ("heat = { time = 240 }", "heat = 240", "Write it as heat = { time = 30 }."),
        ("heat = { time = 240 }", "heat = { time = 240, share = \"A\" }", "no key “share”"),
        ("heat = { time = 240 }", "heat = { time = 0 }", "“time” cannot be 0."),
        ("heat = { time = 240 }", "", "“heat” is missing"),
        ("extra = 100", "extra = 131", "use 0 to 130"),
        ("appliance = \"microwave\"", "appliance = \"microwav\"", "Did you mean “microwave”?"),
    ];
    for (from, to, said) in cases {
        let found = faults(&text().replace(from, to));
        assert!(found.starts_with("line ") && found.contains(said), "{to}: {found}");
    }
}

#[test]
fn too_many_dishes_are_refused_by_name() {
    let ticket = format!("{{ at = 0, dishes = [{}] }},", "\"B\",".repeat(200));
    let found = faults(&text().replace("tickets = [", &format!("tickets = [{}", ticket.repeat(100))));
    assert!(found.contains("20007 dishes in all, over the limit of 20000"), "{found}");
}

#[test]
fn tickets_are_numbered_by_arrival() {
    let first = "  { at = 0, dishes = [\"A1\", \"A2\", \"C\"] },\n";
    let moved = text().replace(first, "").replace("\"A1\"] },\n", &format!("\"A1\"] }},\n{first}"));
    assert_ne!(moved, text());
    assert_eq!(cooked(&moved).outcome.solution, cooked(&text()).outcome.solution);
}

#[test]
fn a_small_microwave_without_a_kind_gets_a_note() {
    assert!(read(&text()).notes().is_empty());
    let small = read(&text().replace("capacity = 2", "capacity = 1"));
    assert_eq!(small.notes()[0].message.code, "kitchen.taken_as_stove");
}
