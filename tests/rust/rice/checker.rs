//! Schedules written by hand: one that is right, and one for each way to be wrong.

use dandori::Link;
use serde_json::{Value as Json, json};

use crate::common::{check, read};
use crate::model_helpers::opens;

pub(super) const LINE: &str = r#"
model = "rice"
start = "06:00"
receivers = [["06:01:40", "06:02"], ["06:02", "06:02:10"]]
line = { pot_seconds = 10 }
kinds = [{ name = "white", flush = 3 }, { name = "wakame", base = "white", flush = 6 }]
orders = [
  { name = "A", rice = "white", kg = 7, due = "06:00:10" },
  { name = "B", rice = "wakame", kg = 12 },
  { name = "C", rice = "white", kg = 12.6, due = "06:02" },
  { name = "D", rice = "white", kg = 5 },
]"#;

fn flush(item: &str, start: i64, end: i64, mode: &str) -> Json {
    json!({ "item": item, "step": "flush", "start": start, "end": end, "mode": mode })
}

/// After B the line waits 30 s for a receiver, whose two spans count as one.
pub(super) fn good() -> Json {
    let cook = |item, start, end| json!({ "item": item, "step": "cook", "start": start, "end": end });
    json!({ "schedule": [
        cook("A", 0, 20), flush("A", 20, 40, "base"), cook("B", 40, 70), flush("B", 100, 130, "direct"),
        cook("C", 130, 150), cook("D", 200, 220),
    ] })
}

fn changed(change: impl Fn(&mut Vec<Json>)) -> Json {
    let mut result = good();
    change(result["schedule"].as_array_mut().unwrap());
    result
}

#[test]
fn measures_a_schedule_with_every_kind_of_changeover() {
    let answer = check(&read(LINE), &good()).unwrap();
    let expected = json!({ "total_tardiness": 40, "makespan": 220, "flush_pots": 5, "surplus_kg": 1.4, "late_orders": 2 });
    assert_eq!(json!(answer.outcome.metrics), expected);
    assert_eq!(
        answer.headline.text,
        "2 of 4 orders are late, by 0 min 40 s in all. The last is ready at 06:03:40."
    );

    let with_lead = read(&LINE.replace("pot_seconds = 10", "pot_seconds = 10, lead_seconds = 100"));
    let metrics = check(&with_lead, &good()).unwrap().outcome.metrics;
    assert_eq!([&metrics["total_tardiness"], &metrics["makespan"]], [240, 320]);
}

#[test]
fn accepts_needlessly_long_flushes_and_a_link_keeps_them() {
    let instance = read(LINE);
    let result = changed(|rows| {
        rows[3] = flush("B", 70, 130, "standard");
        rows.push(flush("C", 155, 195, "standard"));
    });
    let answer = check(&instance, &result).unwrap();
    assert_eq!(answer.outcome.metrics["flush_pots"], 12);
    let opened = Link::new(&instance, &Default::default(), &answer).open().unwrap().answer.unwrap();
    assert_eq!(opened.outcome.metrics, answer.outcome.metrics);
}

#[test]
fn rejects_each_fault() {
    type Change = fn(&mut Vec<Json>);
    let cases: [(&str, Change); 17] = [
        ("unknown_order", |rows| rows.push(flush("Z", 150, 180, "standard"))),
        ("unknown_step", |rows| rows[1]["step"] = "wash".into()),
        ("cooked_twice", |rows| rows.push(rows[0].clone())),
        ("flushed_twice", |rows| rows.push(rows[1].clone())),
        ("not_cooked", |rows| drop(rows.pop())),
        // 5 kg is two pots of 3, not one of 6.5.
        ("wrong_length", |rows| rows[5]["end"] = 210.into()),
        ("overlap", |rows| (rows[5]["start"], rows[5]["end"]) = (140.into(), 160.into())),
        ("missing_flush", |rows| drop(rows.remove(1))),
        ("last_flush", |rows| rows.push(flush("D", 220, 250, "standard"))),
        ("misplaced_flush", |rows| rows[1] = flush("A", 10, 30, "base")),
        ("misplaced_flush", |rows| rows[1] = flush("A", 70, 90, "base")),
        ("unknown_mode", |rows| rows[1]["mode"] = Json::Null),
        ("not_base", |rows| rows[3] = flush("B", 70, 90, "base")),
        ("no_receiver", |rows| rows[3] = flush("B", 99, 129, "direct")),
        ("short_flush", |rows| rows[3]["mode"] = "standard".into()),
        ("short_flush", |rows| rows[3] = flush("B", 100, 120, "direct")),
        ("partial_pot", |rows| rows.push(flush("C", 150, 185, "standard"))),
    ];
    for (code, change) in cases {
        assert_eq!(check(&read(LINE), &changed(change)).unwrap_err(), [format!("rice.{code}")]);
    }
}

#[test]
fn an_orders_own_keys_replace_its_kinds() {
    for text in [
        LINE.replace("kg = 12 ", "kg = 12, base_after = [\"C\"] "),
        LINE.replace("kg = 7,", "kg = 7, flush = 2,"),
    ] {
        assert_eq!(check(&read(&text), &good()).unwrap_err(), ["rice.not_base"]);
    }
}

#[test]
fn refuses_damaged_links() {
    let most = (1_i64 << 53) - 1;
    for solution in [
        json!(null),
        json!([[0, 0]]),
        json!([[0, 0], [0, 0], [0, 0], [0, 0]]),
        json!([[0, 0], [1, 0], [2, 0], [4, 0]]),
        json!([[0, most], [1, most], [2, most], [3, -1]]),
        json!([[0, 0, 0, 0, most], [1, 0, 7, 0, 1], [2, 0], [3]]),
    ] {
        assert!(!opens(LINE, &solution), "{solution}");
    }
}
