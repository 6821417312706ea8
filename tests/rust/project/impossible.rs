//! Projects with no schedule, and what is said of them.

use dandori::Status;

use super::{auto, project, rule};
use crate::common::{read, solve};

const SETTING: &str = r#"
resources = [
  { name = "oven", capacity = [[0, 4, 2], [5, 10, 2]] },
  { name = "mixer", capacity = 1 },
  { name = "cash", capacity = 5, renewable = false },
  { name = "gas", capacity = 5, renewable = false },
]
workers = [
  { name = "Ann", skills = ["bake", "ice"], shifts = [[6, 12]] },
  { name = "Bo", skills = ["bake", "drive"], shifts = [[11, 15]] },
]
"#;

#[test]
fn each_cause_is_named_in_the_instances_own_words() {
    let cases = [
        (
            r#"{ name = "pie", duration = 1, uses = { oven = 3 } }"#,
            "“pie” needs 3 of “oven”, but there is never more than 2.",
        ),
        (r#"{ name = "pie", duration = 6, uses = { oven = 1 } }"#, "“pie” needs 1 of “oven” for 6 in a row"),
        (r#"{ name = "pie", duration = 1, crew = { fry = 1 } }"#, "the skill “fry”, which no worker has"),
        (
            r#"{ name = "pie", duration = 1, crew = { ice = 2 } }"#,
            "2 workers with the skill “ice”, but can find only 1",
        ),
        (
            r#"{ name = "pie", duration = 5, release = 8, crew = { bake = 1 } }"#,
            "No worker with the skill “bake” is on shift for 5 in a row from 8 on",
        ),
        (
            r#"{ name = "pie", duration = 2, crew = { bake = 2 } }"#,
            "Fewer than 2 workers with the skill “bake” are on shift together for 2",
        ),
        (r#"{ name = "pie", duration = 1, crew = { bake = 2, ice = 1 } }"#, "“pie” needs bake, ice at once"),
        (
            r#"{ name = "pie", duration = 1, uses = { oven = 1 }, crew = { drive = 1 } }"#,
            "“pie” needs oven, drive at once",
        ),
        (
            r#"{ name = "pie", modes = [{ duration = 1, uses = { mixer = 2 } }, { duration = 7, crew = { ice = 1 } }] }"#,
            "None of the 2 modes of “pie” can run from 0 on: each needs more than there is of one of ice, mixer.",
        ),
        (
            r#"{ name = "mix", duration = 3 }, { name = "pie", duration = 2, deadline = 6, uses = { oven = 1 }, after = ["mix"] }"#,
            "“pie” has its deadline at 6, but cannot end before 7.",
        ),
        (
            r#"{ name = "a", duration = 0, uses = { cash = 4 } }, { name = "b", modes = [{ duration = 1, uses = { cash = 3 } }, { duration = 2, uses = { cash = 2 } }] }"#,
            "need 6 of “cash”, but the budget is 5.",
        ),
        (
            r#"{ name = "a", modes = [{ duration = 1, uses = { cash = 3 } }, { duration = 1, uses = { gas = 3 } }] },
               { name = "b", modes = [{ duration = 1, uses = { cash = 3 } }, { duration = 1, uses = { gas = 3 } }] },
               { name = "c", modes = [{ duration = 1, uses = { cash = 3 } }, { duration = 1, uses = { gas = 3 } }] }"#,
            "these budgets at once: cash, gas.",
        ),
        (
            r#"{ name = "a", duration = 4, crew = { ice = 1 } }, { name = "b", duration = 4, crew = { ice = 1 } }"#,
            "for ice hold less time than these tasks need: a, b.",
        ),
        (
            r#"{ name = "a", duration = 4, deadline = 7, uses = { mixer = 1 } }, { name = "b", duration = 4, deadline = 6, uses = { mixer = 1 } }"#,
            "must be done by 7, but their load on mixer lasts until at least 8: a, b.",
        ),
    ];
    for (tasks, expected) in cases {
        let outcome = auto(&project(&format!("{SETTING}tasks = [{tasks}]")), 10).outcome;
        assert_eq!(outcome.status, Status::Infeasible, "{tasks}");
        assert!(outcome.reason.as_ref().unwrap().contains(expected), "{:?}", outcome.reason);
    }
}

#[test]
fn a_search_that_finds_nothing_proves_nothing() {
    // The urgent task splits the calendar so that the long one fits on neither side.
    let text = project(
        r#"resources = [{ name = "oven", capacity = [[0, 7, 1]] }]
        tasks = [
          { name = "urgent", duration = 1, release = 3, deadline = 4, uses = { oven = 1 } },
          { name = "long", duration = 4, uses = { oven = 1 } },
        ]"#,
    );
    assert_eq!(auto(&text, 500).outcome.status, Status::Unknown);
    assert_eq!(solve(&read(&text), &rule("lft", "serial")).outcome.status, Status::Unknown);
}
