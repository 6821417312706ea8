//! The recursion of Mohri's Algorithm I, on six units. Its draws and conditions are stored data.

mod words;

use serde_json::{Value as Json, json};

use super::bakery::{Bakery, Objective};
use super::engines::graph::{Graph, Method, Row, UNREACHED};
use super::{plan, read, schema};
use crate::exercise::{
    Choice, DataTable, Drill, Exercises, Expected, Paper, QuestionKind, Topic, least_by, read_drawn,
};
use crate::message::listed;
use crate::priority::words as rule_words;
use crate::search::Random;

const UNITS: usize = 6;
const BATCHES: usize = 3;
/// The most units that the first batch has time for.
const FIRST_BATCH: usize = 4;

pub(super) const EXERCISES: Exercises =
    Exercises { topics: &[Topic { name: "batches", unit: 13, draw, pose }], varied: &[] };

fn draw(random: &mut Random) -> Json {
    let (setup, unit_time, quantity) = (random.between(2, 9), random.between(3, 9), random.between(2, 4));
    let first = setup + FIRST_BATCH as i64 * unit_time + random.between(0, unit_time - 1);
    let last = BATCHES as i64 * setup + UNITS as i64 * unit_time + random.between(0, setup - 1);
    json!({
        "model": "batch", "objective": Objective::Earliness, "setup": setup, "unit_time": unit_time, "idle": false,
        "shipments": [{ "due": first, "quantity": quantity }, { "due": last, "quantity": UNITS as i64 - quantity }],
    })
}

/// Two batches reach every vertex from v(2, 2) on, and three beat two, and so beat a batch for each shipment.
fn pose(document: &Json, _: &mut Random) -> Option<Drill> {
    let bakery = read_drawn(document, &schema::DOCUMENT, read::bakery);
    let graph = Graph(&bakery);
    let mut rows = vec![graph.first_row()];
    (1..=BATCHES).for_each(|batches| rows.push(graph.next_row(&rows[batches - 1], batches, Method::Plain)));
    if rows[2][2..].contains(&UNREACHED) || rows[BATCHES][UNITS] <= rows[2][UNITS] {
        return None;
    }
    let table = DataTable::new(words::heading_shipment(), &["1".to_owned(), "2".to_owned()])
        .column(rule_words::heading_due(), |shipment| bakery.shipments[shipment].due.to_string())
        .column(words::heading_units(), |shipment| bakery.shipments[shipment].quantity.to_string());
    let about = words::about(bakery.setup, bakery.unit_time);
    Some(Drill::new(about, vec![table], move |paper| examine(paper, &bakery)).worked_by(&["plain"]))
}

/// The longest path to a vertex, from the student's own row before.
fn longest(bakery: &Bakery, before: &Row, units: usize, batches: usize) -> Expected {
    let time = bakery.time(units, batches);
    let reached = || (0..units).filter(|from| before[*from] != UNREACHED);
    let length = |from: usize| before[from] + time * (units - from) as i64;
    let punctual = || reached().filter(|from| time <= bakery.dues[*from]);
    let terms =
        Vec::from_iter(punctual().map(|from| format!("{} + {time} × {}", before[from], units - from)));
    Expected::exactly(Graph(bakery).best_edge(before, units, batches).map_or(0, |(_, score)| score))
        .by_terms("max", terms)
        .unless(time, words::size_left_out)
        .unless(reached().map(length).max().unwrap_or(0), words::late_batch)
        .unless(punctual().map(length).min().unwrap_or(0), words::shortest_for_longest)
}

fn examine(paper: &mut Paper, bakery: &Bakery) {
    let (graph, spare) = (Graph(bakery), bakery.dues[UNITS - 1] - bakery.time(UNITS, 0));
    let working =
        format!("⌊({} − {UNITS} × {}) ÷ {}⌋", bakery.dues[UNITS - 1], bakery.unit_time, bakery.setup);
    let expected = Expected::exactly(graph.most_batches() as i64).by(working);
    paper.number(
        "most_batches",
        words::most_batches(),
        expected.unless(spare / bakery.setup + 1, words::rounded_up),
    );

    let mut rows = vec![graph.first_row()];
    for (batches, units) in (1..).zip([1..=FIRST_BATCH, 2..=UNITS, UNITS..=UNITS]) {
        let labels = Vec::from_iter(units.clone().map(|units| format!("v({units}, {batches})")));
        let asked = paper.ask_row(&format!("row_{batches}"), words::row(batches), &labels);
        let mut row = vec![UNREACHED; UNITS + 1];
        for (cell, units) in units.enumerate() {
            row[units] = paper.cell(asked, cell, longest(bakery, &rows[batches - 1], units, batches));
        }
        rows.push(row);
    }
    ask_cuts(paper, bakery, &rows);
    let (dues, path) = (bakery.dues.iter().sum::<i64>(), rows[2][UNITS].max(rows[BATCHES][UNITS]));
    let terms = Vec::from_iter(
        bakery.shipments.iter().map(|shipment| format!("{} × {}", shipment.quantity, shipment.due)),
    );
    let expected = Expected::exactly(dues - path).by(format!("{} − {path}", terms.join(" + ")));
    let once_each = bakery.shipments.iter().map(|shipment| shipment.due).sum::<i64>() - path;
    let expected = expected.unless(path, words::path_for_earliness).unless(once_each, words::due_once);
    paper.number(Objective::Earliness.name(), words::earliness(), expected);
}

/// Any way back along best edges is right.
fn ask_cuts(paper: &mut Paper, bakery: &Bakery, rows: &[Row]) {
    let best_starts = |units: usize, batches: usize| {
        let (before, time) = (&rows[batches - 1], bakery.time(units, batches));
        let starts = (0..units).rev().filter(|from| before[*from] != UNREACHED && time <= bakery.dues[*from]);
        least_by(starts, |from| -before[from] - time * (units - from) as i64)
    };
    let mut plans: Vec<Vec<usize>> = Vec::new();
    for batches in least_by([2, BATCHES], |batches| -rows[batches][UNITS]) {
        let mut paths = vec![vec![UNITS]];
        for batch in (2..=batches).rev() {
            let extend = |path: Vec<usize>| {
                best_starts(path[0], batch).into_iter().map(move |from| [&[from], &path[..]].concat())
            };
            paths = paths.into_iter().flat_map(extend).collect();
        }
        plans.extend(paths);
    }
    let sizes =
        listed(plan::timed(bakery, &plans[0]).iter().map(|batch| format!("{} × {}", batch.end, batch.size)));
    let places = Vec::from_iter(
        plans.iter().map(|cuts| Vec::from_iter(cuts[..cuts.len() - 1].iter().map(|cut| cut - 1))),
    );
    let by_shipment = |given: &[usize]| given == [bakery.shipments[0].total - 1];
    let choice = Choice::new(places[0].clone()).by(sizes).unless(by_shipment, words::batch_a_shipment);
    let labels = Vec::from_iter((1..UNITS).map(|unit| unit.to_string()));
    let asked = paper.ask(QuestionKind::Set, "cuts", words::cuts(), &labels);
    paper.mark_set(asked, choice, &|given| places.iter().any(|cuts| cuts == given));
}
