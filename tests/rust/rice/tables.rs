//! The paper's CSV, in the ways that people save it, and its four output tables.

use dandori::Instance;
use serde_json::Value as Json;

use super::checker::{LINE, good};
use crate::common::{check, dandori, faults, read};

const TABLE: &str = "number,name,kg,due,flush,base_after
1,white,65,5:20,3,
2,wakame,12.6,5:30,6,1 4
3,mixed,20,5:25,6,
4,white,39,6:00,3,
5,sushi,26,5:45,3,
";

#[test]
fn solves_the_papers_columns_in_shift_jis() {
    let file = "tests/fixtures/everyday/rice-shift-jis.csv";
    let solved = |start| {
        serde_json::from_str::<Json>(&dandori(&["solve", file, "--start", start, "--json"], "").out).unwrap()
    };
    let result = solved("05:00");
    assert_eq!([&result["value"], &result["metrics"]["makespan"]], [0, 1480]);
    assert_eq!(result["status"], "optimal");
    assert!(solved("05:15")["value"].as_i64().unwrap() > 0);
    assert!(dandori(&["solve", file], "").err.contains("No start time is given"));
}

#[test]
fn reads_the_same_table_however_it_is_saved() {
    let quoted: String =
        TABLE.lines().map(|line| format!("\"{}\"\r\n", line.replace(',', "\",\""))).collect();
    for text in [
        TABLE.replace(',', "\t"),
        TABLE.replace(',', ";").replace("12.6", "12,6").replace("1 4", "1,4"),
        TABLE.replace('\n', "\r"),
        format!("sep=,\n{}", TABLE.replace("1 4", "01 4.0")),
        format!("\u{feff}{quoted}"),
        format!("Orders, Monday,,,,\n\n,,,,,\n{}\n# the end\n", TABLE.replace("3,mixed", ",,,,,\n\n3,mixed")),
        TABLE.replace(
            "number,name,kg,due,flush,base_after",
            "Order ID, NAME ,Weight (kg),Due_Time,Flush Pots,Same base",
        ),
        TABLE.replace(
            "number,name,kg,due,flush,base_after",
            "作業番号,作業名,需要量（ｋｇ）,納期,調整釜数,ベースが同じ作業",
        ),
        TABLE.replace("12.6", "１２．６ kg").replace("1 4", "１、４").replace("4,white", "4,White "),
        TABLE.replace("5:20", "5:20 AM").replace("5:30", "5時半").replace("6:00,3,", "06:00:00,3,-"),
    ] {
        assert_eq!(read(&text).to_json(), read(TABLE).to_json(), "{text}");
    }
    assert_eq!(read(&read(TABLE).to_toml()).to_json(), read(TABLE).to_json());
}

#[test]
fn reads_a_table_of_named_orders_with_bases() {
    let text =
        "order,rice,kg,flush,base,remarks\nSchool,white,7,3,,\nDeli,wakame,7,6,white,hot\nInn,wakame,3,,,";
    let instance = read(text);
    assert!(instance.to_toml().contains(r#"{ name = "wakame", flush = 6, base = "white" }"#));
    assert!(instance.notes().iter().any(|note| note.message.text == "The column “remarks” is not used."));
}

#[test]
fn underlines_the_cell_at_fault() {
    let windows = format!(
        "予定表\r\n\r\n{}",
        TABLE.replace('\n', "\r\n\r\n").replace("mixed", "\"混ぜ, \"\"ご飯\"\"\"")
    );
    for (from, to, underlined, expected) in [
        (",20,", ",lots,", "lots", "needs a number"),
        ("5:25", "0.2257", "0.2257", "needs a clock time"),
        ("1 4", "1 9", "1 9", "“9” is not known"),
        ("12.6", "\"1,200\"", "\"1,200\"", "decimals or thousands"),
        ("1 4", "1,4", "4", "under no heading"),
        ("5,sushi", "5,\"sushi", "\"", "never closed"),
        (",kg,", ",Weight (lb),", "Weight (lb)", "must be in kg"),
        ("base_after", "deadline", "deadline", "could both be"),
        (",26,", ",,", "5,sushi,,5:45,3,", "nothing under “kg”"),
    ] {
        let text = windows.replace(from, to);
        let found = Instance::read(&text.as_str().into()).err().expect(to).diagnostics.remove(0);
        assert!(found.message.text.contains(expected), "{found}");
        let place = found.place.unwrap();
        assert_eq!(text.chars().take(place.to).skip(place.from).collect::<String>(), underlined);
    }
    assert!(faults(&TABLE.replace(",kg,", ",mass,")).contains("no “kg” column"));
    assert!(faults(&TABLE.replace(",flush,", ",x,")).contains("no “flush” column"));
    assert!(faults(TABLE.lines().next().unwrap()).contains("no rows"));
}

#[test]
fn writes_the_papers_four_tables() {
    let instance = read(LINE);
    let answer = check(&instance, &good()).unwrap();
    let table = |name| instance.csv(&answer, name).unwrap().lines().map(str::to_owned).collect::<Vec<_>>();
    assert_eq!(
        table("times")[..2],
        [
            "order,rice,start,end,ready,due,late_seconds,kg,surplus_kg,pots_of_6.5_kg,pots_of_4_kg,pots_of_3_kg",
            "A,white,06:00:00,06:00:20,06:00:20,06:00:10,10,7,0,0,1,1"
        ]
    );
    assert_eq!(
        table("modes")[1..],
        [
            "A,white,B,wakame,base,2,06:00:20,06:00:40",
            "B,wakame,C,white,direct,3,06:01:40,06:02:10",
            "C,white,D,white,none,0,,"
        ]
    );
    assert_eq!(
        table("resources")[1..],
        [
            "06:00:00,06:01:10,0,0",
            "06:01:10,06:01:40,1,0",
            "06:01:40,06:02:30,0,0",
            "06:02:30,06:03:20,1,0",
            "06:03:20,06:03:40,0,0"
        ]
    );
    assert_eq!(table("gantt")[2], "B,wakame,,,,,#,#,#,,,,~,~,~,,,,,,,,,");
}
