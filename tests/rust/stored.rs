//! What people have stored must keep opening. Each folder of fixtures is frozen once it is released, so a new
//! model, layout or example goes in a new folder.

use dandori::{Example, Link};
use serde_json::{Value as Json, json};

use crate::common::{check, digest, files, read, samples};

/// The files of this name in all the folders, one after another.
fn fixture(name: &str) -> String {
    let folders = files("tests/fixtures/stored");
    let found: String =
        folders.filter_map(|folder| std::fs::read_to_string(folder.join(name)).ok()).collect();
    assert!(!found.is_empty(), "no folder in tests/fixtures/stored has {name}");
    found
}

#[test]
fn the_files_and_links_of_format_1_open_to_the_same_schedules() {
    for model in dandori::models().into_iter().map(|model| model.name) {
        let result: Json = serde_json::from_str(&fixture(&format!("{model}.result.json"))).unwrap();
        let checked = check(&read(&fixture(&format!("{model}.toml"))), &result).unwrap().outcome;
        assert_eq!(json!(checked.value), result["value"], "{model}");
        let link = Link::decode(&fixture(&format!("{model}.link"))).unwrap().unwrap();
        assert_eq!(link.source.text, fixture(&format!("{model}.toml")));
        assert_eq!(link.open().unwrap().answer.unwrap().outcome.solution, checked.solution, "{model}");
    }
}

/// A link holds the text as typed, so each layout must go on reading it as it did.
#[test]
fn a_link_in_each_layout_opens_to_the_same_value() {
    let stored = fixture("layouts.txt");
    for (layout, _) in samples() {
        let line = stored.lines().find_map(|line| line.strip_prefix(&format!("{layout} "))).expect(&layout);
        let (value, link) = line.split_once(' ').unwrap();
        let link = Link::decode(link).unwrap().unwrap();
        let opened = link.open().unwrap();
        assert_eq!(opened.answer.unwrap().outcome.value.unwrap().to_string(), value, "{layout}");
        // Saved work does not name its layout.
        assert_eq!(read(&link.source.text).to_json(), opened.instance.to_json(), "{layout}");
    }
}

/// A link carries only an example's id, so its text must never change. A new example adds a line.
#[test]
fn every_example_is_as_it_was_released() {
    let examples = dandori::models().into_iter().flat_map(|model| model.examples).flat_map(Example::versions);
    let mut lines: Vec<String> = examples.map(|(id, text)| format!("{id} {:08x}\n", digest(text))).collect();
    lines.sort();
    let mut stored: Vec<String> = fixture("examples.txt").lines().map(|line| format!("{line}\n")).collect();
    stored.sort();
    assert_eq!(lines, stored);
}
