use serde_json::json;

use crate::Instance;
use crate::marking::tests::{after, codes};

#[test]
fn a_task_changes_its_mode_and_its_crew() {
    let text = r#"model = "project"
        workers = [{ name = "Ann", skills = ["x"] }, { name = "Bo", skills = ["x"], shifts = [[2, 50]] }]
        tasks = [
          { name = "a", modes = [{ duration = 10, crew = { x = 1 } }, { duration = 3, crew = { x = 2 } }] },
          { name = "b", duration = 1, after = ["a"] },
        ]"#;
    let project = Instance::read(&text.into()).unwrap();
    assert_eq!(after(&project, &[])["value"], 11);
    assert_eq!(codes(&after(&project, &[json!({ "task": 0, "workers": [0, 1] })])), ["project.off_shift"]);
    // Both work from 2, when Bo comes, to 5.
    let both = after(&project, &[json!({ "task": 0, "mode": 1, "tidy": true })]);
    assert_eq!(both["plan"], json!({ "starts": [2, 5], "modes": [1, 0], "crews": [0, 1] }));
    assert_eq!(both["value"], 6);
}
