//! Files as people write them, and cases that other tools' users have reported as bugs.

use serde_json::Value as Json;

use crate::common::{Printed, dandori};

fn solve(name: &str, flag: &str) -> Printed {
    dandori(&["solve", &format!("tests/fixtures/everyday/{name}"), "--evaluations", "2000", flag], "")
}

fn result(name: &str) -> Json {
    serde_json::from_str(&solve(name, "--json").out).expect(name)
}

#[test]
fn each_gives_its_known_result() {
    for (name, model, objective, value) in [
        ("zero-time.txt", "jobshop", "makespan", 9),
        ("machines-from-one.txt", "jobshop", "makespan", 24),
        ("table-title-semicolons.csv", "jobshop", "total_tardiness", 3),
        ("routes-pasted.tsv", "jobshop", "makespan", 11),
        ("tasks.csv", "project", "makespan", 60),
        ("rice-shift-jis.csv", "rice", "tardiness_then_makespan", 0),
        ("milestone-over-capacity.toml", "project", "makespan", 4),
        ("markup-in-names.toml", "jobshop", "makespan", 5),
    ] {
        let result = result(name);
        assert!(
            result["model"] == model && result["objective"] == objective && result["value"] == value,
            "{name}: {result}"
        );
    }
    assert_eq!(result("fractional-time.toml")["value"], 1.5);
    assert_eq!(result("rice-shift-jis.csv")["metrics"]["makespan"], 1480);
}

#[test]
fn no_shift_long_enough_is_infeasible_and_says_so() {
    let result = result("past-end-of-shift.toml");
    assert_eq!(result["status"], "infeasible");
    let reason = result["reason"].as_str().unwrap();
    assert!(
        ["bake", "on shift", "5 in a row", "from 8"].iter().all(|part| reason.contains(part)),
        "{reason}"
    );
}

#[test]
fn bad_input_is_pointed_at() {
    let printed = solve("job-without-steps.toml", "--json");
    assert!(
        printed.status == 2 && printed.err.contains("line 3, column 51: Job “table” has no steps"),
        "{}",
        printed.err
    );
}

#[test]
fn names_stay_text_in_svg_and_csv() {
    let svg = solve("markup-in-names.toml", "--svg").out;
    assert!(
        svg.contains("&lt;b&gt;saw&lt;/b&gt; &amp; &quot;co&quot;")
            && svg.contains("椅子 🪑")
            && !svg.contains("<b>")
    );
    let csv = solve("markup-in-names.toml", "--csv").out;
    assert!(
        csv.lines().any(|row| row.starts_with("'=1+1,1,") && row.ends_with(",\"<b>saw</b> & \"\"co\"\"\"")),
        "{csv}"
    );
}

#[test]
fn an_operation_of_no_time_has_a_bar() {
    let svg = solve("zero-time.txt", "--svg").out;
    let instant: Vec<&str> = svg.lines().filter(|line| line.contains("<title>J1 2: ")).collect();
    assert!(matches!(instant[..], [bar] if bar.contains(r#" width="3.0""#)), "{svg}");
}
