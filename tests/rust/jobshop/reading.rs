use serde_json::json;

use crate::common::{faults, read, settings, solve, value};

const OR_LIBRARY: &str = "2 3\n1 5 3 6 2 7\n2 8 1 9 3 4\n";

#[test]
fn every_layout_gives_the_same_shop() {
    let expected = read(OR_LIBRARY).to_toml();
    assert!(expected.contains(r#"{ name = "J2", route = [["M2", 8], ["M1", 9], ["M3", 4]] }"#), "{expected}");
    let cases = [
        (
            " +++\n instance two\n +++\n A 2x3 shop (table 1)\n 2 3\n 1 5 3 6 2 7\n\n 2 8 1 9 3 4\n +++ EOF +++",
            "OR-Library",
        ),
        ("\u{feff}# title\r2\t3\r1\t5\t3\t6\t2\t7.0\r2\t８\t1\t9\t3\t4 # last\r", "OR-Library"),
        ("2,3,,,,\r\n1,5,3,6,2,7\r\n,,,,,\r\n2,8,1,9,3,4", "OR-Library"),
        ("2 3\n1 5 3 6\n2 7\n2 8 1 9\n3 4", "OR-Library"),
        (
            "Nb of jobs, Nb of Machines, Time seed\n2 3 11 22 30 20\nTimes\n5 6 7\n8 9 4\nMachines\n1 3 2\n2 1 3",
            "Taillard",
        ),
        ("2 3\n5 6 7\n8 9 4\n1 3 2\n2 1 3", "Taillard"),
        (&expected, "TOML"),
        (&format!("```toml\n{expected}```\n"), "TOML"),
        (&read(OR_LIBRARY).to_json(), "JSON"),
    ];
    for (text, layout) in cases {
        let shop = read(text);
        assert_eq!(shop.to_toml(), expected, "{text}");
        assert!(shop.layout_title().starts_with(layout), "{text}");
    }
}

#[test]
fn damaged_rows_of_numbers_are_refused_at_the_fault() {
    let cases = [
        (
            "3 2\n0 1 1 2\n1 2 0 1",
            "line 1, column 1: The size line calls for 3 rows of numbers, but 2 follow",
        ),
        ("3 2\n0 1 1 2 2 1\n1 2 0 1 2 2", "calls for 3 rows"),
        ("1 2\n0 1 1 2\n1 2 0 1", "line 3, column 1: The size line calls for 1 rows"),
        ("2 2\n0 1 1 2\n1 2 0", "line 3, column 1: This row has a machine without a time"),
        (
            "2 2\n0 1 2 2\n1 2 0 1",
            "line 2, column 5: “2” is not a machine of this shop. Machines are numbered from 0 to 1",
        ),
        ("1 2\n0 1.5001 1 2", "line 2, column 3: “time” takes at most 3 decimals, and 1.5001 has more"),
        ("1 2\n0 1,500 1 2", "line 2, column 3: “time” needs a number"),
        ("1 2\n0 -1 1 2", "“time” cannot be -1"),
        ("1 2\n0 1 1 2\nTransport\n0 1\n1 0", "line 3, column 1: There is more here after the last job"),
        ("0 0", "two whole numbers above 0"),
        ("1 2\nTimes\n1 2\nMachines\n1", "line 5, column 1: This row should have 2 numbers"),
    ];
    for (text, fault) in cases {
        assert!(faults(text).contains(fault), "{text}\n{}", faults(text));
    }
}

#[test]
fn a_file_cut_within_its_last_row_gets_a_note() {
    assert!(read("3 2\n0 1 1 2\n1 2 0 1\n0 4").notes()[0].to_string().starts_with("line 4"));
}

#[test]
fn all_faults_of_a_shop_are_found_in_one_pass() {
    let found = faults(
        r#"model = "jobshop"
machines = ["saw", "drill"]
jobs = [
  { name = "chair", dew = 4, route = [["sow", 2], ["saw", 1.5001], ["saw"]] },
  { name = "chair", weight = -1, route = [] },
]
workers = [
  { name = "a", class = "leeder", skill = [1.005, 1], team = 3 },
  { name = "b", skill = [1] },
  { name = "c", class = "mid", skill = [1, "1"] },
]"#,
    );
    let expected = [
        "line 4, column 21: There is no key “dew” here. Did you mean “due”?",
        "line 4, column 40: “sow” is not known for “route”. Did you mean “saw”?",
        "line 4, column 59: “time” takes at most 3 decimals, and 1.5001 has more",
        "line 4, column 68: A step of a route is a machine and a time.",
        "line 5, column 3: Job “chair” has no steps.",
        "line 5, column 12: The name “chair” is used twice.",
        "line 5, column 30: “weight” cannot be -1.",
        "line 8, column 25: “leeder” is not known for “class”. Did you mean “leader”?",
        "line 8, column 44: “skill” takes at most 2 decimals",
        "line 8, column 62: “team” cannot be 3. Use a value from 1 to 2.",
        "line 9, column 5: This worker has no class",
        "line 9, column 25: This worker has 1 skills",
        "line 10, column 3: 3 workers cannot form whole teams",
        "line 10, column 44: “skill” needs a number",
    ];
    assert_eq!(found.lines().count(), expected.len(), "{found}");
    found.lines().zip(expected).for_each(|(line, start)| assert!(line.starts_with(start), "{line}"));
}

#[test]
fn the_objective_follows_the_due_dates() {
    let objective = |due: Option<i64>| {
        let shop = json!({ "model": "jobshop", "machines": ["A"], "jobs": [{ "name": "J", "due": due, "route": [["A", 2.0]] }] });
        solve(&read(&shop.to_string()), &settings("spt", 1, 1)).outcome.objective
    };
    assert_eq!([objective(None), objective(Some(1))], ["makespan", "total_tardiness"]);
}

#[test]
fn huge_times_are_solved_or_refused_by_name() {
    let job = |name| json!({ "name": name, "due": 0, "weight": 1000, "route": [["A", 1_000_000_000]] });
    let mut shop = json!({ "model": "jobshop", "machines": ["A"], "jobs": [job("P"), job("Q")] });
    assert_eq!(value(&solve(&read(&shop.to_string()), &settings("auto", 1, 99))), 3_000_000_000);
    shop["workers"] = json!([{ "name": "w", "skill": [0.01] }]);
    assert!(faults(&shop.to_string()).contains("Make “period” longer"));
    shop["jobs"][0]["weight"] = json!(1_000_000);
    assert!(faults(&shop.to_string()).contains("more than the limit of 9 × 10¹⁵"));
}
