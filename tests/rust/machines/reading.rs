//! Instances: their defaults, their names, and what is refused.

use serde_json::json;

use super::by;
use crate::common::{faults, read};

fn text(rest: &str) -> String {
    format!("model = 'machines'\n{rest}")
}

#[test]
fn the_default_goal_the_name_and_the_complexity_follow_the_data() {
    for (head, job, name, complexity) in [
        ("", "", "1||ΣCj", "polynomial"),
        ("", ", weight = 2", "1||ΣwjCj", "polynomial"),
        ("", ", due = 2", "1||ΣTj", "np_hard"),
        ("", ", due = 2, weight = 2, release = 1, after = 'A'", "1|rj,prec|ΣwjTj", "np_hard"),
        ("preempt = true", ", release = 1", "1|rj,prmp|ΣCj", "polynomial"),
        ("setups.A.B = 1", "", "1|sjk|ΣCj", "np_hard"),
        ("shop = 'parallel'\nmachines = 3", "", "P3||Cmax", "np_hard"),
        ("shop = 'parallel'\nmachines = 3\npreempt = true", ", after = 'A'", "P3|prec,prmp|Cmax", "open"),
        ("shop = 'flow'\nmachines = 2", "", "F2||Cmax", "polynomial"),
        ("shop = 'flow'\nmachines = 4", "", "F4|prmu|Cmax", "np_hard"),
        ("shop = 'open'\nmachines = 3", "", "O3||Cmax", "np_hard"),
    ] {
        let instance = read(&text(&format!(
            "{head}\njobs = [{{ name = 'A', time = 1 }}, {{ name = 'B', time = 2{job} }}]"
        )));
        assert_eq!(instance.understood().arguments["class"], name);
        assert_eq!(json!(by(&instance, "fifo"))["details"]["class"]["complexity"], complexity, "{name}");
    }
}

#[test]
fn what_does_not_go_together_is_refused_where_it_stands() {
    let one = "jobs = [{ name = 'A', time = 1 }]";
    for (rest, fault) in [
        (format!("machines = 2\n{one}"), "line 2, column 12: There are 2 machines, but “shop” does not say"),
        (
            format!("shop = 'flow'\nmachines = 2\npreempt = true\n{one}"),
            "line 4, column 11: “preempt” is for one machine",
        ),
        (
            format!("shop = 'open'\nmachines = 2\nsetups.A.A = 1\n{one}"),
            "“setups” is for one machine or parallel",
        ),
        (format!("objective = 'max_lateness'\n{one}"), "No job has a due date"),
        (
            "shop = 'flow'\nmachines = 3\njobs = [{ name = 'A', time = [1, 2] }]".into(),
            "This job has 2 times",
        ),
        (
            "jobs = [{ name = 'A', time = 1, after = 'B' }, { name = 'B', time = 1, after = 'A' }]".into(),
            "in a circle: A → B → A",
        ),
        (
            "setups.Red.Blu = 1\njobs = [{ name = 'Red', time = 1 }, { name = 'Blue', time = 1 }]".into(),
            "Did you mean “Blue”?",
        ),
        ("preempt = true\njobs = [{ name = 'A', time = 0 }]".into(), "must take some time"),
        ("jobs = [{ name = 'A', time = 1000000000, weight = 1000000 }]".into(), "more than the limit"),
    ] {
        assert!(faults(&text(&rest)).contains(fault), "{}", faults(&text(&rest)));
    }
}

#[test]
fn the_homework_table_has_its_sums_and_formulas() {
    let instance = read("Job,Time,Due,Release\nA,1.5,4,0\nB,2,3,1\nC,1,,0");
    let answer = by(&instance, "edd");
    let homework = &json!(answer)["details"]["homework"];
    assert_eq!(homework["sums"], json!([null, 9.5, 8.5, null, -2, 0.5]));
    assert_eq!(homework["formulas"]["max_lateness"], json!(["max(C − d)", "max(−2.5, 0.5)"]));
    let sheet = "job,start,completion,flow_time,due,lateness,tardiness\nA,0,1.5,1.5,4,-2.5,0\nB,1.5,3.5,2.5,3,0.5,0.5\nC,3.5,4.5,4.5,,,0\n";
    assert_eq!(instance.csv(&answer, "jobs").unwrap(), sheet);
}
