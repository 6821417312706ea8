use dandori::Status;
use serde_json::{Value as Json, json};

use crate::common::{benchmark, generate, read, settings, solve};
use crate::model_helpers::document;

fn extend(text: &str, options: Json) -> String {
    dandori::generate("jobshop", options.as_object().unwrap(), Some(&read(text))).unwrap()
}

fn skills(worker: &Json) -> Vec<f64> {
    serde_json::from_value(worker["skill"].clone()).unwrap()
}

#[test]
fn a_seed_fixes_the_shop() {
    let shop = |seed| generate("jobshop", json!({ "seed": seed, "workforce": "classes" }));
    assert_eq!(shop(5), shop(5));
    assert_ne!(shop(5), shop(6));
}

#[test]
#[cfg_attr(not(public_data), ignore = "needs ../shared/data")]
fn taillards_seeds_give_his_instance() {
    let text = benchmark("layouts/ta01_taillard.txt");
    let header: Vec<i64> =
        text.lines().nth(1).unwrap().split_whitespace().map(|word| word.parse().unwrap()).collect();
    let options = json!({ "jobs": header[0], "machines": header[1], "time_seed": header[2], "machine_seed": header[3] });
    assert_eq!(generate("jobshop", options), read(&text).to_toml());
}

#[test]
fn a_workforce_follows_the_papers_recipe() {
    let shop = document(&extend(&generate("jobshop", json!({ "machines": 10 })), json!({})));
    let workers = shop["workers"].as_array().unwrap();
    let classes = [
        ("leader", 6, 1.0, 1.4),
        ("veteran", 6, 0.9, 1.3),
        ("mid", 9, 0.8, 1.2),
        ("second_year", 6, 0.6, 1.0),
        ("novice", 3, 0.3, 0.6),
    ];
    for (class, count, least, most) in classes {
        let members: Vec<&Json> = workers.iter().filter(|worker| worker["class"] == class).collect();
        assert_eq!(members.len(), count);
        assert!(
            members.into_iter().flat_map(skills).all(|skill| skill == 0.0 || (least..=most).contains(&skill))
        );
    }
    assert_eq!(workers.iter().flat_map(skills).filter(|skill| *skill == 0.0).count(), 60);
    for job in shop["jobs"].as_array().unwrap() {
        let length: i64 = job["route"].as_array().unwrap().iter().map(|step| step[1].as_i64().unwrap()).sum();
        assert_eq!(job["due"], length * 13 / 10);
    }
    assert_eq!(shop["min_team_level"], 0.9);
}

#[test]
fn a_due_factor_is_exact_and_keeps_comments() {
    let text = "# mine\nmodel = 'jobshop' # too\nmachines = ['A']\n\n[[jobs]] # first\nname = 'J'\ndue = 1 # soon\nroute = [['A', 45]]\n";
    assert_eq!(
        extend(text, json!({ "due_factor": 1.4, "workforce": "none" })),
        text.replace("due = 1 ", "due = 63 ")
    );
}

#[test]
fn any_size_of_shop_can_be_given_any_workforce() {
    for machines in 1..=7 {
        for workforce in ["classes", "uniform", "varied"] {
            let text =
                generate("jobshop", json!({ "jobs": 3, "machines": machines, "workforce": workforce }));
            let status = solve(&read(&text), &settings("edd", 1, 50)).outcome.status;
            assert!(matches!(status, Status::Feasible | Status::Optimal), "{text}");
        }
    }
}

#[test]
fn the_other_skill_models_have_their_shapes() {
    let workers = |options| document(&generate("jobshop", options))["workers"].as_array().unwrap().clone();
    for worker in workers(json!({ "workforce": "uniform" })) {
        assert!(
            worker["class"].is_null()
                && skills(&worker).iter().all(|skill| *skill == worker["skill"][0] && *skill <= 1.0)
        );
    }
    let by_class = workers(json!({ "machines": 20, "workforce": "classes", "zeros": "by_class" }));
    let zeros = |members: &[Json]| members.iter().flat_map(skills).filter(|skill| *skill == 0.0).count();
    assert!(2 * zeros(&by_class[..6]) < zeros(&by_class[54..]));
}
