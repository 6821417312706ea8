//! An instance whose times are divided by 10, 100 or 1,000 is the same problem, told in other units.

use dandori::{Explanation, Instance, Row, Settings, Verdict};
use serde_json::{Value as Json, json};

use crate::common::{check, faults, read, settings, solve};

/// Each `@` marks a time.
const INSTANCES: &[&str] = &[
    r#"model = "jobshop"
       machines = ["Saw", "Drill"]
       jobs = [
         { name = "A", route = [["Saw", @15], ["Drill", @21]], due = @33, weight = 2 },
         { name = "B", route = [["Saw", @7], ["Drill", @12]], due = @25 },
         { name = "C", route = [["Drill", @9], ["Saw", @13]], due = @27, release = @3 },
       ]"#,
    r#"model = "jobshop"
       machines = ["Saw"]
       period = @11
       jobs = [{ name = "A", route = [["Saw", @15]] }, { name = "B", route = [["Saw", @7]] }]
       workers = [{ name = "Aki", skill = [0.8] }, { name = "Ben", skill = [1.25] }]"#,
    r#"model = "project"
       objective = "total_tardiness"
       resources = [{ name = "Oven", capacity = [[0, @31, 1], [@35, @201, 1]] }]
       workers = [{ name = "Aki", skills = "mix", shifts = [[@3, @151]] }]
       tasks = [
         { name = "A", duration = @15, crew = { mix = 1 }, due = @17 },
         { name = "B", duration = @21, uses = { Oven = 1 }, after = { task = "A", lag = @3 }, due = @41 },
         { name = "C", duration = @7, uses = { Oven = 1 }, crew = { mix = 1 }, release = @1, deadline = @191 },
       ]"#,
];
/// Measures that are no times.
const COUNTS: &[&str] =
    &["late_jobs", "late_tasks", "weighted_late_jobs", "utilisation", "mean_jobs_in_system"];

fn divided(text: &str, by: f64) -> Instance {
    let piece = |piece: &str| {
        let (digits, rest) = piece.split_at(piece.find(|c: char| !c.is_ascii_digit()).unwrap());
        format!("{}{rest}", digits.parse::<f64>().unwrap() / by)
    };
    let mut pieces = text.split('@');
    read(&(pieces.next().unwrap().to_owned() + &pieces.map(piece).collect::<String>()))
}

fn is_near(whole: &Json, part: &Json, by: f64) -> bool {
    (whole.as_f64().unwrap() / by - part.as_f64().unwrap()).abs() < 1e-9
}

#[test]
fn every_time_of_a_result_is_in_the_users_units() {
    for (text, by) in INSTANCES.iter().flat_map(|text| [10.0, 100.0, 1000.0].map(|by| (text, by))) {
        let instances = [divided(text, 1.0), divided(text, by)];
        for name in ["auto"].into_iter().chain(instances[0].quick_algorithms()) {
            let [whole, part] =
                instances.each_ref().map(|instance| json!(solve(instance, &settings(name, 1, 500)).outcome));
            assert_eq!(whole["status"], part["status"]);
            assert!(
                is_near(&whole["value"], &part["value"], by) && is_near(&whole["bound"], &part["bound"], by),
                "{part}"
            );
            for (key, value) in whole["metrics"].as_object().unwrap() {
                assert!(
                    is_near(value, &part["metrics"][key], if COUNTS.contains(&&**key) { 1.0 } else { by }),
                    "{key}"
                );
            }
            for (row, other) in
                whole["schedule"].as_array().unwrap().iter().zip(part["schedule"].as_array().unwrap())
            {
                assert!(
                    is_near(&row["start"], &other["start"], by) && is_near(&row["end"], &other["end"], by)
                );
            }
        }
    }
}

/// Every time in these is under 1, and every count under 10, so a larger number is a count of ticks.
#[test]
fn no_count_of_ticks_reaches_a_view_a_table_or_a_step() {
    let has_ticks = |text: &str| {
        let numbers = text.split(|c: char| !c.is_ascii_digit() && c != '.');
        numbers.filter_map(|number| number.parse::<f64>().ok()).any(|number| number >= 10.0)
    };
    for instance in INSTANCES.iter().map(|text| divided(text, 1000.0)) {
        let by_rule = Settings { algorithm: Some("slack".into()), ..Settings::default() };
        let answer = solve(&instance, &by_rule);
        let mut shown = ["frame", "details", "headline"].map(|part| json!(answer)[part].to_string()).to_vec();
        shown.extend(
            ["schedule", "jobs", "roster", "tasks", "timetables"]
                .map(|name| instance.csv(&answer, name).unwrap_or_default()),
        );
        let mut explanation = Explanation::new(&instance, &by_rule).unwrap();
        shown.extend((0..).map_while(|index| explanation.step(index)).map(|step| json!(step).to_string()));

        let mut crowded = json!(answer.outcome);
        for row in crowded["schedule"].as_array_mut().unwrap() {
            (row["start"], row["end"]) = (json!(0), json!(0.019));
        }
        let Verdict::Invalid(faults) = instance.check(&crowded.to_string()).unwrap() else { panic!() };
        shown.extend(faults.iter().map(ToString::to_string));
        assert_eq!(shown.iter().find(|text| has_ticks(text)), None);
    }
}

const HOURS: &str = "Job,Machine,Time (h)\nA,Saw,1.5\nB,Saw,0.5";

#[test]
fn whole_times_stay_whole_numbers() {
    let instance = read(HOURS);
    let answer = solve(&instance, &settings("lpt", 1, 1));
    assert!(
        answer.to_json().contains(r#""start":1.5,"end":2,"#) && answer.to_json().contains(r#""value": 2,"#)
    );
    assert_eq!(answer.headline.text, "Every job is done after 2 h.");
    assert_eq!(answer.outcome.solution.schedule[1].times(), [1.5, 2.0]);
    assert!(answer.to_svg().unwrap().contains("B 1: 1.5–2"));
}

#[test]
fn a_proof_ends_in_the_users_units() {
    let instance = divided(INSTANCES[0], 10.0);
    let proven = instance.prove(solve(&instance, &settings("lpt", 1, 1)), &mut || false).unwrap().outcome;
    let best = solve(&instance, &settings("auto", 1, 2_000)).outcome.value;
    assert_eq!([&proven.value, &proven.lower_bound], [&best, &best]);
    assert_eq!(proven.bound, best.map(|best| best.as_f64().unwrap() as i64));
}

#[test]
fn times_that_are_too_fine_are_refused() {
    assert!(faults(&HOURS.replace("1.5", "1.5001")).contains("at most 3 decimals"));
    let row = |item, start, end| json!({ "item": item, "step": "1", "start": start, "end": end, "resources": ["Saw"] });
    let result = json!({ "schedule": [row("A", 0.25, 1.75), row("B", 2.0, 2.5)] });
    assert_eq!(check(&read(HOURS), &result).unwrap_err(), ["result.between_ticks"]);

    // A row that is made in Rust has whole times, whatever the instance's are.
    let rows = vec![Row::new("A", "1", 0, 15).on("Saw"), Row::new("B", "1", 15, 20).on("Saw")];
    assert!(matches!(read(HOURS).check_solution(rows), Verdict::Invalid(_)));
}
