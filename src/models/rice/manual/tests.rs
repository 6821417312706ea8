use serde_json::json;

use crate::marking::tests::{after, codes, example};

#[test]
fn an_order_changes_its_place_and_its_flush() {
    let line = example("rice/four-orders");
    // Runs of 2, 3, 2 and 2 pots, with flushes of 6, 3 and 6.
    assert_eq!(after(&line, &[])["plan"]["starts"], json!([0, 480, 840, 1320]));
    assert_eq!(codes(&after(&line, &[json!({ "task": 1, "start": 0 })]))[0], "rice.overlap");
    let white_first = json!({ "task": 1, "start": 0, "tidy": true });
    let short =
        |task: usize| after(&line, &[white_first.clone(), json!({ "task": task, "mode": 1, "tidy": true })]);
    assert_eq!(codes(&short(1)), [""; 0]);
    assert!(short(1)["plan"]["starts"][0].as_i64().unwrap() < (3 + 3) * 60);
    assert_eq!(codes(&short(0)), ["rice.not_base"]);
}
