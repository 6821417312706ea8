//! Faults in a project's own keys.

use super::{auto, project};
use crate::common::{faults, read, value};

#[test]
fn a_cycle_is_bad_input_and_is_listed_in_order() {
    let text = project(
        r#"tasks = [
  { name = "wash", duration = 1, after = ["dry"] },
  { name = "rinse", duration = 1, after = ["wash"] },
  { name = "dry", duration = 1, after = [{ task = "rinse", type = "SS" }] },
  { name = "fold", duration = 1, after = ["dry"] },
]"#,
    );
    let said = faults(&text);
    assert!(said.starts_with("line 3,") && said.contains("wash → rinse → dry → wash."), "{said}");
}

#[test]
fn says_what_is_wrong_and_what_to_do() {
    let task = r#"tasks = [{ name = "a", duration = 1 }]"#;
    let cases = [
        (r#"tasks = []"#.to_owned(), "“tasks” is empty"),
        (r#"tasks = [{ name = "a" }]"#.into(), "Task “a” has no duration"),
        (r#"tasks = [{ name = "a", duration = 1.5001 }]"#.into(), "at most 3 decimals"),
        (r#"tasks = [{ name = "a", duration = 1, after = ["a"] }]"#.into(), "a → a"),
        (r#"tasks = [{ name = "wash", duration = 1, after = ["wosh"] }]"#.into(), "Did you mean “wash”?"),
        (
            r#"tasks = [{ name = "a", duration = 1, modes = [{ duration = 1 }] }]"#.into(),
            "Move it into each mode",
        ),
        (r#"tasks = [{ name = "a", duration = 1, uses = { oven = 1 } }]"#.into(), "has no resources"),
        (
            r#"tasks = [{ name = "a", estimate = [3, 2, 4] }]"#.into(),
            "optimistic, likely and pessimistic, in that order",
        ),
        (r#"tasks = [{ name = "a", duration = 1 }, { name = "a", duration = 1 }]"#.into(), "used twice"),
        (
            format!(r#"workers = [{{ name = "w", skills = [], shifts = [0, 8] }}]{}"#, ["\n", task].concat()),
            "Write shifts as",
        ),
        (format!("workers = [{{ name = 1, skills = [], shifts = [[22, 6]] }}]\n{task}"), "Past midnight"),
        (
            format!("resources = [{{ name = 1, capacity = [[0, 5]] }}]\n{task}"),
            "a start, an end and an amount",
        ),
        (
            format!("resources = [{{ name = 1, capacity = [[0, 5, 1]], renewable = false }}]\n{task}"),
            "as a number",
        ),
        (
            format!(
                "resources = [{{ name = 1, capacity = 1 }}]\nworkers = [{{ name = 1, skills = [] }}]\n{task}"
            ),
            "both a worker and a resource",
        ),
    ];
    for (keys, expected) in cases {
        let said = faults(&project(&keys));
        assert!(said.starts_with("line ") && said.contains(expected), "{keys}: {said}");
    }
}

#[test]
fn refuses_past_its_limits_by_name() {
    let tasks = |count: usize, keys: &str| {
        let tasks: String = (0..count).map(|name| format!("{{ name = {name}, {keys} }},\n")).collect();
        project(&format!("tasks = [{tasks}]"))
    };
    assert!(faults(&tasks(5001, "duration = 1")).contains("over the limit of 5000"));
    assert!(faults(&tasks(4, "duration = 1000000000, due = 0, weight = 1000000")).contains("9 × 10¹⁵"));
    let skills: Vec<String> = (0..129).map(|skill| skill.to_string()).collect();
    let worker = format!("\nworkers = [{{ name = \"w\", skills = [{}] }}]", skills.join(", "));
    assert!(faults(&(tasks(1, "duration = 1") + &worker)).contains("the limit of 128"));
}

#[test]
fn a_skill_that_nobody_has_gets_a_note() {
    let instance = read(&project(r#"tasks = [{ name = "a", duration = 1, crew = { bake = 1 } }]"#));
    assert_eq!(instance.notes()[0].message.code, "project.nobody_has");
}

#[test]
fn overlapping_spans_of_capacity_add_up() {
    let text = project(
        r#"resources = [{ name = "oven", capacity = [[0, 6, 1], [3, 9, 1]] }]
        tasks = [{ name = "a", duration = 3, uses = { oven = 2 } }]"#,
    );
    assert_eq!(value(&auto(&text, 10)), 6);
}
