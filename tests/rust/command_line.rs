use serde_json::{Value as Json, json};

use crate::common::{dandori, generate};

const WORKSHOP: &str = "examples/jobshop/workshop.toml";

/// The result of a successful solve, without the one key that differs from run to run.
fn solved(arguments: &[&str], input: &str) -> Json {
    let printed = dandori(&[&["solve", "--json"], arguments].concat(), input);
    assert_eq!(printed.status, 0, "{}", printed.err);
    let mut result: Json = serde_json::from_str(&printed.out).unwrap();
    result["run"]["seconds"].take();
    result
}

#[test]
fn solve_prints_the_result_of_the_interface() {
    let result =
        solved(&["-", "--algorithm", "pga", "--seed", "7", "--set", "population=10"], "1 2\n0 3 1 4");
    let expected = json!({
        "format": 1, "model": "jobshop", "status": "optimal", "objective": "makespan", "value": 7, "bound": 7,
        "metrics": {
            "makespan": 7, "total_tardiness": 0, "weighted_tardiness": 0, "late_jobs": 0, "total_earliness": 0,
            "total_work": 7, "mean_flow_time": 7.0, "mean_tardiness": 0.0, "max_tardiness": 0, "weighted_late_jobs": 0,
            "total_completion": 7, "weighted_completion": 7, "mean_jobs_in_system": 1.0, "utilisation": 0.5, "idle_time": 7,
        },
        "schedule": [
            { "item": "J1", "step": "1", "start": 0, "end": 3, "resources": ["M0"] },
            { "item": "J1", "step": "2", "start": 3, "end": 7, "resources": ["M1"] },
        ],
        "run": {
            "algorithm": "pga", "parameters": { "population": 10, "crossover": 0.8, "mutation": 0.2 },
            "seed": 7, "evaluations": 1, "seconds": null, "engine": env!("CARGO_PKG_VERSION"),
        },
    });
    assert_eq!(result, expected);
    assert!(
        dandori(&["solve", "-"], "1 2\n0 3 1 4")
            .out
            .starts_with("A job shop: 1 job, 2 machines, 2 operations.\nEvery job is done after 7.\n")
    );
}

#[test]
fn one_thread_replays_the_winner_of_several_and_a_timed_run() {
    let shop = generate("jobshop", json!({ "machines": 10, "due_factor": 1.1 }));
    for limit in [["--evaluations", "500"], ["--time-limit", "0.05"]] {
        let winner = solved(&[&["-", "--threads", "3"], &limit[..]].concat(), &shop);
        let (seed, count) = (winner["run"]["seed"].to_string(), winner["run"]["evaluations"].to_string());
        assert_eq!(solved(&["-", "--seed", &seed, "--evaluations", &count], &shop), winner);
    }
}

#[test]
fn a_proof_ends_in_an_optimum_or_says_that_it_does_not_know() {
    let proven = solved(&["examples/jobshop/rush-orders.toml", "--algorithm", "lpt", "--prove", "600"], "");
    assert_eq!((&proven["status"], &proven["bound"]), (&json!("optimal"), &proven["value"]));
    assert_eq!(proven["proof"], json!({ "proven": true, "improved": true }));
    let large = generate("jobshop", json!({ "jobs": 20, "machines": 20 }));
    let unknown = solved(&["-", "--evaluations", "999", "--prove", "0.01"], &large);
    assert_eq!((&unknown["status"], &unknown["proof"]["proven"]), (&json!("feasible"), &json!(false)));
    assert!(dandori(&["solve", WORKSHOP, "--prove", "1"], "").err.contains("no proofs for this kind"));
}

#[test]
fn check_gives_true_measures_or_faults() {
    let mut result = solved(&[WORKSHOP, "--algorithm", "spt", "--objective", "makespan"], "");
    let makespan = std::mem::replace(&mut result["value"], json!(1));
    let printed = dandori(&["check", WORKSHOP, "-"], result.to_string());
    assert_eq!(printed.status, 0);
    assert!(printed.out.contains(&format!("makespan = {makespan}")), "{}", printed.out);
    assert!(printed.err.contains(&format!("gives value as 1, but it is {makespan}")), "{}", printed.err);

    result["schedule"].as_array_mut().unwrap().pop();
    let printed = dandori(&["check", WORKSHOP, "-"], result.to_string());
    assert_eq!((printed.status, printed.out.contains("is not scheduled")), (1, true));
    assert_eq!(dandori(&["check", WORKSHOP, "-"], "{}").status, 2);
}

#[test]
fn a_link_can_be_checked_converted_and_replayed() {
    let search = ["--algorithm", "oga", "--seed", "4", "--evaluations", "300", "--objective", "makespan"];
    let link = dandori(&[&["link", WORKSHOP], &search[..]].concat(), "").out;
    let original = solved(&[&[WORKSHOP], &search[..]].concat(), "");
    assert_eq!(solved(&[link.trim()], ""), original);
    assert_eq!(solved(&["-"], &link), original);
    let checked: Json = serde_json::from_str(&dandori(&["check", link.trim(), "--json"], "").out).unwrap();
    assert_eq!(checked["schedule"], original["schedule"]);
    assert!(dandori(&["convert", link.trim()], "").out.contains("objective = \"makespan\""));
}

#[test]
fn generate_and_convert_feed_each_other() {
    let classic = dandori(&["generate", "jobshop", "--jobs", "3", "--machines", "4"], "").out;
    let staffed = dandori(&["generate", "jobshop", "--from", "-"], &classic).out;
    assert_eq!(staffed.matches("skill =").count(), 12);
    let as_json = dandori(&["convert", "-", "--json"], &staffed);
    assert_eq!(
        as_json.err,
        "Read as TOML: a jobshop instance.\nA job shop: 3 jobs, 4 machines, 12 operations, 12 workers.\n"
    );
    assert_eq!(dandori(&["convert", "-"], &as_json.out).out, staffed);
}

#[test]
fn a_models_own_table_is_printed() {
    assert!(
        dandori(&["solve", WORKSHOP, "--evaluations", "9", "--csv", "roster"], "")
            .out
            .starts_with("from,to,team,Saw")
    );
}

#[test]
fn no_schedule_exits_with_1_and_bad_usage_with_2() {
    let shop = json!({ "model": "jobshop", "machines": ["A"], "jobs": [{ "name": "J", "route": [["A", 1]] }], "workers": [{ "name": "w", "skill": [0] }] });
    assert_eq!(dandori(&["solve", "-"], shop.to_string()).status, 1);
    let cases: [(&[&str], &str); 9] = [
        (&["solve", "no-such-file"], "no-such-file: This file cannot be read"),
        (&["solve", WORKSHOP, "--algorithm", "pgaa"], "Did you mean “pga”?"),
        (&["solve", WORKSHOP, "--objective", "speed"], "Use one of: makespan"),
        (&["solve", WORKSHOP, "--set", "populaton=5"], "Did you mean “population”?"),
        (&["solve", WORKSHOP, "--algorithm", "pga", "--set", "mutation=2"], "Use a value from 0 to 1"),
        (&["solve", WORKSHOP, "--time-limit", "0"], "A limit must be above 0"),
        (&["solve", WORKSHOP, "--json", "--svg"], "cannot be used with"),
        (&["solve", WORKSHOP, "--evaluations", "1", "--csv", "rooster"], "Did you mean “roster”?"),
        (&["generate", "jobshop", "--jobs", "2000", "--machines", "11"], "over the limit of 20000"),
    ];
    for (arguments, message) in cases {
        let printed = dandori(arguments, "");
        assert_eq!((printed.status, printed.out.as_str()), (2, ""), "{arguments:?}");
        assert!(printed.err.contains(message), "{}", printed.err);
    }
}

#[test]
fn files_are_read_in_the_encodings_that_people_save() {
    let shop = |name: &str| {
        format!(
            "model = \"jobshop\"\r\nmachines = [\"A\"]\r\njobs = [{{ name = \"{name}\", route = [[\"A\", 1]] }}]"
        )
    };
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>();
    let cases = [
        ("椅子", format!("\u{feff}{}", shop("椅子")).into_bytes()),
        ("椅子", utf16(&format!("\u{feff}{}", shop("椅子")))),
        ("椅子", utf16(&shop("椅子"))),
        ("椅子", encoding_rs::SHIFT_JIS.encode(&shop("椅子")).0.into()),
        ("Crèmes", [shop("Crèmes").as_bytes(), b" # \xFF"].concat()),
        ("Crèmes", encoding_rs::WINDOWS_1252.encode(&shop("Crèmes")).0.into()),
    ];
    for (name, bytes) in cases {
        assert!(dandori(&["convert", "-"], bytes).out.contains(name), "{name}");
    }
    assert!(dandori(&["convert", "-"], b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR").err.contains("not a text file"));
}
