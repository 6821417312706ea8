//! Each kind of table, in the forms that people give it.

use crate::common::{document, faults, read, samples, settings, solve};

/// Each of `texts` must be the same instance as `toml`.
fn all_read_as(toml: &str, texts: &[&str]) {
    texts.iter().for_each(|text| assert_eq!(document(&read(text)), document(&read(toml)), "{text}"));
}

fn notes(text: &str) -> String {
    read(text).notes().iter().map(|note| format!("{note}\n")).collect()
}

fn all_say(say: fn(&str) -> String, cases: &[(&str, &str)]) {
    cases.iter().for_each(|(text, expected)| assert!(say(text).contains(expected), "{text}\n{}", say(text)));
}

#[test]
fn every_template_has_a_schedule_and_no_unused_column() {
    let templates: Vec<_> = samples().into_iter().filter(|(layout, _)| layout.ends_with("_table")).collect();
    assert_eq!(templates.len(), 13);
    for (layout, text) in templates {
        assert!(solve(&read(&text), &settings("auto", 1, 200)).outcome.value.is_some(), "{layout}");
        assert!(!notes(&text).contains("not used"), "{layout}");
    }
}

#[test]
fn a_shop_is_read_from_operations_or_from_routes() {
    all_read_as(
        r#"model = "jobshop"
        machines = ["M1", "M2"]
        jobs = [{ name = "A", route = [["M2", 4], ["M1", 3]] }, { name = "B", route = [["M1", 5]] }]"#,
        &[
            "Job,Machine,Time\nA,M2,4\nB,M1,5\nA,m1 ,3",
            "JOB_ID,Operation ID,machine id,Processing-Time\nA,Op 10,M1,3\nA,Op 9,M2,4\nB,Op 1,M1,5",
            "ジョブ,工程,機械,加工時間\nA,第２工程,M1,３\nA,第１工程,M2,4\nB,第１工程,M1,5",
            "Order,Task,Resource,Duration\nA,cut,M2,4\n,glue,M1,3\nB,cut,M1,5\nTotal,,,12",
            "Job,Order,Operation,Work centre,Time,Setup\nA,2,2,M1,3,0\nA,1,1,M2,4,\nB,1,1,M1,5,-",
            "ジョブ，機械，時間\nA，M2，4\nA，M1，3\nB，M1，5",
            "Task,Machine,Time\nA,M2,4\nA,M1,3\nB,M1,5",
            "Job,Step,Machine,Time\nA,2nd,M1,3\nA,1st,M2,4\nB,1st,M1,5",
            "Job,Operation,Machine,Time\nA,1.10,M1,3\nA,1.9,M2,4\nB,2.1,M1,5",
            "Job Machine Time\nA M2 4\nA M1 3\nB M1 5",
            "Job,Route\nA,M2[4] -> M1[3]\nB,M1[5]",
            "Job;Routing\nA;M2 (4,0) → M1 (3)\nB;M1(5)",
            "Job,Route\nA,M2:4,M1:3\nB,M1: 5",
            "Job\tOperations\nA\t[(M2, 4), (M1, 3)]\nB\t(M1, 5)",
            "Job\tRoute\nA\tM2 4 M1 3\nB\tM1 5",
            "Job\tRoute\tTime\nA\tM2(4)-M1(3)\t7\nB\tM1(5)\t5",
            "Job\tMachine sequence\tProcessing times\nA\tM2-M1\t4, 3\nB\tM1\t5",
            "Job,Op 1,Op 2\nA,M2[4],M1[3]\nB,M1[5],-",
            "Job,Machine 1,Time 1,Machine 2,Time 2\nA,M2,4,M1,3\nB,M1,5,,",
            "        task 0    task 1\njob id  machine  dur  machine  dur\n------  ---  ---\nA  M2  4  M1  3\nB  M1  5  -  -",
        ],
    );
    assert!(read("Job Machine Time\n#1 Saw 1\n# a remark\nB Saw 1").to_toml().contains("\"#1\""));
    assert!(
        read("Job,Machine,Time\nA,Sci\u{e9},1\nA,Scie\u{301},1")
            .to_toml()
            .contains("machines = [\"Sci\u{e9}\"]")
    );
}

#[test]
fn a_task_list_is_read_with_its_links_and_resources() {
    all_read_as(
        r#"model = "project"
        time_unit = "d"
        resources = [{ name = "Crane", capacity = 2 }]
        tasks = [
          { name = "Dig", duration = 2, uses = { Crane = 2 } },
          { name = "Pour slab", duration = 3 },
          { name = "Roof", duration = 1, uses = { Crane = 1 }, after = ["Dig", "Pour slab"] },
        ]"#,
        &[
            "Task,Days,Predecessors,Crane\nDig,2,-,2\nPour slab,3,,0\nRoof,1,dig and pour slab,1\nCapacity,,,2",
            "Task ID,Task Name,Duration,Predecessors,Crane\n,Available,,,2\n1,Dig,2 days,0,2\n2,Pour slab,3d,,\n3,Roof,1 day,1 2,1",
            "Task,Time,After,Crane,Note\n-,d\nDig,2E+00,,2,ok\nPour slab,3\nRoof,1,\"Dig, Pour slab\",1\nCapacity,,,2,ok",
            "Activity,duration_in_days,Crane,Depends on\nDig,2,2\nPour slab,3\nRoof,1,1,Dig,Pour slab\nLimit,,2",
            "作業名,所要日数,後続作業,資源\nDig,2,Roof,Crane[2]\nPour slab,3,Roof,なし\nRoof,1,,Crane\n容量,,,Crane[2]",
        ],
    );
    assert!(
        read("ID,Duration,After\n1,2\n2,2,1SS+3")
            .to_toml()
            .contains(r#"[{ task = "1", type = "SS", lag = 3 }]"#)
    );
}

#[test]
fn shipments_are_read_with_the_ovens_times() {
    all_read_as(
        "model = \"batch\"\nsetup = 3\nunit_time = 2\nshipments = [{ due = 14, quantity = 4 }, { due = 27, quantity = 3 }]",
        &[
            "Setup,3\nUnit time,2\nDue,Quantity\n14,4\n27,3",
            "Setup: 3, Unit time: 2\nName,Due,Quantity\nInn,14,4\nDeli,27,3",
            "納期,数量,段取り時間,単位時間\n14,4,3,2\n27,3,,",
            "Due\tQty\n14\t4\n27\t3\nsetup\t3\nunit_time\t2",
        ],
    );
}

#[test]
fn tickets_are_read_for_the_usual_menu_or_their_own() {
    let tickets = "Arrival,Dishes\n0,A1 A1 M\n90,B";
    let toml = read(tickets).to_toml();
    assert!(
        toml.contains(r#"{ at = 0, dishes = ["A1", "A1", "M"] }"#)
            && toml.contains(r#"{ at = 90, dishes = ["B"] }"#),
        "{toml}"
    );
    all_read_as(
        tickets,
        &[
            "Ticket,Time,Dish,Qty\n7,23:59,A1,2\n,,M,1\n8,0:00:30,B,",
            "注文時刻,テーブル,料理\n午後6時,3,A1\n18:00,3,a1\n18:00,3,M\n18:01:30,3,B",
            "Time (min),Dish 1,Dish 2\n0,A1 x2,M\n1.5,B",
        ],
    );
    let own =
        read("Stoves,2\nAt,Dish,Prep,Load,Heat (min),Unload,Finish\n0,fried rice,9,1,2,1,4\n5,Fried  rice")
            .to_toml();
    assert!(
        own.contains("heat = { time = 120 }")
            && own.contains("count = 2")
            && own.matches("\"fried rice\"").count() == 3,
        "{own}"
    );
}

#[test]
fn what_is_left_out_or_assumed_is_noted() {
    all_say(
        notes,
        &[
            ("Job,Machine,Time,Priority\nA,Saw,1,2", "line 1, column 18: The column “Priority” is not used"),
            ("Job,Machine,Time,(Setup)\nA,Saw,1,2", "“(Setup)” is not used"),
            ("Shift,480\nJob,Machine,Time\nA,Saw,1", "The row “Shift 480” is not used"),
            ("Job,Machine,Time\nA,Saw,1\nTotal,,1", "The row “Total 1” is not used"),
            ("Job,Machine,Time\nA,Saw,1\n,Saw.,1", "“Saw.” and “Saw” are taken as two"),
            ("Job,Machine,Time\nA,Saw,1\n,Drill,1", "go on from the row above"),
            ("Job,Operation,Machine,Time\nA,cut,Saw,1\nA,bore,Drill,1", "in the order of its rows"),
            ("Task,Duration,After,Due\nA,1,,2", "“Due” counts only under a goal such as total_tardiness"),
            ("Job,Machine,Time,Due,Weight\nA,Saw,1,2,3", "“Weight” counts only under a goal"),
            ("Task,Duration,Resources\nA,1,Oven", "There is one of each resource"),
            ("Time,Dish\n18:00,A1", "second 0 is 18:00"),
            ("Time,Dish\n0,A1", "time_limit 1024, together 51, stoves 6"),
        ],
    );
}

#[test]
fn what_is_unclear_or_would_be_dropped_is_refused() {
    all_say(
        faults,
        &[
            (
                "Job,Gadget,Time,Due\nA,Saw,1,4",
                "line 1, column 5: The column “Gadget” could change the answer",
            ),
            ("Task,Duration,Cooks\nA,1,2", "The column “Cooks” could change the answer"),
            ("Was,Wo,Time,Due\nA,Saw,1,4", "“Wo” could change the answer"),
            ("Machine,Time\nSaw,1", "The table has no “job” column"),
            ("Was,Wo,Wie lange\nA,Saw,1\nB,Saw,2", "do not say which column is which"),
            ("A,Saw,1\nB,Saw,2", "do not say which column is which"),
            ("When,How many\n120,70\n300,110", "name the columns with --column"),
            ("Job,Machine,Time,Duration\nA,Saw,1,1", "could both be the “duration” column"),
            (
                "Job,Machine,Time\nA,Saw,1\n\nTransport times,,\nSaw,Drill,2",
                "line 4, column 1: “Transport times” has nothing beside it",
            ),
            (
                "Transport times\nSaw,Drill,2\nJob,Machine,Time\nA,Saw,1",
                "“Transport times” would change the answer",
            ),
            ("Job,Machine,Time,Setup time\nA,Saw,1,2", "“Setup time” would change the answer"),
            ("Job,Machine,Time,Due\nA,Saw,1,4\nA,Drill,1,5", "line 3, column 11: “Due” is 5 here, but 4"),
            ("Job,Step,Machine,Time,After\nA,1,Saw,1,\nB,1,Saw,1,A", "“After” would change the answer"),
            ("Job,Machine,Time\nA,Saw,1\nB,Saw+Laser,1", "names several machines"),
            ("Job,Step,Machine,Time\nA,1,Saw,1\nA,1,Saw,1", "“Saw”"),
            ("Job,Step,Machine,Time\nA,2,Saw,1\nA,l,Laser,1", "“l” cannot be put in order"),
            ("Job,Machine,Time (min),Due (h)\nA,Saw,1,4", "This time is in h, but an earlier one is in min"),
            ("Job,Machine,Time,Due\nA,Saw,1,2026-03-01", "looks like a clock time or a date"),
            ("Job,Machine,Time\nA,Saw,1:30", "looks like a clock time or a date"),
            ("Job;Machine;Time\nA;Saw;1,5001", "“time” takes at most 3 decimals, and 1.5001 has more"),
            ("Job,Machine,Time\nA,Saw,1.000", "could have decimals or thousands"),
            ("Job Machine Time Due\nA Saw 1 4\nB 2 4", "Spaces divide this row into 3 cells"),
            ("Job,Route\nA,Saw -> Drill[3]", "“Saw” does not give a machine and a time"),
            ("Job,Route\nA,Machine 1 -> Machine 2", "does not give a machine and a time"),
            ("Job;Route;Times\nA;Saw, Drill;3", "2 machines but 1 times"),
            ("Job,Machine 1,Time 1,Machine 2,Time 2\nA,Saw,,,3", "a machine without a time"),
            (
                "Task,Duration,After\nDig,1,\nRoof,1,Dgi",
                "line 3, column 8: “Dgi” under “After” is not a task",
            ),
            ("Task,Duration,Resources\nA,1,2", "how much of “Resources” there is"),
            ("Task,Duration,Resources\nA,1,Cook[2]", "how much of “Cook” there is"),
            ("Job,Cut,Sew\nA,TBD,2\nB,3,4\nC,5,1", "line 2, column 3: “Cut” needs a number"),
            ("Job,Step,Machine,Time\nA,l,M1,1\nA,2,M1,2\nA,2,M2,3", "“l” cannot be put in order"),
            ("Job,Step,Machine,Time\nA,,M1,1\nA,2,\"M1,M2\",2", "nothing under “Step”"),
            ("Due,Quantity\n1,5\n3,2", "does not give “setup”"),
            ("Time,Dish\n0,soup", "Nothing says how “soup” is cooked"),
            ("Time,Dish,Heat\n0,soup,60", "“soup” has no time for “prep”"),
            ("Time,Dish\n18:00,A1\n90,B", "“90” is not a clock time"),
        ],
    );
}

#[test]
fn a_benchmark_keeps_a_title_that_looks_like_headings() {
    for text in ["jobs,machines\n2,1\n0,3\n0,4", "job machine time\n1 2\n0 3 1 4"] {
        assert_eq!(read(text).layout_title(), "OR-Library job shop");
    }
}
