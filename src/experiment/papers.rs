//! The grids of the papers' experiments.

use serde_json::Value as Json;

use super::{Cell, messages};
use crate::model::Model;
use crate::{Message, Settings};

/// The kitchen paper's numbers of dishes.
const LOADS: [i64; 3] = [109, 156, 212];
/// The level of a pair type that a menu does not have.
const ABSENT: &str = "none";
const RULES: &[&str] = &["a", "b", "c"];

pub(super) fn is_kitchen(name: &str) -> bool {
    !matches!(name, "ga" | "sweep")
}

/// The job-shop paper's comparison.
pub(super) fn genetic(model: &Model, common: &Cell) -> Result<Vec<Cell>, Message> {
    if model.description.name != "jobshop" {
        return Err(messages::not_a_shop(model.description.name));
    }
    if common.settings.algorithm.is_some() {
        return Err(messages::taken("algorithm"));
    }
    let cell = |name: &str| {
        let settings = Settings { algorithm: Some(name.to_owned()), ..common.settings.clone() };
        Cell { levels: vec![name.to_owned()], settings, ..common.clone() }
    };
    Ok(vec![cell("oga"), cell("pga")])
}

/// A cell's levels, and the generator's options that they stand for.
type Add<'a> = &'a mut dyn FnMut(&[&str], &[(&str, Json)]);

/// The factors and cells of one of the kitchen paper's three. The rules go into the generated
/// instance, so a run can be opened as plain text.
pub(super) fn kitchen(name: &str, common: &Cell) -> Result<(Vec<String>, Vec<Cell>), Message> {
    if common.settings != Settings::default() {
        return Err(messages::own_tickets());
    }
    let (factors, grid): (&[&str], fn(Add)) = match name {
        "start-rules" => (&["dishes", "menu", "type1", "type2", "type3"], start_rules),
        "microwaves" => (&["dishes", "microwaves", "restriction"], microwaves),
        _ => (&["dishes", "microwave_share", "size"], microwave_size),
    };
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
    clash.map_or(Ok((factors.iter().map(ToString::to_string).collect(), cells)), Err)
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
