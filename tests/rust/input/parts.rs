//! Files of several instances, and the public collection of layouts.

use dandori::Parts;

use crate::common::{benchmark, benchmark_path, dandori, faults, read};

const COLLECTION: &str = "A set of 2 instances, from 1988.

 +++++
 instance one
 +++++
 A small one (Table 1, instance 5)
 1 2
 0 3 1 4
 +++++
 instance Two
 +++++
 1 1
 0 9
+++ EOF +++
";

#[test]
fn an_instance_is_chosen_by_name_or_number() {
    let solve = |flags: &[&str]| dandori(&[&["solve", "-"], flags].concat(), COLLECTION);
    assert!(solve(&["--instance", "one"]).out.contains("makespan = 7"));
    assert!(solve(&["--instance", "two"]).out.contains("makespan = 9"));
    assert!(solve(&["--instance", "2"]).out.contains("makespan = 9"));
    assert!(solve(&[]).err.contains("holds 2 instances or sheets: one, Two. Choose one"));
    assert!(solve(&["--instance", "twoo"]).err.contains("Did you mean “Two”?"));
    assert!(faults(COLLECTION).contains("--instance NAME"));
}

#[test]
fn a_fault_is_on_its_line_of_the_whole_file() {
    let printed = dandori(&["solve", "-", "--instance", "two"], COLLECTION.replace("0 9", "0 x"));
    assert!(printed.err.contains("line 13, column 4"), "{}", printed.err);
}

#[test]
fn taillards_are_numbered() {
    let one = include_str!("../../fixtures/layouts/taillard.txt");
    let parts = Parts::of_text(&format!("{one}{}", one.replace("3 2 2", "7 7 7"))).unwrap();
    assert_eq!(read(&parts.choose(Some("1")).unwrap().text).to_json(), read(one).to_json());
    assert!(read(&parts.choose(Some("2")).unwrap().text).to_json().contains(r#"["M1",7]"#));
}

#[test]
fn comments_do_not_divide_one_instance() {
    for text in [
        "# instance size\n2 1\n# instance data\n0 1\n0 2",
        "# instance a\nmodel = 1\n2\n3\n# instance b\n4\n5",
    ] {
        assert_eq!(Parts::of_text(text).unwrap().choose(None).unwrap().text, text);
    }
}

#[test]
#[cfg_attr(not(public_data), ignore = "needs ../shared/data")]
fn every_public_layout_opens() {
    let folder = benchmark_path("layouts");
    for file in std::fs::read_dir(folder).unwrap() {
        let path = file.unwrap().path();
        let printed =
            dandori(&["solve", path.to_str().unwrap(), "--instance", "1", "--evaluations", "99"], "");
        assert_eq!(printed.status, 0, "{}", printed.err);
    }
    let parts = Parts::of_text(&benchmark("layouts/jobshop1.txt")).unwrap();
    let shop = |name: &str| read(&parts.choose(Some(name)).unwrap().text).to_json();
    assert_eq!(
        (1..=82).map(|number| shop(&number.to_string())).collect::<std::collections::BTreeSet<_>>().len(),
        82
    );
    let apart = Parts::of_text(&benchmark("jobshop/ft06.txt")).unwrap();
    assert_eq!(shop("ft06"), read(&apart.choose(None).unwrap().text).to_json());

    let headed = benchmark("layouts/ta01_taillard.txt");
    let bare: Vec<&str> = headed.lines().filter(|line| !line.contains(char::is_alphabetic)).collect();
    assert_eq!(read(&bare.join("\n")).to_json(), read(&headed).to_json());
}
