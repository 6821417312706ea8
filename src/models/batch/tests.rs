//! The answers to the page's questions, which only the wasm layer can ask.

use serde_json::{Value as Json, json};

use crate::Instance;

fn asker(text: &str) -> impl Fn(Json) -> Option<Json> + use<> {
    let instance = Instance::read(&text.into()).unwrap();
    move |question| instance.problem.ask(&question)
}

const TRAYS: &str = include_str!("../../../examples/batch/twelve-trays.toml");

#[test]
fn the_papers_removals_leave_the_edges_that_the_recursion_uses() {
    let ask = asker(TRAYS);
    let list = |map: &Json, key: &str| map[key].as_array().unwrap().clone();
    let maps = [0, 1, 2].map(|shipment| ask(json!({ "map": shipment })).unwrap());
    for map in &maps {
        let vertices = list(map, "cells").iter().filter(|cell| cell["class"] == 2).count();
        let edges = list(map, "edges").iter().filter(|edge| edge["fate"] == "late").count();
        assert_eq!(map["removed"], json!([vertices, edges]));
    }
    for (index, edge) in list(&ask(json!({ "map": null })).unwrap(), "edges").iter().enumerate() {
        assert_eq!(
            edge["fate"] != "late",
            maps.iter().all(|map| map["edges"][index]["fate"] == "kept"),
            "{edge}"
        );
    }
}

#[test]
fn stepping_visits_every_reached_vertex_and_ends_at_the_optimum() {
    let ask = asker(TRAYS);
    let map = ask(json!({ "map": null })).unwrap();
    let (mut at, mut previous) = (json!([0, 0]), Json::Null);
    for cell in map["cells"].as_array().unwrap().iter().filter(|cell| !cell["value"].is_null()) {
        let step = ask(json!({ "vertex": at })).unwrap();
        assert_eq!(
            [&step["vertex"], &step["value"], &step["previous"]],
            [&cell["vertex"], &cell["value"], &previous]
        );
        let best =
            step["candidates"].as_array().unwrap().iter().filter_map(|edge| edge["sum"][1].as_i64()).max();
        assert_eq!(step["value"], best.unwrap_or(0));
        previous = std::mem::replace(&mut at, step["next"].clone());
    }
    assert_eq!([&at, &previous], [&Json::Null, &map["last"]]);
    let end = ask(json!({ "vertex": map["path"].as_array().unwrap().last() })).unwrap();
    assert_eq!(map["due_sum"].as_i64().unwrap() - end["value"].as_i64().unwrap(), 42);
}

#[test]
fn a_large_map_comes_in_parts() {
    let ask =
        asker("model = 'batch'\nsetup = 0\nunit_time = 1\nshipments = [{ due = 9000, quantity = 2000 }]");
    let parts = (0..9).take_while(|_| ask(json!({ "map": 0 })).unwrap()["done"] != 1.0).count();
    assert!((1..9).contains(&parts));
    // 1,233 batches of one, and the rest in the last.
    let step = ask(json!({ "vertex": [2000, 1234] })).unwrap();
    assert_eq!(step["value"], 1233 * 1234 / 2 + 767 * 2000);
}

#[test]
fn scores_a_students_plan_and_survives_any_question() {
    let ask = asker(TRAYS);
    // The three batches end at 11, 20 and 33: 4 × 3 + 3 × 7 + 5 × 12.
    assert_eq!(ask(json!({ "cuts": [7, 4, 4, 0, 99] })).unwrap()["value"], 93);
    assert_eq!(ask(json!({ "cuts": [6] })).unwrap()["fault"]["code"], "batch.missed");
    for odd in [
        json!(null),
        json!({ "cuts": [-1] }),
        json!({ "vertex": [1] }),
        json!({ "vertex": [3, 0] }),
        json!({ "vertex": [u32::MAX, u32::MAX] }),
    ] {
        assert!(ask(odd).is_none_or(|reply| reply.is_null()));
    }
    assert_eq!(asker(&TRAYS.replace("14", "1"))(json!({ "map": 99 })).unwrap()["path"], json!([[0, 0]]));
}
