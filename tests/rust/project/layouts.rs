//! PSPLIB, Patterson and flexible job-shop files.

use dandori::Instance;
use proptest::prelude::*;
use serde_json::json;

use super::auto;
use crate::common::{benchmark, benchmark_path, faults, read, seeded, value};
use crate::model_helpers::document;

const PSPLIB: &str = include_str!("../../fixtures/layouts/psplib.txt");
const PATTERSON: &str = include_str!("../../fixtures/layouts/patterson.txt");
const FJS: &str = include_str!("../../fixtures/layouts/fjs.txt");

#[test]
fn reads_psplib_with_its_dummies_and_budgets() {
    let read = document(PSPLIB);
    assert_eq!(
        read["resources"],
        json!([{ "name": "R1", "capacity": 3 }, { "name": "N1", "capacity": 6, "renewable": false }])
    );
    assert_eq!(read["tasks"][3], json!({ "name": "4", "duration": 0, "after": ["2", "3"] }));
    assert_eq!(read["tasks"][1]["modes"][1], json!({ "duration": 5, "uses": { "R1": 1 } }));
    // The budget rules out both quick modes together, and 2's slow one fits beside 3's quick one.
    assert_eq!(value(&auto(PSPLIB, 300)), 5);
}

#[test]
fn reads_patterson_however_its_lines_are_folded() {
    assert_eq!(
        document(PATTERSON)["tasks"][2],
        json!({ "name": "3", "duration": 4, "uses": { "R1": 1, "R2": 2 }, "after": ["1"] })
    );
    let folded = PATTERSON.replace(" 3 2 3 4", " 3\n2 3\n4").replace(" 1 5", "\n1 5").replace('\n', "\r\n");
    assert_eq!(document(&folded), document(PATTERSON));
    assert_eq!(value(&auto(PATTERSON, 300)), 7);
}

#[test]
fn reads_a_flexible_job_shop_with_a_mode_for_each_machine() {
    let modes = json!([{ "duration": 2, "uses": { "M1": 1 } }, { "duration": 6, "uses": { "M3": 1 } }]);
    assert_eq!(document(FJS)["tasks"][1], json!({ "name": "J1.2", "modes": modes, "after": ["J1.1"] }));
    assert_eq!(document(&FJS.replace(" 1.5", "")), document(FJS));
    assert_eq!(value(&auto(FJS, 300)), 6);
}

#[test]
fn a_damaged_file_is_told_where_it_is_damaged() {
    let cases = [
        (
            PSPLIB,
            "RESOURCEAVAILABILITIES:\n  R 1  N 1\n    3    6\n",
            "",
            "no part headed “RESOURCE AVAILABILITIES”",
        ),
        (PSPLIB, "2   3\n", "2   9\n", "line 14, column 40: “9” should be a whole number from 1 to 4"),
        (PSPLIB, "         2     5       1    0\n", "", "Job 2 should come here, not 3"),
        (PSPLIB, "0   D", "1   D", "doubly constrained"),
        (PATTERSON, "4 1 2 1 5", "4 1 2 5", "line 7, column 1: This line should have 9 numbers, but has 4"),
        (PATTERSON, "0 0 0 0\n", "", "The numbers stop here"),
        (PATTERSON, "3 2 0 1 5", "3 2 0 1 1", "in a circle"),
        (PATTERSON, "3 2 0 1 5", "3.5001 2 0 1 5", "at most 3 decimals"),
        (FJS, "1 2 4", "1 7 4", "“7” should be a whole number from 1 to 3"),
        (FJS, " 3 6\n", " 3\n", "line 2, column 15: The numbers stop here"),
        (FJS, "2 3 1.5", "3 3 1.5", "announces 3 jobs, but has 2"),
    ];
    for (text, sound, damaged, expected) in cases {
        let said = faults(&text.replacen(sound, damaged, 1));
        assert!(said.contains(expected), "{said}");
    }
}

#[test]
fn a_file_that_is_cut_anywhere_is_refused() {
    for text in [PSPLIB.trim_end_matches(['*', '\n']), PATTERSON.trim_end(), FJS.trim_end()] {
        for end in 0..text.len() {
            let instance = Instance::read(&text[..end].into());
            assert!(
                instance.is_err() || instance.is_ok_and(|read| read.model() != "project"),
                "{}",
                &text[..end]
            );
        }
    }
}

#[test]
#[cfg_attr(not(public_data), ignore = "needs ../shared/data")]
fn no_public_job_shop_is_taken_for_a_project() {
    let folder = benchmark_path("jobshop");
    let mut texts: Vec<String> = std::fs::read_dir(folder)
        .unwrap()
        .map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap())
        .collect();
    texts.extend(
        ["everyday/zero-time.txt", "everyday/machines-from-one.txt", "layouts/ta01_taillard.txt"]
            .into_iter()
            .map(benchmark),
    );
    for text in texts {
        assert_eq!(read(&text).model(), "jobshop");
        let cut = text.trim_end().rsplit_once('\n').unwrap().0;
        assert!(
            Instance::read(&cut.into()).err().unwrap().diagnostics[0].message.code.starts_with("jobshop.")
        );
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    /// Small numbers make accidental likenesses as common as they can be.
    #[test]
    fn no_small_job_shop_is_taken_for_a_project(
        machines in 1..5_usize,
        first in 0..2_usize,
        routes in prop::collection::vec(prop::collection::vec((0..12_usize, 0..4_usize), 1..5), 1..5),
    ) {
        let step = |(machine, time): &(usize, usize)| format!("{} {time} ", first + machine % machines);
        let rows: Vec<String> = routes.iter().map(|route| route.iter().map(step).collect()).collect();
        let text = format!("{} {machines}\n{}", rows.len(), rows.join("\n"));
        match dandori::Instance::read(&text.as_str().into()) {
            Ok(instance) => prop_assert_eq!(instance.model(), "jobshop"),
            // It is a flow shop's matrix too.
            Err(question) => prop_assert!(question.to_string().contains("; orlib (") && !question.to_string().contains("project")),
        }
    }
}
