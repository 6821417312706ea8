//! A Japanese twin, template or generated instance differs from the English one only in its names.

use std::collections::BTreeMap;

use dandori::{Instance, Link, generate, models};
use serde_json::{Value as Json, json};

use crate::common::{document, read, settings, solve, templates};

/// Each text of a document with the texts that stand in its places in the twin. All else must be equal.
fn pair(english: &Json, japanese: &Json, names: &mut BTreeMap<String, Vec<String>>) {
    match (english, japanese) {
        (Json::String(name), Json::String(twin)) => names.entry(twin.clone()).or_default().push(name.clone()),
        (Json::Array(ours), Json::Array(theirs)) if ours.len() == theirs.len() => {
            ours.iter().zip(theirs).for_each(|(ours, theirs)| pair(ours, theirs, names));
        }
        (Json::Object(ours), Json::Object(theirs)) if ours.len() == theirs.len() => {
            for ((key, ours), (twin, theirs)) in ours.iter().zip(theirs) {
                names.entry(twin.clone()).or_default().push(key.clone());
                pair(ours, theirs, names);
            }
        }
        _ => assert_eq!(english, japanese),
    }
}

/// Gives how many names differ.
fn assert_twins(english: &Instance, japanese: &Instance, id: &str) -> usize {
    let mut names = BTreeMap::new();
    pair(&document(english), &document(japanese), &mut names);
    for (twin, originals) in &names {
        assert!(originals.iter().all(|name| *name == originals[0]), "{id}: {twin} stands for {originals:?}");
        assert!(*twin == originals[0] || !twin.is_ascii(), "{id}: {} became {twin}", originals[0]);
    }
    // No engine may go by the names' order, or a lesson would have other numbers in Japanese.
    let [first, second] = [english, japanese].map(|one| solve(one, &settings("auto", 1, 20)).outcome);
    assert_eq!(first.metrics, second.metrics, "{id}");
    names.iter().filter(|(twin, originals)| **twin != originals[0]).count()
}

#[test]
fn every_example_has_a_twin_with_the_same_numbers_that_travels_as_its_id() {
    for example in models().into_iter().flat_map(|model| model.examples) {
        let twin = read(example.japanese);
        assert_twins(&read(example.text), &twin, example.id);
        let mut comments = example.japanese.lines().filter_map(|line| line.split_once('#'));
        assert!(
            example.japanese.starts_with('#') && comments.all(|(_, words)| !words.is_ascii()),
            "{}",
            example.id
        );

        let link: Link = serde_json::from_value(json!({ "source": { "text": example.japanese } })).unwrap();
        let fragment = link.encode();
        assert!(fragment.len() < 200, "{} takes {fragment}", example.id);
        assert_eq!(Link::decode(&fragment).unwrap().unwrap().source.text, example.japanese);
    }
}

#[test]
fn every_template_has_a_twin_with_the_same_numbers() {
    let templates = Vec::from_iter(templates().map(|path| path.to_string_lossy().into_owned()));
    assert!(templates.len() >= models().len());
    for path in templates {
        let [english, japanese] = [path.clone(), path.replace(".csv", ".ja.csv")]
            .map(|path| read(&std::fs::read_to_string(&path).expect(&path)));
        assert_twins(&english, &japanese, &path);
        assert_eq!(english.notes().len(), japanese.notes().len(), "{path}: {:?}", japanese.notes());
    }
}

#[test]
fn a_generator_gives_the_same_numbers_under_japanese_names() {
    let cases = [
        ("machines", json!({ "families": 3 })),
        ("jobshop", json!({ "workforce": "classes" })),
        ("project", json!({ "tasks": 12, "modes": 2 })),
        ("project", json!({ "tasks": 12, "modes": 2, "kind": "network" })),
        ("rice", json!({ "kinds": 10 })),
        ("kitchen", json!({ "dishes": 20 })),
    ];
    for (model, mut options) in cases {
        let english = generate(model, options.as_object().unwrap(), None).unwrap();
        options["names"] = "ja".into();
        let japanese = generate(model, options.as_object().unwrap(), None).unwrap();
        assert!(english.is_ascii());
        assert!(assert_twins(&read(&english), &read(&japanese), model) > 1, "{japanese}");
    }
}
