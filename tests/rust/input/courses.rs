//! Folders of files as courses hand them out. Each has an `expected.csv`, whose `result` is a value, or `ask`, `refuse`
//! or `note` and some words of the message.

use crate::common::{benchmark_path, dandori};

fn all_as_expected(folder: &str) -> usize {
    let mut expected = csv::Reader::from_path(format!("{folder}/expected.csv")).unwrap();
    let rows: Vec<_> = expected.records().map(Result::unwrap).collect();
    for row in &rows {
        let printed =
            dandori(&["solve", &format!("{folder}/{}", &row[0]), "--json", "--evaluations", "3000"], "");
        let context = format!("{}\n{}", &row[0], printed.err);
        match row[1].split_once(": ") {
            Some((kind, words)) => {
                assert_eq!(printed.status, if kind == "note" { 0 } else { 2 }, "{context}");
                let said = printed.err.replace(&row[0], "");
                assert!(said.contains(words), "{context}");
                assert!(kind != "ask" || said.contains("--") || said.contains("Add a row"), "{context}");
            }
            None => {
                let result: serde_json::Value = serde_json::from_str(&printed.out).expect(&context);
                assert_eq!(result["value"].as_f64(), row[1].parse().ok(), "{context}");
            }
        }
    }
    rows.len()
}

/// These are model-written, without sight of the reader. Their values come from a separate brute force.
#[test]
fn exercises_in_many_styles_are_read_rightly_or_asked_about() {
    assert_eq!(all_as_expected("tests/fixtures/courses"), 36);
}

#[test]
#[cfg_attr(not(public_data), ignore = "needs ../shared/data")]
fn the_coursework_is_read_rightly_or_asked_about() {
    assert!(all_as_expected(&benchmark_path("coursework")) >= 23);
}
