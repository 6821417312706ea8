//! Which problem a text is taken for, and how the user says otherwise.

use dandori::{Instance, Source};

use crate::common::{dandori, faults, read, settings, solve, value};

fn understood(text: &str) -> String {
    read(text).understood().to_string()
}

fn best(text: &str) -> i64 {
    value(&solve(&read(text), &settings("auto", 1, 2000)))
}

#[test]
fn the_problem_is_told_from_headings_cells_and_title() {
    for (text, class) in [
        ("Job,Time,Due\nA,3,4\nB,2,2", "1||ΣTj"),
        ("Machines,2\nJob,Time\nA,3\nB,2\nC,2", "P2||Cmax"),
        ("# Machines,2\nJob,Time\nA,3\n# B,2\n#C1,2", "2 jobs on one machine"),
        ("Six jobs on three identical machines\nJob,Time\nA,3\nB,2", "P3||Cmax"),
        ("# P2 | pmtn | Cmax\nJob,Time\nA,3\nB,3\nC,4", "P2|prmp|Cmax"),
        ("Minimise the number of late jobs\nJob,A,B\nTime,3,2\nDue,4,2", "1||ΣUj"),
        ("Job,Time,A,B\nA,3,-,1\nB,2,4,-", "1|sjk|"),
        ("製品,前工程(時間),後工程(時間)\nP,3,5\nQ,4.5,2\nR,6,7", "3 jobs in a flow shop of 2 machines"),
        ("Job;Cut (h);Sew (h)\nCoat;6,0;8,0\nScarf;5,0;1,5\nShirt;2,0;6,0", "3 jobs in a flow shop of 2"),
        ("Machine,J1,J2,J3\nM1,1,2,3\nM2,3,2,1", "3 jobs in a flow shop of 2 machines"),
        ("O2||Cmax\nJob,A,B\nJ1,1,2\nJ2,3,2", "O2||Cmax"),
        ("# unrelated machines\nJob,M1,M2\nJ1,1,2\nJ2,3,2", "R2||Cmax"),
        ("Job,Route\nA,M1[2] M2[3]\nB,M1[1] M2[1]", "A job shop: 2 jobs, 2 machines, 4 operations"),
        ("Task,Duration,After\nA,1,\nB,2,A", "2 tasks, 1 link, no resources"),
        ("PID,AT,BT\n1,0,6\n2,1,8", "2 jobs on one machine: 1|rj|ΣCj"),
        ("Arrival,Burst\n0,6\n1,8", "2 jobs on one machine: 1|rj|ΣCj"),
        ("p,w,d\n4,1,5\n1,2,8\n3,1,4", "3 jobs on one machine: 1||ΣwjTj"),
        ("Processing time,4,1,3\nDue date,5,8,4", "3 jobs on one machine"),
        ("M1,M2,M3\n3,4,5\n2,6,1\n4,4,4\n1,2,3", "4 jobs in a flow shop of 3 machines"),
        ("Machine A,3,4,5\nMachine B,2,6,1", "3 jobs in a flow shop of 2 machines"),
        ("Job,Visits\nA,M1[2] -> M2[3]\nB,M2[1] -> M1[1]\nC,M1[4]", "3 jobs, 2 machines, 5 operations"),
        ("Nodo,Actividad,Duración,Predecesoras\nA,Cavar,2,\nB,Plantar,1,A", "2 tasks, 1 link"),
        ("Task,After,Opt,Most,Pess,Duration,Slack\nA,,1,2,3,,\nB,A,1,2,9,,", "2 tasks, 1 link"),
        ("Task,Time,After,Baseline Start,Actual Start\nA,1,,5/1/26,5/2/26\nB,2,A,5/2/26,NA", "1 link"),
    ] {
        assert!(understood(text).contains(class), "{text}\n{}", understood(text));
    }
}

#[test]
fn two_readings_are_asked_about_and_each_can_be_chosen() {
    let text = "3,4,5\n2,6,1\n4,4,4\n1,2,3";
    assert!(faults(text).contains("--layout NAME"));
    let readings = Source::from(text).other_readings();
    let layouts: Vec<&str> = readings.iter().map(|reading| &*reading.layout).collect();
    assert_eq!(layouts, ["flow_by_job", "flow_by_machine"]);
    let printed = dandori(&["solve", "-", "--layout", "flow_by_job", "--evaluations", "9"], text);
    assert!(printed.out.starts_with("4 jobs in a flow shop of 3 machines"), "{}", printed.out);
    assert!(understood(&format!("# layout: flow_by_machine\n{text}")).starts_with("3 jobs"));
    assert!(dandori(&["convert", "-", "--layout", "flwo"], text).err.contains("flow_by_job"));
}

#[test]
fn what_hints_at_another_problem_gets_no_answer() {
    for (text, words) in [
        ("Task,Duration,Notes\nDig,3,\nPour,2,must wait until Dig is done\nRoof,4,red tiles", "may be links"),
        ("Job,Duration,A,B\nA,3,0,1\nB,2,0,0", "links or setup times"),
        ("Minimise total flow time\nJob,Route\nA,M1(5) -> M2(7)", "line 1"),
        ("Job 1: M1(5) -> M2(7)\nJob 2: M2(4) -> M1(6)\nDue dates: J1(5), J2(7)", "line 3"),
        ("Job,Setup,Run,Due\nA,1,3,5\nB,2,2,4\nC,1,1,9", "not certain"),
        ("Name,Maths,English\nAnn,80,70\nBo,60,90", "not certain"),
        ("Task,Duration,Priority\nA,1,2\nB,3,1", "“Priority” could change the answer"),
        ("JobID,Time,Due,After\nA,1,2,\nB,3,1,A", "not certain"),
        ("Job,Op 1,Op 2,Op 3\nJ1,1,2,3\nJ2,3,1,2", "not certain"),
        ("PID,Name,Arrival\n1,A,0\n2,B,1", "no “duration” column"),
        ("Job,Machine1,Machine10,Machine2\nA,5,2,4\nB,3,9,1", "sorted as text"),
        ("Job,Machine 1,Machine 2\nA,3,x\nB,2,4\nC,1,1", "needs a number"),
        ("Machine A,Machine B,Machine C\n?,4,7\n5,1,2\n2,2,9", "needs a number"),
        ("Time,Due\n,5\n1,8\n3,4", "line 2"),
        ("Time,Due\n,5\n2,2\n3,4\n7,9", "line 2"),
        ("M1,M2,M3\n3,,2\n2,1,4\n4,3,2", "no time on “M2”"),
        ("Job,Step,Machine,Time\nA,1,Saw,3\nA,,Drill,2\nB,1,Saw,1", "not certain"),
        ("Time,Weight\n1,70\n2,71", "not certain"),
        ("Batch,Time,Due\n5,3,9\n2,2,4", "“Batch” could change the answer"),
        ("1;6;;\n2;4;1;\n3;5;1;\n4;2;3;\n5;1;4;", "which column is which"),
        ("Job,Release,Due\nA,0,4\nB,1,5", "no “duration” column"),
        ("No-wait flow shop\nJob,M1,M2\nA,3,2\nB,2,4", "seems to set a condition"),
        ("Job,Time\nA,3\nB,1\n(A must precede B)", "seems to set a condition"),
        ("Chair: Saw(3) -> Drill(2)\nShelf: Saw(1) -> Drill\nDesk: Drill(1) -> Saw(2)", "line 2"),
        ("Chair: Saw(3) -> Drill\nShelf: Saw(1) -> Drill(2)\nDesk: Drill(1) -> Saw(2)", "line 1"),
    ] {
        assert!(faults(text).contains(words), "{text}\n{}", faults(text));
    }
    assert_eq!(best("Minimise the makespan\nJob,Route,Due\nA,M1(5) -> M2(7),4"), 12);
    assert_eq!(best("Minimise the project's duration\nTask,Time,After\nA,1,\nB,2,A"), 3);
    assert!(understood("Exercise: problem 3\nA: M1(5) -> M2(7)\nB: M2(4) -> M1(6)").contains("2 jobs"));
    assert!(understood("No preemption allowed\nJob,Time\nA,3\nB,1").contains("1||"));
    assert!(understood("Setups\nJob,Time,A,B\nA,3,0,1\nB,2,0,0").contains("1|sjk|"));
}

#[test]
fn a_job_shop_with_one_route_is_offered_as_a_flow_shop() {
    let offers = |text: &str| {
        Source::from(text).other_readings().iter().any(|reading| reading.layout.ends_with("+flow_shop"))
    };
    assert!(offers("Job,Route\nA,M1[2] M2[3]\nB,M1[1] M2[1]"));
    assert!(!offers("Job,Route\nA,M1[2] M2[3]\nB,M2[1] M1[1]"));
}

#[test]
fn columns_are_named_on_the_command_line() {
    let text = "Task,Duration,Vorher\nA,1,\nB,2,A\nC,4,B";
    let first_line = |flags: &[&str], text: &str| {
        let printed = dandori(&[&["solve", "-", "--evaluations", "9"], flags].concat(), text);
        printed.out.lines().next().map_or(printed.err, str::to_owned)
    };
    assert!(first_line(&[], text).contains("--column \"Vorher=predecessors\""));
    assert!(first_line(&["--column", "Vorher=predecessors"], text).contains("3 tasks, 2 links"));
    assert!(first_line(&["--column", "Vorher=ignore"], text).contains("3 jobs on one machine"));
    assert!(first_line(&["--column", "Nachher=ignore"], text).contains("“Nachher” is not known"));
    let bare = ["--column", "1=job", "--column", "2=duration", "--column", "3=due"];
    assert!(first_line(&bare, "A,6,9\nB,3,14").contains("1||ΣTj"));
    let spaced = ["--column", "1=duration", "--column", "2=weight", "--column", "3=due"];
    assert!(first_line(&spaced, "3\n12 4 20\n32 2 30\n25 6 35").contains("3 jobs on one machine: 1||ΣwjTj"));
    let stacked = "Task,Estimates,,,Vorher\n,a,m,b,\nA,1,2,3,\nB,1,2,9,A";
    assert!(first_line(&["--column", "Vorher=predecessors"], stacked).contains("2 tasks, 1 link"));
}

#[test]
fn links_are_read_as_planners_and_books_write_them() {
    for (text, length) in [
        ("From,To,Time\n1,2,3\n1,3,1\n2,3,2\n3,4,1", 6),
        ("Task,Duration,After\n\"Cut, trim\",3,\nFit,2,\"Cut, trim\"", 5),
        ("Task,Duration,After\nA,5,\nB,4,AFS-2", 7),
        ("Task,Duration,After,Link type,Lag\nA,5,,,\nB,4,A,SS,2", 6),
        ("Task,After,a,m,b,Min duration\nA,,2,4,6,1\nB,A,3,3,3,2", 7),
        ("Task,Duration,After,Type\nA,5,,\nB,4,A,SS", 5),
        ("ID,Name,Duration,Predecessors,Outline number\n0,A,5,,1\n1,B,4,0-SS=P2D,2", 6),
        ("ID,Name,Duration,Predecessors,Outline Level\n1,A,2 days,,1\n2,All,9 days,1,1\n3,B,1 wk?,,2", 7),
        ("Available workers,3\nTask,Duration,Workers\nA,2,2\nB,3,2\nC,4,1", 5),
    ] {
        assert_eq!(best(text), length, "{text}");
    }
}

#[test]
fn a_format_that_is_not_read_is_named() {
    for (text, name) in [
        ("n = 2;\nd = [|1, 2|3, 4|];", "MiniZinc"),
        ("Job: J1\n  RGB: 1;2;3\n  Oper: W1;3;A", "LEKIN"),
        ("1 1 0 0\n0 1 1 1 [0]\n1 1 1 2 [-3]\n2 1 0", "RCPSP/max"),
        (r#"{"name": "x", "duration_matrix": [[1]], "machines_matrix": [[0]]}"#, "job_shop_lib"),
    ] {
        assert!(faults(text).contains(name), "{text}\n{}", faults(text));
    }
}

/// The first release left out the column of links, and the schedule in its link depends on that.
#[test]
fn an_old_link_reads_as_it_did_and_a_new_one_names_todays_reading() {
    let text = "Activity,Duration,Preceding activity\nA,2,\nB,3,A";
    let as_stored = |layout: Option<String>| Instance::read(&Source { layout, ..text.into() }).unwrap();
    assert!(as_stored(Some("task_table".to_owned())).understood().to_string().contains("0 links"));
    let link =
        dandori::Link::decode(&dandori(&["link", "-", "--evaluations", "9"], text).out).unwrap().unwrap();
    assert_eq!(link.source.layout.as_deref(), Some("task_table/2"));
    assert_eq!(value(&link.open().unwrap().answer.unwrap()), 5);
}
