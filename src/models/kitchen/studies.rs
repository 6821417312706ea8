//! The paper's three experiments. The rules go into the generated instance, so a run can be opened as plain text.

use serde_json::{Map, Value as Json};

use super::messages::own_tickets;
use crate::experiment::{Cell, Grid, Study, Subject, messages};
use crate::model::AnyProblem;
use crate::{Message, Settings, Solution};

pub(super) const STUDIES: &[Study] = &[
    Study {
        name: "start-rules",
        about: "Kitchen 1: start rules a, b and c for each pair type",
        // It has only stoves.
        subject: Subject::Generated { refusal: own_tickets, more_measures: |_, _| Map::new() },
        grid: |common| by_load(&["dishes", "menu", "type1", "type2", "type3"], start_rules, common),
    },
    Study {
        name: "microwaves",
        about: "Kitchen 2: restrictions i to iii, with 1 to 4 microwaves",
        subject: Subject::Generated { refusal: own_tickets, more_measures: late_by_kind },
        grid: |common| by_load(&["dishes", "microwaves", "restriction"], microwaves, common),
    },
    Study {
        name: "microwave-size",
        about: "Kitchen 3: one large microwave against two small",
        subject: Subject::Generated { refusal: own_tickets, more_measures: late_by_kind },
        grid: |common| by_load(&["dishes", "microwave_share", "size"], microwave_size, common),
    },
];

/// The kitchen paper's numbers of dishes.
const LOADS: [i64; 3] = [109, 156, 212];
/// The level of a pair type that a menu does not have.
const ABSENT: &str = "none";
const RULES: &[&str] = &["a", "b", "c"];

fn late_by_kind(kitchen: &dyn AnyProblem, solution: &Solution) -> Map<String, Json> {
    let kinds = kitchen.sheets(solution).into_iter().filter(|sheet| sheet.name == "kinds");
    let late =
        |row: Vec<String>| (format!("late_{}", row[0]), row[2].parse::<u64>().expect("a count").into());
    kinds.flat_map(|sheet| sheet.rows).skip(1).map(late).collect()
}

/// A cell's levels, and the generator's options that they stand for.
type Add<'a> = &'a mut dyn FnMut(&[&str], &[(&str, Json)]);

/// The cells of `grid`, under each load.
fn by_load(factors: &[&str], grid: fn(Add), common: &Cell) -> Result<Grid, Message> {
    if common.settings != Settings::default() {
        return Err(own_tickets());
    }
    let loads = common.options.get("dishes").map_or(LOADS.map(Json::from).to_vec(), |own| vec![own.clone()]);
    let (mut cells, mut clash) = (Vec::new(), None);
    for dishes in loads {
        grid(&mut |levels, options| {
            let mut cell = common.clone();
            cell.levels.push(dishes.to_string());
            cell.levels.extend(levels.iter().map(ToString::to_string));
            cell.options.insert("dishes".to_owned(), dishes.clone());
            for (key, value) in options {
                if cell.options.insert((*key).to_owned(), value.clone()).is_some() {
                    clash = Some(messages::taken(key));
                }
            }
            cells.push(cell);
        });
    }
    clash.map_or(Ok(Grid { factors: factors.iter().map(ToString::to_string).collect(), cells }), Err)
}

/// Experiment 1: every rule for every pair type that a menu has.
fn start_rules(add: Add) {
    let absent: &[&str] = &[ABSENT];
    for (menu, seconds, thirds) in
        [("A1-A2-B", RULES, absent), ("A1-A2-C", absent, RULES), ("A1-A2-B-C", RULES, RULES)]
    {
        for first in RULES {
            for second in seconds {
                for third in thirds {
                    let start = format!("{first}{second}{third}").replace(ABSENT, "b");
                    add(&[menu, first, second, third], &[("menu", menu.into()), ("start", start.into())]);
                }
            }
        }
    }
}

/// Experiment 2: restrictions against the number of microwaves.
fn microwaves(add: Add) {
    for count in 1..=4 {
        for restriction in ["i", "ii", "iii"] {
            add(
                &[&count.to_string(), restriction],
                &[("menu", "A1-M".into()), ("microwaves", count.into()), ("restriction", restriction.into())],
            );
        }
    }
}

/// Experiment 3: one microwave that holds two dishes against two that hold one.
fn microwave_size(add: Add) {
    for tenths in 1..=10 {
        let share = Json::from(f64::from(tenths) / 10.0);
        for (size, count, capacity) in [("one-large", 1, 2), ("two-small", 2, 1)] {
            let options = [
                ("menu", "A1-M".into()),
                ("microwave_share", share.clone()),
                ("microwaves", count.into()),
                ("capacity", capacity.into()),
            ];
            add(&[&share.to_string(), size], &options);
        }
    }
}
