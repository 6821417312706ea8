use serde_json::json;

use crate::Instance;
use crate::marking::tests::{after, codes, example};

#[test]
fn a_moved_step_breaks_the_shop_until_it_is_tidied() {
    let shop = example("jobshop/three-jobs");
    assert_eq!(after(&shop, &[])["plan"]["starts"], json!([0, 3, 5, 3, 7, 8, 12, 16]));
    // The crate is drilled first, from 0 to 4, but the stool comes at 3.
    let moved = json!({ "task": 6, "start": 0 });
    assert_eq!(codes(&after(&shop, std::slice::from_ref(&moved))), ["jobshop.overlap"]);
    let tidied = after(&shop, &[moved, json!({ "tidy": true })]);
    assert_eq!(tidied["plan"]["starts"], json!([0, 4, 6, 3, 8, 9, 0, 9]));
    assert_eq!(tidied["value"], 13);
}

#[test]
fn a_roster_changes_one_period_or_two_teams() {
    let text = r#"model = "jobshop"
        machines = ["A", "B"]
        period = 10
        jobs = [{ name = "J", route = [["A", 40]] }]
        workers = [
          { name = "fast", skill = [2, 1], team = 1 }, { name = "slow", skill = [0, 1], team = 1 },
          { name = "c", skill = [1, 1], team = 2 }, { name = "d", skill = [1, 1], team = 2 },
        ]"#;
    let shop = Instance::read(&text.into()).unwrap();
    // 20 in the first period, 10 in the second, and the last 10 in half of the third.
    assert_eq!(after(&shop, &[])["value"], 25);
    let swapped = after(&shop, &[json!({ "period": 2, "workers": [0, 1] })]);
    assert_eq!(swapped["solution"]["roster"][0], json!(["fast", "slow"]));
    assert_eq!(swapped["solution"]["roster"][2], json!(["slow", "fast"]));
    assert_eq!(codes(&swapped), ["jobshop.cannot_run"]);
    let traded = after(&shop, &[json!({ "period": 0, "workers": [0, 2] })]);
    assert_eq!(traded["solution"]["roster"][2][0], "c");
    assert!(codes(&traded).contains(&"jobshop.wrong_team"));
}

#[test]
fn a_fault_names_its_rows_whatever_is_in_their_names() {
    let text = r#"model = "jobshop"
        machines = ["M"]
        jobs = [{ name = "a, b", route = [["M", 2]] }, { name = "a", route = [["M", 2]] }, { name = "b", route = [["M", 2]] }]"#;
    let clash = after(&Instance::read(&text.into()).unwrap(), &[json!({ "task": 2, "start": 0 })]);
    assert_eq!(
        clash["faults"][0]["concerns"],
        json!([{ "item": "a, b", "step": "1" }, { "item": "b", "step": "1" }])
    );
}
