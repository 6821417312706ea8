//! The paper's three experiments, and then ours. The rules go into the generated instance, so a run can be opened as plain text.

use serde_json::{Map, Value as Json};

use super::menu::{MICROWAVES, STOVES};
use super::messages::own_tickets;
use super::rules::{BY_LOAD, Join, LOOKAHEAD};
use crate::experiment::{Cell, Grid, Study, Subject, messages};
use crate::model::AnyProblem;
use crate::{Message, Settings, Solution};

pub(super) const STUDIES: &[Study] = &[
    Study {
        name: "start-rules",
        about: "Kitchen 1: start rules a, b and c for each pair type",
        subject: EVENINGS,
        grid: |common| {
            by_load(&["dishes", "menu", "type1", "type2", "type3"], start_rules, common).map(uniform_rules)
        },
    },
    Study {
        name: "microwaves",
        about: "Kitchen 2: restrictions i to iii, with 1 to 4 microwaves",
        subject: SPLIT_BY_KIND,
        grid: |common| {
            by_load(&["dishes", "microwaves", "restriction"], microwaves, common)
                .map(|grid| grid.asking(LATE, &["dishes"], |cell| cell.levels.ends_with(&["i".to_owned()])))
        },
    },
    Study {
        name: "microwave-size",
        about: "Kitchen 3: one large microwave against two small",
        subject: SPLIT_BY_KIND,
        grid: |common| {
            by_load(&["dishes", "microwave_share", "size"], microwave_size, common)
                .map(|grid| grid.asking(LATE, &["dishes"], |cell| cell.options["microwave_share"] == 0.5))
        },
    },
    Study {
        name: "lookahead",
        about: "Kitchen, ours: a cook who thinks ahead against the paper's rule sets",
        subject: EVENINGS,
        grid: |common| {
            Ok(laid_out(&["evening", "cook"], thinking_ahead, common)?.asking(LATE, &["evening"], |_| true))
        },
    },
    Study {
        name: "join",
        about: "Kitchen, ours: three ways of filling a joint step",
        subject: EVENINGS,
        grid: |common| {
            by_load(&["dishes", "restriction", "join"], joining, common)
                .map(|grid| grid.asking(LATE, &["dishes"], |cell| cell.options["restriction"] == "iii"))
        },
    },
    Study {
        name: "q-by-load",
        about: "Kitchen, ours: a q that follows the load against fixed ones",
        subject: EVENINGS,
        grid: |common| {
            by_load(&["dishes", "q"], reaches, common).map(|grid| {
                grid.asking(LATE, &["dishes"], |cell| {
                    cell.options["q"] == PAPERS_Q || cell.options["q"] == BY_LOAD
                })
            })
        },
    },
    Study {
        name: "what-to-buy",
        about: "Kitchen, ours: a cook, a burner, a microwave or thinking ahead",
        subject: EVENINGS,
        grid: |common| {
            Ok(by_load(&["dishes", "menu", "purchase"], purchases, common)?.asking(
                LATE,
                &["dishes", "menu"],
                |_| true,
            ))
        },
    },
];

const EVENINGS: Subject = Subject::Generated { refusal: own_tickets, more_measures: |_, _| Map::new() };
/// With the late dishes of each kind of appliance as further measures.
const SPLIT_BY_KIND: Subject = Subject::Generated { refusal: own_tickets, more_measures: late_by_kind };
const LATE: &str = super::OBJECTIVE;
const PAPERS_Q: i64 = 5;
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

/// A cell's levels, and the generator's options that they stand for. The option [`ALGORITHM`] is the run's instead.
type Add<'a> = &'a mut dyn FnMut(&[&str], &[(&str, Json)]);
const ALGORITHM: &str = "algorithm";

/// The cells of `grid`, under each load. The heaviest is the one that the study's answer is about.
fn by_load(factors: &[&str], grid: fn(Add), common: &Cell) -> Result<Grid, Message> {
    let loads = common.options.get("dishes").map_or(LOADS.map(Json::from).to_vec(), |own| vec![own.clone()]);
    let mut all = Grid::new(factors, Vec::new());
    for dishes in loads {
        let mut common = Cell { levels: vec![dishes.to_string()], ..common.clone() };
        common.options.insert("dishes".to_owned(), dishes);
        all.lead = all.cells.len();
        all.cells.extend(laid_out(factors, grid, &common)?.cells);
    }
    Ok(all)
}

fn laid_out(factors: &[&str], grid: fn(Add), common: &Cell) -> Result<Grid, Message> {
    if common.settings != Settings::default() {
        return Err(own_tickets());
    }
    let (mut cells, mut clash) = (Vec::new(), None);
    grid(&mut |levels, options| {
        let mut cell = common.clone();
        cell.levels.extend(levels.iter().map(ToString::to_string));
        for (key, value) in options {
            if *key == ALGORITHM {
                cell.settings.algorithm = value.as_str().map(String::from);
            } else if cell.options.insert((*key).to_owned(), value.clone()).is_some() {
                clash = Some(messages::taken(key));
            }
        }
        cells.push(cell);
    });
    clash.map_or(Ok(Grid::new(factors, cells)), Err)
}

/// Asks which rule serves most together, when every pair type follows it.
fn uniform_rules(grid: Grid) -> Grid {
    grid.asking("apart_share", &["dishes", "menu"], |cell| {
        let rules = || cell.levels.iter().filter(|level| RULES.contains(&level.as_str()));
        rules().min() == rules().max()
    })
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

/// The rule sets are the three start rules with restrictions i and iii.
fn thinking_ahead(add: Add) {
    let stoves = |dishes: i64| vec![("dishes", dishes.into()), ("menu", "A1-A2-B-C".into())];
    let microwaves = vec![("dishes", 212.into()), ("menu", "A1-M".into()), ("microwaves", 2.into())];
    for (evening, options) in
        [("stove-212", stoves(212)), ("stove-156", stoves(156)), ("microwave-212", microwaves)]
    {
        for restriction in ["i", "iii"] {
            for &start in RULES {
                let rules = [("start", start.into()), ("restriction", restriction.into())];
                add(&[evening, &format!("{start}-{restriction}")], &[&options[..], &rules].concat());
            }
        }
        add(&[evening, LOOKAHEAD], &[&options[..], &[(ALGORITHM, LOOKAHEAD.into())]].concat());
    }
}

fn joining(add: Add) {
    for restriction in ["i", "iii"] {
        for &join in Join::NAMES {
            add(
                &[restriction, join],
                &[("menu", "A1-A2-B-C".into()), ("restriction", restriction.into()), ("join", join.into())],
            );
        }
    }
}

fn reaches(add: Add) {
    for q in [1, 2, PAPERS_Q, 10, 20].map(Json::from).into_iter().chain([BY_LOAD.into()]) {
        let level = q.as_str().map_or_else(|| q.to_string(), String::from);
        add(&[&level], &[("menu", "A1-A2-B-C".into()), ("restriction", "iii".into()), ("q", q)]);
    }
}

/// Each is one change to the paper's kitchen and rules.
fn purchases(add: Add) {
    for menu in ["all", "A1-M"] {
        add(&[menu, "nothing"], &[("menu", menu.into())]);
        for (purchase, change) in [
            ("cook", ("cooks", 2.into())),
            ("burner", ("stoves", (STOVES + 1).into())),
            ("microwave", ("microwaves", (MICROWAVES + 1).into())),
            (LOOKAHEAD, (ALGORITHM, LOOKAHEAD.into())),
        ] {
            add(&[menu, purchase], &[("menu", menu.into()), change]);
        }
    }
}
